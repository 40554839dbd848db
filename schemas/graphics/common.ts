/** What graphics of every kind have. */
import type { z } from 'zod';
import { duration, flag, integer, number, object, text, timeZone, titled } from '../fields';
import type { Box } from '../plain/box';
import { seconds, type Instant } from '../plain/duration';
import { limits } from '../plain/limits';
import { transition, type Transition, type TransitionChange } from '../transition';
import { setting, type Setting, type SettingValues } from './setting';

/** The headings of the common settings in the panel, which follow a kind's own. */
export const COMMON_GROUPS = ['On and off air', 'Name and place'] as const;
const [AIR, PLACE] = COMMON_GROUPS;

const position = number(-limits.boxPixels, limits.boxPixels);
const size = number(8, limits.boxPixels);
const partOfBox = object({
  x: titled(position, 'X'),
  y: titled(position, 'Y'),
  width: titled(size, 'Width'),
  height: titled(size, 'Height'),
}).partial();

const box: Setting<typeof partOfBox, Box> = {
  schema: titled(partOfBox, 'Box'),
  group: PLACE,
  last: true,
  default: (surroundings) => surroundings.box,
  merge: (present, { x = present.x, y = present.y, width = present.width, height = present.height }) => ({
    x,
    y,
    width,
    height,
  }),
};

/** A transition that is given a name begins afresh; without a name, it changes only what it gives. */
const mergeTransition = (present: Transition, change: TransitionChange): Transition =>
  change.name ? { name: change.name, duration: seconds(0.5), ...change } : { ...present, ...change };

export const transitionSetting = (
  title: string,
  initial: Transition,
): Setting<typeof transition, Transition> => ({
  schema: titled(transition, title),
  group: title,
  default: initial,
  merge: mergeTransition,
});

export const timeZoneSetting = (group: string): Setting<z.ZodString, string> =>
  setting(titled(timeZone, 'Time zone'), { group, default: (surroundings) => surroundings.timeZone });

export const commonSettings = {
  name: setting(titled(text(80), 'Name', 'What the panel calls it'), { group: PLACE, default: '' }),
  box,
  layer: setting(titled(integer(-999, 999), 'Layer', 'A higher layer covers a lower one'), {
    group: PLACE,
    default: 0,
  }),
  airTransition: transitionSetting(AIR, { name: 'wipe', duration: seconds(0.45) }),
  hideAfter: setting(
    titled(duration(0.1).nullable(), 'Hide after', 'Leaves the air by itself after this long'),
    { group: AIR, default: null, whenEmpty: 'Never' },
  ),
  pinned: setting(titled(flag, 'Pinned', 'Clear all leaves it on air'), { group: AIR, default: false }),
};

type CommonSettings = SettingValues<typeof commonSettings>;

export interface BaseGraphic<Name extends string = string, Own extends CommonSettings = CommonSettings> {
  id: string;
  kind: Name;
  settings: Own;
  onAir: boolean;
  /** When it last went on or off air. */
  airChangedAt: Instant;
  /** When it leaves the air by itself. */
  hidesAt: Instant | null;
}
