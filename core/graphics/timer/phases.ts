/** When timers change phase. */
import type { Timer } from '../../../schemas/graphics/timer/state';
import { toMs, type Instant } from '../../../schemas/plain/duration';
import type { LogEntry } from '../../../schemas/state';
import type { AsRun } from '../behaviour';
import { lengthOf, viewTimer } from './view';

function entryFor(before: Timer, was: Instant, after: Timer, at: Instant): LogEntry[] {
  if (lengthOf(before) === null && lengthOf(after) === null) return [];
  const { phase, valueMs } = viewTimer(after, at);
  return phase === viewTimer(before, was).phase
    ? []
    : [{ at, type: 'timer.phase', graphic: after.id, phase, valueMs }];
}

/** The changes that running on will bring after an instant, up to the timer's end. */
function phasesAhead(timer: Timer, after: Instant): LogEntry[] {
  const { run, settings } = timer;
  const length = lengthOf(timer);
  if (length === null || run.status !== 'running') return [];
  return [
    ...new Set([settings.warning, settings.danger, null].map((left) => (left === null ? 0 : toMs(left)))),
  ]
    .map((left) => run.since + length - left - run.elapsedMs)
    .filter((at) => at > Math.max(after, run.since))
    .sort((a, b) => a - b)
    .flatMap((at) => entryFor(timer, at - 1, timer, at));
}

export const timerAsRun: AsRun<Timer> = {
  between: (timer, { from, to }) => phasesAhead(timer, from).filter(({ at }) => at <= to),
  next: (timer, from) => phasesAhead(timer, from)[0]?.at ?? null,
  changed: (before, after, now) => entryFor(before, now, after, now),
};
