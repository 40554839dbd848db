import type { Graphic, Instant } from '../../schemas/state';
import { earliest } from '../context';
import { emptiesAt } from '../graphics/ticker/cells';
import { endsAt } from '../graphics/timer/view';

/** When a graphic that is on air leaves the picture by itself. A page needs no word from the server for it. */
export function leavesAt(graphic: Graphic): Instant | null {
  if (graphic.kind === 'ticker') return earliest(graphic.hidesAt, emptiesAt(graphic));
  if (graphic.kind === 'timer' && graphic.settings.atZero === 'hide')
    return earliest(graphic.hidesAt, endsAt(graphic));
  return graphic.hidesAt;
}

export const inPicture = (graphic: Graphic, now: Instant): boolean =>
  graphic.onAir && now < (leavesAt(graphic) ?? Infinity);
