/** Tells what a file is by what it holds, since a zip or a JSON file may be any of several things. */
import { limits } from '../../schemas/plain/limits';
import { namesInZip } from './zip-names';

/** `part` is a file of a package that was not zipped. `other` is left to whatever reads sheets, pictures and fonts. */
export type Sort = 'package' | 'lottie' | 'video' | 'design' | 'show' | 'part' | 'other';

const HEAD_BYTES = 64 * 1_024;

const ownNames = (names: string[]) => names.filter((name) => !name.startsWith('__MACOSX/'));

function sortOfZip(all: string[]): Sort {
  const names = ownNames(all);
  const has = (pattern: RegExp) => names.some((name) => pattern.test(name));
  if (has(/^(?:\[Content_Types\]\.xml|mimetype)$/)) return 'other';
  if (has(/\.(?:ograf(?:\.json)?|html?)$/i)) return 'package';
  // An export that was unzipped and zipped again has gained a folder.
  if (has(/^(?:[^/]+\/)?show\.json$/)) return 'show';
  if (has(/^(?:[^/]+\/)?design\.json$/)) return 'design';
  if (has(/^manifest\.json$/) && has(/^(?:animations|a)\/[^/]+\.json$/)) return 'lottie';
  return has(/\.json$/i) ? 'package' : 'other';
}

async function sortOfJson(file: File): Promise<Sort> {
  if (file.size > limits.packageBytes) return 'other';
  try {
    const { layers, fr, op, main, $schema } = JSON.parse(await file.text()) as Record<string, unknown>;
    if (Array.isArray(layers) && typeof fr === 'number' && typeof op === 'number') return 'lottie';
    return typeof main === 'string' && /ograf/i.test(`${file.name} ${String($schema)}`) ? 'part' : 'other';
  } catch {
    return 'other';
  }
}

/** A page with a table and no script is data that was saved from the web. */
async function sortOfPage(file: File): Promise<Sort> {
  const page = await file.slice(0, limits.dataBytes).text();
  return /<table/i.test(page) && !/<script/i.test(page) ? 'other' : 'package';
}

async function sortByContent(file: File): Promise<Sort> {
  const head = await file.slice(0, HEAD_BYTES).arrayBuffer();
  const mark = String.fromCharCode(...new Uint8Array(head.slice(0, 12)));
  if (mark.startsWith('PK')) {
    const names = await namesInZip(file);
    if (names) return sortOfZip(names);
  }
  // A video that is no WebM is one too, so that its refusal can say what to export instead.
  if (mark.startsWith('\x1a\x45\xdf\xa3') || /\.(?:webm|mov|mp4|m4v|mkv|avi|mxf)$/i.test(file.name))
    return 'video';
  if (/\.html?$/i.test(file.name)) return sortOfPage(file);
  if (/^\s*\{/.test(new TextDecoder().decode(head))) return sortOfJson(file);
  // A damaged one goes to the server, which says what is wrong with it.
  return /\.(?:zip|lottie)$/i.test(file.name) ? 'package' : 'other';
}

/** One that cannot be read is left to whatever takes other files, which says so. */
export const sortOf = (file: File): Promise<Sort> => sortByContent(file).catch(() => 'other');

export async function holdsSeveral(file: File): Promise<boolean> {
  const names = ownNames((await namesInZip(file).catch(() => undefined)) ?? []);
  const count = (pattern: RegExp) => names.filter((name) => pattern.test(name)).length;
  return (count(/\.ograf(?:\.json)?$/i) || count(/\.html?$/i)) > 1;
}
