/** Reads a zip by its directory. No entry may come out larger than is declared there, nor with another checksum. */
import { crc32, inflateRawSync } from 'node:zlib';
import { Refusal } from '../../core/refusal';
import { megabytes } from '../../schemas/plain/limits';
import { bufferOf } from '../encoding/bytes';

export type Files = [name: string, bytes: Uint8Array][];

interface Entry {
  name: string;
  locked: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  headerAt: number;
}

/** The message completes a sentence such as "This cannot be read:". */
export class BadZip extends Error {}

const MARKS = { entry: 0x02014b50, end: 'PK\x05\x06', zip64: 'PK\x06\x06' };

const [STORED, DEFLATED] = [0, 8];

/** In place of a number that is kept in a zip64 field, as some programs do however small it is. */
const ELSEWHERE = 0xffffffff;

function zip64Numbers(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = extra.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}

function directoryOf(zip: Buffer): Entry[] {
  const end = zip.lastIndexOf(MARKS.end);
  let at = zip.readUInt32LE(end < 0 ? zip.length : end + 16);
  if (at === ELSEWHERE) at = Number(zip.readBigUInt64LE(zip.lastIndexOf(MARKS.zip64) + 48));
  const entries: Entry[] = [];
  while (zip.readUInt32LE(at) === MARKS.entry && entries.length <= 0xffff) {
    const extraAt = at + 46 + zip.readUInt16LE(at + 28);
    const commentAt = extraAt + zip.readUInt16LE(at + 30);
    const wide = zip64Numbers(zip.subarray(extraAt, commentAt));
    const [size = 0, packedSize = 0, headerAt = 0] = [24, 20, 42]
      .map((field) => zip.readUInt32LE(at + field))
      .map((value) => (value === ELSEWHERE ? wide.shift() : value));
    const name = zip.toString('utf8', at + 46, extraAt).replaceAll('\\', '/');
    const [locked, method] = [(zip.readUInt16LE(at + 8) & 1) === 1, zip.readUInt16LE(at + 10)];
    entries.push({ name, locked, method, checksum: zip.readUInt32LE(at + 16), size, packedSize, headerAt });
    at = commentAt + zip.readUInt16LE(at + 32);
  }
  return entries;
}

function contentOf(zip: Buffer, { method, checksum, size, packedSize, headerAt }: Entry): Uint8Array {
  const start = headerAt + 30 + zip.readUInt16LE(headerAt + 26) + zip.readUInt16LE(headerAt + 28);
  const packed = zip.subarray(start, start + packedSize);
  const content =
    method === STORED || size === 0
      ? packed.subarray(0, size)
      : inflateRawSync(packed, { maxOutputLength: size });
  if (content.length !== size || crc32(content) !== checksum) throw new RangeError();
  return content;
}

function orBad<Result>(cause: string, read: () => Result): Result {
  try {
    return read();
  } catch {
    throw new BadZip(cause);
  }
}

export function unzip(bytes: Uint8Array, mostBytes: number): Files {
  const zip = bufferOf(bytes);
  const entries = orBad('it is not a zip file, or it is cut off', () => directoryOf(zip));
  if (entries.some(({ locked }) => locked)) throw new BadZip('it has a password; zip it again without one');
  if (entries.some(({ method }) => method !== STORED && method !== DEFLATED))
    throw new BadZip('it is packed by a method other than Deflate; zip it again with the usual settings');
  if (entries.reduce((sum, { size, packedSize }) => sum + Math.max(size, packedSize), 0) > mostBytes)
    throw new Refusal('too-large', `The file unpacks to more than ${megabytes(mostBytes)}`);
  return entries.map((entry) => [
    entry.name,
    orBad(`${entry.name.slice(0, 100)} is damaged`, () => contentOf(zip, entry)),
  ]);
}
