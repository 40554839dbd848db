/** The elements of an EBML file (RFC 8794), in the order in which they lie. */

export interface Element {
  id: number;
  /** Where its data begins and ends in the file. */
  start: number;
  end: number;
  /** Whether it was written as a stream, by a program that did not know how long it would be. */
  unsized: boolean;
}

/** The message completes a sentence such as "This is not a usable video:". */
export class BadVideo extends Error {}

const cutOff = (): BadVideo => new BadVideo('it is cut off; copy or export it again');
export const damaged = (): BadVideo => new BadVideo('it is damaged; export it again');

/** A number whose first byte says by its leading zeros how long it is. `value` is without that marker. */
export function variableInteger(bytes: Buffer, at: number) {
  const first = bytes[at];
  if (first === undefined) throw cutOff();
  if (first === 0) throw damaged();
  const length = Math.clz32(first) - 23;
  if (at + length > bytes.length) throw cutOff();
  const mask = 0xff >> length;
  let value = first & mask;
  let allOnes = value === mask;
  for (let index = at + 1; index < at + length; index++) {
    const byte = bytes.readUInt8(index);
    value = value * 256 + byte;
    allOnes &&= byte === 0xff;
  }
  return { value, length, allOnes };
}

/** Goes into the elements whose ids are in `parents`, and over all others. Ends with the first `last` that it went into. */
export function* elementsOf(bytes: Buffer, parents: Set<number>, last: number): Generator<Element> {
  let stop: number | undefined;
  const ends: number[] = [];
  for (let at = 0; at < (stop ?? bytes.length);) {
    while ((ends.at(-1) ?? Infinity) <= at) ends.pop();
    const idLength = variableInteger(bytes, at).length;
    if (idLength > 4) throw damaged();
    const id = bytes.readUIntBE(at, idLength);
    const size = variableInteger(bytes, at + idLength);
    const start = at + idLength + size.length;
    const room = ends.at(-1) ?? bytes.length;
    const end = size.allOnes ? room : start + size.value;
    if (Math.max(start, end) > room) throw ends.length > 0 ? damaged() : cutOff();
    yield { id, start, end, unsized: size.allOnes };
    if (id === last) stop ??= end;
    if (parents.has(id)) ends.push(end);
    at = parents.has(id) ? start : end;
  }
}

export const integerIn = (bytes: Buffer, { start, end }: Element): number =>
  bytes.subarray(start, Math.min(end, start + 8)).reduce((sum, byte) => sum * 256 + byte, 0);

export const floatIn = (bytes: Buffer, { start, end }: Element): number =>
  end - start === 4 ? bytes.readFloatBE(start) : end - start === 8 ? bytes.readDoubleBE(start) : 0;

export const textIn = (bytes: Buffer, { start, end }: Element): string =>
  bytes.toString('latin1', start, Math.min(end, start + 32)).replace(/[^ -~]/g, '');
