import { expect, test } from 'vitest';
import { Studio } from '../../support/studio';

/** On Thursday 3 December 2026, at 16:20:05 in New York. */
const clock = (format, language = 'en', more = {}) =>
  new Studio('2026-12-03T21:20:05Z')
    .batch({ type: 'show.update', language })
    .do('timer.put', { mode: 'clock', timeZone: 'America/New_York', format, ...more });

test.each([
  ['dddd HH:mm', 'en', 'Thursday 16:20'],
  ['ddd, MMM d', 'en', 'Thu, Dec 3'],
  ['dd/MM/yy', 'en', '03/12/26'],
  ['yyyy-MM-dd HH:mm:ss.f', 'en', '2026-12-03 16:20:05.0'],
  ['h:mm tt', 'en', '4:20 PM'],
  ['mm:ss', 'en', '20:05'],
  ['c', 'en', '16:20:05'],
  ['dddd, d. MMMM yyyy', 'de', 'Donnerstag, 3. Dezember 2026'],
  ['d MMMM', 'ru', '3 декабря'],
  ['MMMM', 'ru', 'декабрь'],
  ['MMMd日 dddd', 'ja', '12月3日 木曜日'],
  ['dddd d MMMM', 'ar', 'الخميس 3 ديسمبر'],
  ['dddd', 'cy', 'Dydd Iau'],
  ['dddd', 'sm', 'Thursday'],
])('%s in %s reads %s', (format, language, text) => expect(clock(format, language).live.text).toBe(text));

test.each([
  ["h:mm 'ET'", 'en', '4:20 PM ET'],
  ['h:mm, dddd', 'en-GB', '4:20 PM, Thursday'],
  ["h'h'mm'm'", 'en', '4h20m PM'],
  ['c', 'en', '04:20:05 PM'],
  ['h:mm', 'ja', '午後4:20'],
  ['dddd h:mm', 'zh', '星期四 下午4:20'],
  ['h:mm', 'tr', 'ÖS 4:20'],
  ['h:mm', 'el', '4:20 μ.μ.'],
])('%s with twelve hours in %s reads %s', (format, language, text) => {
  expect(clock(format, language, { hour12: true }).live.text).toBe(text);
});

test('the date is that of the zone', () => {
  expect(clock('dddd d', 'en', { timeZone: 'Asia/Tokyo' }).live.text).toBe('Friday 4');
});

test('a clock follows a change of language, and its undoing', () => {
  const studio = clock('dddd').batch({ type: 'show.update', language: 'fr', canvas: { width: 1_280 } });
  expect(studio.live.text).toBe('jeudi');
  expect(studio.undo().live.text).toBe('Thursday');
});

test('an item that reads a clock has room for its longest weekday and month', () => {
  const studio = clock('dddd MMMM').batch({
    type: 'ticker.put',
    graphic: 't',
    items: [{ text: '{{timer.g}}' }],
  });
  const width = () => studio.graphic('t').items[0].em;
  expect(width()).toBe('Wednesday September'.length / 2);
  studio.batch({ type: 'show.update', language: 'pt' });
  expect(width()).toBe('segunda-feira fevereiro'.length / 2);
});

test.each(['HH:MM', 'ddd HH:MM', 'YYYY', 'ddddd MMM'])('%s is refused', (format) => {
  expect(() => clock(format)).toThrow('"format" takes');
});

test('a countdown keeps d for days, and refuses a date', () => {
  const down = (format) => new Studio().do('timer.put', { duration: 90_000, format });
  expect(down('dddd HH:mm').live.text).toBe('0001 01:00');
  expect(() => down('d MMM')).toThrow('"d MMM" is for a clock');
});
