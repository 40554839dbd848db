import { expect, test } from 'vitest';
import { rebuild } from '../../../core/show/rebuild';
import { showWithDefaults } from '../../../core/show/stored';
import { Studio } from '../../support/studio';

const speaking = (language) => new Studio().batch({ type: 'show.update', language });

test.each([
  ['de', 'de'],
  ['PT-br', 'pt-BR'],
  ['pt_BR', 'pt-BR'],
  ['zh-hant-tw', 'zh-Hant-TW'],
  ['iw', 'he'],
  ['ar-EG-u-nu-latn', 'ar-EG-u-nu-latn'],
])('the language %s is kept as %s', (given, kept) => {
  expect(speaking(given).page.settings.language).toBe(kept);
});

test.each(['english', 'xx', '', 'und', 'de--DE', 'Français'])('%j is refused as a language', (given) => {
  expect(() => speaking(given)).toThrow('"language" takes a language tag such as "en", "de" or "pt-BR"');
});

test('the language is undone and exported as any other setting', () => {
  const studio = speaking('tr');
  expect(rebuild(studio.show)[0]).toMatchObject({ type: 'show.update', language: 'tr' });
  expect(studio.undo().show.settings.language).toBe('en');
});

test('a show that was stored without a language is in English', () => {
  const { language: _, ...settings } = speaking('tr').show.settings;
  expect(showWithDefaults({ ...new Studio().show, settings }, 'UTC').settings.language).toBe('en');
});
