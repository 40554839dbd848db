import { fileUrl } from '../../overlay/file-urls';
import { limits, megabytes } from '../../schemas/plain/limits';
import { bundledFonts, type AssetKind } from '../../schemas/plain/names';
import type { Desk } from './desk.svelte';
import { idFor } from './ids';
import { queryOf } from './query';

export const FILE_ENDINGS: Record<AssetKind, string> = {
  image: '.png,.jpg,.jpeg,.webp,.gif,.svg',
  font: '.ttf,.otf,.woff2',
  sound: '.mp3,.wav,.ogg',
  video: '.webm',
};

/** The upload that this file already is. The bytes are compared, since a page on plain HTTP has no way to hash them. */
async function sameUpload({ show }: Desk, file: File): Promise<string | undefined> {
  for (const { id, name, bytes } of show.assets) {
    if (name !== file.name || bytes !== file.size) continue;
    const [stored, given] = await Promise.all([
      fetch(String(fileUrl(show, id))).then((answer) => answer.arrayBuffer()),
      file.arrayBuffer(),
    ]).then(
      (buffers) => buffers.map((buffer) => new Uint8Array(buffer)),
      () => [],
    );
    if (stored?.length === bytes && given?.every((byte, at) => byte === stored[at])) return id;
  }
  return undefined;
}

/** Under a new id that is none of `taken`, unless the show has that very file; or with `id` in the place of that upload. */
export async function upload(
  desk: Desk,
  file: File,
  {
    id: given,
    taken = [],
    headers,
  }: { id?: string; taken?: { id: string }[]; headers?: Record<string, string> } = {},
): Promise<{ id: string; fault: string | undefined }> {
  const same = given === undefined ? await sameUpload(desk, file) : undefined;
  if (same) return { id: same, fault: undefined };
  const others = [...desk.show.assets, ...taken, ...bundledFonts.map((font) => ({ id: font }))];
  const id = given ?? idFor(file.name.replace(/\.\w+$/, ''), others, 'file');
  if (file.size > limits.uploadBytes)
    return { id, fault: `"${file.name}" is over the limit of ${megabytes(limits.uploadBytes)}` };
  const path = `/shows/${desk.id}/assets/${id}${queryOf({ name: file.name })}`;
  const { problem } = await desk.ask('PUT', path, file, headers);
  return { id, fault: problem?.detail };
}
