/** When a file that another program writes can be taken to be whole. Writers empty it first, and may write it in parts. */
import type { Milliseconds } from '../../schemas/plain/duration';

/** The file as one look found it. */
export interface Sight {
  at: Milliseconds;
  /** Changes with each write. */
  stamp: string;
  bytes: Buffer;
}

const STILL_MS = 60;

/** For a file that is empty or is the start of its last value, as it would be in the middle of a slow write. */
const DOUBTFUL_MS = 500;

/** A file that never stands still is watched this long, so as to see it whole in several rewrites. */
const WINDOW_MS = 160;

export const KEPT_MS = DOUBTFUL_MS + WINDOW_MS;

const isStartOf = (part: Buffer, whole: Buffer): boolean =>
  part.length < whole.length && part.equals(whole.subarray(0, part.length));

/** `sights` are in order, and `last` is the value that was taken before. Undefined means that it is too soon to say. */
export function settled(sights: Sight[], last: Buffer): Sight | undefined {
  const now = sights.at(-1);
  if (!now) return undefined;
  const over = (span: Milliseconds): Sight[] | undefined => {
    const from = sights.filter(({ at }) => at <= now.at - span).length - 1;
    return from < 0 ? undefined : sights.slice(from);
  };
  const isDoubtful = ({ bytes }: Sight) =>
    bytes.length === 0 || isStartOf(bytes, last) || /^(?:ï»¿|ÿþ|þÿ)$/.test(bytes.toString('latin1', 0, 4));
  const isNow = ({ bytes }: Sight) => bytes.equals(now.bytes);

  if (isDoubtful(now) && over(DOUBTFUL_MS)?.every(isNow)) return now;
  const isWhole = (sight: Sight) => !sights.some(({ bytes }) => isStartOf(sight.bytes, bytes));
  if (
    !isDoubtful(now) &&
    isWhole(now) &&
    over(STILL_MS)?.every((sight) => sight.stamp === now.stamp && isNow(sight))
  )
    return now;

  const window = over(WINDOW_MS) ?? [];
  const longest = Math.max(...window.map(({ bytes }) => bytes.length));
  return [...window].reverse().find((sight) => {
    if (sight.at > now.at - STILL_MS || sight.bytes.length === 0 || !isWhole(sight)) return false;
    if (isDoubtful(sight) && !over(DOUBTFUL_MS)) return false;
    const rewrites = window.filter(({ stamp }) => stamp !== sight.stamp);
    // A value that differs in every rewrite, such as a running clock, is whole when none is longer.
    return (
      rewrites.some(({ bytes }) => bytes.equals(sight.bytes)) ||
      (rewrites.length > 0 && sight.bytes.length === longest)
    );
  });
}
