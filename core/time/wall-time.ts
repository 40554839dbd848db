import { DAY, HOUR, MINUTE, SECOND, type Instant, type Milliseconds } from '../../schemas/plain/duration';
import { formatterIn } from '../../schemas/plain/former-zones';
import { dayStart } from './calendar';

/** What a wall clock and a calendar read. */
export interface WallTime {
  year: number;
  /** From 1. */
  month: number;
  day: number;
  /** From 0 for Sunday. */
  weekday: number;
  sinceMidnight: Milliseconds;
}

const formatters = new Map<string, Intl.DateTimeFormat>();

function formatterFor(timeZone: string): Intl.DateTimeFormat {
  const options = { hourCycle: 'h23', dateStyle: 'short', timeStyle: 'medium' } as const;
  const formatter = formatters.get(timeZone) ?? formatterIn(timeZone, options);
  formatters.set(timeZone, formatter);
  return formatter;
}

export function wallTime(now: Instant, timeZone: string): WallTime {
  const parts = formatterFor(timeZone).formatToParts(Math.floor(now));
  const part = (type: string) => Number(parts.find((candidate) => candidate.type === type)?.value);
  const [year, month, day] = [part('year'), part('month'), part('day')];
  return {
    year,
    month,
    day,
    // 1970 began on a Thursday.
    weekday: (dayStart(year, month, day) / DAY + 4) % 7,
    sinceMidnight:
      part('hour') * HOUR + part('minute') * MINUTE + part('second') * SECOND + (Math.floor(now) % SECOND),
  };
}
