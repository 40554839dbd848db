import { DAY, HOUR, MINUTE, type Milliseconds } from '../../../schemas/plain/duration';
import { displayTime } from '../../time/format';

export function ageText(ageMs: Milliseconds, format: string): string {
  const age = Math.max(0, ageMs);
  if (format !== 'relative') return displayTime(age, format, 'down');
  if (age < MINUTE) return 'just now';
  if (age < HOUR) return `${Math.floor(age / MINUTE)} min ago`;
  if (age < DAY) return `${Math.floor(age / HOUR)} h ago`;
  return age < 2 * DAY ? '1 day ago' : `${Math.floor(age / DAY)} days ago`;
}

/** The room that an age is given, so that it never moves its neighbours as it counts. */
export const widestAge = (format: string): string =>
  format === 'relative' ? '00 days ago' : ageText(DAY - 1, format).replace(/\d/g, '0');
