import { lengthOf } from '../core/look/transitions';
import { earliest } from '../core/time/earliest';
import type { Graphic } from '../schemas/graphics/registry';
import type { Clock } from './link/clock.svelte';
import { timed } from './timed.svelte';

export const keyOf = ({ id, kind }: Graphic): string => `${id} ${kind}`;

/** Long enough to finish coming in, and then go out. */
const goneAt = ({ airChangedAt, settings }: Graphic): number =>
  airChangedAt + 2 * lengthOf(settings.airTransition) + 100;

/** The graphics, and in their old places any that were removed from the show, until they have animated out. */
export function withLingering(clock: Clock, graphics: () => Graphic[]): { readonly current: Graphic[] } {
  let previous: Graphic[] = [];
  return timed(clock, (now) => {
    const next = [...graphics()];
    const present = next.map(keyOf);
    const lingering: Graphic[] = [];
    previous.forEach((graphic, index) => {
      if (present.includes(keyOf(graphic))) return;
      const leaving = graphic.onAir ? { ...graphic, onAir: false, airChangedAt: now } : graphic;
      if (goneAt(leaving) <= now) return;
      lingering.push(leaving);
      next.splice(index, 0, leaving);
    });
    previous = next;
    return [next, earliest(...lingering.map(goneAt))];
  });
}
