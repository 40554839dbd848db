/** A long list that is picked from by typing. */
import { plainLetters } from '../../schemas/plain/written-time';

export interface Entry {
  value: string;
  title: string;
  /** Other names that find it. Where a name is the whole of what was typed, the entry comes first. */
  names: string[];
}

export interface SearchList {
  /** What an empty field says that it is searched by. */
  prompt: string;
  /** The likeliest first. */
  entries(): Entry[];
  /** The entry for a value that is valid, whether it is listed or not. */
  entryFor(value: string): Entry | undefined;
  /** What is shown beside a title. It is asked only of the entries on view. */
  detail(entry: Entry): string;
}

const MOST_SHOWN = 60;

const wordsOf = (text: string): string =>
  plainLetters(text)
    .replace(/[^\p{L}\p{M}\d+]+/gu, ' ')
    .trim();

export function search(list: SearchList, typed: string): Entry[] {
  const wanted = wordsOf(typed);
  if (wanted === '') return list.entries().slice(0, MOST_SHOWN);
  const rankOf = ({ value, title, names }: Entry): number => {
    const all = [value, title, ...names].map(wordsOf);
    if (all[0] === wanted) return 0;
    if (all.includes(wanted)) return 1;
    if (all[1]?.startsWith(wanted)) return 2;
    const text = ` ${all.join(' ')}`;
    return wanted.split(' ').every((word) => text.includes(` ${word}`)) ? 3 : Infinity;
  };
  const found = list
    .entries()
    .map((entry) => ({ entry, rank: rankOf(entry) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
  const unlisted = found.length === 0 && list.entryFor(typed.trim());
  return unlisted ? [unlisted] : found.slice(0, MOST_SHOWN);
}
