import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAIN_LANGUAGES } from '../../../core/time/date-words';
import { orderOf, readDate } from '../../../core/time/read-date';
import { holds, madeOf } from '../../support/property';

const usual = {
  now: Date.parse('2026-06-01T12:00Z'),
  lean: 'next',
  timeZone: 'UTC',
  dateOrder: null,
  languages: ['en'],
};
const read = (text, around) => readDate(text, { ...usual, ...around });
const reads = (text, iso, around) => expect(read(text, around).at).toBe(Date.parse(iso));

test.each([
  ['2027-01-31', '2027-01-31T00:00Z'],
  ['2027-01-31T19:30:05.1234+05:30', '2027-01-31T14:00:05.123Z'],
  ['2027-01-31 19:30:00+01', '2027-01-31T18:30Z'],
  ['2027-01-31T19:30[Asia/Tokyo]', '2027-01-31T10:30Z'],
  ['2027-01-31 19:30 America/New_York', '2027-02-01T00:30Z'],
  ['2027-01-31 24:00', '2027-02-01T00:00Z'],
  ['2027/1/31 7:30 PM', '2027-01-31T19:30Z'],
  ['20270131', '2027-01-31T00:00Z'],
  ['20270131T193000Z', '2027-01-31T19:30Z'],
  ['20270131193000 +0100', '2027-01-31T18:30Z'],
  ['Sun, 31 Jan 2027 19:30:00 GMT', '2027-01-31T19:30Z'],
  ['Sun,31 Jan 27 19:30 -0500', '2027-02-01T00:30Z'],
  ['Sun, 31 Jan 2027 19:30:00 +0100 (CET)', '2027-01-31T18:30Z'],
  ['Sun, 31 Jan 2027 19:30:00 GMT+8', '2027-01-31T11:30Z'],
  ['Sun Jan 31 2027 19:30:00 GMT+0100 (Central European Standard Time)', '2027-01-31T18:30Z'],
  ['Sun Jan 31 19:30:00 +0200 2027', '2027-01-31T17:30Z'],
  ['Sun Jan 31 19:30:00 EST 2027', '2027-02-01T00:30Z'],
  ['Sunday, 31-Jan-27 19:30:00 UT', '2027-01-31T19:30Z'],
  ['Sun, 31 Jan 2027 9:5:3 0000', '2027-01-31T09:05:03Z'],
  ['Sun, 31 Jan 2027 19:30:00 EST-0500', '2027-02-01T00:30Z'],
  ['Sun, 31 Jan 2027 19:30:00 US/Eastern', '2027-02-01T00:30Z'],
  ['03 Apr 02 1500 GMT', '2002-04-03T15:00Z'],
  ['Mar 14 2026 GMT', '2026-03-14T00:00Z'],
  ['2026-03-14T1930Z', '2026-03-14T19:30Z'],
  ['Wed, 16 Dez 2026 10:00 GMT', '2026-12-16T10:00Z'],
  ['Ср, 16 Dec 2026 10:00 GMT', '2026-12-16T10:00Z'],
  ['Sun, 01/31/2027 - 19:30', '2027-01-31T19:30Z'],
  ['Thurs, Sept. 3rd, 2026 at 7:30 p.m.', '2026-09-03T19:30Z'],
  ['24th of December 2026, noon', '2026-12-24T12:00Z'],
  ['Dec 24, 2026 12am', '2026-12-24T00:00Z'],
  ['Dec 24 7pm', '2026-12-24T19:00Z'],
  ['7pm Dec 24', '2026-12-24T19:00Z'],
  ['24 Dec 7.30pm', '2026-12-24T19:30Z'],
  ['Mar 3 9am', '2027-03-03T09:00Z'],
  ['Feb 29', '2028-02-29T00:00Z'],
  ['24/12 19h30', '2026-12-24T19:30Z'],
  ['24.12. 19.30', '2026-12-24T19:30Z'],
  ['24.12.26', '2026-12-24T00:00Z'],
  ['05.03.2026 19:30', '2026-03-05T19:30Z'],
  ['Seg, 24 Set 2018 19:42:40 -0300', '2018-09-24T22:42:40Z'],
  ['mar, 24 sept 2024 10:00:00 +0200', '2024-09-24T08:00Z'],
  ['mar., 03 mar. 2026 10:00', '2026-03-03T10:00Z'],
  ['Di, 03 Mrz 2026 10:00:00 MEZ', '2026-03-03T09:00Z'],
  ['Donnerstag, 24. Dezember 2026 um 19 Uhr', '2026-12-24T19:00Z'],
  ['le 1er août 2026 à 19 h 30', '2026-08-01T19:30Z'],
  ['24 ARALIK 2026 19:00', '2026-12-24T19:00Z'],
  ['24 декабря 2026 г., 19:30', '2026-12-24T19:30Z'],
  ['2026年12月24日(木) 午後7時30分', '2026-12-24T19:30Z'],
  ['２０２６年０３月０４日 19:30', '2026-03-04T19:30Z'],
  ['12月24日 晚上7点', '2026-12-24T19:00Z'],
  ['2026년 12월 24일 오후 7시 30분', '2026-12-24T19:30Z'],
  ['2026. 12. 24. 오후 7:30', '2026-12-24T19:30Z'],
  ['٢٤ ديسمبر ٢٠٢٦ ٧:٣٠ م', '2026-12-24T19:30Z'],
  ['24 ธ.ค. 2569 19:30', '2026-12-24T19:30Z'],
  ['31 Jan 2027 19:30 KST', '2027-01-31T10:30Z'],
  ['31 Jan 2027 19:30 NZDT', '2027-01-31T06:30Z'],
  ['31 Jul 2027 19:30 CEST', '2027-07-31T17:30Z'],
  ['31 Jul 2027 19:30 BST', '2027-07-31T18:30Z'],
  ['31 Jul 2027 7pm ET', '2027-07-31T23:00Z'],
])('%s is %s', (text, iso) => reads(text, iso));

