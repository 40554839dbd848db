import type { Match } from '../../../schemas/graphics/match/state';
import { Refusal } from '../../refusal';
import { isWonInSuddenDeath } from './tally';

/** Refuses an action that the match's rules have no place for. */
export function requireRule({ id }: Match, isSet: boolean, thing: string, rule: string): asserts isSet {
  if (!isSet) throw new Refusal('conflict', `"${id}" has no ${thing}; see "rules.${rule}" in its settings`);
}

export function requirePlay({ id, game: { stage } }: Match): void {
  if (stage === 'play') return;
  const state = stage === 'final' ? 'has ended' : 'is in its shoot-out';
  throw new Refusal('conflict', `"${id}" ${state}; go back into play first, by setting its period`);
}

export function requireNoSuddenWinner(match: Match): void {
  if (!isWonInSuddenDeath(match)) return;
  throw new Refusal('conflict', `"${match.id}" was won in sudden death; take back that score to play on`);
}
