import { fileTypeFromBuffer } from 'file-type';
import { Refusal } from '../../core/refusal';
import { limits, megabytes } from '../../schemas/plain/limits';
import type { AssetKind } from '../../schemas/plain/names';
import type { Asset } from '../../schemas/state';
import { hashInSlices } from '../encoding/bytes';
import { declaredEncoding, decodeText } from '../encoding/decode-text';
import { readFont } from './font';
import { checkBitmap, checkSvg } from './image';
import { checkVideo, otherVideo } from './video';

const TYPES: Record<string, [label: string, kind: AssetKind, mediaType: string]> = {
  png: ['PNG', 'image', 'image/png'],
  apng: ['PNG', 'image', 'image/png'],
  jpg: ['JPEG', 'image', 'image/jpeg'],
  webp: ['WebP', 'image', 'image/webp'],
  gif: ['GIF', 'image', 'image/gif'],
  svg: ['SVG', 'image', 'image/svg+xml'],
  ttf: ['TrueType', 'font', 'font/ttf'],
  otf: ['OpenType', 'font', 'font/otf'],
  woff2: ['WOFF2', 'font', 'font/woff2'],
  mp3: ['MP3', 'sound', 'audio/mpeg'],
  wav: ['WAV', 'sound', 'audio/wav'],
  ogg: ['Ogg', 'sound', 'audio/ogg'],
  opus: ['Ogg', 'sound', 'audio/ogg'],
  webm: ['WebM', 'video', 'video/webm'],
};

const ACCEPTED =
  'a PNG, JPEG, WebP, GIF or SVG image, a TTF, OTF or WOFF2 font, an MP3, WAV or Ogg sound, a WebM video, or a Lottie file';

export async function extensionOf(bytes: Buffer): Promise<string | undefined> {
  const head = bytes.toString('latin1', 0, 4_096).replaceAll('\0', '');
  if (/^[^<]{0,16}</.test(head) && /<svg[\s>]/.test(head) && !/<html/i.test(head)) return 'svg';
  return (await fileTypeFromBuffer(bytes).catch(() => undefined))?.ext;
}

/** Says what an upload is, from its bytes alone, or refuses it by `name`. */
export async function inspect(id: string, name: string, bytes: Buffer): Promise<Asset> {
  if (bytes.length === 0) throw new Refusal('invalid', `"${name}" is empty; send ${ACCEPTED} as the body`);
  const extension = await extensionOf(bytes);
  const [label, kind, mediaType] = TYPES[extension ?? ''] ?? [];
  const video = otherVideo(extension ?? '', bytes);
  if (video) throw new Refusal('invalid', `"${name}" is ${video}`);
  const most = kind === 'video' ? limits.videoBytes : limits.uploadBytes;
  if (bytes.length > most)
    throw new Refusal('too-large', `"${name}" is over the limit of ${megabytes(most)}`);
  if (!label || !kind || !mediaType) {
    const found = extension ? `a .${extension} file` : 'not a file that Strapline knows';
    throw new Refusal('invalid', `"${name}" is ${found}; upload ${ACCEPTED}`);
  }
  const asset = {
    id,
    kind,
    mediaType,
    bytes: bytes.length,
    hash: await hashInSlices(bytes),
  };
  try {
    if (kind === 'font') return { ...asset, face: await readFont(bytes, id) };
    if (kind === 'video') return { ...asset, ...(await checkVideo(bytes)) };
    if (kind === 'sound' && bytes.length < 64) throw new Error('it is cut off');
    if (kind !== 'image') return asset;
    return {
      ...asset,
      aspect:
        extension === 'svg'
          ? checkSvg(decodeText(bytes, declaredEncoding(bytes)))
          : checkBitmap(bytes, mediaType),
    };
  } catch (error) {
    const cause = error instanceof RangeError ? 'it is cut off' : (error as Error).message;
    throw new Refusal('invalid', `"${name}" is not a usable ${label} ${kind}: ${cause}`);
  }
}
