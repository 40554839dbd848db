import { DAY, type Instant } from '../../schemas/plain/duration';

/** From 1 March of the year 0 to 1 January 1970. */
const DAYS_TO_EPOCH = 719_468;

/** When a day begins in UTC. A day past its month's end runs on into the next, and month 13 is January. */
export function dayStart(year: number, month: number, day = 1): Instant {
  // In a year that begins with March the leap day comes last, and five months have 153 days.
  const [years, months] = month < 3 ? [year - 1, month + 9] : [year, month - 3];
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return (365 * years + leapDays + Math.floor((153 * months + 2) / 5) + day - 1 - DAYS_TO_EPOCH) * DAY;
}
