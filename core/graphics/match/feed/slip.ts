/** What a source said while the match was in the wrong period belongs to the right one. */
import type { Match, MatchEvent } from '../../../../schemas/graphics/match/state';
import type { Show } from '../../../../schemas/state';
import { setWinner } from '../tally';
import { saidOf, type Said } from './said';

function isOfFedTotal(event: MatchEvent, said: Said): boolean {
  if (event.type !== 'score' && !('counter' in event)) return false;
  const name = `${event.side}.${('counter' in event && event.counter) || 'score'}`;
  return name in said || `${name}.left` in said;
}

/** `match` has come back from the period `left`, to which it went after the event `since`. */
export function withFedBroughtBack(match: Match, left: number, since: number, show: Show): Match {
  const { period } = match.game;
  const said = saidOf(match, show);
  if (left === period || said.period === left) return match;
  const events = match.events.map((event) =>
    event.period === left && event.id > since && isOfFedTotal(event, said) ? { ...event, period } : event,
  );
  return events.some((event, index) => event !== match.events[index]) ? { ...match, events } : match;
}

/** For a person who goes back by hand to the period that the scoreboard never left. It may be late with a new set. */
export function withSlipMended(before: Match, match: Match, show: Show): Match {
  const { period } = match.game;
  const isSlip = before.game.period > period && saidOf(match, show).period === period;
  return isSlip && setWinner(match) === null ? withFedBroughtBack(match, before.game.period, 0, show) : match;
}
