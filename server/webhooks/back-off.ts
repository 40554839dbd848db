import { HOUR, MINUTE, SECOND, type Instant } from '../../schemas/plain/duration';
import { askedWait, type Outage } from '../outbound/request';

/** The waits between tries: short at first, while the event still matters on air, and about a day in all. */
const WAITS = [SECOND, 5 * SECOND, 30 * SECOND, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 16 * HOUR];

/** With 410 Gone, a receiver says that it wants no more messages. */
export const isGone = ({ more }: Outage): boolean => more.status === 410;

/** When to try again after the given number of failures; null to give up. */
export function retryAt(failures: number, outage: Outage, now: Instant): Instant | null {
  const wait = WAITS[failures - 1];
  return wait === undefined || isGone(outage)
    ? null
    : now + Math.max(wait, askedWait(outage.more.retryAfter, now));
}
