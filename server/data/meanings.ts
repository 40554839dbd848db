/** What a column's name may mean, beyond the names that its field declares. */
import { ENABLED_WORDS, keyOf } from '../../core/sources/column-names';
import { WORDS } from './words';

export type Meaning = keyof typeof WORDS;

/** No header is longer, and working out the key of every headline in a file would be slow. */
export const LONGEST_HEADER = 60;

const keysIn = (words: string): string[] => words.split(/\s+/).map(keyOf);

/** A column's key, and the same without a remark in brackets or the Arabic article: "Headline (max 80)", "الاسم". */
export function keysOf(column: string): string[] {
  if (column.length > LONGEST_HEADER) return [];
  if (column === '#') return ['position'];
  const bare = column.replace(/[([（].*[)\]）]\s*$/u, '').replace(/(?<=^| )ال/g, '');
  return [...new Set([column, bare].map(keyOf))].filter(Boolean);
}

const plain = (meaning: Meaning): string[] => keysIn(WORDS[meaning]);

/** "Home score", "Tore Gäste" and "主队得分" are a side and a thing, in either order. */
const ofSide = (side: Meaning, ...things: Meaning[]): string[] => {
  const others = things.flatMap(plain);
  return plain(side).flatMap((own) => others.flatMap((other) => [own + other, other + own]));
};

const numbered = (number: string, ...things: Meaning[]): string[] =>
  things.flatMap(plain).flatMap((thing) => [thing + number, thing + (number === '1' ? 'a' : 'b')]);

function keysMeaning(word: string): string[] {
  const [, side, thing] = /^(home|away)(score|colour|logo|)$/.exec(word) ?? [];
  if (side === 'home' || side === 'away') {
    const things: Meaning[] =
      thing === 'score' ? ['score', 'points'] : thing ? [thing as Meaning] : ['team', 'name'];
    const counted = numbered(side === 'home' ? '1' : '2', ...things);
    return [...(thing ? [] : plain(side)), ...ofSide(side, ...things), ...counted];
  }
  if (word === 'enabled') return keysIn(ENABLED_WORDS);
  return Object.hasOwn(WORDS, word) ? plain(word as Meaning) : [];
}

const known = new Map<string, ReadonlySet<string>>();

/** The keys of every name that means this English word. They are worked out when first needed. */
export function wordsFor(word: string): ReadonlySet<string> {
  const keys = known.get(word) ?? new Set(keysMeaning(word));
  // A designer's own field names are not kept, since there is no end to them.
  if (keys.size > 0) known.set(word, keys);
  return keys;
}

export function means(column: string, ...words: string[]): boolean {
  const keys = keysOf(column);
  return words.some((word) => keys.some((key) => key === word || wordsFor(word).has(key)));
}

/** Whether it is a word that people head a column with, and so unlikely to be a value. */
export const isColumnWord = (cell: string): boolean => means(cell, ...Object.keys(WORDS));
