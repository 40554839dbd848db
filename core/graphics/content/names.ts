/** Whether two names are of the same guest or team. People correct and shorten names, and nothing else tells. */
import { folded } from '../../text/folded';

/** Nobody has been named yet. */
const isUnnamed = (name: string): boolean => ['', 'home', 'away', 'name'].includes(folded(name));

const wordsOf = (name: string): string[] =>
  folded(name)
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** "Team 1" and "Team 2", or "Otters A" and "Otters B", are two teams. */
const marksIn = (words: string[]): string =>
  words
    .filter((word, index) => /\d/.test(word) || (index === words.length - 1 && /^(?:.|i+|iv)$/u.test(word)))
    .join();

/** A changed letter makes another word of a short one, as of Iceland. */
const SHORTEST_WITH_WRONG_LETTER = 8;

/** Whether one letter is missing, extra, wrong, or changed places with the next. It is never the first. */
function differsBySlip(one: string, other: string): boolean {
  const [a, b] = one.length <= other.length ? [one, other] : [other, one];
  let [head, tail] = [0, 0];
  while (head < a.length && a[head] === b[head]) head++;
  while (tail < a.length - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const [mine, theirs] = [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
  if (head === 0) return false;
  if (mine === '') return theirs.length <= 1;
  if (theirs.length === 1) return a.length >= SHORTEST_WITH_WRONG_LETTER;
  return theirs.length === 2 && mine === `${theirs[1]}${theirs[0]}`;
}

/** Whether two names differ by no more than a slip of the keys, as "Rovrs" and "rovers" do. */
export function isMisspelling(one: string, other: string): boolean {
  if (Math.abs(one.length - other.length) > 3) return false;
  const [a, b] = [wordsOf(one), wordsOf(other)];
  const [mine, theirs] = [a.join(' '), b.join(' ')];
  if (mine === theirs) return mine !== '';
  return (
    Math.min(mine.length, theirs.length) >= 5 && marksIn(a) === marksIn(b) && differsBySlip(mine, theirs)
  );
}

/** Whether `whole` has all of `parts`, in their order. */
function holdsInOrder(whole: Iterable<string>, parts: string[], fits = Object.is): boolean {
  let found = 0;
  for (const own of whole) if (found < parts.length && fits(own, parts[found])) found++;
  return found === parts.length;
}

/** "Man" for "Manchester", "Utd" for "United", "Ada" for "Adda". */
function isSameWord(one: string, other: string): boolean {
  const [short, long] = one.length <= other.length ? [one, other] : [other, one];
  const isContraction =
    /^.[^aeiou]+$/.test(short) &&
    short[0] === long[0] &&
    short.at(-1) === long.at(-1) &&
    holdsInOrder(long, [...short]);
  return long.startsWith(short) || isContraction || (short.length >= 3 && differsBySlip(short, long));
}

/** "MUN" for "Man Utd" or "Manchester United". */
function isCodeFor(code: string, words: string[]): boolean {
  const [letters, name] = [[...folded(code)], words.join('')];
  return /^\p{Lu}{2,4}$/u.test(code.trim()) && letters[0] === name[0] && holdsInOrder(name, letters);
}

/** Whether one name is the other, corrected, shortened or with more words: "Dr Ada King" and "Adda". */
export function mayStandFor(name: string, other: string): boolean {
  if (name === other || isUnnamed(name) || isUnnamed(other) || isMisspelling(name, other)) return true;
  const [a, b] = [wordsOf(name), wordsOf(other)];
  if (a.length === 0 || b.length === 0 || marksIn(a) !== marksIn(b)) return false;
  return (
    holdsInOrder(a, b, isSameWord) ||
    holdsInOrder(b, a, isSameWord) ||
    isCodeFor(name, b) ||
    isCodeFor(other, a)
  );
}

/** Whether new names are those of the same match. Two that both change are another, as Niger v Mali and Nigeria v Malawi. */
export function areSameTeams(old: string[], names: string[]): boolean {
  const changed = old.flatMap((was, side): [string, string][] =>
    isUnnamed(was) || folded(was) === folded(names[side] ?? '') ? [] : [[was, names[side] ?? '']],
  );
  return changed.length <= 1 && changed.every(([was, name]) => !isUnnamed(name) && mayStandFor(was, name));
}
