/** Below this a copy is quick, and the memory may be a pool that other buffers share. */
const LARGE_BYTES = 1024 * 1024;

/** Deep enough for a list of files in a job's answer. */
const DEPTH = 5;

/** A longer list holds rows of a sheet, and no files. */
const MOST_ENTRIES = 5_000;

function arraysIn(value: unknown, depth: number): Uint8Array[] {
  if (value instanceof Uint8Array) return [value];
  if (depth === 0 || typeof value !== 'object' || value === null) return [];
  const inner = Array.isArray(value) ? (value as unknown[]) : Object.values(value);
  return inner.length > MOST_ENTRIES ? [] : inner.flatMap((one) => arraysIn(one, depth - 1));
}

/** The memory of the large files in a message. Moving it to the other thread takes no time, and empties them here. */
export const largeBuffersIn = (message: unknown): ArrayBuffer[] =>
  [...new Set(arraysIn(message, DEPTH).map(({ buffer }) => buffer))].filter(
    (buffer): buffer is ArrayBuffer => buffer instanceof ArrayBuffer && buffer.byteLength >= LARGE_BYTES,
  );
