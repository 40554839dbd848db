/** UTF-16 and UTF-32 without a byte-order mark. */
import { decodeLoosely } from '../../encoding/decode-text';
import { readingOf, type Evidence, type Reading } from './readings';
import { FAULT } from './spelling';

const HEAD_BYTES = 400;

/** What a reading in single bytes would have to pay for a plain letter, which costs it nothing in the ranking. */
const PLAIN_BYTE = 3;

/** Bytes that no text of single bytes holds: all controls but tab, the line ends and escape. */
const isControl = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 32 && byte !== 27);

const PRINTABLE = /^[\p{L}\p{M}\p{N}\p{P}\p{S}\p{Z}\p{Cf}\t-\r]+$/u;

/** The scripts of India have the bytes of tab and the line ends for their blocks, so they show by their vowel signs. */
const INDIC = /^(?=\p{L}.*\p{M})[\u0900-\u0dff]{3,}$/u;

/** The readings as UTF-16 that are good Chinese, Japanese or Korean, whose bytes may be any. */
export function wideReadings(bytes: Uint8Array, evidence: Evidence): Reading[] {
  const head = bytes.subarray(0, HEAD_BYTES);
  if (bytes.length % 2 === 1) return [];
  const spared = head.reduce(
    (sum, byte) => sum + (isControl(byte) ? FAULT : byte < 0x80 ? PLAIN_BYTE : 0),
    0,
  );
  return ['utf-16le', 'utf-16be']
    .map((encoding) => readingOf(encoding, decodeLoosely([head], encoding), evidence))
    .filter(({ languages, sample }) => languages.length > 0 && /\p{Lo}/u.test(sample))
    .map((reading) => ({ ...reading, cost: reading.cost - spared }))
    .sort((one, other) => one.cost - other.cost);
}

/** In an alphabet every other byte names the block, and is small. For plain letters it is 0. */
function byBlocks(head: Uint8Array): string | undefined {
  const count = (test: (byte: number) => boolean) =>
    [0, 1].map((side) => head.filter((byte, index) => index % 2 === side && test(byte)).length);
  const [evenZeros = 0, oddZeros = 0] = count((byte) => byte === 0);
  const [even = 0, odd = 0] = count((byte) => byte < 0x1f);
  if (even !== odd && Math.max(even, odd) >= head.length * 0.4) return odd > even ? 'utf-16le' : 'utf-16be';
  const zeros = Math.max(evenZeros, oddZeros);
  if (zeros < head.length / 16 || Math.min(evenZeros, oddZeros) > zeros / 4) return undefined;
  return oddZeros > evenZeros ? 'utf-16le' : 'utf-16be';
}

/** Of a text that cannot be in single bytes, though it may pass for UTF-8. */
export function unmarkedWide(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2 === 1) return undefined;
  const head = bytes.subarray(0, HEAD_BYTES);
  const textIn = (encoding: string) => decodeLoosely([head], encoding).replaceAll('\ufffd', '\0');
  if (!head.some(isControl)) return ['utf-16le', 'utf-16be'].find((encoding) => INDIC.test(textIn(encoding)));
  const widest = ['utf-32le', 'utf-32be'].find((encoding) => PRINTABLE.test(textIn(encoding)));
  if (widest) return widest;
  const likely = byBlocks(head);
  const ideographs = likely ? (textIn(likely).match(/[\u3000-\uffff]/g)?.length ?? 0) : Infinity;
  if (ideographs < head.length / 4) return likely;
  const evidence: Evidence = { shows: [], context: () => 0, familiarity: () => () => 0 };
  if (!likely) return wideReadings(bytes, evidence)[0]?.encoding;
  const cost = (encoding: string) => readingOf(encoding, textIn(encoding), evidence).cost;
  const other = likely === 'utf-16le' ? 'utf-16be' : 'utf-16le';
  return cost(other) < cost(likely) - FAULT ? other : likely;
}
