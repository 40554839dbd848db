/** JSON of megabytes, written a little at a time. */
import { isRecord } from '../../core/equal';
import { inSlices } from '../time/slices';

/** Characters of JSON that take about a millisecond to write. */
const LARGE = 128 * 1024;

/** What is left of `room` after the least that a value's JSON can take. It stops looking once that is negative. */
function roomAfter(value: unknown, room: number): number {
  if (typeof value === 'string') return room - value.length - 2;
  if (typeof value !== 'object' || value === null) return value === undefined ? room : room - 1;
  let left = room - 1;
  if (Array.isArray(value)) {
    for (const entry of value) if ((left = roomAfter(entry, left - 1)) < 0) break;
    return left;
  }
  for (const key in value) {
    const field = (value as Record<string, unknown>)[key];
    if (field !== undefined && (left = roomAfter(field, left - key.length - 4)) < 0) break;
  }
  return left;
}

export const isLarge = (value: unknown, characters = LARGE): boolean => roomAfter(value, characters) < 0;

/** The least that a value's JSON can take. It stops counting soon after `most`. */
export const leastLength = (value: unknown, most: number): number => most - roomAfter(value, most);

function* piecesOf(value: unknown): Generator<string, void> {
  if (typeof value !== 'object' || !isLarge(value)) yield JSON.stringify(value) ?? 'null';
  else if (Array.isArray(value)) {
    for (const [index, entry] of value.entries()) {
      yield index === 0 ? '[' : ',';
      yield* piecesOf(entry);
    }
    yield ']';
  } else if (isRecord(value)) {
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    for (const [index, [key, field]] of fields.entries()) {
      yield `${index === 0 ? '{' : ','}${JSON.stringify(key)}:`;
      yield* piecesOf(field);
    }
    yield '}';
  }
}

/** The text in parts of about `LARGE` characters. */
async function writeInParts<Part>(value: object, convert: (text: string) => Part): Promise<Part[]> {
  const parts: Part[] = [];
  let pieces: string[] = [];
  let length = 0;
  await inSlices(piecesOf(value), (piece) => {
    pieces.push(piece);
    if ((length += piece.length) < LARGE) return;
    parts.push(convert(pieces.join('')));
    [pieces, length] = [[], 0];
  });
  return [...parts, convert(pieces.join(''))];
}

/** What `JSON.stringify` gives for plain data, which must not change meanwhile. */
export const jsonText = async (value: object): Promise<string> =>
  isLarge(value) ? (await writeInParts(value, (text) => text)).join('') : JSON.stringify(value);

export const jsonBytes = async (value: object): Promise<Buffer> =>
  Buffer.concat(await writeInParts(value, (text) => Buffer.from(text)));
