import { expect, test } from 'vitest';
import { viewFlip } from '../../../core/graphics/ticker/view';
import { directionOf, withOwnDirection } from '../../../core/text/direction';
import { Studio } from '../../support/studio';

test.each([
  'BBC تعلن عن 3 برامج جديدة!',
  'BBC عاجل',
  'Manchester United يفوز بالدوري',
  'أبل تطلق iPhone 15 Pro Max',
  'فيلم The Lord of the Rings يعود إلى دور السينما',
  'https://example.org/a/long/path/of/words التفاصيل هنا',
  '@newsdesk شكرا لكم',
  'Google משיקה שירות חדש',
  'NASA از کشف تازه خبر داد',
  'ICC نے نیا شیڈول جاری کر دیا',
  '2026: ދިވެހި ޚަބަރު',
  '𞤀𞤣𞤤𞤢𞤥 𞤆𞤵𞤤𞤢𞤪',
  '\u200fBBC World News',
  '\u061c3 - 1',
  ' «\u200fOBS Studio»',
  'مرحبا بكم في C++\u200e',
  '١٠٠٪',
])('%s runs from right to left', (text) => expect(directionOf(text)).toBe('rtl'));

test.each([
  'محمد صلاح scores twice for Liverpool',
  'محمد صلاح scores again',
  'محمد صلاح Scores Twice For Liverpool',
  'محمد صلاح scores twice against الأهلي',
  'נתניהו meets the press',
  'الجزيرة сообщает о переговорах',
  'Interview with محمد بن سلمان',
  'Interview With محمد بن راشد آل مكتوم Tonight!',
  'Guest: محمد',
  '\u200eمرحبا بالعالم',
  'Hello world\u200f',
  '12:30',
  '',
])('%s runs from left to right', (text) => expect(directionOf(text)).toBe('ltr'));

test('a text among others is embedded only where its order depends on it', () => {
  expect(['Hello!', 'مرحبا بكم', 'BBC تعلن اليوم!'].map(withOwnDirection)).toEqual([
    'Hello!',
    'مرحبا بكم',
    '\u202bBBC تعلن اليوم!\u202c',
  ]);
});

test('each page of a flipped item knows the whole of its text', () => {
  const text = `\u200f${'word '.repeat(40)}end`;
  const studio = new Studio().do('ticker.put', { mode: 'flip', dwell: 2, onAir: true, items: [{ text }] });
  const { item } = viewFlip(studio.runTo(3_000).graphic(), studio.now);
  expect([item.text.includes('\u200f'), item.wholeText]).toEqual([false, text]);
});
