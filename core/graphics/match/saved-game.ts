import type { SavedGame } from '../../../schemas/graphics/match/saved-game';
import type { Match } from '../../../schemas/graphics/match/state';
import type { Instant } from '../../../schemas/plain/duration';
import type { Context } from '../../context';
import { reuse } from '../../equal';
import { Refusal } from '../../refusal';
import { withPlayed } from './clock-control';
import { playedInGame } from './clocks';
import { NEW_GAME } from './new-game';

export function savedGameOf(match: Match, now: Instant): SavedGame {
  const { clock: _, interval: __, ...game } = match.game;
  return { ...game, playedMs: playedInGame(match, now), events: match.events };
}

export function withSavedGame(
  match: Match,
  { playedMs, events, ...game }: SavedGame,
  context: Context,
): Match {
  const ids = events.map(({ id }) => id);
  if (new Set(ids).size < ids.length)
    throw new Refusal('invalid', '"game.events" has an id twice', 'game.events');
  const lastEvent = Math.max(match.lastEvent, game.possession?.after ?? 0, ...ids);
  const stopped = { ...match, game: { ...game, clock: NEW_GAME.clock }, events, lastEvent };
  return reuse(match, withPlayed(stopped, playedMs, context));
}
