/** What a clock reads. */
import { parseClockFormat, type ClockToken, type DateField } from '../../schemas/plain/clock-format';
import { HOUR } from '../../schemas/plain/duration';
import type { Token } from '../../schemas/plain/time-format';
import type { ClockWords, DayPeriods } from '../../schemas/plain/words';
import { displayTime, printTokens } from './format';
import type { WallTime } from './wall-time';

function englishNames(names: string) {
  const long = names.split(' ');
  return { long, short: long.map((name) => name.slice(0, 3)) };
}

const MONTHS = englishNames(
  'January February March April May June July August September October November December',
);

const ENGLISH: ClockWords = {
  periods: {
    names: Array.from({ length: 24 }, (_, hour) => (hour < 12 ? 'AM' : 'PM')),
    first: false,
    gap: ' ',
  },
  weekdays: englishNames('Sunday Monday Tuesday Wednesday Thursday Friday Saturday'),
  months: MONTHS,
  monthsOfDay: MONTHS,
};

export interface ClockFace {
  format: string;
  hour12: boolean;
  words?: Partial<ClockWords>;
}

/** Picks one of a list of names: the one at `index`, or the widest. */
type Pick = (names: string[], index: number) => string;

const has = (tokens: ClockToken[], ...fields: DateField[]): boolean =>
  tokens.some((token) => token.type === 'date' && fields.includes(token.field));

function dateText(
  field: DateField,
  wall: WallTime,
  words: ClockWords,
  besideDay: boolean,
  pick: Pick,
): string {
  const width = field.length === 3 ? 'short' : 'long';
  switch (field) {
    case 'd':
    case 'dd':
      return String(wall.day).padStart(field.length, '0');
    case 'ddd':
    case 'dddd':
      return pick(words.weekdays[width], wall.weekday);
    case 'M':
    case 'MM':
      return String(wall.month).padStart(field.length, '0');
    case 'MMM':
    case 'MMMM':
      return pick((besideDay ? words.monthsOfDay : words.months)[width], wall.month - 1);
    case 'yy':
    case 'yyyy':
      return String(wall.year).slice(-field.length);
    case 'tt':
      return pick(words.periods.names, Math.floor(wall.sinceMidnight / HOUR));
  }
}

const isTime = ({ type }: ClockToken): boolean => type === 'unit' || type === 'fraction';
const isWord = (token?: ClockToken): boolean => token?.type === 'text' && /^\p{L}/u.test(token.text);
const literal = (text: string): Token => ({ type: 'text', text });

/** AM or PM stands beside the time, and not beyond a weekday or a zone's name that follows it. */
function withPeriod(tokens: ClockToken[], { first, gap }: DayPeriods): ClockToken[] {
  const period: ClockToken = { type: 'date', field: 'tt' };
  const times = tokens.map(isTime);
  let place = first ? times.indexOf(true) : times.lastIndexOf(true) + 1;
  // A word that is joined to the last number, as in 4h20m, belongs to the time.
  while (!first && isWord(tokens[place])) place++;
  const added = first ? [period, literal(gap)] : [literal(gap), period];
  return [...tokens.slice(0, place), ...added, ...tokens.slice(place)];
}

function onDial(sinceMidnight: number): number {
  const sinceTwelve = sinceMidnight % (12 * HOUR);
  return sinceTwelve < HOUR ? sinceTwelve + 12 * HOUR : sinceTwelve;
}

export function clockText(
  wall: WallTime,
  face: ClockFace,
  pick: Pick = (names, index) => names[index] ?? '',
): string {
  const words = { ...ENGLISH, ...face.words };
  const { sinceMidnight } = wall;
  const format = parseClockFormat(face.format);
  if (!format || format.style === 'standard') {
    if (!face.hour12) return displayTime(sinceMidnight, face.format, 'down');
    const both = [
      displayTime(onDial(sinceMidnight), face.format, 'down'),
      dateText('tt', wall, words, false, pick),
    ];
    return (words.periods.first ? both.reverse() : both).join(words.periods.gap);
  }

  const showsHours = format.tokens.some((token) => token.type === 'unit' && token.unit === 'h');
  const placed = has(format.tokens, 'tt');
  const tokens =
    showsHours && face.hour12 && !placed ? withPeriod(format.tokens, words.periods) : format.tokens;
  // A pattern without hours would carry them over into its minutes.
  const time = !showsHours
    ? sinceMidnight % HOUR
    : face.hour12 || placed
      ? onDial(sinceMidnight)
      : sinceMidnight;
  const besideDay = has(tokens, 'd', 'dd');
  return printTokens(
    time,
    tokens.map((token) =>
      token.type === 'date' ? literal(dateText(token.field, wall, words, besideDay, pick)) : token,
    ),
    format.style === 'broadcast',
  );
}

const WIDE = { year: 2_000, month: 12, day: 28, weekday: 0, sinceMidnight: 23 * HOUR - 1 };

/** A text as wide as any that the clock will show. */
export const widestClockText = (face: ClockFace, widest: (texts: string[]) => string): string =>
  clockText(WIDE, face, widest).replace(/\d/g, '0');
