/** A reset leaves a match without what its scoreboard goes on saying, which may be the last game's result. */
import type { Move } from '../../../../schemas/graphics/match/feed';
import type { Match } from '../../../../schemas/graphics/match/state';
import { faceOf } from '../clocks';
import { fedFields, type FedField } from './fields';
import { usedOf } from './result';
import type { Said } from './said';

/** Whether nothing has been counted, and the match is at its start or in a period that the scoreboard has left. */
function isAsReset({ events, game: { period, clock } }: Match, was: Said): boolean {
  const hasCounted = events.some((event) =>
    event.type === 'correction' ? event.to > 0 : event.type === 'score' || event.type === 'count',
  );
  const isAtStart = clock.status !== 'running' && clock.elapsedMs === 0;
  return !hasCounted && period === 1 && (isAtStart || (was.period ?? 1) > 1);
}

/** Whether the scoreboard has done what it would not do while it is cleared, or while it is left at a result. */
function playsOn(match: Match, was: Said, board: Said, move: Move | undefined): boolean {
  const { rules } = match.settings;
  const mayBeResult = (board.period ?? 1) >= Math.max(2, rules.periods);
  const isInPlay = move && move.how !== 'stopped' && move.ms !== faceOf(rules, 1).from;
  if (isInPlay && !mayBeResult) return true;
  return fedFields(rules).some((field) => {
    const [old, value] = [was[field.name], board[field.name]];
    if (typeof old !== 'number' || typeof value !== 'number' || old === value) return false;
    if (field.side && !field.counter) return value > 0;
    return (
      (!!field.side || field.name === 'period') && usedOf(match, field, value) > usedOf(match, field, old)
    );
  });
}

/** The values that the match lacks, once its scoreboard plays on. A rise in this reading is left to be an event. */
export function missedBy(match: Match, was: Said, board: Said, move: Move | undefined): [FedField, number][] {
  if (!isAsReset(match, was) || !playsOn(match, was, board, move)) return [];
  return fedFields(match.settings.rules).flatMap((field): [FedField, number][] => {
    const [old, value] = [was[field.name], board[field.name]];
    if (typeof old !== 'number' || typeof value !== 'number') return [];
    const least = field.isLeft ? Math.max(old, value) : Math.min(old, value);
    return (field.side ? usedOf(match, field, least) > 0 : field.name === 'period') ? [[field, least]] : [];
  });
}
