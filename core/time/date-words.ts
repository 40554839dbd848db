/** The words that dates are written with in a language, learnt from how `Intl` writes them. */
import { HOUR } from '../../schemas/plain/duration';
import { plainLetters } from '../../schemas/plain/written-time';
import { dayStart } from './calendar';

export interface DateWord {
  /** From 1 to 12. */
  month?: number;
  /** Set for a weekday or a word such as "at". In Spanish, "mar" is both this and a month. */
  filler?: boolean;
  /** The hours of a part of the day, such as 午後. */
  hours?: number[];
}

export interface DateWords {
  language: string;
  words: Map<string, DateWord>;
  /** Sticky, and matches the longest word. */
  pattern: RegExp;
}

/** Whose dates are read in a show of any language. */
// prettier-ignore
export const MAIN_LANGUAGES = [
  'de', 'fr', 'es', 'pt', 'it', 'nl', 'sv', 'da', 'nb', 'fi', 'pl', 'cs', 'hr', 'hu', 'ro', 'el', 'tr', 'ru', 'uk',
  'ar', 'he', 'hi', 'bn', 'id', 'vi', 'th', 'zh', 'zh-TW', 'ja', 'ko',
];

/** What people write and `Intl` does not. */
const MORE: Record<string, Record<string, DateWord>> = {
  en: fillers('st', 'nd', 'rd', 'th', 'of', 'on', 'the'),
  de: { ...fillers('uhr', 'am', 'den'), mrz: { month: 3 }, maerz: { month: 3 }, janner: { month: 1 } },
  fr: fillers('er', 'le', 'h'),
  es: fillers('a las', 'a la', 'del', 'h', 'hs'),
  it: fillers('alle', 'ore'),
  nl: fillers('uur'),
  th: fillers('พ ศ', 'ที่'),
  zh: {
    凌晨: { hours: hoursFrom(0) },
    早上: { hours: hoursFrom(0) },
    清晨: { hours: hoursFrom(0) },
    中午: { hours: [11, 12, 13] },
    晚上: { hours: hoursFrom(12).slice(5) },
    ...fillers('号', '號'),
  },
  ko: { 오전: { hours: hoursFrom(0) }, 오후: { hours: hoursFrom(12) } },
};

function fillers(...words: string[]): Record<string, DateWord> {
  return Object.fromEntries(words.map((word) => [word, { filler: true }]));
}

function hoursFrom(first: number): number[] {
  return Array.from({ length: 12 }, (_, index) => first + index);
}

/** Dots and hyphens within a name come and go, as in "ธ.ค." and "segunda-feira". */
export const asWords = (text: string): string => text.replace(/[^\p{L}\p{M}\d]+/gu, ' ').trim();

const CASED = String.raw`[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}]`;
const ABBREVIABLE = new RegExp(`^${CASED}+$`, 'u');
const ENDS_CASED = new RegExp(`${CASED}$`, 'u');

function learn(language: string): DateWords {
  const words = new Map<string, DateWord>();
  const add = (written: string, meaning: DateWord) => {
    const word = asWords(plainLetters(written));
    if (/\p{L}/u.test(word)) words.set(word, { ...words.get(word), ...meaning });
  };
  const writer = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat([language, 'en'], { ...options, timeZone: 'UTC', calendar: 'gregory' });

  const time = { hour: 'numeric', minute: 'numeric' } as const;
  const date = { weekday: 'short', day: 'numeric', year: 'numeric' } as const;
  const writers = [
    writer({ month: 'long' }),
    writer({ month: 'short' }),
    writer({ dateStyle: 'full', timeStyle: 'short' }),
    writer({ ...date, ...time, month: 'short' }),
  ];
  for (let month = 1; month <= 12; month++) {
    // The first days of a year's months fall on all seven weekdays.
    const day = dayStart(2027, month);
    for (const { format } of writers.slice(0, 2)) add(format(day), { month });
    for (const { type, value } of writers.slice(2).flatMap((each) => each.formatToParts(day))) {
      if (type === 'month') add(value, { month });
      else if (type !== 'dayPeriod') add(value, { filler: true });
    }
  }

  // Any beginning of three letters or more stands for a name, as "Sept" and "Thurs" do, unless two months share it.
  const names = [...words].filter(([word]) => ABBREVIABLE.test(word));
  for (const [name, { month, filler }] of names) {
    for (let length = 3; length < name.length; length++) {
      const start = name.slice(0, length);
      const shared = names.some(
        ([other, its]) => its.month && its.month !== month && other.startsWith(start),
      );
      if (filler) add(start, { filler });
      if (month && !shared) add(start, { month });
    }
  }

  const dial = writer({ ...time, hourCycle: 'h12' });
  const periods = new Map<string, number[]>();
  for (let hour = 0; hour < 24; hour++) {
    const parts = dial.formatToParts((hour + 0.5) * HOUR);
    const period = parts.find(({ type }) => type === 'dayPeriod')?.value ?? '';
    periods.set(period, [...(periods.get(period) ?? []), hour]);
  }
  for (const [period, hours] of periods) add(period, { hours });
  for (const [word, meaning] of Object.entries(MORE[language.replace(/-.*/, '')] ?? {}))
    words.set(word, meaning);

  const alternatives = [...words.keys()]
    .sort((a, b) => b.length - a.length)
    .map((word) => word + (/\d$/.test(word) ? '(?!\\d)' : ENDS_CASED.test(word) ? '(?![a-zа-яα-ω])' : ''));
  return { language, words, pattern: new RegExp(alternatives.join('|'), 'uy') };
}

/** Feeds name their own languages, so there is no end to those that could be asked for. */
const MOST_KEPT = 100;
const learnt = new Map<string, DateWords>();

export function dateWordsOf(language: string): DateWords {
  if (learnt.size > MOST_KEPT) learnt.clear();
  const words = learnt.get(language) ?? learn(language);
  learnt.set(language, words);
  return words;
}
