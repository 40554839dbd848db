/** What an `until` timer counts down to. */
import { Temporal } from 'temporal-polyfill';
import type { Instant } from '../../schemas/plain/duration';
import { readTimeOfDay, timeText } from '../../schemas/plain/written-time';
import { Refusal } from '../refusal';
import { readDate, type DateSurroundings } from './read-date';
import { requireDate } from './typed-date';
import { instantIn, wallClock } from './zones';

const TAKES = 'a time such as "19:30", or a date and time such as "2027-01-31T19:30"';
const TIME = /^(\d\d?):(\d\d)(?::(\d\d))?$/;
const HAS_OFFSET = /[T ].*(?:Z|[+-]\d\d(?::?\d\d)?)$/i;

export const isDaily = (target: string): boolean => TIME.test(target.trim());

function resolve(target: string, timeZone: string, now: Instant): Instant {
  const [time, hour, minute, second = 0] = TIME.exec(target) ?? [];
  if (!time) {
    if (HAS_OFFSET.test(target)) return Temporal.Instant.from(target).epochMilliseconds;
    if (target.endsWith(']')) return Temporal.ZonedDateTime.from(target).epochMilliseconds;
    return instantIn(Temporal.PlainDateTime.from(target), timeZone);
  }
  const plainTime = new Temporal.PlainTime(Number(hour), Number(minute), Number(second));
  const today = wallClock(now, timeZone).toPlainDate();
  const on = (day: Temporal.PlainDate) => instantIn(day.toPlainDateTime(plainTime), timeZone);
  return on(today) > now ? on(today) : on(today.add({ days: 1 }));
}

function resolved(target: string, timeZone: string, now: Instant): Instant | undefined {
  try {
    return resolve(target.trim(), timeZone, now);
  } catch {
    return undefined;
  }
}

/** The instant that a stored target names. A time of day means its next occurrence in the zone. */
export function targetInstant(target: string | null, timeZone: string, now: Instant): Instant {
  if (target === null)
    throw new Refusal('invalid', `"target" is missing; mode "until" takes ${TAKES}`, 'target');
  const at = resolved(target, timeZone, now);
  if (at !== undefined) return at;
  throw new Refusal('invalid', `"target" takes ${TAKES}, not ${JSON.stringify(target)}`, 'target');
}

/**
 * A typed target as it is stored: 19:30, or ISO 8601. So whoever typed it sees how it was read, and it means the same
 * next year and in another language.
 */
export function storedTarget(typed: string, around: DateSurroundings): string {
  if (resolved(typed, around.timeZone, around.now) !== undefined) return typed;
  const time = readTimeOfDay(typed);
  if (time) return time;
  const { at, lacks, hasZone } = requireDate(readDate(typed, around), {
    field: 'target',
    takes: TAKES,
    text: typed,
  });
  const local = wallClock(at, around.timeZone);
  if (lacks === 'day' && !hasZone) return timeText(local);
  return `${local.toPlainDate().toString()}T${timeText(local)}${hasZone ? local.offset : ''}`;
}
