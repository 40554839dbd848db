/** Which of a squad a question is likely to be about. */
import { isSendingOff } from '../../../core/graphics/match/event-view';
import type { MatchView } from '../../../schemas/graphics/match/live';
import type { Side } from '../../../schemas/graphics/match/state';

export type Group = 'playing' | 'bench';

export const LIKELY = 0;

/** The lower, the likelier. One who was taken off may come back in some sports, and one who was sent off in none. */
export function rankOf(view: MatchView, side: Side, first: Group, id: string): number {
  const { playing } = view[side];
  const events = view.events.filter((event) => event.side === side);
  if (events.some((event) => isSendingOff(event) && event.player?.id === id)) return 3;
  if (playing.length > 0 && playing.includes(id) !== (first === 'playing')) return 2;
  return !playing.includes(id) && events.some(({ off }) => off?.id === id) ? 1 : LIKELY;
}