test.each([
  '',
  'soon',
  'March 2027',
  '2027',
  'Friday 7pm',
  'Friday, 7pm',
  'Dec 24-26',
  'Dec 24 7:30-9',
  'not before Dec 24',
  'Dec 24 or 25 2026',
  '2-1',
  '31 Feb 2027',
  '2027-13-01',
  '2027-01-31 25:00',
  'Dec 24 13pm',
  '2027-01-31 19:30 XYZT',
  '2027-01-31 19:30 +99:99',
  '2027-01-31 19:30 Mars/Olympus',
  '0001-01-01',
  '1970-01-01',
  '9999-12-31',
  '24/12/2569',
  'Dec 24 7pm to 9pm',
])('%j is no date', (text) => expect(read(text)).toEqual({}));

test('a cell of a million commas is no date', () => expect(read(','.repeat(1e6))).toEqual({}));

describe.each([...MAIN_LANGUAGES, 'en-US', 'en-GB', 'ca', 'bg', 'ta', 'lt'])(
  'a date that Intl writes in %s',
  (language) => {
    test.each(['full', 'long', 'medium'])('reads back in the %s style', (dateStyle) => {
      const timeZone = 'Asia/Kolkata';
      const { format } = new Intl.DateTimeFormat(language, { dateStyle, timeStyle: 'short', timeZone });
      for (let month = 0; month < 12; month++) {
        const at = Date.UTC(2027, month, 13 + month, month * 2, 15);
        expect([format(at), read(format(at), { timeZone, languages: [language] }).at]).toEqual([
          format(at),
          at,
        ]);
      }
    });
  },
);

describe('what cannot be known is asked', () => {
  test('the order of day and month', () => {
    expect(read('01/02/2027').doubt).toMatchObject({
      setting: 'dateOrder',
      choices: ['day-first', 'month-first'],
    });
    reads('01/02/2027', '2027-02-01', { dateOrder: 'day-first' });
    reads('01/02/2027', '2027-01-02', { dateOrder: 'month-first' });
    reads('01.02.2027', '2027-01-02', { dateOrder: 'month-first' });
    expect(orderOf(['01/02/2027', 'Sun, 31/01/2027 19:30'])).toBe('day-first');
    expect(orderOf(['01/02/2027', '1-31-27'])).toBe('month-first');
    expect(orderOf(['01/02/2027', '2027-01-31', '3 Jan 2027 19.10'])).toBe(null);
  });

  test('which IST', () => {
    const text = '1 Jul 2026 12:00 IST';
    expect(read(text, { timeZone: 'Europe/London' }).doubt).toMatchObject({
      setting: 'timeZone',
      choices: ['Asia/Kolkata', 'Europe/Dublin', 'Asia/Jerusalem'],
    });
    reads(text, '2026-07-01T06:30Z', { timeZone: 'Asia/Calcutta' });
    reads(text, '2026-07-01T06:30Z', { languages: ['hi'] });
    reads(text, '2026-07-01T11:00Z', { languages: ['en-IE'] });
    reads(text, '2026-07-01T11:00Z', { timeZone: 'Europe/Dublin', languages: ['hi'] });
  });

  test("CST is RFC 822's, unless the zone or the language says China", () => {
    reads('1 Jan 2026 12:00 CST', '2026-01-01T18:00Z');
    reads('1 Jan 2026 12:00 CST', '2026-01-01T04:00Z', { timeZone: 'Asia/Shanghai' });
    reads('1 Jan 2026 12:00 CST', '2026-01-01T04:00Z', { languages: ['zh'] });
  });

  test('a stored BST, for a date that has no zone of its own', () => {
    expect(read('2026-07-01 12:00', { timeZone: 'BST' }).doubt.choices).toEqual([
      'Europe/London',
      'Asia/Dhaka',
    ]);
    reads('2026-07-01 12:00Z', '2026-07-01T12:00Z', { timeZone: 'BST' });
  });

  test('a month that two languages disagree on', () => {
    expect(read('3 listopada 2026').doubt.setting).toBe('language');
    reads('3 listopada 2026', '2026-11-03', { languages: ['pl'] });
    reads('3 listopada 2026', '2026-10-03', { languages: ['hr'] });
  });
});

test('a publication date without a year is the last one, even from a clock that runs ahead', () => {
  reads('Dec 24 7pm', '2025-12-24T19:00Z', { lean: 'recent' });
  reads('Jun 1 1pm', '2026-06-01T13:00Z', { lean: 'recent' });
  reads('24 Dec 98 19:00 GMT', '1998-12-24T19:00Z', { lean: 'recent' });
});

test('any text is a date that an item can hold, a doubt, or none', () => {
  const start = fc.constantFrom(
    '',
    '2027-01-31',
    '01/02/2027',
    '31.1.27',
    'Jan 31, ',
    '0001-01-01',
    '7pm',
    '99 ',
  );
  const rest = madeOf(
    [...'0139/-.,: TZ年月時', '2027', '99999', ' 19:30', ':60', ' pm', '+01:00', ' IST', 'mar'],
    4,
  );
  let dates = 0;
  holds(
    fc.property(start, rest, fc.constantFrom(null, 'day-first', 'month-first'), (head, tail, dateOrder) => {
      const { at } = read(head + tail, { dateOrder, timeZone: 'Europe/Berlin' });
      if (at === undefined) return;
      dates++;
      expect(Number.isInteger(at) && at >= 1e11 && at < 1e14).toBe(true);
    }),
    1_500,
  );
  expect(dates).toBeGreaterThan(150);
});
