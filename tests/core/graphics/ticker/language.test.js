import { expect, test } from 'vitest';
import { ageText } from '../../../../core/graphics/ticker/age';
import { crawl, picture } from '../../../support/crawl';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const speak = (studio, language) => studio.batch({ type: 'show.update', language });
const agesIn = (language) => speak(crawl([{ text: 'A', showAge: true }]), language).page.graphics[0];

test.each([
  ['en-GB', ['just now', '3 min ago', '1 day ago', '101 days ago']],
  ['de', ['jetzt', 'vor 3 Min.', 'vor 1 Tag', 'vor 101 Tagen']],
  ['tr', ['şimdi', '3 dk. önce', '1 gün önce', '101 gün önce']],
])('ages in %s', (language, texts) => {
  const { ages } = agesIn(language).metrics;
  expect([0, 3 * MINUTE, DAY, 101 * DAY].map((ms) => ageText(ms, 'relative', ages))).toEqual(texts);
});

test.each(['pl', 'ru', 'ar', 'ar-EG', 'bn', 'he', 'cy', 'fr', 'km', 'ja'])(
  'every age in %s is as Intl writes it, and fits its room',
  (language) => {
    const { metrics, items } = agesIn(language);
    const relative = new Intl.RelativeTimeFormat(language, { style: 'short' });
    for (const [unit, size, most] of [
      ['minute', MINUTE, 59],
      ['hour', HOUR, 23],
      ['day', DAY, 400],
    ])
      for (let count = 1; count <= most; count++) {
        const text = ageText(count * size, 'relative', metrics.ages);
        expect(text).toBe(relative.format(-count, unit).replace(/\s/g, ' '));
        // The item's letter, a space, and the age at its smaller size.
        if (count < 100)
          expect(0.5 + 0.45 + (text.length / 2) * 0.72).toBeLessThanOrEqual(items[0].em + 1e-9);
      }
  },
);

test.each([
  ['tr', 'son dakika', 'SON DAKİKA'],
  ['el', 'έκτακτη είδηση', 'ΕΚΤΑΚΤΗ ΕΙΔΗΣΗ'],
  ['de', 'Straße', 'STRASSE'],
])('in %s, a label and a tag %s are measured as %s', (language, text, capitals) => {
  const studio = crawl([{ text: 'A', tag: text }]).do('ticker.update', { label: text });
  const measured = [];
  studio.measure = (line) => (measured.push(line), 1);
  speak(studio, language);
  expect(new Set(measured.filter((line) => line.length === capitals.length))).toEqual(new Set([capitals]));
});

test('the breaking tag follows the language, unless it is set', () => {
  const studio = crawl([{ text: 'A', breaking: true }]);
  const letters = () => Math.round((studio.graphic().items[0].em - 0.5 - 0.45 - 0.8) / 0.33);
  expect(letters()).toBe('Breaking'.length);
  expect(speak(studio, 'de').graphic().metrics.breakingTag).toBe('Eilmeldung');
  expect(letters()).toBe('Eilmeldung'.length);
  studio.do('ticker.update', { breakingTag: 'Neu' });
  expect(letters()).toBe(3);
  expect(studio.do('ticker.update', { breakingTag: '' }).graphic().items[0].em).toBe(0.5);
});

test('a change of language moves no item whose words stay the same', () => {
  const studio = crawl([{ text: 'First story' }, { text: 'Second story' }]).runTo(20_000);
  const before = picture(studio.graphic(), studio.now);
  expect(picture(speak(studio, 'de').page.graphics[0], studio.now)).toEqual(before);
});
