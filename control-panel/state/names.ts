import type { Source } from '../../schemas/state';

export const nameOf = ({ id, name }: { id: string; name: string }): string => name || id;

export const sourceName = ({ id, settings }: Source): string => settings.name || id;

/** It stays within the 80 characters of a name. */
export const copyName = (name: string): string => `${name.slice(0, 75)} copy`;
