/** Puts a Lottie file's pictures inside it, each checked as an upload is. */
import { checkBitmap, checkSvg } from '../../../assets/image';
import { bufferOf } from '../../../encoding/bytes';
import type { Found } from './unpack';
import { nameOf, numberOf, type Node } from './values';

const BITMAPS: [head: RegExp, mediaType: string][] = [
  [/^.PNG/s, 'image/png'],
  [/^\xff\xd8/, 'image/jpeg'],
  [/^GIF8/, 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
];

function mediaTypeOf(bytes: Buffer): string | undefined {
  const bitmap = BITMAPS.find(([head]) => head.test(bytes.toString('latin1', 0, 12)))?.[1];
  try {
    if (bitmap) checkBitmap(bytes, bitmap);
    else checkSvg(bytes.toString());
    return bitmap ?? 'image/svg+xml';
  } catch {
    return undefined;
  }
}

/** The asset to store, or a warning. */
export function inlined(asset: Node, { pictureAt }: Found): Node | string {
  const [folder = '', path = ''] = [asset.u, asset.p].map((part) => (typeof part === 'string' ? part : ''));
  const isInside = path.startsWith('data:');
  const bytes = isInside
    ? Buffer.from(path.slice(path.indexOf(',') + 1), 'base64')
    : pictureAt((folder + path).replaceAll('\\', '/'));
  const name = isInside ? nameOf(asset.id) : (path.split(/[/\\]/).at(-1) ?? '').slice(0, 80);
  if (!bytes)
    return `The picture "${name}" is not in the upload, and is left out. Zip the JSON with its images folder, or export with the pictures included`;
  const mediaType = mediaTypeOf(bufferOf(bytes));
  if (!mediaType)
    return `The picture "${name}" is damaged, or no PNG, JPEG, WebP, GIF or SVG, and is left out`;
  return {
    w: numberOf(asset.w, 0),
    h: numberOf(asset.h, 0),
    e: 1,
    p: `data:${mediaType};base64,${bufferOf(bytes).toString('base64')}`,
  };
}
