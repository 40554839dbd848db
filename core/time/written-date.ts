/** Takes the text of a date apart, without yet deciding its year, its order or its zone. */
import { findTime, plainLetters, type WrittenTime } from '../../schemas/plain/written-time';
import { meaningsOf } from '../../schemas/plain/zone-abbreviations';
import { equal } from '../equal';
import { asWords, dateWordsOf, MAIN_LANGUAGES, type DateWord, type DateWords } from './date-words';

type Time = Omit<WrittenTime, 'before' | 'after'>;

export type WrittenDay =
  | { type: 'known'; year?: number; month: number; day: number }
  /** Such as 01/02/2027. */
  | { type: 'either-order'; year?: number; first: number; second: number; dotted: boolean }
  | { type: 'none' };

export type WrittenZone =
  | { type: 'offset'; minutes: number }
  | { type: 'abbreviation'; name: string }
  | { type: 'name'; name: string };

export interface WrittenDate {
  day: WrittenDay;
  time?: Time;
  zone?: WrittenZone;
}

const COMPACT = /^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)(?:[t ]?(\d\d)(\d\d)(\d\d)?(?!\d))?(?!\d)/;
/** A bare -9 is more often the end of a span, as in 7:30-9. Some feeds lose the plus of +0000. */
const OFFSET =
  /^ ?(?:(?:gmt|utc?|[a-z]{1,2}[sd]t) ?|(?=[+-]\d\d|0000))([+-]|(?=0000))(\d\d?)(?::?(\d\d))?(?![\d/.-])(?: ?\(.*\))?/;
const ZONE_NAME = /[ [(]+([A-Z][A-Za-z]+(?:\/[A-Z][\w+-]+){1,2}|UTC(?=\]))[\])]?$/;
const SPAN_OF_DAYS = /(?<![-\d])\d\d? ?[-–] ?\d\d(?![-\d])/;
const UNIVERSAL = /^(?:z|ut|utc|gmt)$/;
const YEAR_FIRST = /^(\d{4})(?:[-/]|\. ?)(\d\d?)(?:[-/]|\. ?)(\d\d?)\.?$/;
const EITHER_ORDER = /^(\d\d?)([-/]|\. ?)(\d\d?)(?:(?:[-/]|\. ?)(\d\d|\d{4}))?\.?$/;

/** Thailand counts its years from 543 BC. */
const BUDDHIST = { first: 2_540, last: 2_640, ahead: 543 };

function numericDay(text: string): WrittenDay | undefined {
  const digits = text.replace(/^\D+|[^\d.]\D*$/g, '');
  const [, year, month, day] = YEAR_FIRST.exec(digits) ?? [];
  if (year) return { type: 'known', year: Number(year), month: Number(month), day: Number(day) };
  const [, first, mark = '', second, last] = EITHER_ORDER.exec(digits) ?? [];
  // Without a year, 2-1 is more often a score.
  if (!first || (!last && mark === '-')) return undefined;
  const numbers = { first: Number(first), second: Number(second), year: last ? Number(last) : undefined };
  return { type: 'either-order', ...numbers, dotted: mark.startsWith('.') };
}

function namedDay(month: number, numbers: string[]): WrittenDay | undefined {
  const [a = '', b] = numbers;
  const [day, year] = a.length === 4 || Number(a) > 31 ? [b, a] : [a, b];
  if (numbers.length > 2 || !day || day.length > 2 || ![2, 4].includes(year?.length ?? 4)) return undefined;
  return { type: 'known', year: year ? Number(year) : undefined, month, day: Number(day) };
}

interface Pieces {
  numbers: string[];
  words: DateWord[];
  abbreviation?: string;
}

/** Undefined if any word is unknown, since it may be the one that matters, as in "not before Dec 24". */
function piecesOf(text: string, { words, pattern }: DateWords): Pieces | undefined {
  const pieces: Pieces = { numbers: [], words: [] };
  for (let at = 0; at < text.length;) {
    pattern.lastIndex = at;
    const piece = pattern.exec(text)?.[0] ?? /^(?:\d+|[a-z]+| )/.exec(text.slice(at))?.[0];
    if (piece === undefined) return undefined;
    const word = words.get(piece);
    if (word) pieces.words.push(word);
    else if (/^\d/.test(piece)) pieces.numbers.push(piece);
    else if (!pieces.abbreviation && (UNIVERSAL.test(piece) || meaningsOf(piece).length > 0))
      pieces.abbreviation = piece;
    else if (piece !== ' ') return undefined;
    at += piece.length;
  }
  return pieces;
}

