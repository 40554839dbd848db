/** Between two periods a scoreboard's clock counts the interval, or is made ready. Neither is time played. */
import type { Move } from '../../../../schemas/graphics/match/feed';
import type { Match } from '../../../../schemas/graphics/match/state';
import { SECOND, type Instant, type Milliseconds } from '../../../../schemas/plain/duration';
import { faceOf, limitOf, played } from '../clocks';

/** Among what a source has said, this is 1 while its clock counts an interval. */
export const INTERVAL = 'interval';

/** How near to a period's start or end a poll may first or last see the clock. */
const EDGE = 2 * SECOND;
/** The match's clock runs behind, so it may have this much left when the scoreboard's has run out. */
const BEHIND = 5 * SECOND;
/** The most that referees are taken to put back on a clock that has run out. Intervals are longer. */
const PUT_BACK = 20 * SECOND;
/** A score that comes later than this after a period's end was not made at the horn. */
const LATE_SCORE = 30 * SECOND;

/** What is left of a period when the clock shows `ms`. */
function leftAt({ settings: { rules } }: Match, period: number, ms: Milliseconds): Milliseconds {
  const { from, way } = faceOf(rules, period);
  return (limitOf(rules, period) ?? Infinity) - way * (ms - from);
}

/** Whether the period has run out, or is just about to. */
export function isAtEnd(match: Match, now: Instant): boolean {
  const { clock, period } = match.game;
  const left = (limitOf(match.settings.rules, period) ?? Infinity) - played(match, now);
  return clock.status === 'complete' || (clock.status === 'running' && left <= BEHIND);
}

const hadRunOut = (match: Match, { wasMs }: Move): boolean =>
  wasMs !== undefined && leftAt(match, match.game.period, wasMs) <= EDGE;

/** Whether the scoreboard counts an interval after this move, given whether it did before. */
export function isInterval(match: Match, move: Move, was: boolean, now: Instant): boolean {
  const { rules } = match.settings;
  const { period } = match.game;
  if (rules.clock !== 'down') return false;
  if (move.how === 'ran') return was;
  const { from } = faceOf(rules, isAtEnd(match, now) ? period + 1 : period);
  if (move.ms <= from && move.ms >= from - EDGE) return false;
  if (hadRunOut(match, move)) return move.ms > PUT_BACK;
  return was && move.ms <= (move.wasMs ?? Infinity);
}

/** A score shows that the game is on, whatever the clock was taken for. */
export function isPassedOver(match: Match, move: Move, inInterval: boolean, now: Instant): boolean {
  const { clock, period } = match.game;
  const scores = match.events.filter((event) => event.type === 'score' && event.period === period);
  if (clock.status === 'idle') return inInterval && scores.length === 0;
  if (!isAtEnd(match, now)) return false;
  if (inInterval) return true;
  const isShort = leftAt(match, period, move.ms) <= PUT_BACK;
  if (clock.status === 'running') return !isShort && (move.how === 'stopped' || hadRunOut(match, move));
  if (move.how === 'ran') return !scores.some(({ at }) => at > clock.since + LATE_SCORE);
  return !(isShort && hadRunOut(match, move));
}
