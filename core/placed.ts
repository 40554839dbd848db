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