function dayOf(text: string, { numbers, words }: Pieces): WrittenDay | undefined {
  const months = words.filter(({ month }) => month);
  const sure = months.filter(({ filler }) => !filler);
  if (sure.length > 1) return undefined;
  // A weekday that is spelt as a month comes before the date.
  const month = (sure[0] ?? (numbers.length < 3 ? months.at(-1) : undefined))?.month;
  if (month) return SPAN_OF_DAYS.test(text) ? undefined : namedDay(month, numbers);
  if (numbers.length > 0) return numericDay(text);
  // "Friday 7pm" names a day, and must not be taken for the next 7 pm.
  return words.some(({ filler, hours }) => filler && !hours) ? undefined : { type: 'none' };
}

/** `rest` is the text without its time and offset. */
function inLanguage(
  rest: string,
  given: Omit<WrittenDate, 'day'>,
  words: DateWords,
): WrittenDate | undefined {
  const pieces = piecesOf(asWords(rest), words);
  let day = pieces && dayOf(rest, pieces);
  if (!pieces || !day || (day.type === 'none' && !given.time)) return undefined;
  if (day.type !== 'none' && day.year && day.year >= BUDDHIST.first && day.year <= BUDDHIST.last) {
    if (!/^th\b/.test(words.language)) return undefined;
    day = { ...day, year: day.year - BUDDHIST.ahead };
  }

  let { time, zone } = given;
  const hours = pieces.words.find((word) => word.hours)?.hours;
  if (hours) {
    const written = time?.hour ?? NaN;
    const hour = hours.find((own) => (written > 12 ? own === written : own % 12 === written % 12));
    if (!time || hour === undefined) return undefined;
    time = { ...time, hour };
  }
  const name = pieces.abbreviation;
  if (name) zone ??= UNIVERSAL.test(name) ? { type: 'offset', minutes: 0 } : { type: 'abbreviation', name };
  return { day, time, zone };
}

function inAnyLanguage(rest: string, given: Omit<WrittenDate, 'day'>, languages: string[]): WrittenDate[] {
  const read = (language: string) => inLanguage(rest, given, dateWordsOf(language));
  for (const language of [...languages, 'en']) {
    const date = read(language);
    if (date) return [date];
  }
  if (!/\p{L}/u.test(rest)) return [];
  const dates = MAIN_LANGUAGES.flatMap((language) => read(language) ?? []);
  return dates.filter((date, index) => dates.findIndex((other) => equal(other, date)) === index);
}

/** Puts in the marks that programs leave out, and takes out the zeros that they put into a month's name. */
const withMarks = (text: string): string =>
  text
    .replace(
      COMPACT,
      (_, year: string, month: string, day: string, hour?: string, minute?: string, second: string = '00') =>
        [`${year}-${month}-${day}`, ...(hour ? [`${hour}:${minute}:${second}`] : [])].join(' '),
    )
    .replace(
      /(?<=\d)t(\d\d)(\d\d)?(?![\d:.])/,
      (_, hour: string, minute: string = '00') => ` ${hour}:${minute}`,
    )
    .replace(/(?<=\d)t(?=\d)/, ' ')
    .replace(/(?<=\d \p{L}+ \d+ )(\d\d)(\d\d)(?= (?:gmt|utc?)$)/u, '$1:$2')
    .replace(/(?<= )(\d\d?):(\d\d?):(\d\d?)(?!\d)/, (...[, hour, minute, second]: string[]) =>
      [hour, minute, second].map((part = '') => part.padStart(2, '0')).join(':'),
    )
    .replace(/(?<!\d)0(?=\d[月월])|(?<=thang )0/, '');

/**
 * The ways in which a text can be read. There is one, unless none of `languages` knows its words and others disagree
 * on them: "listopad" is November in Poland and October in Croatia.
 */
export function writtenDates(given: string, languages: string[]): WrittenDate[] {
  const [named = '', name] = ZONE_NAME.exec(given) ?? [];
  const text = withMarks(plainLetters(given.slice(0, given.length - named.length)));
  const found = findTime(text);
  if (found === null || !/\d|noon/.test(text)) return [];

  const { before = text, after = '', ...clock } = found ?? {};
  const [offset = '', sign = '', hours, minutes = '0'] = OFFSET.exec(after) ?? [];
  if (Number(hours) > 14 || Number(minutes) > 59) return [];
  const zone: WrittenZone | undefined = offset
    ? { type: 'offset', minutes: Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) }
    : name === undefined
      ? undefined
      : { type: 'name', name };
  const rest = `${before} ${after.slice(offset.length)}`;
  const parts = { time: found && (clock as Time), zone };
  const dates = inAnyLanguage(rest, parts, languages);
  if (dates.length > 0) return dates;

  // Some feeds translate only the weekday, or all but the weekday.
  const [start, weekday = ''] = /^([\p{L}\p{M}]+)\.?,/u.exec(rest) ?? [];
  const knows = (language: string) => dateWordsOf(language).words.get(weekday)?.filler;
  if (!start || ![...languages, 'en', ...MAIN_LANGUAGES].some(knows)) return [];
  return inAnyLanguage(rest.slice(start.length), parts, languages).filter(({ day }) => day.type !== 'none');
}
