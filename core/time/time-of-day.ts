import { HOUR, MINUTE, SECOND, type Instant } from '../../schemas/plain/duration';
import { displayTime, showsHours } from './format';

const formatters = new Map<string, Intl.DateTimeFormat>();

function formatterFor(timeZone: string): Intl.DateTimeFormat {
  const options = { hourCycle: 'h23', hour: 'numeric', minute: 'numeric', second: 'numeric' } as const;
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

/** Milliseconds since midnight, as a wall clock in that zone reads. */
export function timeOfDay(now: Instant, timeZone: string): number {
  const parts = formatterFor(timeZone).formatToParts(Math.floor(now));
  const part = (type: string) => Number(parts.find((candidate) => candidate.type === type)?.value);
  return part('hour') * HOUR + part('minute') * MINUTE + part('second') * SECOND + (Math.floor(now) % SECOND);
}

export function clockText(sinceMidnight: number, pattern: string, hour12: boolean): string {
  // A pattern without hours would carry them over into its minutes.
  if (!showsHours(pattern)) return displayTime(sinceMidnight % HOUR, pattern, 'down');
  if (!hour12) return displayTime(sinceMidnight, pattern, 'down');
  const sinceTwelve = sinceMidnight % (12 * HOUR);
  const onDial = sinceTwelve < HOUR ? sinceTwelve + 12 * HOUR : sinceTwelve;
  return `${displayTime(onDial, pattern, 'down')} ${sinceMidnight < 12 * HOUR ? 'AM' : 'PM'}`;
}
