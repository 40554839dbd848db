import type { CommandOf } from '../../../schemas/commands/table';
import type { Match } from '../../../schemas/graphics/match/state';
import { toMs, type Milliseconds, type Seconds } from '../../../schemas/plain/duration';
import type { Context } from '../../context';
import { Refusal } from '../../refusal';
import {
  clockAt,
  faceOf,
  limitOf,
  periodEndsAt,
  played,
  shotKept,
  shotLeft,
  untilShotForsaken,
} from './clocks';
import { isFed } from './feed/said';
import { requireNoSuddenWinner, requirePlay, requireRule } from './guards';
import { logClock, logPeriod } from './log';
import { withGame, withInterval } from './new-game';
import { periodName } from './periods';

function requireClock(match: Match): void {
  requireRule(match, match.settings.rules.clock !== 'none', 'clock', 'clock');
  requirePlay(match);
}

export function start(given: Match, context: Context): Match {
  const match = withInterval(given, undefined);
  requireClock(match);
  requireNoSuddenWinner(match);
  const { clock, period } = match.game;
  if (clock.status === 'running') return match;
  if (clock.status === 'complete') {
    const name = periodName(match.settings.rules, period);
    throw new Refusal('conflict', `${name} has no time left; go to the next period, or set the clock`);
  }
  return logClock(
    withGame(match, { clock: { ...clock, status: 'running', since: context.now } }),
    'Started at',
    context,
  );
}

export const stopped = (match: Match, { now }: Context): Match =>
  match.game.clock.status === 'running'
    ? withGame(match, { clock: { status: 'paused', elapsedMs: played(match, now), since: now } })
    : match;

export const pause = (match: Match, context: Context): Match =>
  match.game.clock.status === 'running' ? logClock(stopped(match, context), 'Stopped at', context) : match;

/** The clock with this much played. Time that is put back on one that has run out waits for a start. */
export function withPlayed(match: Match, wanted: Milliseconds, { now }: Context): Match {
  const { clock, period } = match.game;
  const limit = limitOf(match.settings.rules, period) ?? Infinity;
  const elapsedMs = Math.max(0, Math.min(wanted, limit));
  const goesOn = clock.status === 'running' || (clock.status === 'idle' && elapsedMs === 0);
  const status = elapsedMs === limit ? 'complete' : goesOn ? clock.status : 'paused';
  if (status !== 'running' && status === clock.status && elapsedMs === clock.elapsedMs) return match;
  return withGame(match, { clock: { status, elapsedMs, since: now } });
}

/**
 * The shot clock stays as it is. With `carries`, what was recorded in this stoppage moves with the clock, so that a
 * penalty which has just been given keeps its whole length.
 */
function corrected(match: Match, wanted: Milliseconds, carries: boolean, context: Context): Match {
  const { clock, period } = match.game;
  const was = played(match, context.now);
  const moved = withPlayed(match, wanted, context);
  const playedMs = moved.game.clock.elapsedMs;
  if (playedMs === was) return match;
  const events =
    carries && clock.status !== 'running'
      ? match.events.map((event) =>
          event.period === period && event.playedMs === was ? { ...event, playedMs } : event,
        )
      : match.events;
  const kept = shotKept(match, playedMs, context.now);
  const next = withGame(
    { ...moved, events },
    { shot: match.settings.rules.shotClock === null ? null : kept },
  );
  return logClock(next, 'Set to', context);
}

export function add(match: Match, by: Seconds, context: Context): Match {
  requireClock(match);
  const { way } = faceOf(match.settings.rules, match.game.period);
  return corrected(match, played(match, context.now) + way * toMs(by), true, context);
}

/** How much of a period has been played when its clock shows `value`. */
export function playedAt(
  { settings: { rules } }: Match,
  period: number,
  value: Seconds,
  field: string,
): Milliseconds {
  const { from, way } = faceOf(rules, period);
  const playedMs = way * (toMs(value) - from) || 0;
  const limit = limitOf(rules, period);
  if (playedMs >= 0 && playedMs <= (limit ?? Infinity)) return playedMs;
  const range = `from ${clockAt(rules, period, 0).text}${limit === null ? '' : ` to ${clockAt(rules, period, limit).text}`}`;
  throw new Refusal('invalid', `In ${periodName(rules, period)} the clock runs ${range}`, field);
}

/** Setting it forward is how a source makes time pass, so that carries no event along. */
export function set(match: Match, value: Seconds, context: Context): Match {
  requireClock(match);
  const wanted = playedAt(match, match.game.period, value, 'value');
  return corrected(match, wanted, wanted < played(match, context.now), context);
}

export function setShotClock(
  match: Match,
  { now }: Context,
  { value, hold }: Pick<CommandOf<'match.shot-clock'>, 'value' | 'hold'>,
): Match {
  const { shotClock } = match.settings.rules;
  requireRule(match, shotClock !== null, 'shot clock', 'shotClock');
  const isReset = value !== undefined || hold === undefined;
  // One that is dark because nobody runs it has no time to hold.
  if (!isReset && (match.game.shotIsRun === false || untilShotForsaken(match, now) <= 0)) return match;
  const leftMs = isReset ? toMs(value ?? shotClock) : shotLeft(match, now);
  return withGame(match, { shot: { leftMs, playedMs: played(match, now), held: hold ?? false } });
}

/** A hold stays, since the ball is not in play yet. A shot clock that a source feeds is the source's to reset. */
export function withShotClockAfter(match: Match, scored: number, context: Context): Match {
  const { shotClock, scores } = match.settings.rules;
  const resets = scores.find(({ points }) => points === scored)?.resetsShotClock;
  if (!resets || shotClock === null || isFed(match, 'shotClock', context.show)) return match;
  return setShotClock(match, context, { value: shotClock, hold: match.game.shot?.held });
}

export function advanceMatch(match: Match, context: Context): Match {
  const endedAt = periodEndsAt(match);
  if (endedAt === null || endedAt > context.now) return match;
  if (!match.game.interval) logPeriod('match.period-ended', match, context, endedAt);
  return withGame(match, {
    clock: { status: 'complete', elapsedMs: played(match, context.now), since: endedAt },
  });
}
