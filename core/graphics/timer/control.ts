import type { EventType } from '../../../schemas/event-types';
import type { TimerSettings } from '../../../schemas/graphics/timer/settings';
import type { Run, Timer } from '../../../schemas/graphics/timer/state';
import { toMs, type Milliseconds, type Seconds } from '../../../schemas/plain/duration';
import type { Context, World } from '../../context';
import { Refusal } from '../../refusal';
import { isDaily, targetInstant } from '../../time/target';
import { countsDown, elapsed, endsAt, laps, lengthOf, viewTimer } from './view';

export function freshRun({ mode, target, timeZone }: TimerSettings, { now }: World): Run {
  const status = mode === 'until' || mode === 'clock' ? 'running' : 'idle';
  const spanMs = mode === 'until' ? targetInstant(target, timeZone, now) - now : 0;
  return { status, elapsedMs: 0, since: now, spanMs, pastEnd: false, endedAt: null };
}

const withRun = (timer: Timer, change: Partial<Run>): Timer => ({
  ...timer,
  run: { ...timer.run, ...change },
});

/** The same timer, with its run counted up to now. */
const banked = (timer: Timer, { now }: Context): Timer =>
  withRun(timer, { elapsedMs: elapsed(timer.run, now), since: now });

function logged(type: EventType, timer: Timer, context: Context): Timer {
  context.log({ type, graphic: timer.id, valueMs: viewTimer(timer, context.now).valueMs });
  return timer;
}

function requireOwnTime({ id, settings: { mode } }: Timer, action: string): void {
  if (mode !== 'until' && mode !== 'clock') return;
  throw new Refusal(
    'conflict',
    `"${id}" follows the time of day (mode "${mode}"), so it takes no "${action}"`,
  );
}

export function start(timer: Timer, context: Context): Timer {
  if (timer.run.status === 'running') return timer;
  const from = timer.run.status === 'complete' ? withRun(timer, freshRun(timer.settings, context)) : timer;
  return logged('timer.started', withRun(from, { status: 'running', since: context.now }), context);
}

export function pause(timer: Timer, context: Context): Timer {
  requireOwnTime(timer, 'pause');
  if (timer.run.status !== 'running') return timer;
  return logged('timer.paused', withRun(banked(timer, context), { status: 'paused' }), context);
}

export function reset(timer: Timer, context: Context): Timer {
  if (timer.settings.mode === 'clock') return timer;
  if (timer.run.status === 'idle' && timer.run.elapsedMs === 0) return timer;
  return logged('timer.reset', withRun(timer, freshRun(timer.settings, context)), context);
}

/** `revived` is the status of a complete timer that is given time again. */
function moveTo(timer: Timer, valueMs: Milliseconds, revived: Run['status'], context: Context): Timer {
  const length = lengthOf(timer) ?? Infinity;
  const wanted = countsDown(timer) ? length - valueMs : Math.max(0, valueMs);
  const elapsedMs = timer.settings.atZero === 'overtime' ? wanted : Math.min(wanted, length);
  const beforeEnd = elapsedMs < length;
  const { status, pastEnd } = timer.run;
  const change = { elapsedMs, since: context.now, pastEnd: pastEnd && !beforeEnd };
  const moved = withRun(timer, { ...change, status: status === 'complete' && beforeEnd ? revived : status });
  return logged('timer.adjusted', moved, context);
}

/** "One more minute" on a countdown that has just ended sets it running again. */
export function add(timer: Timer, by: Seconds, context: Context): Timer {
  requireOwnTime(timer, 'add');
  return moveTo(timer, viewTimer(timer, context.now).valueMs + toMs(by), 'running', context);
}

export function set(timer: Timer, value: Seconds, context: Context): Timer {
  requireOwnTime(timer, 'set');
  return moveTo(timer, toMs(value), 'paused', context);
}

/** A timer under way keeps the time that has run; one that is not takes its new length whole. */
export function configureTimer(timer: Timer, settings: TimerSettings, context: Context): Timer {
  const before = timer.settings;
  if (settings.target !== null) targetInstant(settings.target, settings.timeZone, context.now);
  const next = { ...timer, settings };
  const aimed =
    settings.mode === 'until' && (settings.target !== before.target || settings.timeZone !== before.timeZone);
  if (aimed || settings.mode !== before.mode) return withRun(next, freshRun(settings, context));

  const length = lengthOf(next);
  if (length === lengthOf(timer) && settings.atZero === before.atZero) return next;
  const { status, pastEnd } = timer.run;
  if (status === 'idle' || status === 'complete') {
    if (length === lengthOf(timer)) return next;
    if (countsDown(next)) return withRun(next, freshRun(settings, context));
    // A match clock that stopped at half time waits there for the second half.
    return status === 'complete' && (length ?? Infinity) > timer.run.elapsedMs
      ? withRun(next, { status: 'paused' })
      : next;
  }
  const current = banked(next, context);
  if (length === null || current.run.elapsedMs < length) return withRun(current, { pastEnd: false });
  const overtimeEnds = pastEnd && settings.atZero !== 'overtime';
  return overtimeEnds ? withRun(current, { status: 'complete', elapsedMs: length, pastEnd: false }) : current;
}

/** Logs the end, once, and does what `atZero` says. Laps missed while the server was down count as one. */
export function advanceTimer(timer: Timer, context: Context): Timer {
  const endedAt = endsAt(timer);
  const length = lengthOf(timer);
  if (endedAt === null || length === null || endedAt > context.now) return timer;
  context.log({ type: 'timer.completed', graphic: timer.id, at: endedAt });

  const { atZero, mode, target } = timer.settings;
  if (atZero === 'overtime') return withRun(timer, { pastEnd: true, endedAt });
  if (laps(timer))
    return withRun(timer, {
      elapsedMs: elapsed(timer.run, context.now) % length,
      since: context.now,
      endedAt,
    });
  if (atZero === 'repeat' && mode === 'until' && isDaily(target ?? '')) {
    return withRun(timer, { ...freshRun(timer.settings, context), endedAt });
  }
  const complete = withRun(timer, { status: 'complete', elapsedMs: length, since: endedAt, endedAt });
  return atZero === 'hide' && timer.onAir ? { ...complete, hidesAt: endedAt } : complete;
}
