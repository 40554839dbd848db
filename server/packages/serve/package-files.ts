/** The files inside stored packages. A zip is kept packed, and a file is unpacked off the main thread when it is asked for. */
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import { inflateRaw } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { limits } from '../../../schemas/plain/limits';
import { bufferOf } from '../../encoding/bytes';
import type { Store } from '../../store/store';
import { withResolve } from './adapt';
import { BoundedCache } from './bounded-cache';
import { mediaTypeOf } from './media-types';

interface Archive {
  bytes: Buffer;
  zip: ZipFile;
  entries: Map<string, Entry>;
}

const inflate = promisify(inflateRaw);

/** Windows and macOS find a file whatever its case, so designers' references often differ in it. */
const folded = (path: string): string => path.normalize().toLowerCase();

export class PackageFiles {
  // Each has room for the largest package that there can be, and some others.
  readonly #archives = new BoundedCache<Archive>(1.5 * limits.packageBytes, ({ bytes }) => bytes.length);
  readonly #unpacked = new BoundedCache<Buffer>(limits.packageBytes, ({ length }) => length);

  constructor(private readonly files: Store['files']) {}

  async get(hash: string, path: string): Promise<Buffer | undefined> {
    // Asked each time, so that a package which has been swept away is not served from memory.
    const stored = await this.files.open(hash);
    if (stored?.mediaType !== 'application/zip') return undefined;
    const archive = await this.#archives.get(hash, async () => {
      const bytes = Buffer.allocUnsafe(stored.size);
      let at = 0;
      for await (const part of stored.read(0, stored.size)) at += bufferOf(part).copy(bytes, at);
      return at === stored.size ? archiveOf(bytes) : undefined;
    });
    const entry = archive?.entries.get(path) ?? archive?.entries.get(folded(path));
    if (!archive || !entry) return undefined;
    return this.#unpacked.get(`${hash}/${entry.fileName}`, () => contentOf(archive, entry));
  }
}

async function archiveOf(bytes: Buffer): Promise<Archive> {
  const zip = await yauzl.fromBufferPromise(bytes);
  const all: Entry[] = [];
  for await (const entry of zip.eachEntry()) all.push(entry);
  const spelt = (spell: (path: string) => string) =>
    all.map((entry) => [spell(entry.fileName), entry] as const);
  return { bytes, zip, entries: new Map([...spelt(folded), ...spelt(String)]) };
}

async function contentOf({ bytes, zip }: Archive, entry: Entry): Promise<Buffer> {
  const { fileDataStart: start } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
  const packed = bytes.subarray(start, start + entry.compressedSize);
  // A copy, since a part of the zip would keep all of it in memory.
  const file = entry.isCompressed()
    ? await inflate(packed, { maxOutputLength: limits.packageBytes })
    : await copied(packed);
  return /html|javascript/.test(mediaTypeOf(entry.fileName)) ? withResolve(file) : file;
}

const SLICE_BYTES = 4_000_000;

async function copied(bytes: Buffer): Promise<Buffer> {
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    if (at > 0) await setImmediate();
    bytes.copy(copy, at, at, at + SLICE_BYTES);
  }
  return copy;
}
