/** What a workbook leaves to the computer that opens it: separators, names, and the formats that it only numbers. */
import { addLocale, getFormatFromId, getLocale, listLocales, type LocaleData } from 'numfmt';
import type { ReadOptions } from '../../../schemas/sources';

export interface Reader {
  language: string;
  dateOrder: ReadOptions['dateOrder'];
}

export interface ReaderLocale {
  /** The name by which the formatter knows it. */
  tag: string;
  grouping: [number, number];
  builtIn: (id: number) => string;
}

/** The numbered formats that East Asian editions of Excel have, from ECMA-376, part 1, 18.8.30. */
const EAST_ASIAN: Record<string, [ids: number[], pattern: string][]> = {
  ja: [
    [[27, 36, 50, 57], '[$-411]ge.m.d'],
    [[28, 29, 51, 54, 58], '[$-411]ggge"年"m"月"d"日"'],
    [[31], 'yyyy"年"m"月"d"日"'],
    [[32], 'h"時"mm"分"'],
    [[33], 'h"時"mm"分"ss"秒"'],
    [[34, 52, 55], 'yyyy"年"m"月"'],
    [[35, 53, 56], 'm"月"d"日"'],
  ],
  zh: [
    [[27, 36, 50, 52, 57], 'yyyy"年"m"月"'],
    [[28, 29, 51, 53, 54, 58], 'm"月"d"日"'],
    [[31], 'yyyy"年"m"月"d"日"'],
    [[32], 'h"时"mm"分"'],
    [[33], 'h"时"mm"分"ss"秒"'],
    [[34, 55], 'AM/PMh"时"mm"分"'],
    [[35, 56], 'AM/PMh"时"mm"分"ss"秒"'],
  ],
  ko: [
    [[31], 'yyyy"년" mm"월" dd"일"'],
    [[32], 'h"시" mm"분"'],
    [[33], 'h"시" mm"분" ss"초"'],
    [[34, 35, 52, 53, 55, 56], 'yyyy-mm-dd'],
  ],
};

const SHORT_DATES = { 'day-first': 'dd/mm/yyyy', 'month-first': 'm/d/yyyy' };

const dateFormat = (language: string, options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(language, {
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
    ...options,
  });

function namesIn(language: string): Partial<LocaleData> {
  const names = (length: number, options: Intl.DateTimeFormatOptions, day: (index: number) => number) =>
    Array.from({ length }, (_, index) => dateFormat(language, options).format(day(index)));
  const months = (month: 'long' | 'short') => names(12, { month }, (index) => Date.UTC(2023, index));
  // 1 January 2023 was a Sunday.
  const days = (weekday: 'long' | 'short') => names(7, { weekday }, (index) => Date.UTC(2023, 0, index + 1));
  return { mmmm: months('long'), mmm: months('short'), dddd: days('long'), ddd: days('short') } as LocaleData;
}

function shortDateIn(language: string): string {
  const codes: Record<string, string> = { day: 'd', month: 'm', year: 'y' };
  return dateFormat(language, { day: '2-digit', month: '2-digit', year: 'numeric' })
    .formatToParts(0)
    .map(({ type, value }) => codes[type]?.repeat(value.length) ?? `"${value}"`)
    .join('');
}

/** The formatter knows Excel's own settings for some eighty languages and regions. `Intl` supplies the rest. */
const KNOWN = new Set(listLocales().map((tag) => tag.replace('_', '-')));

export function readerLocale({ language: given, dateOrder }: Reader): ReaderLocale {
  const { language, region } = new Intl.Locale(given);
  const tag = region ? `${language}-${region}` : language;
  const isKnown =
    KNOWN.has(tag) || (new Intl.Locale(language).maximize().region === region && KNOWN.has(language));
  const parts = new Intl.NumberFormat(tag, { numberingSystem: 'latn' }).formatToParts(1_234_567.5);
  const part = (type: string) => parts.find((other) => other.type === type)?.value;
  if (!isKnown) {
    const names = KNOWN.has(language) ? getLocale(language) : namesIn(tag);
    addLocale({ ...names, group: part('group'), decimal: part('decimal') }, tag);
  }
  const usual = isKnown ? getFormatFromId(14, tag) : shortDateIn(tag);
  const shortDate = !dateOrder || usual[0] === SHORT_DATES[dateOrder][0] ? usual : SHORT_DATES[dateOrder];
  return {
    tag,
    grouping: [3, parts.filter(({ type }) => type === 'integer').at(-2)?.value.length ?? 3],
    builtIn(id) {
      if (id === 14) return shortDate;
      if (id === 22) return `${shortDate} ${getFormatFromId(20, tag)}`;
      return EAST_ASIAN[language]?.find(([ids]) => ids.includes(id))?.[1] ?? getFormatFromId(id, tag);
    },
  };
}
