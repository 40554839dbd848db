import { limits, megabytes } from '../../schemas/plain/limits';
import { bundledFonts, type AssetKind } from '../../schemas/plain/names';
import type { Desk } from './desk.svelte';
import { idFor } from './ids';
import { queryOf } from './query';

export const FILE_ENDINGS: Record<AssetKind, string> = {
  image: '.png,.jpg,.jpeg,.webp,.gif,.svg',
  font: '.ttf,.otf,.woff2',
  sound: '.mp3,.wav,.ogg',
};

export async function upload(desk: Desk, file: File): Promise<{ id: string; fault: string | undefined }> {
  const id = idFor(
    file.name.replace(/\.\w+$/, ''),
    [...desk.show.assets, ...bundledFonts.map((font) => ({ id: font }))],
    'file',
  );
  if (file.size > limits.uploadBytes)
    return { id, fault: `"${file.name}" is over the limit of ${megabytes(limits.uploadBytes)}` };
  const path = `/shows/${desk.id}/assets/${id}${queryOf({ name: file.name })}`;
  const problem = await desk.request('PUT', path, file);
  return { id, fault: problem?.detail };
}
