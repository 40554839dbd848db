/** Dates as spreadsheets show them. */
import { Temporal } from 'temporal-polyfill';
import { DAY, type Instant } from '../../schemas/plain/duration';
import type { ReadOptions } from '../../schemas/sources';
import { DAY_ZERO } from './spreadsheet';

type Order = ReadOptions['dateOrder'];

/** Longer than any date, and short enough for TIME, which tries every start. */
const LONGEST = 100;

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME =
  /[T\s,]+(?:at )?(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,3})\d*)?)?\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT|[+-]\d\d:?\d\d)?$/i;
const EITHER_ORDER = /^(\d\d?)[/-](\d\d?)[/-](\d\d(?:\d\d)?)(?!\d)/;

/** The order that a column's dates prove, by a day over 12. */
export function orderOf(cells: string[]): Order {
  const pairs = cells.map((cell) => EITHER_ORDER.exec(cell)?.slice(1).map(Number) ?? []);
  if (pairs.some(([first = 0]) => first > 12)) return 'day-first';
  return pairs.some(([, second = 0]) => second > 12) ? 'month-first' : null;
}

function dayOf(
  text: string,
  order: Order,
): [year: number, month: number, day: number] | 'ambiguous' | undefined {
  const numbers = text.match(/\d+/g)?.map(Number) ?? [];
  const [a = NaN, b = NaN, c = NaN] = numbers;
  const year = (value: number) => (value < 100 ? 2_000 + value : value);
  const month = MONTHS.findIndex((name) => new RegExp(`(?<![a-z])${name}`, 'i').test(text)) + 1;
  if (month > 0) return numbers.length !== 2 ? undefined : a > 31 ? [a, month, b] : [year(b), month, a];
  if (/^\d{4}[-/.]\d\d?[-/.]\d\d?$/.test(text)) return [a, b, c];
  if (/^\d\d?\. ?\d\d?\. ?\d{2,4}$/.test(text)) return [year(c), b, a];
  if (EITHER_ORDER.exec(text)?.[0] !== text) return undefined;
  if (!order && a !== b) return 'ambiguous';
  return order === 'month-first' ? [year(c), a, b] : [year(c), b, a];
}

/** A number is Unix time, or a spreadsheet's count of days that lost its format. */
function fromNumber(value: number, timeZone: string): Instant | undefined {
  if (value >= 1e9) return Math.round(value < 1e11 ? value * 1_000 : value);
  if (value < 30_000 || value > 80_000) return undefined;
  const local = new Date(DAY_ZERO + Math.round((value * DAY) / 1_000) * 1_000).toISOString().slice(0, 19);
  return Temporal.PlainDateTime.from(local).toZonedDateTime(timeZone).epochMilliseconds;
}

function fromText(text: string, order: Order, timeZone: string): Instant | 'ambiguous' | undefined {
  const [time = '', hours = '0', minute = '0', second = '0', fraction = '', half, offset] =
    TIME.exec(text) ?? [];
  const date = dayOf(text.slice(0, text.length - time.length).trim(), order);
  if (!Array.isArray(date)) return date;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  try {
    const local = new Temporal.PlainDateTime(
      ...date,
      hour,
      Number(minute),
      Number(second),
      Number(fraction.padEnd(3, '0')),
    );
    return local.toZonedDateTime(offset?.replace(/^[a-z]+$/i, 'UTC') ?? timeZone).epochMilliseconds;
  } catch {
    return undefined;
  }
}

/** Undefined for what is no date. One without an offset is in `timeZone`. */
export function readDate(text: string, order: Order, timeZone: string): Instant | 'ambiguous' | undefined {
  if (text.length > LONGEST) return undefined;
  const at = /^\d+(?:[.,]\d+)?$/.test(text)
    ? fromNumber(Number(text.replace(',', '.')), timeZone)
    : fromText(text, order, timeZone);
  // Databases write the year 1, 1970 or 9999 where they have no date, and no item can hold those.
  return typeof at === 'number' && (at < 1e11 || at >= 1e14) ? undefined : at;
}
