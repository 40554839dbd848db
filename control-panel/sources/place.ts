/** A word for where a source is read from: `example` for `https://www.example.com/feed`. None for an IP address. */
export function placeIn(url: string): string {
  const [, host = ''] = /^(?:https?:\/\/(?:www\.)?|file:)([a-z][^/?#:]*)?/i.exec(url) ?? [];
  return host.replace(/\.\w*[a-z]\w*$/i, '');
}
