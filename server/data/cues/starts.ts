/** The times of day in a schedule. */
import { DAY, HOUR, MINUTE, SECOND, type Milliseconds } from '../../../schemas/plain/duration';
import { plainLetters, readTimeOfDay } from '../../../schemas/plain/written-time';
import type { CellValue } from '../table';

export interface Span {
  /** Since midnight. */
  start: Milliseconds;
  end?: Milliseconds;
  /** As 2027-03-14, where the cell has it. */
  day?: string;
  /** Set for a time such as 1:30, which a twelve-hour clock may mean for the afternoon. */
  open?: true;
}

function readTime(text: string): Milliseconds | undefined {
  const time = readTimeOfDay(text.replace(/^24[:.]00$/, '0:00').replace(/^([012]?\d)([0-5]\d)$/, '$1:$2'));
  if (time === undefined) return undefined;
  const [hours = 0, minutes = 0, seconds = 0] = time.split(':').map(Number);
  return hours * HOUR + minutes * MINUTE + seconds * SECOND;
}

const isOpen = (text: string): boolean => /^(?:[1-9]|1[01])[:.]\d\d$/.test(text);

/** The time from one time of day to the next that reads `end`. On a twelve-hour clock, 1:00 is half an hour after 12:30. */
export function timeUntil(start: Milliseconds, end: Milliseconds, open = false): Milliseconds {
  const period = open ? DAY / 2 : DAY;
  return (((end - start) % period) + period) % period;
}

function readRange(from: string, to: string): Span | undefined {
  const half = /\d\s*([ap])\.?m\.?$/.exec(to)?.[1];
  const end = readTime(to);
  if (end === undefined) return undefined;
  if (half && /^[\d:.]+$/.test(from)) {
    // In "11:30-1 pm" the start is the last 11:30 before the end.
    const clock = readTime(`${from} ${half}m`);
    return clock === undefined ? undefined : { start: (end - timeUntil(clock, end, true) + DAY) % DAY, end };
  }
  const start = readTime(from);
  if (start === undefined) return undefined;
  return { start, end: start + timeUntil(start, end, isOpen(to)), ...(isOpen(from) && { open: true }) };
}

/** 9:30, 9.30 am, 0930, 09:30-10:00, 2027-03-14 09:30, or what a workbook holds for any of them. */
export function readSpan(cell: string, held?: CellValue): Span | undefined {
  const text = plainLetters(held?.type === 'date' ? held.local.slice(0, 19) : cell.slice(0, 60));
  if (held?.type === 'duration')
    return held.ms < 0
      ? undefined
      : { start: (Math.round(held.ms / SECOND) * SECOND) % DAY, ...(isOpen(text) && { open: true }) };
  const [, day, time = ''] = /^(?:(\d{4}-\d\d-\d\d)[t ])?(.*)$/.exec(text) ?? [];
  const [from = '', to, ...more] = time.split(/ ?(?:[-–—]|\bto\b|\bbis\b) ?/);
  const start = readTime(from);
  const alone = start === undefined ? undefined : { start, ...(isOpen(from) && { open: true as const }) };
  const span = more.length > 0 ? undefined : to === undefined ? alone : readRange(from, to);
  // A workbook gives a time past midnight a day in 1900.
  return span && day !== undefined && day > '1970' ? { ...span, day } : span;
}

/** The longest step back to 1:30 that is taken for the afternoon, and not for the next morning. */
const LONGEST_STEP = 4 * HOUR;

/** In a column that never counts past 12, a 1:30 that follows 12:30 is 13:30. */
export function withAfternoons(spans: (Span | undefined)[]): (Span | undefined)[] {
  if (spans.some((span) => span && span.start >= 13 * HOUR)) return spans;
  let previous = 0;
  return spans.map((span) => {
    if (!span) return span;
    const later = span.start + DAY / 2;
    const isAfternoon = span.open && later >= previous - HOUR && later - previous <= LONGEST_STEP;
    previous = isAfternoon ? later : span.start;
    return isAfternoon ? { ...span, start: later, ...(span.end && { end: span.end + DAY / 2 }) } : span;
  });
}

export const timeOfDayText = (sinceMidnight: Milliseconds): string =>
  new Date(sinceMidnight).toISOString().slice(11, 19).replace(/:00$/, '');
