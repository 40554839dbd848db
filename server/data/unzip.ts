/** Reads a zip by its directory. No entry may come out larger than is declared there, nor with another checksum. */
import { isUtf8 } from 'node:buffer';
import { crc32, inflateRawSync } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { Refusal } from '../../core/refusal';
import { grouped, megabytes } from '../../schemas/plain/limits';
import { bufferOf } from '../encoding/bytes';

export type Files = [name: string, bytes: Uint8Array][];

/** The message completes a sentence such as "This cannot be read:". */
export class BadZip extends Error {}

const [STORED, DEFLATED] = [0, 8];
const UTF8_NAME = 0x800;
const END = { mark: 'PK\x05\x06', length: 22 };
const MOST_ENTRIES = 0xffff;

/** Some downloads and mail gateways add bytes after a zip's end. */
function withoutTail(zip: Buffer): Buffer {
  const end = zip.lastIndexOf(END.mark);
  return zip.subarray(0, end + END.length + zip.readUInt16LE(end + END.length - 2));
}

async function directoryOf(bytes: Buffer): Promise<{ zip: ZipFile; entries?: Entry[] }> {
  const options = { decodeStrings: false, validateEntrySizes: false };
  const zip = await yauzl.fromBufferPromise(withoutTail(bytes), options);
  if (zip.entryCount > MOST_ENTRIES) return { zip };
  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) entries.push(entry);
  return { zip, entries };
}

/** In CP437 unless it is marked as UTF-8, or is valid as that: macOS leaves the mark out. */
const nameOf = ({ generalPurposeBitFlag: flags, fileNameRaw: raw, extraFields }: Entry): string =>
  yauzl.getFileNameLowLevel(isUtf8(raw) ? flags | UTF8_NAME : flags, raw, extraFields, false);

const isLink = ({ externalFileAttributes }: Entry): boolean => externalFileAttributes >>> 28 === 0xa;

async function contentOf(bytes: Buffer, zip: ZipFile, entry: Entry): Promise<Uint8Array> {
  const { fileDataStart: start } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
  const size = entry.uncompressedSize;
  const packed = bytes.subarray(start, start + entry.compressedSize);
  const content =
    entry.compressionMethod === STORED || size === 0
      ? packed.subarray(0, size)
      : inflateRawSync(packed, { maxOutputLength: size });
  if (content.length !== size || crc32(content) !== entry.crc32) throw new RangeError();
  return content;
}

const bad = (cause: string) => (): never => {
  throw new BadZip(cause);
};

export async function unzip(file: Uint8Array, mostBytes: number): Promise<Files> {
  const bytes = bufferOf(file);
  const { zip, entries } = await directoryOf(bytes).catch(bad('it is not a zip file, or it is cut off'));
  if (!entries) throw new Refusal('too-large', `The zip holds more than ${grouped(MOST_ENTRIES)} files`);
  if (entries.some((entry) => entry.isEncrypted()))
    throw new BadZip('it has a password; zip it again without one');
  if (entries.some(({ compressionMethod: method }) => method !== STORED && method !== DEFLATED))
    throw new BadZip('it is packed by a method other than Deflate; zip it again with the usual settings');
  const link = entries.find(isLink);
  if (link) throw new BadZip(`${nameOf(link).slice(0, 100)} is a link; zip the file itself in its place`);
  if (entries.reduce((sum, one) => sum + Math.max(one.uncompressedSize, one.compressedSize), 0) > mostBytes)
    throw new Refusal('too-large', `The file unpacks to more than ${megabytes(mostBytes)}`);

  const files: Files = [];
  for (const entry of entries) {
    const name = nameOf(entry);
    files.push([name, await contentOf(bytes, zip, entry).catch(bad(`${name.slice(0, 100)} is damaged`))]);
  }
  return files;
}
