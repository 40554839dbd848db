import { fileUrl } from '../../overlay/file-urls';
import type { Problem } from '../../schemas/events';
import { limits, megabytes } from '../../schemas/plain/limits';
import { bundledFonts, type AssetKind } from '../../schemas/plain/names';
import { sortOf } from '../packages/recognise';
import { API, OFFLINE, UNANSWERED, type Reply } from './api';
import type { Desk } from './desk.svelte';
import { idFor } from './ids';
import { queryOf } from './query';

export const FILE_ENDINGS: Record<AssetKind, string> = {
  image: '.png,.jpg,.jpeg,.webp,.gif,.svg',
  font: '.ttf,.otf,.woff2',
  sound: '.mp3,.wav,.ogg',
  video: '.webm',
  lottie: '.json,.lottie',
  package: '.zip,.html,.htm',
};

/** A smaller file is there before its progress could be read. */
const SLOW_BYTES = 5_000_000;

export interface Sending {
  headers?: Record<string, string> | undefined;
  /** Told the share that has been sent, from 0 to 1. */
  onprogress?: ((share: number) => void) | undefined;
  signal?: AbortSignal | undefined;
}

/** An answer over HTTP can overtake its patch, but an answer on the socket cannot. */
const patchesArrived = ({ link }: Desk): Promise<unknown> =>
  link.socket
    .timeout(5_000)
    .emitWithAck('clock')
    .catch(() => undefined);

/** `fetch` cannot tell how much it has sent. */
export function putFile<Answer>(
  desk: Desk,
  path: string,
  file: File,
  { headers = {}, onprogress, signal }: Sending,
): Promise<Reply<Answer>> {
  if (!desk.link.online || signal?.aborted) return Promise.resolve({ problem: OFFLINE });
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open('PUT', `${API}/shows/${desk.id}${path}${queryOf({ name: file.name })}`);
    request.responseType = 'json';
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => onprogress?.(total > 0 ? loaded / total : 0);
    request.onloadend = () => {
      const body: unknown = request.response;
      if (request.status >= 200 && request.status < 300)
        void patchesArrived(desk).then(() => resolve({ answer: body as Answer }));
      else resolve({ problem: (body as Problem | null) ?? UNANSWERED });
    };
    signal?.addEventListener('abort', () => request.abort());
    request.send(file);
  });
}

export const overLimit = ({ name, size }: File, most: number): string | undefined =>
  size > most ? `"${name}" is over the limit of ${megabytes(most)}` : undefined;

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
  { id: given, taken = [], ...sending }: { id?: string; taken?: { id: string }[] } & Sending = {},
): Promise<{ id: string; fault: string | undefined }> {
  const same = given === undefined ? await sameUpload(desk, file) : undefined;
  if (same) return { id: same, fault: undefined };
  const others = [...desk.show.assets, ...taken, ...bundledFonts.map((font) => ({ id: font }))];
  const id = given ?? idFor(file.name.replace(/\.\w+$/, ''), others, 'file');
  const isVideo = (await sortOf(file)) === 'video';
  const fault = overLimit(file, isVideo ? limits.videoBytes : limits.uploadBytes);
  if (fault)
    return { id, fault: isVideo ? `${fault}. Export it as a smaller WebM, in VP9 with alpha` : fault };
  const tell = (share: number) => desk.say(`Uploading "${file.name}": ${Math.floor(share * 100)}%`, 'done');
  const onprogress = sending.onprogress ?? (file.size > SLOW_BYTES ? tell : undefined);
  const { problem } = await putFile(desk, `/assets/${id}`, file, { ...sending, onprogress });
  return { id, fault: problem?.detail };
}
