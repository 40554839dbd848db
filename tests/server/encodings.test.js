import { expect, test } from 'vitest';
import { readDefaults } from '../../core/sources/defaults';
import { readText } from '../../server/data/encoding/read-text';
import * as jobs from '../../server/workers/jobs';
import { rss } from '../support/host';
import { vectors } from '../support/vectors';

const FILES = vectors('encodings').map(([language, encoding, text, hex]) => ({
  language,
  encoding,
  text,
  bytes: Buffer.from(hex, 'hex'),
}));

const read = async (bytes, clues) => (await readText(bytes, { chosen: null, ...clues })).text;
const hex = (digits) => Buffer.from(digits, 'hex');
const latin1 = (text) => Buffer.from(text, 'latin1');

/** A question counts only if one of its samples is the text, and choosing that gives the text. */
async function outcomeOf({ text, bytes }, language) {
  const whole = text.replaceAll(' / ', '\r\n');
  try {
    return (await read(bytes, { language })) === whole ? 'right' : 'garbled';
  } catch ({ field, choices }) {
    const choice =
      field === 'encoding' && choices.find(({ sample }) => text.includes(sample.replace(/ \/$/, '')));
    return choice && (await read(bytes, { chosen: choice.value })) === whole ? 'asked' : 'misled';
  }
}

test.each([
  ['its own language', ({ language }) => language, 4],
  ['English', () => 'en', 7],
])('in a show in %s, each short file is read rightly or asked about', async (_, languageOf, mostAsked) => {
  const found = { right: [], asked: [], garbled: [], misled: [] };
  for (const file of FILES)
    found[await outcomeOf(file, languageOf(file))].push(`${file.encoding} ${file.text}`);
  expect([...found.garbled, ...found.misled]).toEqual([]);
  expect(found.asked.filter((file) => file.startsWith('windows-1252'))).toEqual([]);
  expect(found.asked.length).toBeLessThanOrEqual(mostAsked);
});

test.each(['de', 'cs', 'tr', 'ru', 'ja'])(
  'a show in %s garbles no file of another language',
  async (language) => {
    const wrong = [];
    for (const file of FILES)
      if (!/right|asked/.test(await outcomeOf(file, language))) wrong.push(`${file.encoding} ${file.text}`);
    expect(wrong).toEqual([]);
  },
);

test.each([
  'Zo\xeb Kravitz',
  'Martin \xd8degaard,7\nKylian Mbapp\xe9,9\nJo\xe3o F\xe9lix,3\nGylfi Sigur\xf0sson,2',
  '\xa31,250',
  'Mo\xa0Salah',
  `${'x'.repeat(5_000)}caf\xe9`,
])('Western names and signs bring no question: %#', async (text) => {
  expect(await read(latin1(text))).toBe(text);
});

test('a letter far down a long file still tells its encoding', async () => {
  const bytes = latin1(`${'Plain line\n'.repeat(50_000)}\xa3\xf3d\x9f wygra\xb3a mecz`);
  expect(await read(bytes)).toMatch(/\nŁódź wygrała mecz$/);
});

test('a server that says Latin-1 is believed, unless the text is plainly something else', async () => {
  const clues = { served: 'ISO-8859-1' };
  expect(await read(latin1('Bront\xeb'), clues)).toBe('Brontë');
  expect(await read(hex('cef2eaf0fbf220edeee2fbe920eceef1f2'), clues)).toBe('Открыт новый мост');
});

test('a file that has become UTF-8 is no longer read in the encoding that was chosen for it', async () => {
  expect(await readText(Buffer.from('Зенит'), { chosen: 'windows-1251' })).toEqual({
    text: 'Зенит',
    encoding: 'utf-8',
  });
});

function utf32(text, write) {
  const codes = [...text].map((letter) => letter.codePointAt(0));
  const bytes = Buffer.alloc(4 * codes.length);
  for (const [index, code] of codes.entries()) bytes[write](code, 4 * index);
  return bytes;
}

test.each([
  ['utf-32le', '\ufeff', 'writeUInt32LE'],
  ['utf-32be', '\ufeff', 'writeUInt32BE'],
  ['utf-32le', '', 'writeUInt32LE'],
  ['utf-32be', '', 'writeUInt32BE'],
])('a feed in %s is read, and the report says so (%#)', async (encoding, mark, write) => {
  const file = { bytes: utf32(mark + rss('Grüße 🎉'), write), polled: false };
  expect(await jobs.readImport({ file, options: readDefaults })).toMatchObject({
    items: [{ text: 'Grüße 🎉' }],
    report: { encoding },
  });
});

test('UTF-16 that stops inside a letter is refused', async () => {
  await expect(read(Buffer.from('\ufeffЗенит', 'utf16le').subarray(0, -1))).rejects.toThrow(
    'cut off or damaged',
  );
});
