/** When timers change phase. */
import { toMs } from '../../../schemas/plain/duration';
import type { Instant, LogEntry, Show, Timer } from '../../../schemas/state';
import { lengthOf, viewTimer } from './view';

function entryFor(before: Timer, was: Instant, after: Timer, at: Instant): LogEntry[] {
  if (lengthOf(before) === null && lengthOf(after) === null) return [];
  const { phase, valueMs } = viewTimer(after, at);
  return phase === viewTimer(before, was).phase
    ? []
    : [{ at, type: 'timer.phase', graphic: after.id, phase, valueMs }];
}

/** The changes that running on will bring after an instant, up to the timer's end. */
export function phasesAhead(timer: Timer, after: Instant): LogEntry[] {
  const { run, settings } = timer;
  const length = lengthOf(timer);
  if (length === null || run.status !== 'running') return [];
  return [...new Set([settings.warning ?? 0, settings.danger ?? 0, 0])]
    .map((left) => run.since + length - toMs(left) - run.elapsedMs)
    .filter((at) => at > Math.max(after, run.since))
    .sort((a, b) => a - b)
    .flatMap((at) => entryFor(timer, at - 1, timer, at));
}

/** The changes that a command made. */
export const phasesChanged = (before: Show, after: Show, now: Instant): LogEntry[] =>
  before.graphics === after.graphics
    ? []
    : after.graphics.flatMap((timer, index) => {
        if (timer.kind !== 'timer' || timer === before.graphics[index]) return [];
        const was = before.graphics.find(({ id }) => id === timer.id);
        return was?.kind === 'timer' ? entryFor(was, now, timer, now) : [];
      });
