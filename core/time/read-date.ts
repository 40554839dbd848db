/** The one reader of dates, for feeds, files and typed fields. What it cannot know, it asks. */
import { DAY, HOUR, MINUTE, SECOND, type Instant } from '../../schemas/plain/duration';
import {
  isMisleading,
  isMisread,
  meaningsOf,
  zonesMeantBy,
  type Meaning,
} from '../../schemas/plain/zone-abbreviations';
import { dayStart } from './calendar';
import { writtenDates, type WrittenDate, type WrittenDay, type WrittenZone } from './written-date';
import { canonicalZone, instantIn, wallClock } from './zones';

export type DateOrder = 'day-first' | 'month-first' | null;

export interface DateSurroundings {
  now: Instant;
  /**
   * Which occurrence is meant where the year, or the whole day, is left out. `recent` is the last one, or one that is
   * less than a day ahead. A time of day alone takes `nearest` for `next`.
   */
  lean: 'next' | 'last' | 'recent' | 'nearest';
  /** Of a date that names no zone of its own. */
  timeZone: string;
  dateOrder: DateOrder;
  /** The likeliest first. */
  languages: string[];
}

/** `detail` follows the date in a sentence. `setting` is the one that would settle it. */
interface Doubt {
  detail: string;
  setting: 'dateOrder' | 'timeZone' | 'language';
  choices: string[];
}

export type DateReading =
  | { at: Instant; lacks?: 'year' | 'day'; hasZone: boolean; doubt?: undefined }
  | { at?: undefined; doubt?: Doubt };

/** Longer than any date, and short enough for patterns that try every start. */
const LONGEST = 120;

/** RFC 822 gives three of these to North America, and few outside Bangladesh mean anything but Britain by BST. */
const HAS_USUAL_MEANING = /^(?:cst|cdt|pst|bst)$/i;

const countryOf = (language: string) => new Intl.Locale(language).maximize().region;

function meaningIn(name: string, { timeZone, languages }: DateSurroundings): Meaning | undefined {
  const meanings = meaningsOf(name);
  if (meanings.every(([, hours]) => hours === meanings[0]?.[1])) return meanings[0];
  const own = isMisleading(timeZone) ? undefined : canonicalZone(timeZone);
  return (
    meanings.find(([zone]) => canonicalZone(zone) === own) ??
    languages.flatMap((language) => meanings.filter(([, , country]) => country === countryOf(language)))[0] ??
    (HAS_USUAL_MEANING.test(name) ? meanings[0] : undefined)
  );
}

const zoneDoubt = (name: string, role: string): Doubt => ({
  detail: `${role} ${name.toUpperCase()}, which may be ${zonesMeantBy(name)}; say which with "timeZone"`,
  setting: 'timeZone',
  choices: meaningsOf(name).map(([zone]) => zone),
});

/** A zone's name, or an offset in milliseconds. */
function zoneOf(zone: WrittenZone | undefined, around: DateSurroundings): string | number | Doubt {
  if (zone?.type === 'offset') return zone.minutes * MINUTE;
  if (zone?.type === 'name') return zone.name;
  if (!zone) {
    // EST and MST are zones of the tz database too, with no summer time, and stored shows count on that.
    const unclear = isMisread(around.timeZone) && !/^[em]st$/i.test(around.timeZone);
    return unclear ? zoneDoubt(around.timeZone, 'is read in the time zone') : around.timeZone;
  }
  const meaning = meaningIn(zone.name, around);
  if (!meaning) return zoneDoubt(zone.name, 'is in');
  return meaning[1] === null ? meaning[0] : meaning[1] * HOUR;
}

const ORDER_DOUBT: Doubt = {
  detail: 'could have the day or the month first; say which with "dateOrder"',
  setting: 'dateOrder',
  choices: ['day-first', 'month-first'],
};

type KnownDay = Extract<WrittenDay, { type: 'known' }>;

function ordered(day: Exclude<WrittenDay, { type: 'none' }>, order: DateOrder): KnownDay | Doubt {
  if (day.type === 'known') return day;
  const { first, second, year, dotted } = day;
  const proven = first > 12 ? 'day-first' : second > 12 ? 'month-first' : null;
  // Where dots are written the day comes first, unless someone says otherwise.
  const taken = dotted ? (proven ?? order ?? 'day-first') : (order ?? proven);
  if (!taken && first !== second) return ORDER_DOUBT;
  const [month, ofMonth] = taken === 'month-first' ? [first, second] : [second, first];
  return { type: 'known', year, month, day: ofMonth };
}

/** A publisher's clock may run ahead of ours, which does not make its story a year old. */
const AHEAD = DAY;

