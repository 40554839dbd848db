/** The settings of each kind of graphic. Their defaults are in core/, since some depend on the show. */
import { z } from 'zod';
import {
  asset,
  choice,
  colour,
  duration,
  flag,
  id,
  instant,
  integer,
  list,
  number,
  object,
  readOnly,
  text,
  timeFormat,
  timeZone,
  titled,
} from './fields';
import { limits } from './plain/limits';
import { content, scores } from './templates';
import { transition, type Transition } from './transition';

const position = number(-16_384, 16_384);
const size = number(8, 16_384);

const box = object({
  x: titled(position, 'X'),
  y: titled(position, 'Y'),
  width: titled(size, 'Width'),
  height: titled(size, 'Height'),
});

export type Box = z.output<typeof box>;

const common = {
  name: titled(text(80), 'Name', 'What the panel calls it'),
  box: titled(box.partial(), 'Box'),
  layer: titled(integer(-999, 999), 'Layer', 'A higher layer covers a lower one'),
  airTransition: titled(transition, 'On and off air'),
  hideAfter: titled(duration(0.1).nullable(), 'Hide after', 'Leaves the air by itself after this long'),
};

const zone = titled(timeZone, 'Time zone');

export const itemSettings = object({
  text: titled(text(limits.itemCharacters), 'Text'),
  tag: titled(text(40).nullable(), 'Tag', 'A category, such as Sport'),
  image: titled(asset('image').nullable(), 'Picture'),
  imageHeight: titled(number(10, 100).nullable(), 'Picture height', 'Percent of the band'),
  breaking: titled(flag, 'Breaking', 'Goes next, and stands out'),
  disabled: titled(flag, 'Disabled', 'Kept in the list, and off the air'),
  showAge: titled(flag, 'Show its age'),
  startsAt: titled(instant.nullable(), 'Starts'),
  expiresAt: titled(instant.nullable(), 'Expires'),
  plays: titled(integer(1, 100).nullable(), 'Plays', 'Airs this many times, then rests'),
  dwell: titled(duration(0.5, 3_600).nullable(), 'Dwell', 'How long it stands in a flip'),
  updatedAt: titled(instant, 'Updated', 'Its age counts from here'),
}).partial();

export const item = object({ id: id.optional(), ...itemSettings.shape, played: readOnly, source: readOnly });
export const items = list(item, limits.items);

export const tickerSettings = object({
  ...common,
  mode: titled(choice(['crawl', 'flip']), 'Mode'),
  rate: titled(number(1, 5_000), 'Speed', 'Canvas pixels a second'),
  direction: titled(choice(['west', 'east']), 'Direction', 'West moves to the left'),
  dwell: titled(duration(0.5, 3_600), 'Dwell', 'How long each item stands'),
  transition: titled(transition, 'Between items'),
  label: titled(text(80), 'Label'),
  clock: titled(choice(['off', '24h', '12h']), 'Clock'),
  timeZone: zone,
  separator: titled(text(8), 'Separator'),
  separatorImage: titled(asset('image').nullable(), 'Separator picture'),
  gap: titled(number(0, 8_000).nullable(), 'Gap', 'Pixels between items'),
  fade: titled(number(0, 1_000).nullable(), 'Edge fade', 'Pixels'),
  fontSize: titled(number(8, 1_000).nullable(), 'Text size', 'Pixels; follows the height when empty'),
  align: titled(choice(['top', 'center', 'bottom']), 'Align'),
  ageFormat: titled(timeFormat('relative'), 'Age format', '"relative" reads 3 min ago'),
});

const TARGET = 'a time such as "19:30", or a date and time such as "2027-01-31T19:30"';

export const timerSettings = object({
  ...common,
  mode: titled(choice(['down', 'up', 'until', 'clock']), 'Mode'),
  duration: titled(duration(), 'Duration'),
  end: titled(duration(1).nullable(), 'End', 'Where the count-up finishes'),
  target: titled(z.string(TARGET).max(64, TARGET).nullable(), 'Target', '19:30, or 2027-01-31T19:30'),
  timeZone: zone,
  hour12: titled(flag, '12-hour clock'),
  format: titled(timeFormat(), 'Format'),
  label: titled(text(80), 'Label'),
  progress: titled(choice(['none', 'bar', 'ring']), 'Progress'),
  atZero: titled(choice(['stop', 'overtime', 'text', 'hide', 'repeat']), 'At the end'),
  endText: titled(text(200), 'End text'),
  sound: titled(asset('sound').nullable(), 'End sound'),
  warning: titled(duration().nullable(), 'Warning', 'With this much left'),
  warningColour: titled(colour, 'Warning colour'),
  danger: titled(duration().nullable(), 'Danger', 'With this much left'),
  dangerColour: titled(colour, 'Danger colour'),
});

export const contentSettings = object({
  ...common,
  content: titled(content, 'Content'),
  transition: titled(transition, 'Between contents'),
  playlist: titled(list(content, limits.playlist), 'Playlist'),
  lastScores: scores.nullable(),
  rotate: titled(flag, 'Rotate through the playlist'),
  dwell: titled(duration(0.5), 'Dwell', 'How long each entry stands'),
});

/** These may be given in part, and are whole once they are set. */
interface Parts {
  box: Box;
  transition: Transition;
  airTransition: Transition;
}

type Whole<Schema extends z.ZodType> = {
  [Key in keyof z.output<Schema>]: Key extends keyof Parts ? Parts[Key] : z.output<Schema>[Key];
};

export type TickerSettings = Whole<typeof tickerSettings>;
export type TimerSettings = Whole<typeof timerSettings>;
export type ContentSettings = Whole<typeof contentSettings>;
export type CommonSettings = Pick<TickerSettings, keyof typeof common>;
export type ItemInput = z.output<typeof item>;
