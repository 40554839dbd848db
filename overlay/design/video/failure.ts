/** Why an element has stopped, for the panel. `upload` is the video's id. */
export function failureOf(upload: string, { code, message }: MediaError): string {
  const remedy =
    code === MediaError.MEDIA_ERR_NETWORK ? 'did not arrive' : 'cannot be played; export it again';
  return `Its video "${upload}" ${remedy}${message && ` (${message.slice(0, 150)})`}`;
}
