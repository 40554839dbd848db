import type { Game, Match } from '../../../schemas/graphics/match/state';
import { equal, reuse } from '../../equal';

/** A clock that stands holds no instant, so two new games are equal. */
export const NEW_GAME: Game = {
  period: 1,
  stage: 'play',
  clock: { status: 'idle', elapsedMs: 0, since: 0 },
  shot: null,
  added: 0,
  possession: null,
  firstServe: null,
  swapped: false,
};

export const withGame = (match: Match, change: Partial<Game>): Match =>
  reuse(match, { ...match, game: reuse(match.game, { ...match.game, ...change }) });

export function withInterval(match: Match, interval: Game['interval']): Match {
  const { interval: was, ...game } = match.game;
  return equal(was, interval) ? match : { ...match, game: { ...game, ...(interval && { interval }) } };
}

export const withNewGame = (match: Match): Match => reuse(match, { ...match, game: NEW_GAME, events: [] });
