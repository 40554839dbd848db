/** A scoreboard is cleared for the next set before its number changes, if it has one. A poll may miss the 0–0. */
import type { Board } from '../../../../schemas/graphics/match/feed';
import { sides, type Match, type Side } from '../../../../schemas/graphics/match/state';
import { setWinner } from '../tally';
import type { Said } from './said';

/** What a team may have scored in a new set by the first poll. */
export const FIRST_POINTS = 2;

/** Whether a score has fallen too far for a correction. */
export const clearsSet = ({ settings }: Match, said: Said, numbers: Board['numbers']): boolean =>
  settings.rules.setPoints !== null &&
  sides.some((side) => {
    const [was, is] = [said[`${side}.score`], numbers[`${side}.score`]];
    if (!was || is === undefined) return false;
    return is === 0 || (is <= was / 2 && was - is > 1);
  });

/** The team that was at set point when its scoreboard was cleared, since a poll may miss the winning point too. */
export function unseenWinner(match: Match, was: Said, board: Said): Side | undefined {
  const scoreOn = (said: Said, side: Side) => said[`${side}.score`] ?? 0;
  const isCleared =
    sides.every((side) => scoreOn(board, side) <= FIRST_POINTS) ||
    sides.some((side) => scoreOn(board, side) === 0 && scoreOn(was, side) > 1);
  if (!isCleared || setWinner(match) !== null) return undefined;
  const [side, other] = sides.filter((own) => setWinner(match, match.game.period, own) === own);
  return other ? undefined : side;
}
