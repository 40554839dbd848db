/** Tells which entries of a new list are those of the old one, when the list comes whole and without ids. */
import type { Content } from '../../../templates/declaration';
import { isCode, pairsIn } from '../../../templates/fields';
import { templateOf } from '../../../templates/registry';
import { titleOf } from '../../../templates/title';

/** How many rows a corrected entry may have shifted among other changed ones. It keeps the cost linear. */
const REACH = 8;
/** The share of their pairs of letters that an entry and its correction have in common, at least. */
const ALIKE = 0.6;
const COMPARED_CHARACTERS = 300;

/** Pairs of an old and a new index, each in one pair at most. */
class Pairs {
  readonly origins: (number | undefined)[];
  readonly #taken: boolean[];
  count = 0;

  constructor(oldLength: number, newLength: number) {
    this.origins = Array.from({ length: newLength }, () => undefined);
    this.#taken = Array.from({ length: oldLength }, () => false);
  }

  isOldFree = (old: number): boolean => this.#taken[old] === false;

  isNewFree = (index: number): boolean =>
    index >= 0 && index < this.origins.length && this.origins[index] === undefined;

  join(old: number, index: number): void {
    this.origins[index] = old;
    this.#taken[old] = true;
    this.count++;
  }
}

type Keys = [before: string[], after: string[]];

/** The same text for equal contents. */
export const wholeKey = (content: Content): string =>
  JSON.stringify(Object.entries(content).sort(([a], [b]) => (a < b ? -1 : 1)));

function titleKey(content: Content): string {
  const title = titleOf(content);
  return title && `${content.template} ${title}`;
}

function freeByKey(keys: string[], isFree: (index: number) => boolean): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  keys.forEach((key, index) => {
    if (key && isFree(index)) (groups.get(key) ?? groups.set(key, []).get(key))?.push(index);
  });
  return groups;
}

/** Joins entries with the same key, in their order: all of them, or only where the key is on each side once. */
function joinByKey(pairs: Pairs, [before, after]: Keys, which: 'unique' | 'all'): void {
  const olds = freeByKey(before, pairs.isOldFree);
  for (const [key, indexes] of freeByKey(after, pairs.isNewFree)) {
    const same = olds.get(key) ?? [];
    if (which === 'unique' && (same.length > 1 || indexes.length > 1)) continue;
    same.slice(0, indexes.length).forEach((old, nth) => pairs.join(old, indexes[nth] ?? 0));
  }
}

/** A repeated entry, such as a chorus, is known by its neighbour or by the end of the list that it stands at. */
function joinNeighbours(pairs: Pairs, [before, after]: Keys): void {
  const join = (old: number, index: number) => {
    if (pairs.isOldFree(old) && pairs.isNewFree(index) && before[old] === after[index])
      pairs.join(old, index);
  };
  for (let index = 0; index < after.length; index++) {
    const ahead = index === 0 ? -1 : pairs.origins[index - 1];
    if (ahead !== undefined) join(ahead + 1, index);
  }
  for (let index = after.length - 1; index >= 0; index--) {
    const behind = index === after.length - 1 ? before.length : pairs.origins[index + 1];
    if (behind !== undefined) join(behind - 1, index);
  }
}

function letterPairs(content: Content): Set<string> {
  const written = templateOf(content).fields.filter(
    (field) => ['line', 'lines', 'picture'].includes(field.type) && !isCode(field),
  );
  const words = [...written.map(({ name }) => content[name] ?? ''), ...Object.values(pairsIn(content))]
    .join(' ')
    .trim()
    .slice(0, COMPARED_CHARACTERS)
    .toLowerCase();
  const found = new Set<string>();
  for (let at = 1; at < words.length; at++) found.add(words.slice(at - 1, at + 1));
  return found;
}

function likeness(one: Set<string>, other: Set<string>): number {
  let shared = 0;
  for (const pair of one) if (other.has(pair)) shared++;
  return shared && (2 * shared) / (one.size + other.size);
}

interface Gap {
  olds: number[];
  news: number[];
}

function run(first: number, step: number, isFree: (index: number) => boolean): number[] {
  const indexes: number[] = [];
  for (let index = first; isFree(index); index += step) indexes.push(index);
  return indexes;
}

/** Each run of new entries that are still unknown, with the old ones that stood after the same entry, or else before it. */
function gapsIn(pairs: Pairs, oldLength: number, visit: (gap: Gap) => void): void {
  const { origins } = pairs;
  for (let index = 0; index < origins.length; index++) {
    const news = run(index, 1, pairs.isNewFree);
    if (news.length === 0) continue;
    const following = run((origins[index - 1] ?? -1) + 1, 1, pairs.isOldFree);
    index += news.length;
    const olds =
      following.length > 0
        ? following
        : run((origins[index] ?? oldLength) - 1, -1, pairs.isOldFree).reverse();
    visit({ olds, news });
  }
}

function joinAlike(pairs: Pairs, { olds, news }: Gap, before: Content[], after: Content[]): void {
  const lettersOf = (list: Content[], indexes: number[], most: number) =>
    indexes.slice(0, most + REACH).flatMap((index) => {
      const content = list[index];
      return content ? { index, template: content.template, letters: letterPairs(content) } : [];
    });
  const candidates = lettersOf(before, olds, news.length);
  const scored = lettersOf(after, news, olds.length).flatMap((entry, nth) =>
    candidates.slice(Math.max(0, nth - REACH), nth + REACH + 1).flatMap((old) => {
      const score = old.template === entry.template ? likeness(old.letters, entry.letters) : 0;
      return score >= ALIKE ? { old: old.index, index: entry.index, score } : [];
    }),
  );
  for (const { old, index } of scored.sort((a, b) => b.score - a.score))
    if (pairs.isOldFree(old) && pairs.isNewFree(index)) pairs.join(old, index);
}

/** For each entry of `after`, its index in `before`; undefined for one that is new. */
export function originsOf(before: Content[], after: Content[]): (number | undefined)[] {
  const pairs = new Pairs(before.length, after.length);
  const shorter = Math.min(before.length, after.length);
  const stages: (() => void)[] = [
    () => {
      const keys: Keys = [before.map(wholeKey), after.map(wholeKey)];
      joinByKey(pairs, keys, 'unique');
      joinNeighbours(pairs, keys);
      joinByKey(pairs, keys, 'all');
    },
    () => joinByKey(pairs, [before.map(titleKey), after.map(titleKey)], 'unique'),
    () => gapsIn(pairs, before.length, (gap) => joinAlike(pairs, gap, before, after)),
    () => {
      // Rows that were rewritten where they stand are the same rows, unless most of the list is another.
      if (2 * pairs.count < shorter) return;
      gapsIn(pairs, before.length, ({ olds, news }) => {
        if (olds.length === news.length) olds.forEach((old, nth) => pairs.join(old, news[nth] ?? 0));
      });
    },
  ];
  for (const stage of stages) if (pairs.count < shorter) stage();
  return pairs.origins;
}