function occurrence(candidates: Instant[], now: Instant, lean: DateSurroundings['lean']) {
  if (lean === 'next') return candidates.find((at) => at > now);
  if (lean !== 'nearest')
    return candidates.filter((at) => at <= now + (lean === 'recent' ? AHEAD : 0)).at(-1);
  return [...candidates].sort((a, b) => Math.abs(a - now) - Math.abs(b - now))[0];
}

const exists = (year: number, month: number, day: number): boolean =>
  month >= 1 && month <= 12 && day >= 1 && dayStart(year, month, day) < dayStart(year, month + 1);

function instantOf(
  { day: written, time, zone: writtenZone }: WrittenDate,
  around: DateSurroundings,
): DateReading {
  const zone = zoneOf(writtenZone, around);
  if (typeof zone === 'object') return { doubt: zone };
  if (typeof zone === 'string' && !canonicalZone(zone)) return {};
  const hasZone = writtenZone !== undefined;
  const { hour = 0, minute = 0, second = 0, millisecond = 0 } = time ?? {};
  const on = (year: number, month: number, day: number): Instant => {
    const local = dayStart(year, month, day) + hour * HOUR + minute * MINUTE + second * SECOND + millisecond;
    if (typeof zone === 'number') return local - zone;
    return instantIn(wallClock(local, 'UTC').toPlainDateTime(), zone);
  };

  if (written.type === 'none') {
    const today =
      typeof zone === 'number' ? wallClock(around.now + zone, 'UTC') : wallClock(around.now, zone);
    const days = [-1, 0, 1].map((step) => on(today.year, today.month, today.day + step));
    const ahead = around.lean === 'next' || around.lean === 'nearest';
    const at = hour < 24 ? occurrence(days, around.now, ahead ? 'next' : 'last') : undefined;
    return at === undefined ? {} : { at, lacks: 'day', hasZone };
  }

  const known = ordered(written, around.dateOrder);
  if ('detail' in known) return { doubt: known };
  const { month, day } = known;
  const thisYear = () => wallClock(around.now, 'UTC').year;
  if (known.year === undefined) {
    const reach = month === 2 && day === 29 ? 4 : 1;
    const years = Array.from({ length: 2 * reach + 1 }, (_, index) => thisYear() - reach + index);
    const days = years.filter((year) => exists(year, month, day)).map((year) => on(year, month, day));
    const at = occurrence(days, around.now, around.lean);
    return at === undefined ? {} : { at, lacks: 'year', hasZone };
  }
  const century = (short: number) =>
    around.lean === 'recent' && 2_000 + short > thisYear() + 20 ? 1_900 : 2_000;
  const year = known.year < 100 ? century(known.year) + known.year : known.year;
  return exists(year, month, day) ? { at: on(year, month, day), hasZone } : {};
}

/** Databases write the year 1, 1970 or 9999 where they have no date, and no item can hold those. */
const isPlausible = (at: Instant): boolean => at >= 1e11 && at < 1e14;

/** Gives neither an instant nor a doubt for what is no date. */
export function readDate(text: string, around: DateSurroundings): DateReading {
  if (text.length > LONGEST || /^0\d{3}-/.test(text)) return {};
  const [date, other] = writtenDates(text.trim(), around.languages);
  if (!date) return {};
  if (other) {
    const detail = 'names a month that differs from one language to another; set the show\'s "language"';
    return { doubt: { detail, setting: 'language', choices: [] } };
  }
  const reading = instantOf(date, around);
  return reading.at === undefined || isPlausible(reading.at) ? reading : {};
}

/** From Dec 20 to Dec 26 is one week, whichever year the end falls in. */
export function readStart(text: string, end: DateReading | undefined, around: DateSurroundings): DateReading {
  const start = readDate(text, around);
  const together =
    start.at !== undefined && end?.at !== undefined && start.lacks && start.lacks === end.lacks;
  return together ? readDate(text, { ...around, now: end.at - 1, lean: 'last' }) : start;
}

/** The order that some dates prove, by a day over 12. */
export function orderOf(texts: string[]): DateOrder {
  const pairs = texts.map((text) => {
    const [, first, second] =
      /(?<![\d:/.-])(\d\d?)(?:\/|[-.](?=\d\d?[-.]\d\d))(\d\d?)(?!\d)/.exec(text.slice(0, LONGEST)) ?? [];
    return [Number(first), Number(second)] as const;
  });
  if (pairs.some(([first, second]) => first > 12 && second <= 12)) return 'day-first';
  return pairs.some(([first, second]) => second > 12 && first <= 12) ? 'month-first' : null;
}
