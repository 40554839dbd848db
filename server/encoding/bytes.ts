import { createHash } from 'node:crypto';
import { inSlices } from '../time/slices';

/** A Buffer over the same memory, with no copy made. */
export const bufferOf = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** SHA-256, in hex. */
export const hashOf = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex');

const HASHED_AT_ONCE = 256 * 1024;

/** As `hashOf`, for a file that may be large enough to hold up a take. */
export async function hashInSlices(bytes: Uint8Array): Promise<string> {
  const hash = createHash('sha256');
  const starts = Array.from(
    { length: Math.ceil(bytes.length / HASHED_AT_ONCE) },
    (_, index) => index * HASHED_AT_ONCE,
  );
  await inSlices(starts, (start) => hash.update(bytes.subarray(start, start + HASHED_AT_ONCE)));
  return hash.digest('hex');
}

/** The strings in some JSON that could be a `hashOf`. */
export const hashesIn = (json: string): string[] => json.match(/(?<=")[\da-f]{64}(?=")/g) ?? [];
