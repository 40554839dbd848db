/** A language's words for ages and clocks, from `Intl`. Each is undefined for English, and for what `Intl` lacks. */
import { DAY, HOUR } from '../../schemas/plain/duration';
import type { AgeWords, ClockWords, CountedWords } from '../../schemas/plain/words';
import { isEnglish } from '../text/language';
import { dayStart } from './calendar';

const MOST_KEPT = 100;

function remembered<Words>(lookUp: (language: string) => Words): (language: string) => Words | undefined {
  const known = new Map<string, Words>();
  return (language) => {
    if (isEnglish(language)) return undefined;
    if (known.size > MOST_KEPT) known.clear();
    if (!known.has(language) && Intl.DateTimeFormat.supportedLocalesOf(language).length > 0)
      known.set(language, lookUp(language));
    return known.get(language);
  };
}

/** Few fonts have the narrow spaces that `Intl` likes. */
const plain = (text: string): string => text.replace(/\s/g, ' ').replace(/[\u200e\u200f\u061c]/g, '');

const upTo = <Value>(length: number, make: (index: number) => Value): Value[] =>
  Array.from({ length }, (_, index) => make(index));

export const ageWordsOf = remembered((language): AgeWords => {
  const relative = new Intl.RelativeTimeFormat(language, { style: 'short' });
  function counted(unit: Intl.RelativeTimeFormatUnit, counts: number): CountedWords {
    const all = upTo(counts, (count) =>
      relative
        .formatToParts(-Math.max(1, count), unit)
        .map(({ type, value }) => (type === 'literal' ? plain(value) : '#'))
        .join(''),
    );
    const forms = [...new Set(all)];
    return { forms, choices: all.map((form) => forms.indexOf(form)).join('') };
  }
  const number = new Intl.NumberFormat(language);
  return {
    now: plain(new Intl.RelativeTimeFormat(language, { numeric: 'auto' }).format(0, 'second')),
    minutes: counted('minute', 60),
    hours: counted('hour', 24),
    // From 100 on, the last two digits choose the form.
    days: counted('day', 200),
    digits: upTo(10, (digit) => number.format(digit)),
  };
});

const A_SUNDAY = dayStart(2027, 1, 3);

export const clockWordsOf = remembered((language): ClockWords => {
  const writer = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(language, {
      ...options,
      timeZone: 'UTC',
      calendar: 'gregory',
      numberingSystem: 'latn',
    });
  const names = (make: (width: 'short' | 'long') => string[]) => ({
    short: make('short').map(plain),
    long: make('long').map(plain),
  });
  const months = names((month) => {
    const { format } = writer({ month });
    return upTo(12, (index) => format(dayStart(2027, index + 1)));
  });
  const dial = writer({ hour: 'numeric', minute: 'numeric', hourCycle: 'h12' });
  const parts = dial.formatToParts(A_SUNDAY);
  const place = parts.findIndex(({ type }) => type === 'dayPeriod');
  const first = place < parts.findIndex(({ type }) => type === 'hour');
  const beside = parts[place + (first ? 1 : -1)];
  return {
    periods: {
      names: upTo(24, (hour) =>
        plain(dial.formatToParts(A_SUNDAY + (hour + 0.5) * HOUR)[place]?.value ?? (hour < 12 ? 'AM' : 'PM')),
      ),
      first,
      gap: beside?.type === 'literal' ? ' ' : '',
    },
    weekdays: names((weekday) => {
      const { format } = writer({ weekday });
      return upTo(7, (index) => format(A_SUNDAY + index * DAY));
    }),
    months,
    monthsOfDay: names((month) => {
      const dated = writer({ month, day: 'numeric' });
      return months[month].map((alone, index) => {
        const part = dated.formatToParts(dayStart(2027, index + 1)).find(({ type }) => type === 'month');
        // Where a date has the month as a number, its name is the one that stands alone.
        return part && /\p{L}/u.test(part.value) ? part.value : alone;
      });
    }),
  };
});
