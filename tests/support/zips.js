import { crc32, deflateRawSync } from 'node:zlib';

const numbers = (...pairs) =>
  Buffer.concat(
    pairs.map(([bytes, value]) => {
      const buffer = Buffer.alloc(8);
      buffer.writeBigUInt64LE(BigInt(value));
      return buffer.subarray(0, bytes);
    }),
  );

const ELSEWHERE = 0xffffffff;

/**
 * Writes a zip from its specification, with the oddities that no library will write. A name may be bytes, and an entry
 * may give its own `flags`, `method`, Unix `mode` and declared `size`.
 */
export function rawZip(entries, { zip64 = false } = {}) {
  const [files, directory] = [[], []];
  let at = 0;
  for (const { name, content = '', flags = 0, method = 8, mode = 0o100644, size } of entries) {
    const [path, plain] = [Buffer.from(name), Buffer.from(content)];
    const packed = method === 8 ? deflateRawSync(plain) : plain;
    const sizes = [size ?? plain.length, packed.length, at];
    const extra = zip64 ? numbers([2, 1], [2, 24], ...sizes.map((value) => [8, value])) : Buffer.alloc(0);
    const [whole, small, offset] = sizes.map((value) => (zip64 ? ELSEWHERE : value));
    const shared = numbers(
      [2, 45],
      [2, flags],
      [2, method],
      [4, 0x210000],
      [4, crc32(plain)],
      [4, small],
      [4, whole],
      [2, path.length],
      [2, extra.length],
    );
    files.push(Buffer.concat([Buffer.from('PK\x03\x04'), shared, path, extra, packed]));
    directory.push(
      Buffer.from('PK\x01\x02\x2d\x03'),
      shared,
      numbers([6, 0], [2, 0], [2, mode], [4, offset]),
      path,
      extra,
    );
    at += files.at(-1).length;
  }
  const [count, listed] = [entries.length, Buffer.concat(directory)];
  const wide = [
    Buffer.from('PK\x06\x06'),
    numbers([8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count], [8, listed.length], [8, at]),
    Buffer.from('PK\x06\x07'),
    numbers([4, 0], [8, at + listed.length], [4, 1]),
  ];
  const end = numbers(
    [4, 0],
    [2, count],
    [2, count],
    [4, listed.length],
    [4, zip64 ? ELSEWHERE : at],
    [2, 0],
  );
  return Buffer.concat([...files, listed, ...(zip64 ? wide : []), Buffer.from('PK\x05\x06'), end]);
}

/** From an object of paths and contents. */
export const zipOfFiles = (files, options) =>
  rawZip(
    Object.entries(files).map(([name, content]) => ({ name, content })),
    options,
  );
