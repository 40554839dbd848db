/** How unlikely a text is in a language. A cost is in nats: the natural logarithm of one over a chance. */
import type { Language } from './languages';

/** For a character or a word that no writer would put there. */
export const FAULT = 14;

const SIGN = 3;
const JOINT = 4;
const CAPITAL = 1;

/** In most alphabets the commonest letter is some thirty times as common as the rarest. */
const SPREAD = 3.5;

const IDEOGRAPH = { common: 5.5, kana: 4.5, everyday: 8.5, rare: 14 };

/** Signs where writers put them. Anywhere else, a sign is likelier to be another code page's letter. */
const PLACED_SIGN = new RegExp(
  [
    /\xa0|(?<=\d)[’”](?!\p{L})|(?<!\p{L})[–—](?!\p{Ll})|[–—](?=\p{Lu}|\d)|(?<=\p{L}{2})[–—](?=\p{L}{3}|(?:a[nst]|i[fnst]|o[fnr]|[bm]y|[hw]e|[nst]o)\b)|(?<=\p{L}{4})—(?=a\b)/u,
    /(?<!\p{L}{2})’|’(?![ao]s?\b|[bcdfgjkmnpqrstvxz][a-z]{2})|(?<=[a-z])´(?=(?:[stdm]|ll|re|ve)\b|[aeiouh])|(?<=l)·(?=l)|(?<=\p{Ll})\xad(?=\p{Ll})|(?<=\P{ASCII})[\u200c-\u200f]/u,
    // A quotation mark needs its partner.
    /(?<!\p{L})(?:[“„”](?=.*[“”])|‚(?=.*[‘’])|[«»](?=.*[«»])|[‹›](?=.*[‹›])|[‘¡]|¿(?![aouyó]\p{L})|©(?!\p{Ll}))/u,
    /(?:(?<=[“„”].*)[“”]|(?<=[‚].*)‘|(?<=[‹›].*)[‹›]|(?<=«.*)»|(?<=».*)«|(?<!\p{L})[«»”]|[…®™])(?!\p{L})|…(?=\p{Lu})/u,
    /(?<![\p{L}¡-¿])[€£¥₪₫฿¢§¶•·±×÷¼½¾‰†№°²³¹](?=[^\p{L}¡-¿]|$|(?:[CFNSEWKMСx]|m|bn|k|h)(?!\p{L}))|•(?=\p{Lu})/u,
    /(?<=(?<!\p{L})(?:[nN]|[kcm]?m|ft|CO|US|R|EUR?))[°²³º€£](?!\p{L})|(?<=\d\.?)[ºª]|(?<=(?<!\p{L})(?:M|Sr|Dr|D)\.?)ª|(?<!\p{L})µ(?=[a-zFW](?!\p{L}))/u,
    /(?<![a-z](?=.[a-z]))[\u3000-\u3003\u3008-\u3011\u301c\u30fb\uff01-\uff5e،؛؟־׳״]/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** A text taken apart: what its signs cost, and its words that have more than plain letters. */
export interface Spelt {
  signs: number;
  strays: number;
  words: string[];
  /** The words of plain letters, if no sign is astray. */
  plain: string[];
}

export function spell(text: string): Spelt {
  let signs = 0;
  const rest = text.replace(PLACED_SIGN, () => ((signs += SIGN), ' '));
  const strays = rest.match(/[^\p{L}\p{M} -~\t-\r]/gu)?.length ?? 0;
  const all = rest.match(/[\p{L}\p{M}]+/gu) ?? [];
  const isPlain = (word: string) => !/\P{ASCII}/u.test(word);
  const [words, plain] = [all.filter((word) => !isPlain(word)), strays === 0 ? all.filter(isPlain) : []];
  return { signs: signs + strays * FAULT, strays, words, plain };
}

export interface Fit {
  cost: number;
  /** Whether the language could have the word. */
  sound: boolean;
}

function letterCosts({ letters, everyday }: Language): Map<string, number> {
  const all = [...letters];
  if (!everyday) {
    const weights = all.map((_, rank) => Math.exp((-SPREAD * rank) / Math.max(all.length, 8)));
    const sum = weights.reduce((total, weight) => total + weight);
    return new Map(all.map((letter, rank) => [letter, Math.log(sum / (weights[rank] ?? 1))]));
  }
  const [encoding, first, last] = everyday;
  const codes = Array.from({ length: last - first + 1 }, (_, index) => first + index)
    .filter((code) => (code & 0xff) >= (encoding === 'big5' ? 0x40 : 0xa1))
    .flatMap((code) => [code >> 8, code & 0xff, 0x20]);
  const others = new TextDecoder(encoding).decode(Uint8Array.from(codes)).match(/\p{Lo}/gu) ?? [];
  return new Map([
    ...others.map((letter) => [letter, IDEOGRAPH.everyday] as const),
    ...all.map((letter) => [letter, IDEOGRAPH.common] as const),
  ]);
}

const COSTS = new Map<Language, Map<string, number>>();

function costsOf(language: Language): Map<string, number> {
  const costs = COSTS.get(language) ?? letterCosts(language);
  COSTS.set(language, costs);
  return costs;
}

/** These scripts put no space between words, and Latin names stand in them as they are. */
function ideographicFit(word: string, language: Language): Fit {
  const costs = costsOf(language);
  const hasKana = language.tags[0] === 'ja';
  const letters = word.match(/\P{ASCII}/gu) ?? [];
  const each = letters.map(
    (letter) =>
      costs.get(letter) ?? (hasKana && /[ぁ-んァ-ヶー々]/.test(letter) ? IDEOGRAPH.kana : IDEOGRAPH.rare),
  );
  const joints = word.match(/[a-z]\P{ASCII}(?!\P{ASCII})|(?<!\P{ASCII})\P{ASCII}[a-z]/gu)?.length ?? 0;
  return {
    cost: each.reduce((sum, cost) => sum + cost, joints * JOINT),
    sound: joints === 0 && each.filter((cost) => cost === IDEOGRAPH.rare).length <= letters.length / 5,
  };
}

/** A capital in the middle of a word, other than in "McGée" or "GROßE". */
const ODD_CAPITAL =
  /(?!^[hnt][ÁÉÍÓÚ])\p{Ll}[^\p{ASCII}\P{Lu}]|[^\p{ASCII}\P{Ll}](?<!ß)\p{Lu}|\p{Lu}\p{Lu}[^\p{ASCII}\P{Ll}](?<!ß)|\p{Lu}[^\p{ASCII}\P{Lu}](?!ß)\p{Ll}/u;

/** The letters that are words. */
const LONE_LETTERS = 'àáåèéíóöøőįúüôơưавгезиійксоуўяєοηήוو';

export function fitOf(word: string, language: Language): Fit {
  if (language.everyday) return ideographicFit(word, language);
  const costs = costsOf(language);
  const isTurkish = language.tags[0] === 'tr';
  const small = (isTurkish ? word.replaceAll('İ', 'i') : word).toLowerCase();
  const letters = small.match(/\P{ASCII}/gu) ?? [];
  const isLatin = /\p{Script=Latin}/u.test(language.letters);
  const faults =
    letters.filter((letter) => !costs.has(letter)).length +
    Number(!!language.never?.test(small)) +
    Number(small.length === 1 && !LONE_LETTERS.includes(small)) +
    Number(ODD_CAPITAL.test(word)) +
    Number(
      isLatin ? letters.length > 1 + small.length * 0.55 : /[a-z]/.test(small) && language.tags[0] !== 'th',
    );
  const capitals = Math.min(3, word.match(/[^\p{ASCII}\P{Lu}]/gu)?.length ?? 0);
  return {
    cost: letters.reduce(
      (sum, letter) => sum + (costs.get(letter) ?? 0),
      faults * FAULT + capitals * CAPITAL,
    ),
    sound: faults === 0,
  };
}
