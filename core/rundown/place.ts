import type { Cue, Show } from '../../schemas/state';
import { reuse } from '../equal';

/** The show with other cues. Where the current or the picked one has gone, its mark passes to the nearest that stays. */
export function withCues(show: Show, cues: Cue[]): Show {
  if (cues.length === show.cues.length && cues.every((cue, index) => cue === show.cues[index])) return show;
  const staying = new Set(cues.map(({ id }) => id));
  const { current, picked, followAt } = show.rundown;
  const nearest = (mark: string | null, order: Cue[]): string | null => {
    const from = order.findIndex(({ id }) => id === mark);
    return from < 0 ? mark : (order.slice(from).find(({ id }) => staying.has(id))?.id ?? null);
  };
  const marks = {
    current: nearest(current, [...show.cues].reverse()),
    picked: nearest(picked, show.cues),
    followAt: current === null || staying.has(current) ? followAt : null,
  };
  return { ...show, cues, rundown: reuse(show.rundown, { ...show.rundown, ...marks }) };
}

/** After an undo that has put the mark on a cue which its source has withdrawn since: the cue that was taken is next again. */
export function withPlaceFound(show: Show, taken: string | null): Show {
  const { cues, rundown } = show;
  if (rundown.current === null || cues.some(({ id }) => id === rundown.current)) return show;
  const current = cues[cues.findIndex(({ id }) => id === taken) - 1]?.id ?? null;
  return { ...show, rundown: { ...rundown, current, followAt: null } };
}
