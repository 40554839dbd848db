import { toMs, type Instant } from '../../schemas/plain/duration';
import { weekdays } from '../../schemas/plain/names';
import type { Rule } from '../../schemas/state';
import { targetInstant } from '../time/target';
import { wallClock } from '../time/zones';

const weekdayOf = (at: Instant, timeZone: string) => weekdays[wallClock(at, timeZone).dayOfWeek - 1];

/** The first instant after `now` at which time alone fires a rule. An interval keeps in step with `from`. */
export function nextOccasion({ enabled, when }: Pick<Rule, 'enabled' | 'when'>, now: Instant, from = now) {
  if (!enabled) return null;
  if (when.event === 'interval') {
    const every = toMs(when.every);
    return from + (Math.floor((now - from) / every) + 1) * every;
  }
  if (when.event !== 'time') return null;
  const { at: time, days, timeZone = 'UTC' } = when;
  const isWanted = (at: Instant) => days.some((day) => day === weekdayOf(at, timeZone));
  let at = targetInstant(time, timeZone, now);
  while (!isWanted(at)) at = targetInstant(time, timeZone, at);
  return at;
}

/** The latest occasion up to `now` of a rule that is due, which is the only one that can still air. */
export function latestOccasion(rule: Rule, dueAt: Instant, now: Instant): Instant {
  if (rule.when.event === 'interval') return now - ((now - dueAt) % toMs(rule.when.every));
  let at = dueAt;
  for (let next; (next = nextOccasion(rule, at)) !== null && next <= now;) at = next;
  return at;
}

export const planned = (rule: Rule, now: Instant): Rule => ({ ...rule, dueAt: nextOccasion(rule, now) });
