declare const unit: unique symbol;

/** Unix milliseconds on the server's clock. The compiler refuses one where a length of time is wanted. */
export type Instant = number & { readonly [unit]?: 'instant' };

/** A length of time in the unit that all arithmetic uses. The compiler refuses one where an instant is wanted. */
export type Milliseconds = number & { readonly [unit]?: 'milliseconds' };

/**
 * A length of time as settings store it and the API answers it. It is a number at run time and not to the compiler, so
 * it cannot be added to or compared with anything until it has been through `toMs`.
 */
export interface Seconds {
  readonly [unit]: 'seconds';
}

export const SECOND: Milliseconds = 1_000;
export const MINUTE: Milliseconds = 60 * SECOND;
export const HOUR: Milliseconds = 60 * MINUTE;
export const DAY: Milliseconds = 24 * HOUR;

export const toMs = (length: Seconds): Milliseconds => Math.round(Number(length) * SECOND);
export const toSeconds = (length: Milliseconds): Seconds => (length / SECOND) as unknown as Seconds;

/** For a length that is written in the source, such as a default. */
export const seconds = (count: number): Seconds => toSeconds(count * SECOND);

const LONGEST = 9_999 * DAY;

const NUMBER = /^(?:\d+(?:\.\d*)?|\.\d+)$/;
const CLOCK = /^(?:(?:(\d+)[.:])?(\d+):)?(\d+):(\d\d?(?:\.\d+)?)$/;
const QUANTITY = /(\d+(?:\.\d+)?|\.\d+) ?([a-z]+) ?/y;
const UNITS: [RegExp, number][] = [
  [/^(?:d|days?)$/, DAY],
  [/^(?:h|hrs?|hours?)$/, HOUR],
  [/^(?:m|mins?|minutes?)$/, MINUTE],
  [/^(?:s|secs?|seconds?)$/, SECOND],
  [/^ms$/, 1],
];

/** `01:30`, `1:00:00`, `1.02:00:00`. Only the first part may overflow, as in `90:00`. */
function readClock(text: string): number | undefined {
  const [match, days, hours, minutes, seconds] = CLOCK.exec(text) ?? [];
  if (!match || Number(seconds) >= 60) return undefined;
  if (hours !== undefined && Number(minutes) >= 60) return undefined;
  if (days !== undefined && Number(hours) >= 24) return undefined;
  return (
    Number(days ?? 0) * DAY + Number(hours ?? 0) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND
  );
}

/** `1m30s`, `500ms`, `2 hours 5 min`: each unit at most once, the largest first. */
function readUnits(text: string): number | undefined {
  let total = 0;
  let previous = Infinity;
  QUANTITY.lastIndex = 0;
  do {
    const [, amount, name = ''] = QUANTITY.exec(text) ?? [];
    const unit = UNITS.find(([spelling]) => spelling.test(name))?.[1];
    if (unit === undefined || unit >= previous) return undefined;
    total += Number(amount) * unit;
    previous = unit;
  } while (QUANTITY.lastIndex < text.length);
  return total;
}

function readText(input: string): number | undefined {
  if (input.length > 64) return undefined;
  const text = input.trim().toLowerCase().replace(/\s+/g, ' ');
  const body = text.replace(/^[-+−] ?/, '');
  const size = NUMBER.test(body) ? Number(body) * SECOND : (readClock(body) ?? readUnits(body));
  return size !== undefined && /^[-−]/.test(text) ? -size : size;
}

/** Whole milliseconds, signed, from seconds as a number or from text; undefined for anything else. */
export function parseDuration(input: unknown): Milliseconds | undefined {
  const value =
    typeof input === 'number' ? input * SECOND : typeof input === 'string' ? readText(input) : NaN;
  // Adding 0 turns -0 into 0.
  return value !== undefined && Math.abs(value) <= LONGEST ? Math.round(value) + 0 : undefined;
}
