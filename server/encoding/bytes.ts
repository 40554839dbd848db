import { createHash } from 'node:crypto';

/** A Buffer over the same memory, with no copy made. */
export const bufferOf = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** SHA-256, in hex. */
export const hashOf = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex');

/** The strings in some JSON that could be a `hashOf`. */
export const hashesIn = (json: string): string[] => json.match(/(?<=")[\da-f]{64}(?=")/g) ?? [];
