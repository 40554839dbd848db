/** A result stands while its scoreboard is cleared. `board` is what the scoreboard said before the change. */
import { sides, type Match } from '../../../../schemas/graphics/match/state';
import { allowance, countOf, scoreOf } from '../tally';
import type { FedField } from './fields';
import type { Said } from './said';

export const isOneScore = ({ settings }: Match, by: number): boolean =>
  settings.rules.scores.some(({ points }) => points === by);

/** How many of a counter have been used, if the field's value is this. */
export const usedOf = (match: Match, { counter, isLeft }: FedField, value: number): number =>
  counter && isLeft ? Math.max(0, (allowance(match, counter) ?? 0) - value) : value;

export const showsResult = (match: Match, board: Said): boolean =>
  sides.every((side) => (board[`${side}.score`] ?? Infinity) >= scoreOf(match, side).value);

const hasGoneBack = ({ game }: Match, board: Said): boolean => board.period === 1 && game.period > 1;

/** A match that is over takes a late entry. One that its score has ended also lets that score be taken back. */
export function amendsResult(match: Match, field: FedField, value: number, board: Said): boolean {
  const { side, counter } = field;
  if (!side || hasGoneBack(match, board) || !showsResult(match, board)) return false;
  if (counter) return usedOf(match, field, value) > countOf(match, side, counter).value;
  const by = value - scoreOf(match, side).value;
  return by > 0 || (match.game.stage === 'play' && value > 0 && isOneScore(match, -by));
}

/** Whether this is a score of another game: on a cleared board, in its first period, with its clock running. */
export function opensGame(match: Match, field: FedField, value: number, board: Said): boolean {
  const was = board[field.name];
  if (!field.side || field.counter || typeof was !== 'number' || !isOneScore(match, value - was))
    return false;
  if ((board.period ?? 1) !== 1 || typeof board.clock === 'number') return false;
  const isBlank = sides.every((side) => !board[`${side}.score`]);
  const isCleared = !showsResult(match, board);
  return hasGoneBack(match, board) ? isBlank || isCleared : isBlank && isCleared;
}
