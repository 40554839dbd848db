import { reuse } from './equal';
import { Refusal } from './refusal';

export const nameOf = ({ id, name }: { id: string; name: string }): string => name || id;

/** The list with an entry, new or moved, standing before another, or last. */
export function placed<Entry extends { id: string }>(
  list: Entry[],
  entry: Entry,
  before: string | null,
): Entry[] {
  if (before === entry.id) return list;
  const next = list.filter((other) => other !== entry);
  next.splice(before === null ? next.length : next.findIndex(({ id }) => id === before), 0, entry);
  return reuse(list, next);
}

/** The list with an entry in the place of the one that has its id, or else last. */
export function withEntry<Entry extends { id: string }>(list: Entry[], entry: Entry): Entry[] {
  const old = list.find(({ id }) => id === entry.id);
  return old ? list.map((other) => (other === old ? entry : other)) : [...list, entry];
}

/** `noun` is what the list holds, and `field` where the caller gave the id. */
export function findIn<Entry extends { id: string }>(
  show: { id: string },
  list: Entry[],
  noun: string,
  id: string,
  field = noun,
): Entry {
  const entry = list.find((candidate) => candidate.id === id);
  if (!entry)
    throw new Refusal('missing', `The show "${show.id}" has no ${noun} "${id.slice(0, 64)}"`, field);
  return entry;
}
