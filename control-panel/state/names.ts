import { nameOf } from '../../core/lists';
import type { Asset, Source } from '../../schemas/state';

/** The name of `one`, followed by its id if another in `all` has the same name. */
export const nameAmong = (all: { id: string; name: string }[], one: { id: string; name: string }): string =>
  all.some((other) => other.id !== one.id && nameOf(other) === nameOf(one))
    ? `${nameOf(one)} (${one.id})`
    : nameOf(one);

export const sourceName = ({ id, settings }: Source): string => settings.name || id;

/** The name for a copy, cut to stay within the 80 characters that a name may have. */
export const copyName = (name: string): string => `${name.slice(0, 75)} copy`;

/** A package's upload has an id that is made from its bytes, which tells a person nothing. */
export const uploadName = ({ id, kind, name }: Asset): string =>
  ((kind === 'package' || kind === 'lottie') && name) || id;
