export type Direction = 'ltr' | 'rtl';

/** The blocks that Unicode sets aside for scripts that run from right to left, and the mark for that direction. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A mark among the words is there to place the punctuation beside it, so only one before them all counts. */
const LEADING_MARK = /^\P{L}*?([\u200e\u200f\u061c])/u;

/** Web and mail addresses and handles are in Latin letters in any language. */
const ADDRESS = /:\/\/|@|^www\./;

const WORD = /\p{L}[\p{L}\p{M}\p{Cf}'’"״.-]*/gu;

/**
 * What a word says about the sentence that it stands in. Arabic and Hebrew headlines often hold names in Latin
 * letters, which have capitals, and seldom other words.
 */
const WEIGHTS = { rightToLeft: 1, name: 0.65, prose: 2, opening: 0.5, enclosing: { ltr: 3, rtl: 1 } };

/** As in BBC and iPhone, which open a headline in any language. */
const BRAND = /^.+\p{Lu}/u;

export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

const ofWord = (word: string): Direction => (hasRightToLeft(word.slice(0, 2)) ? 'rtl' : 'ltr');

function weightOf(word: string): number {
  if (ofWord(word) === 'rtl') return WEIGHTS.rightToLeft;
  return /\p{Lu}/u.test(word) ? WEIGHTS.name : WEIGHTS.prose;
}

/** The direction of a text as a whole: that of a mark at its start, or else that of most of its words. */
export function directionOf(text: string): Direction {
  if (!hasRightToLeft(text)) return 'ltr';
  const mark = LEADING_MARK.exec(text)?.[1];
  if (mark) return mark === '\u200e' ? 'ltr' : 'rtl';

  const words = text.split(/\s/).flatMap((token) => (ADDRESS.test(token) ? [] : (token.match(WORD) ?? [])));
  const [first = '', last = ''] = [words[0], words.at(-1)];
  // Arabic digits with no word beside them.
  if (!first) return 'rtl';
  const votes = { ltr: 0, rtl: 0 };
  for (const word of words) votes[ofWord(word)] += weightOf(word);
  if (!BRAND.test(first))
    votes[ofWord(first)] +=
      WEIGHTS.opening + (ofWord(first) === ofWord(last) ? WEIGHTS.enclosing[ofWord(first)] : 0);
  return votes.rtl > votes.ltr ? 'rtl' : 'ltr';
}

/** Words of one direction, with nothing around them, read the same wherever they stand. */
const isUnmixed = (text: string): boolean =>
  [...text].every((character) => character === ' ' || hasRightToLeft(character));

/** For a text that goes among others with no element of its own. The characters that this adds draw nothing. */
export const withOwnDirection = (text: string): string =>
  !hasRightToLeft(text) || isUnmixed(text)
    ? text
    : text.replace(/.+/g, `${directionOf(text) === 'rtl' ? '\u202b' : '\u202a'}$&\u202c`);
