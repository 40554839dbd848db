/** A ticker's item as callers write it. */
import type { z } from 'zod';
import {
  airedText,
  asset,
  duration,
  flag,
  id,
  instant,
  integer,
  list,
  number,
  object,
  readOnly,
  titled,
  typedInstant,
} from '../../fields';
import { limits } from '../../plain/limits';

/** The fields that a stored item leaves out while they are off. */
export const itemOptions = [
  'tag',
  'image',
  'imageHeight',
  'breaking',
  'disabled',
  'showAge',
  'startsAt',
  'expiresAt',
  'plays',
  'dwell',
] as const;

export const itemSettings = object({
  text: titled(airedText(limits.itemCharacters), 'Text'),
  tag: titled(airedText(40).nullable(), 'Tag', 'A category, such as Sport'),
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

/** As a command takes them, where a date may still be text. */
export const typedItemSettings = {
  ...itemSettings.shape,
  startsAt: titled(typedInstant.nullable(), 'Starts').optional(),
  expiresAt: titled(typedInstant.nullable(), 'Expires').optional(),
  updatedAt: titled(typedInstant, 'Updated', 'Its age counts from here').optional(),
};

export const itemInput = object({
  id: id.optional(),
  ...typedItemSettings,
  played: readOnly,
  source: readOnly,
});
export const itemInputs = list(itemInput, limits.items);

export type TypedItem = z.output<typeof itemInput>;
export type ItemInput = Omit<TypedItem, keyof typeof typedItemSettings> & z.output<typeof itemSettings>;
