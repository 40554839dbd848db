/** What changed in a record or a list, in a form that can be taken back after other changes have come. */
import { equal, sharedEnds } from '../equal';

/** Counts the parts that an undo leaves alone because something changed them since. */
export interface Tally {
  kept: number;
}

/** For each field that changed, its value before and after; a field that was absent is left out. */
export type FieldsDelta = Record<string, { before?: unknown; after?: unknown }>;

export function fieldsDelta(before: object, after: object, ignored: readonly string[] = []): FieldsDelta {
  const [from, to] = [before, after] as [Record<string, unknown>, Record<string, unknown>];
  const keys = [...new Set([...Object.keys(from), ...Object.keys(to)])];
  const changed = keys.filter((key) => !ignored.includes(key) && !equal(from[key], to[key]));
  return Object.fromEntries(changed.map((key) => [key, { before: from[key], after: to[key] }]));
}

export const isEmpty = (delta: object): boolean => Object.keys(delta).length === 0;

export const omitting = <Value>(
  record: Record<string, Value>,
  keys: readonly string[],
): Record<string, Value> => Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));

export function revertFields<Value extends object>(current: Value, delta: FieldsDelta, tally: Tally): Value {
  const fields = new Map<string, unknown>(Object.entries(current));
  for (const [key, { before, after }] of Object.entries(delta)) {
    if (!equal(fields.get(key), after)) tally.kept += equal(fields.get(key), before) ? 0 : 1;
    else if (before === undefined) fields.delete(key);
    else fields.set(key, before);
  }
  return isEmpty(delta) ? current : (Object.fromEntries(fields) as Value);
}

export interface ListShape<Entry> {
  keyOf: (entry: Entry) => string;
  /** The fields in which two versions of an entry differ. */
  compare: (before: Entry, after: Entry) => FieldsDelta;
  /** The list's limit. A removed entry stays away if sources or rules have filled the list since. */
  most?: number;
}

export interface ListDelta<Entry> {
  added: Entry[];
  edited: [key: string, delta: FieldsDelta][];
  /** Entries that were moved or removed, in their old order, each with the one it followed. `entry` marks a removed one. */
  displaced: { key: string; follows: string | null; index: number; entry?: Entry }[];
}

/** The numbers of a longest rising run, not necessarily adjacent: the entries that count as not moved. */
function longestRise(numbers: number[]): Set<number> {
  const tails: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const number of numbers) {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((tails[middle] ?? 0) < number) low = middle + 1;
      else high = middle;
    }
    previous.set(number, tails[low - 1]);
    tails[low] = number;
  }
  const run = new Set<number>();
  for (let number = tails.at(-1); number !== undefined; number = previous.get(number)) run.add(number);
  return run;
}

/** The entries that were added, edited, moved or removed; undefined when there are none. */
export function listDelta<Entry>(
  before: Entry[],
  after: Entry[],
  { keyOf, compare }: ListShape<Entry>,
): ListDelta<Entry> | undefined {
  if (before === after) return undefined;
  const { head, tail } = sharedEnds(before, after);
  const old = before.slice(head, before.length - tail);
  const places = new Map(old.map((entry, index) => [keyOf(entry), index]));
  const delta: ListDelta<Entry> = { added: [], edited: [], displaced: [] };
  const order: number[] = [];
  for (const entry of after.slice(head, after.length - tail)) {
    const place = places.get(keyOf(entry)) ?? -1;
    const was = old[place];
    if (was === undefined) {
      delta.added.push(entry);
      continue;
    }
    order.push(place);
    const fields = was === entry ? {} : compare(was, entry);
    if (!isEmpty(fields)) delta.edited.push([keyOf(entry), fields]);
  }

  const [present, unmoved] = [new Set(order), longestRise(order)];
  old.forEach((entry, place) => {
    if (unmoved.has(place)) return;
    const ahead = before[head + place - 1];
    const follows = ahead === undefined ? null : keyOf(ahead);
    delta.displaced.push({
      key: keyOf(entry),
      follows,
      index: head + place,
      ...(!present.has(place) && { entry }),
    });
  });
  return delta.added.length + delta.edited.length + delta.displaced.length > 0 ? delta : undefined;
}

export function revertList<Entry extends object>(
  current: Entry[],
  delta: ListDelta<Entry> | undefined,
  { keyOf, compare, most = Infinity }: ListShape<Entry>,
  tally: Tally,
): Entry[] {
  if (!delta) return current;
  const entries = new Map(current.map((entry) => [keyOf(entry), entry]));
  for (const added of delta.added) {
    const now = entries.get(keyOf(added));
    if (now && !isEmpty(compare(added, now))) tally.kept++;
    else entries.delete(keyOf(added));
  }
  for (const [key, fields] of delta.edited) {
    const now = entries.get(key);
    if (now) entries.set(key, revertFields(now, fields, tally));
    else tally.kept++;
  }

  const returning = new Map<string | null, { key: string; index: number; entry: Entry }>();
  for (const { key, follows, index, entry: removed } of delta.displaced) {
    const entry = entries.get(key) ?? removed;
    if (!entry || (removed && (entries.has(key) || entries.size + returning.size >= most))) {
      tally.kept++;
      continue;
    }
    entries.delete(key);
    returning.set(follows, { key, index, entry });
  }

  const chainAfter = (key: string | null): Entry[] => {
    const chain: Entry[] = [];
    for (let at = key, next; (next = returning.get(at)); at = next.key) {
      returning.delete(at);
      chain.push(next.entry);
    }
    return chain;
  };
  let list = [...chainAfter(null), ...[...entries].flatMap(([key, entry]) => [entry, ...chainAfter(key)])];
  // What followed an entry that has since gone returns to its old number.
  for (const [follows, { index }] of returning)
    list = [...list.slice(0, index), ...chainAfter(follows), ...list.slice(index)];
  return list;
}
