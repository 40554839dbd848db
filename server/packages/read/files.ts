/** A package's files: taken safely from the zip that a person made, and written to one that holds no surprise. */
import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import { zipSync } from 'fflate';
import { Refusal } from '../../../core/refusal';
import { grouped, limits } from '../../../schemas/plain/limits';
import { readText } from '../../data/encoding/read-text';
import { BadZip, unzip, type Files } from '../../data/unzip';
import { bufferOf } from '../../encoding/bytes';
import { markedEncoding } from '../../encoding/decode-text';
import { shortened } from './loose';
import { unusable } from './result';

/** What a computer or a designer's tools leave in a folder. */
const LITTER = /(?:^|\/)(?:(?:__MACOSX|\.git|\.svn)\/|\._[^/]*$|(?:\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;
const SOURCE = /\.(?:html?|css|[cm]?js|json|ograf)$/i;
/** Pictures, films and sounds are packed already. */
const WORTH_PACKING = /\.(?:html?|css|[cm]?js|json|map|svg|xml|txt|[ot]tf)$/i;
const LONGEST_PATH = 500;
/** Telling an encoding takes seconds for each megabyte. */
const LONGEST_GUESSED = 300_000;

/** Windows and macOS find a file whatever its case, so designers' references often differ in it. */
const folded = (path: string): string => path.normalize().toLowerCase();

export class PackageFiles {
  readonly paths: string[];
  readonly #bytes: Map<string, Uint8Array>;
  readonly #folded: Map<string, string>;

  constructor(files: Files) {
    this.#bytes = new Map(files);
    this.paths = [...this.#bytes.keys()].sort();
    this.#folded = new Map(this.paths.map((path) => [folded(path), path]));
  }

  /** The path as the package spells it. */
  find(path: string): string | undefined {
    return this.#bytes.has(path) ? path : this.#folded.get(folded(path));
  }

  size(path: string): number {
    return this.#bytes.get(path)?.length ?? 0;
  }

  text(path: string): string {
    return new TextDecoder().decode(this.#bytes.get(path));
  }

  /** The same files always give the same bytes, so that uploading them again stores nothing new. */
  zipped(): Uint8Array {
    const entries = this.paths.map((path) => [
      path,
      [this.#bytes.get(path), { level: WORTH_PACKING.test(path) ? 1 : 0 }],
    ]);
    return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0, 1) });
  }
}

function safePath(name: string): string {
  const shown = shortened(name, 100);
  const parts = name.normalize().split('/');
  if (/^(?:\/|[a-z]:)/i.test(name) || parts.includes('..'))
    throw unusable(`the path "${shown}" leads out of the zip`);
  if (name.length > LONGEST_PATH)
    throw unusable(`the path "${shown}" is longer than ${LONGEST_PATH} characters`);
  if (/\p{Cc}/u.test(name) || parts.includes('__proto__'))
    throw unusable(`"${shown}" cannot be a file's name`);
  return parts.filter((part) => part !== '' && part !== '.').join('/');
}

function unwrapped(files: Files): Files {
  const folder = files[0]?.[0].match(/^[^/]+\//)?.[0];
  if (!folder || !files.every(([path]) => path.startsWith(folder))) return files;
  return unwrapped(files.map(([path, bytes]) => [path.slice(folder.length), bytes]));
}

const CHARSET = /(<meta\b[^>]{0,200}?charset\s*=\s*["']?|^@charset\s+["'])([\w-]+)/i;

/** Sources are served as UTF-8. One whose encoding cannot be told is left as it is, since it may never be loaded. */
async function inUtf8(path: string, bytes: Uint8Array): Promise<Uint8Array> {
  if (!SOURCE.test(path)) return bytes;
  if (isUtf8(bytes)) return markedEncoding(bytes) === 'utf-8' ? bytes.subarray(3) : bytes;
  const served = CHARSET.exec(bufferOf(bytes).toString('latin1', 0, 2_000))?.[2];
  if (bytes.length > LONGEST_GUESSED && !markedEncoding(bytes)) return bytes;
  try {
    const { text } = await readText(bytes, { chosen: null, served });
    return Buffer.from(/\.(?:html?|css)$/i.test(path) ? text.replace(CHARSET, '$1utf-8') : text);
  } catch (error) {
    if (error instanceof Refusal) return bytes;
    throw error;
  }
}

export async function filesOf(entries: Files): Promise<PackageFiles> {
  const named = entries.map(([name, bytes]) => ({ name, path: safePath(name), bytes }));
  const kept = named.filter(({ name, path }) => path && !name.endsWith('/') && !LITTER.test(path));
  if (kept.length > limits.packageFiles)
    throw new Refusal(
      'too-large',
      `A package holds at most ${grouped(limits.packageFiles)} files, and this has ${grouped(kept.length)}`,
    );
  const files = new Map<string, Uint8Array>();
  for (const { path, bytes } of kept) {
    if (files.has(path)) throw unusable(`it holds two files named "${shortened(path, 100)}"`);
    files.set(path, await inUtf8(path, bytes));
  }
  return new PackageFiles(unwrapped([...files]));
}

export async function entriesOf(zip: Uint8Array): Promise<Files> {
  try {
    return await unzip(zip, limits.packageBytes);
  } catch (error) {
    throw error instanceof BadZip ? unusable(error.message) : error;
  }
}

/** A file's name without its folder and endings. */
export const stemOf = (path: string): string =>
  posix.basename(path).replace(/(?:\.ograf)?(?:\.\w{1,6})?$/i, '');
