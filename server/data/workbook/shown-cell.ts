/** A cell as Excel shows it. numfmt does the formatting, since SheetJS's own rounds 1.005 down and knows only English. */
import { format, getFormatDateInfo, isDateFormat, isValidFormat, parseLocale, tokenize } from 'numfmt';
import { DAY } from '../../../schemas/plain/duration';
import { DAY_ZERO } from '../spreadsheet';
import type { CellValue } from '../table';
import { readerLocale, type Reader } from './reader-locale';
import type { Cell } from './sheet';

/** A pattern, or the number of a built-in one. */
export type NumberFormat = string | number;

interface Pattern {
  source: string;
  kind: 'general' | 'number' | 'date' | 'time' | 'elapsed';
  /** For a date whose words the formatter cannot find: the pattern with those of one day written in. */
  on?: (day: Date) => string;
}

const DAYS_FROM_1900_TO_1904 = 1_462;

/** Excel counts a 29 February 1900, so only from here on do its days agree with the calendar. */
const MARCH_1900 = 61;
const YEAR_10000 = 2_958_466;

/** Excel takes no longer pattern. */
const LONGEST_PATTERN = 255;

/** `[$-411]` and the like. The digits before the last four choose a calendar and numerals. */
function localeIn(pattern: string, reader: string): { language: string; calendar: number } {
  const [, code = ''] = /\[\$[^\]-]*-([^\]]+)\]/.exec(pattern) ?? [];
  const id = /^[\da-f]+$/i.test(code) ? parseInt(code, 16) : undefined;
  const named = id === undefined ? /^([a-z]{2,3})\b/.exec(code)?.[1] : LANGUAGES[id & 0x3ff];
  return { language: named ?? (id ? '' : parseLocale(reader).language), calendar: ((id ?? 0) >> 16) & 0xff };
}

/** By Windows' numbers, the languages whose dates need more than the formatter has. */
const LANGUAGES: Record<number, string> = {
  0x05: 'cs',
  0x08: 'el',
  0x0b: 'fi',
  0x11: 'ja',
  0x15: 'pl',
  0x19: 'ru',
  0x1a: 'hr',
  0x1b: 'sk',
  0x22: 'uk',
  0x23: 'be',
  0x27: 'lt',
};
const BUDDHIST = 7;

/** Months that change their form beside a day, Japanese eras and Buddhist years. */
function wordsOfTheDay(source: string, reader: string): Pattern['on'] {
  const { language, calendar } = localeIn(source, reader);
  const tokens = tokenize(source);
  const codes = tokens.map(({ type, raw }) => (type === 'DATETIME' ? raw.toLowerCase() : ''));
  const part = (locale: string, type: string, options: Intl.DateTimeFormatOptions) => {
    const dates = new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options });
    return (day: Date) => `"${dates.formatToParts(day).find((other) => other.type === type)?.value ?? ''}"`;
  };
  const words = codes.map((code): ((day: Date) => string) | undefined => {
    if (calendar === BUDDHIST && code.startsWith('y')) return () => code.replaceAll('y', 'b');
    if (language === 'ja' && code.startsWith('g'))
      return part('ja-u-ca-japanese', 'era', { era: code === 'g' ? 'narrow' : 'long' });
    if (language === 'ja' && code.startsWith('e'))
      return part('en-u-ca-japanese', 'year', { year: code === 'e' ? 'numeric' : '2-digit' });
    const declines = language !== 'ja' && Object.values(LANGUAGES).includes(language);
    if (declines && code === 'mmmm' && (codes.includes('d') || codes.includes('dd')))
      return part(language, 'month', { day: 'numeric', month: 'long' });
    return undefined;
  });
  if (!words.some(Boolean)) return undefined;
  return (day) => tokens.map(({ raw }, index) => words[index]?.(day) ?? raw).join('');
}

function patternOf(source: string, reader: string): Pattern {
  if (source.length > LONGEST_PATTERN || /^(?:general|@|)$/i.test(source) || !isValidFormat(source))
    return { source: 'General', kind: 'general' };
  // The language beside a currency sign only says whose sign it is. The separators stay the reader's.
  if (!isDateFormat(source))
    return { source: source.replace(/\[\$([^\]-]*)-[^\]]*\]/g, '"$1"').replace(/^""/, ''), kind: 'number' };
  if (tokenize(source).some(({ type }) => type === 'DURATION')) return { source, kind: 'elapsed' };
  const { year, month, day } = getFormatDateInfo(source);
  return { source, kind: year || month || day ? 'date' : 'time', on: wordsOfTheDay(source, reader) };
}

/** Formats pad with spaces to line a column up. */
const unpadded = (text: string): string => text.trim().replace(/ {2,}/g, ' ');

export type ShowCell = (value: string | number | boolean, numberFormat: NumberFormat) => Cell;

export function cellsFor(reader: Reader, date1904: boolean): ShowCell {
  const { tag, grouping, builtIn } = readerLocale(reader);
  const written = (source: string, value: unknown) => format(source, value, { locale: tag, grouping });
  const patterns = new Map<NumberFormat, Pattern>();

  function shownNumber(number: number, { source, kind, on }: Pattern): Cell {
    const value: CellValue = { type: 'number', number: Number(number.toPrecision(15)) };
    // Excel shortens 12 digits to 1.23457E+11, which would make two ids or telephone numbers one.
    if (kind === 'general' && Number.isInteger(number) && Math.abs(number) < 1e15)
      return { text: String(number), value };
    if (kind === 'general' || kind === 'number') return { text: unpadded(written(source, number)), value };
    if (
      kind === 'elapsed' ||
      (kind === 'time' && number < MARCH_1900) ||
      (number >= 0 && number < 1 && !date1904)
    ) {
      const signed = kind === 'time' && number < 0;
      return {
        text: unpadded(signed ? `-${written(source, -number)}` : written(source, number)),
        value: { type: 'duration', ms: Math.round(number * DAY) },
      };
    }
    const days = number + (date1904 ? DAYS_FROM_1900_TO_1904 : 0);
    if (Math.abs(days) >= YEAR_10000 || days < -693_593) return { text: written('General', number), value };
    const day = new Date(DAY_ZERO + Math.round((days > 0 && days < MARCH_1900 ? days + 1 : days) * DAY));
    return {
      text: unpadded(written(on?.(day) ?? source, days)),
      value: { type: 'date', local: day.toISOString().slice(0, -1) },
    };
  }

  return (value, numberFormat) => {
    if (typeof value === 'boolean')
      return { text: written('General', value), value: { type: 'flag', flag: value } };
    const pattern =
      patterns.get(numberFormat) ??
      patternOf(typeof numberFormat === 'number' ? builtIn(numberFormat) : numberFormat, tag);
    patterns.set(numberFormat, pattern);
    if (typeof value === 'number')
      return Number.isFinite(value) ? shownNumber(value, pattern) : { text: '#NUM!' };
    return { text: pattern.kind === 'general' || !value ? value : written(pattern.source, value) };
  };
}
