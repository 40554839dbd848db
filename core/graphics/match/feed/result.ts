/** A result follows its scoreboard's corrections, and stands while the scoreboard is cleared. */
import type { Move } from '../../../../schemas/graphics/match/feed';
import { sides, type Match, type Side } from '../../../../schemas/graphics/match/state';
import { SECOND, type Instant } from '../../../../schemas/plain/duration';
import { allowance, scoreOf } from '../tally';
import type { FedField } from './fields';
import type { Said } from './said';

/** How long it may take to clear a scoreboard value by value. */
const CLEARING = 10 * SECOND;

export const isOneScore = ({ settings }: Match, by: number): boolean =>
  settings.rules.scores.some(({ points }) => points === by);

/** How many of a counter have been used, if the field's value is this. */
export const usedOf = (match: Match, { counter, isLeft }: FedField, value: number): number =>
  counter && isLeft ? Math.max(0, (allowance(match, counter) ?? 0) - value) : value;

const scoreOn = (board: Said, side: Side) => board[`${side}.score`];
const isBlank = (board: Said): boolean => sides.every((side) => !scoreOn(board, side));
const hasGoneBack = ({ game }: Match, board: Said): boolean => board.period === 1 && game.period > 1;

export function isCleared(match: Match, board: Said): boolean {
  if (hasGoneBack(match, board)) return true;
  const fallOf = (side: Side) => scoreOf(match, side).value - (scoreOn(board, side) ?? Infinity);
  // Where a goal has ended the match, play that goes on in the same period shows that it was taken back.
  const playsOn = match.game.stage === 'play' && board.period === match.game.period && board.clock === null;
  if (isBlank(board) && !playsOn) return sides.some((side) => fallOf(side) > 0);
  const isFar = (side: Side) =>
    fallOf(side) >= (scoreOn(board, side) ?? 0) && fallOf(side) > 0 && !isOneScore(match, fallOf(side));
  return sides.every(isFar) || sides.some((side) => isFar(side) && scoreOn(board, side) === 0);
}

/** Without what was taken for corrections, and has turned out to be the first steps of clearing the scoreboard. */
export function withResultBack(match: Match, now: Instant): Match {
  const last = match.events.at(-1);
  if (last?.type !== 'correction' || last.counter !== null || last.at < now - CLEARING) return match;
  const before = { ...match, events: match.events.slice(0, -1) };
  return scoreOf(before, last.side).value > last.to ? withResultBack(before, now) : match;
}

/** Whether a cleared scoreboard in its first period plays another game: its clock runs on, or runs at a score. */
export function opensGame(match: Match, was: Said, board: Said, move: Move | undefined): boolean {
  if ((board.period ?? 1) !== 1 || typeof board.clock === 'number' || !isCleared(match, was)) return false;
  if (!hasGoneBack(match, board) && !isBlank(was)) return false;
  if (move?.how === 'ran' && was.clock === null && isBlank(board)) return true;
  return sides.some((side) => isOneScore(match, (scoreOn(board, side) ?? 0) - (scoreOn(was, side) ?? 0)));
}
