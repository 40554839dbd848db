import { expect, test } from 'vitest';
import { graphicFontCaution } from '../../control-panel/desk/graphic-fonts';
import { codeCaution, textCaution, valueCaution } from '../../control-panel/forms/cautions';
import { missingFontsSearch } from '../../control-panel/forms/missing-fonts';
import { literal } from '../../server/data/plain-text';
import { Studio } from '../support/studio';

const studio = new Studio().batch(
  { type: 'variables.set', values: { 'home.score': 0, town: '서울' } },
  { type: 'timer.put', graphic: 'break', name: '休憩' },
  { type: 'timer.put', graphic: 'local', label: '{{town}}' },
  { type: 'ticker.put', graphic: 'news', items: [{ text: 'Plain' }, { text: 'ሰላም' }] },
);
const desk = { show: studio.show, missingFonts: missingFontsSearch('é中') };

test.each([
  ['Now {{home score}} up', '{{home score}}'],
  ['{{}}', '{{}}'],
  ['{{2nd}}', '{{2nd}}'],
  ['{{équipe}}', '{{équipe}}'],
  ['{{home.score|0}}', '{{home.score|0}}'],
  ['{{home.score} up', '{{home.score}'],
  ['{{home.score}} and {{away', '{{away'],
  ['Now {home.score}}', '{home.score}}'],
  ['Now home.score}}', 'home.score}}'],
  ['{{{home.score}}}', '{{{…}}'],
  ['Now {home.score}', '{home.score}'],
  ['{ {home.score} }', '{ {home.score} }'],
  ['｛｛home.score｝｝', '｛｛home.score｝｝'],
])('%s is said to air with its braces', (text, stray) => {
  expect(textCaution(text, desk)).toEqual({
    brief: 'Stray braces',
    detail: expect.stringContaining(`${stray} airs with its braces`),
  });
});

test.each([
  '{{home.score}}{{ timer.break }}',
  'The set {a, b} and {nobody}',
  literal('A story about {{mustache}} and {{home.score}}'),
  'Goal! ⚽🎉👨‍👩‍👧 ❤️ 1️⃣ ℹ️ 🇩🇪 ★ → \u200f',
  'Cafe\u0301 中',
])('%s needs no warning', (text) => expect(textCaution(text, desk)).toBeUndefined());

test.each([
  ['北京', 'Chinese or Japanese'],
  ['東京のニュース', 'Japanese'],
  ['In {{town}}', 'Korean'],
  ['ሰላም', 'Ethiopic (Amharic, Tigrinya)'],
  ['བོད་ Հայ', 'Tibetan and Armenian'],
  ['𝐀𝐁𝐂𝐃', '“𝐀”, “𝐁”, “𝐂” and more'],
])('%s needs a font for %s', (text, script) => {
  const { detail } = textCaution(text, desk);
  expect(detail).toContain(`no font for ${script}, which`);
  expect(detail).toContain('upload a font');
});

test('a designer’s code may close two braces, and a variable’s value names no other', () => {
  expect(codeCaution('@media print { p { color: {{ink}} }}', desk)).toBeUndefined();
  expect(codeCaution('<p>{{home score}}</p>', desk)).toMatch(/^\{\{home score\}\} airs with its braces/);
  expect(valueCaution('{{home.score}}', desk)).toMatch(/^\{\{home\.score\}\} airs with its braces/);
  expect(valueCaution('서울', desk)).toContain('Korean');
});

test('a graphic is warned of for its items and the variables that it names, and not for its name', () => {
  expect(['break', 'local', 'news'].map((id) => graphicFontCaution(studio.graphic(id), desk))).toEqual([
    undefined,
    expect.stringContaining('Korean'),
    expect.stringContaining('Ethiopic'),
  ]);
});
