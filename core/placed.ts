import { reuse } from './equal';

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

/** The list with an entry in the place of an old one, or last where there is none. */
export const inPlaceOf = <Entry>(list: Entry[], old: Entry | undefined, entry: Entry): Entry[] =>
  old === undefined ? [...list, entry] : list.map((other) => (other === old ? entry : other));
