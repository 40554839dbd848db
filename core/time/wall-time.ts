import { HOUR, MINUTE, SECOND, type Instant, type Milliseconds } from '../../schemas/plain/duration';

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
  let formatter = formatters.get(timeZone);
  if (!formatter) {
    try {
      formatter = new Intl.DateTimeFormat('en-GB', { ...options, timeZone });
    } catch {
      // Chromium 103 is older than a few of the zone names that a server accepts.
      formatter = new Intl.DateTimeFormat('en-GB', { ...options, timeZone: FORMER_NAMES[timeZone] });
    }
    formatters.set(timeZone, formatter);
  }
  return formatter;
}

const FORMER_NAMES: Record<string, string> = {
  'Europe/Kyiv': 'Europe/Kiev',
  'America/Ciudad_Juarez': 'America/Denver',
  'America/Coyhaique': 'America/Punta_Arenas',
};

export function wallTime(now: Instant, timeZone: string): WallTime {
  const parts = formatterFor(timeZone).formatToParts(Math.floor(now));
  const part = (type: string) => Number(parts.find((candidate) => candidate.type === type)?.value);
  const [year, month, day] = [part('year'), part('month'), part('day')];
  return {
    year,
    month,
    day,
    weekday: new Date(Date.UTC(year, month - 1, day)).getUTCDay(),
    sinceMidnight:
      part('hour') * HOUR + part('minute') * MINUTE + part('second') * SECOND + (Math.floor(now) % SECOND),
  };
}
