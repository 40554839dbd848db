import type { Graphic } from '../../schemas/graphics/registry';
import type { Instant } from '../../schemas/plain/duration';
import { appearanceOf } from '../graphics/appearances';
import { earliest } from '../time/earliest';

/** When a graphic that is on air leaves the picture by itself. A page needs no word from the server for it. */
export const leavesAt = (graphic: Graphic): Instant | null =>
  earliest(graphic.hidesAt, appearanceOf(graphic).leavesAt(graphic));

export const inPicture = (graphic: Graphic, now: Instant): boolean =>
  graphic.onAir && now < (leavesAt(graphic) ?? Infinity);
