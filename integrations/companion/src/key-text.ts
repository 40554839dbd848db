/** Fits words to a key of 72 px. Left to itself, Companion breaks a word anywhere, and drops the lines that do not fit. */
import { eastAsianWidth } from 'get-east-asian-width';

/** Companion draws in 68 px, and counts a line's break as a space. */
const ROOM = 64;

/** The size of a key's words, at which it has four lines, and of words that do not fit whole at that. */
export const WORDS = 14;
export const SMALL = 11;

/** In ems, about as Companion's typeface has them. */
const WIDTHS: [RegExp, number][] = [
  [/^\p{Extended_Pictographic}/u, 1.25],
  [/^[MW@%…—ЖШЩЮЫМФжшщюф]/u, 1],
  [/^[mw]/, 0.84],
  [/^[ijl'’|]/, 0.23],
  [/^[ ftI.,:;!/]/, 0.28],
  [/^[r()-]/, 0.34],
  [/^[cksvxyzJ]/, 0.5],
  [/^[GOQ]/, 0.78],
  [/^[CDHNRU]/, 0.73],
  [/^\p{Lu}/u, 0.7],
];

const isWide = (letter: string): boolean => eastAsianWidth(letter.codePointAt(0) ?? 0) === 2;

const emsOf = (letter: string): number =>
  WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? (isWide(letter) ? 1 : 0.56);

const segmenter = new Intl.Segmenter();
const lettersOf = (text: string): string[] => Array.from(segmenter.segment(text), ({ segment }) => segment);
const widthOf = (letters: string[]): number => letters.reduce((sum, letter) => sum + emsOf(letter), 0);

/** The largest size at which each of these stays on one line. */
export const sizeFor = (...lines: string[]): number =>
  Math.floor(ROOM / Math.max(...lines.map((line) => widthOf(lettersOf(line)))));

/** Breaks at spaces where it can, and ends in an ellipsis if there are too few lines. */
function broken(letters: string[], lines: number, size: number): string[] {
  const countBefore = (ending = '') => {
    let left = ROOM / size - widthOf([...ending]);
    return letters.findIndex((letter) => (left -= emsOf(letter)) < 0);
  };
  const upTo = (end?: number) => letters.slice(0, end).join('').trim();
  const from = (start: number) => broken(letters.slice(start), lines - 1, size);
  const fitting = countBefore();
  if (fitting === -1) return [upTo()];
  if (lines === 1) return [`${upTo(countBefore('…'))}…`];
  const last = letters
    .slice(0, fitting + 1)
    .map((letter, index) => letter === ' ' || (index < fitting && (letter === '-' || isWide(letter))))
    .lastIndexOf(true);
  if (last >= 0) return [upTo(last + 1), ...from(letters[last + 1] === ' ' ? last + 2 : last + 1)];
  // A word that is wider than the key carries at least three letters over.
  const end = Math.max(1, Math.min(countBefore('-'), [...letters, ' '].indexOf(' ') - 3));
  return [`${upTo(end)}-`, ...from(end)];
}

/** The text in lines for the usual size if it is whole there, and otherwise for the small one. */
export function fitted(text: string, lines: number): string {
  const words = text.slice(0, 200).replace(/\s+/g, ' ').trim();
  const usual = broken(lettersOf(words), lines, WORDS);
  const isWhole = usual.join('').replaceAll(' ', '') === words.replaceAll(' ', '');
  return (isWhole ? usual : broken(lettersOf(words), lines, SMALL)).join('\n');
}

export const needsSmall = (text: string): boolean => sizeFor(...text.split('\n')) < WORDS;

/** Companion would read `$(…)` in a show's text as a variable of its own. A joiner, which is not drawn, stops that. */
export const literal = (text: string): string => text.replaceAll('$(', '$\u2060(');
