import { Temporal } from 'temporal-polyfill';
import type { Instant } from '../../schemas/plain/duration';
import { Refusal } from '../refusal';

const TIME = /^(\d\d?):(\d\d)(?::(\d\d))?$/;
const HAS_OFFSET = /[T ].*(?:Z|[+-]\d\d(?::?\d\d)?)$/i;

export const isDaily = (target: string): boolean => TIME.test(target.trim());

function resolve(target: string, timeZone: string, now: Instant): Instant {
  const [time, hour, minute, second = 0] = TIME.exec(target) ?? [];
  if (!time) {
    if (HAS_OFFSET.test(target)) return Temporal.Instant.from(target).epochMilliseconds;
    if (target.endsWith(']')) return Temporal.ZonedDateTime.from(target).epochMilliseconds;
    return Temporal.PlainDateTime.from(target).toZonedDateTime(timeZone).epochMilliseconds;
  }
  const plainTime = new Temporal.PlainTime(Number(hour), Number(minute), Number(second));
  const today = Temporal.Instant.fromEpochMilliseconds(Math.floor(now))
    .toZonedDateTimeISO(timeZone)
    .toPlainDate();
  const on = (day: Temporal.PlainDate) => day.toZonedDateTime({ timeZone, plainTime }).epochMilliseconds;
  return on(today) > now ? on(today) : on(today.add({ days: 1 }));
}

/** The instant that a target names. A time of day means its next occurrence in the zone. */
export function targetInstant(target: string | null, timeZone: string, now: Instant): Instant {
  const takes = 'a time such as "19:30", or a date and time such as "2027-01-31T19:30"';
  if (target === null)
    throw new Refusal('invalid', `"target" is missing; mode "until" takes ${takes}`, 'target');
  try {
    return resolve(target.trim(), timeZone, now);
  } catch {
    throw new Refusal('invalid', `"target" takes ${takes}, not ${JSON.stringify(target)}`, 'target');
  }
}
