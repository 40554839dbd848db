import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCommand } from '../../schemas/commands/table';
import { readDate } from '../../server/data/dates';
import { holds, madeOf } from '../support/property';

test('any cell is a date that an item can hold, an ambiguous one, or none', () => {
  const start = fc.constantFrom(
    '',
    '2027-01-31',
    '01/02/2027',
    '31.1.27',
    'Jan 31, ',
    '0001-01-01',
    '46000',
    '1800000000',
  );
  const rest = madeOf(
    [...'0139/-.,: TZ', '2027', '99999', ' 19:30', ':60', ' pm', '+01:00', '+99:99', 'mar'],
    4,
  );
  const order = fc.constantFrom(null, 'day-first', 'month-first');
  let dates = 0;
  const property = fc.property(start, rest, order, (head, tail, dateOrder) => {
    const at = readDate(head + tail, dateOrder, 'Europe/Berlin');
    if (at === undefined || at === 'ambiguous') return;
    dates++;
    expect(parseCommand({ type: 'item.add', graphic: 'g', startsAt: at }).value?.startsAt).toBe(at);
  });
  holds(property, 1_500);
  expect(dates).toBeGreaterThan(150);
});

test('a date reads back from the ways in which programs write it', () => {
  const writers = Object.entries({
    'en-US': 'month-first',
    'en-GB': 'day-first',
    'de-DE': null,
    'sv-SE': null,
  }).map(([locale, order]) => {
    const options = { dateStyle: 'short', timeStyle: 'medium', timeZone: 'Asia/Kolkata' };
    return [new Intl.DateTimeFormat(locale, options).format, order];
  });
  writers.push([(date) => date.toISOString(), null], [(date) => date.toUTCString(), null]);
  const property = fc.property(
    fc.integer({ min: 1e9, max: 4e9 }),
    fc.constantFrom(...writers),
    (seconds, [write, order]) => {
      expect(readDate(write(new Date(seconds * 1_000)), order, 'Asia/Kolkata')).toBe(seconds * 1_000);
    },
  );
  holds(property, 300);
});

test('a cell of a million commas is no date', () => {
  expect(readDate(','.repeat(1e6), null, 'UTC')).toBeUndefined();
});
