/**
 * Between two periods a scoreboard's clock counts the interval, or is made ready. The match's clock follows it all the
 * same, so a wrong guess hides no time. The guess holds back only the phase, the penalties and the log's starts and ends.
 */
import type { Move } from '../../../../schemas/graphics/match/feed';
import type { Game, Match } from '../../../../schemas/graphics/match/state';
import { SECOND, type Instant, type Milliseconds } from '../../../../schemas/plain/duration';
import { faceOf, limitOf, played } from '../clocks';
import { withInterval } from '../new-game';
import type { Said } from './said';

/** How near to a period's start or end a poll may first or last see the clock. */
const EDGE = 2 * SECOND;
/** The match's clock runs behind, so it may have this much left when the scoreboard's has run out. */
const BEHIND = 5 * SECOND;
/** The most that referees are taken to put back on a clock that has run out. Intervals are longer. */
const PUT_BACK = 20 * SECOND;

/** Whether the period has run out, or is just about to. */
export function isAtEnd(match: Match, now: Instant): boolean {
  const { clock, period } = match.game;
  const left = (limitOf(match.settings.rules, period) ?? Infinity) - played(match, now);
  return clock.status === 'complete' || (clock.status === 'running' && left <= BEHIND);
}

/** Whether the scoreboard's clock has just set off from the whole length of the period that it gives. */
export function setsOff({ game, settings }: Match, move: Move, board: Said): boolean {
  const { from, way } = faceOf(settings.rules, board.period ?? game.period);
  const gone = from - (board.clock ?? Infinity);
  return way < 0 && move.how === 'ran' && gone >= 0 && gone <= EDGE;
}

/** The interval that the scoreboard is in after this move, if any. `board` has its clock as it was before. */
export function intervalAfter(match: Match, move: Move, board: Said): Game['interval'] {
  const { rules } = match.settings;
  const { clock, period, interval } = match.game;
  if (rules.clock !== 'down') return undefined;
  if (move.how !== 'ran') {
    if (interval) return { ...interval, fromMs: move.ms };
    const hadRunOut = clock.status === 'complete' || (move.wasMs ?? Infinity) <= EDGE;
    if (!hadRunOut || move.ms <= PUT_BACK) return undefined;
    return { after: clock.status === 'idle' ? period - 1 : period, fromMs: move.ms, since: match.lastEvent };
  }
  if (!interval || typeof board.clock !== 'number') return interval;
  // An interval is counted in one go, so a clock that has stopped and runs on is in play.
  if (board.clock !== interval.fromMs) return undefined;
  const isHalfTime = board.period === interval.after && interval.after * 2 === rules.periods;
  return setsOff(match, move, board) && !isHalfTime ? undefined : interval;
}

/** For a score that is about to be recorded. The first on a short countdown is taken for one made at the horn. */
export function withPlayShown(match: Match): Match {
  const { clock, period, interval } = match.game;
  if (!interval || clock.status !== 'running') return match;
  const length: Milliseconds = limitOf(match.settings.rules, period) ?? Infinity;
  const isSecond = match.events.some(({ type, id }) => type === 'score' && id > interval.since);
  return isSecond || interval.fromMs > length / 2 ? withInterval(match, undefined) : match;
}
