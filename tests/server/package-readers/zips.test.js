import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readPackage } from '../../../server/packages/read';
import { filesRead, MODULE, pageWith, templatesRead } from '../../support/read-package.js';
import { rawZip, zipOfFiles } from '../../support/zips.js';

const MANIFEST = JSON.stringify({ name: 'Strap', main: 'lib/größe.mjs' });
const graphic = (folder = '') => [
  { name: `${folder}strap.ograf.json`, content: MANIFEST },
  { name: `${folder}lib/größe.mjs`, content: MODULE },
];
const [manifest, script] = graphic();
const stored = async (bytes) => unzipSync((await readPackage(bytes, 'upload')).bytes);

describe('a zip as people make them gives the same package', () => {
  test.each([
    ['in wrapping folders', rawZip([{ name: 'Pack/' }, ...graphic('Pack/v2 final/')])],
    [
      'from the Finder',
      rawZip([
        ...graphic('Pack/'),
        { name: '__MACOSX/Pack/._strap.ograf.json', content: '\0\x05' },
        { name: 'Pack/.DS_Store' },
      ]),
    ],
    [
      'with backslashes',
      rawZip(graphic('Pack/').map((file) => ({ ...file, name: file.name.replaceAll('/', '\\') }))),
    ],
    ['with paths from a dot', rawZip(graphic('./'))],
    [
      'with names in CP437',
      rawZip([manifest, { ...script, name: Buffer.from('lib/gr\x94\xe1e.mjs', 'latin1') }]),
    ],
    ['with names marked as UTF-8', rawZip([manifest, { ...script, flags: 0x800 }])],
    [
      'with accents apart from their letters',
      rawZip([manifest, { ...script, name: script.name.normalize('NFD') }]),
    ],
    ['as zip64', rawZip(graphic(), { zip64: true })],
    ['unpacked', rawZip(graphic().map((file) => ({ ...file, method: 0 })))],
    ['with bytes after its end', Buffer.concat([rawZip(graphic()), Buffer.from('\r\n')])],
    ['with a byte-order mark', rawZip([{ ...manifest, content: `\ufeff${MANIFEST}` }, script])],
    ['in UTF-16', rawZip([{ ...manifest, content: Buffer.from(`\ufeff${MANIFEST}`, 'utf16le') }, script])],
  ])('%s', async (_, zip) => {
    const files = Object.entries(await stored(zip)).map(([path, bytes]) => [path, strFromU8(bytes)]);
    expect(Object.fromEntries(files)).toEqual({ 'strap.ograf.json': MANIFEST, 'lib/größe.mjs': MODULE });
    expect(await readPackage(zip, 'upload')).toEqual(await readPackage(rawZip(graphic()), 'upload'));
  });
});

test('a reference may differ from its file in case', async () => {
  const [{ package: own }] = await filesRead({
    'a.ograf.json': '{"main":"Lib\\\\Main.MJS"}',
    'lib/main.mjs': 'import "./Parts.js"',
    'lib/parts.js': '',
  });
  expect(own).toMatchObject({ main: 'lib/main.mjs', warnings: [] });
});

test('a lone page is a package, and one in a code page is stored as UTF-8', async () => {
  const page = pageWith(
    'function play() {}',
    '<meta charset="windows-1251"><p id="f0">\xcd\xee\xe2\xee\xf1\xf2\xe8</p>',
  );
  const [template] = await templatesRead(Buffer.from(page, 'latin1'), 'Evening news.html');
  expect(template).toMatchObject({
    name: 'Evening news',
    fields: [{ default: 'Новости' }],
    package: { page: 'index.html' },
  });
  expect(strFromU8((await stored(Buffer.from(page, 'latin1')))['index.html'])).toContain(
    '<meta charset="utf-8"><p id="f0">Новости',
  );
});

describe('Lottie', () => {
  const animation = JSON.stringify({
    v: '5.7.0',
    fr: 25,
    ip: 0,
    op: 50,
    w: 640,
    h: 360,
    layers: [{ ty: 3, ip: 0, op: 50, st: 0, ks: {} }],
  });

  test.each([
    ['alone', Buffer.from(`\ufeff${animation}`)],
    [
      'as .lottie',
      zipOfFiles({ 'manifest.json': '{"author":"Fotografie"}', 'animations/a.json': animation }),
    ],
    [
      "beside Bodymovin's demonstration",
      zipOfFiles({ 'demo.html': pageWith('lottie.play()'), 'data.json': animation }),
    ],
  ])('%s goes to its own reader', async (_, bytes) => {
    expect(await templatesRead(bytes)).toMatchObject([
      { package: { format: 'lottie', width: 640, frameRate: 25 } },
    ]);
  });

  test('inside a CasparCG template is one of its files', async () => {
    const read = await filesRead({ 'a.html': pageWith('function play() {}'), 'data.json': animation });
    expect(read).toMatchObject([{ package: { format: 'caspar' } }]);
  });
});

describe('is refused with its cause', () => {
  const beside = (entry) => rawZip([...graphic(), entry]);
  const many = Array.from({ length: 1_999 }, (_, index) => ({ name: `${index}.png`, method: 0 }));

  test.each([
    ['a path upwards', beside({ name: 'a/../../b.js' }), 'the path "a/../../b.js" leads out of the zip'],
    ['one with backslashes', beside({ name: '..\\b.js' }), 'the path "../b.js" leads out'],
    ['a path from the root', beside({ name: '/b.js' }), 'the path "/b.js" leads out'],
    ['a drive', beside({ name: 'C:\\b.js' }), 'the path "C:/b.js" leads out'],
    ['a link', beside({ name: 'fonts', content: '../fonts', mode: 0o120777 }), 'fonts is a link'],
    ['a name twice', beside(script), 'two files named "lib/größe.mjs"'],
    ['a password', beside({ name: 'b.js', flags: 1 }), 'it has a password'],
    ['another method', beside({ name: 'b.js', method: 14 }), 'a method other than Deflate'],
    [
      'a size that is too small',
      beside({ name: 'b.js', content: 'a'.repeat(9_999), size: 9 }),
      'b.js is damaged',
    ],
    ['a size that is too large', beside({ name: 'b.js', content: 'a', size: 9 }), 'b.js is damaged'],
    ['too many bytes', beside({ name: 'b.js', size: 100 * 2 ** 20 }), 'unpacks to more than 100 MB'],
    ['too many files', rawZip([...graphic(), ...many]), 'at most 2,000 files, and this has 2,001'],
    ['half a zip', rawZip(graphic()).subarray(0, 150), 'it is cut off'],
    ['an empty zip', rawZip([]), 'the zip is empty'],
    ['a zip of zips', zipOfFiles({ 'one.zip': rawZip(graphic()) }), 'unzip it, and upload one.zip'],
    ['Flash', zipOfFiles({ 'strap.ft': 'x' }), 'Flash templates'],
    ['a RAR', Buffer.from('Rar!\x1a\x07'), 'it is a RAR archive'],
    ['a manifest alone', Buffer.from(MANIFEST), 'zip its whole folder'],
    [
      'a manifest without its script',
      rawZip([manifest]),
      'names "lib/größe.mjs" as its "main", which is not in the zip',
    ],
    [
      'a broken manifest',
      zipOfFiles({ 'a.ograf.json': '{\n"main": }' }),
      'a.ograf.json is not valid JSON: Unexpected token (2:8)',
    ],
    ['a picture', Buffer.from('<svg><!-- logo --></svg>'), 'not a zip, an HTML page or a Lottie file'],
  ])('%s', async (_, bytes, cause) => {
    await expect(readPackage(bytes, 'upload')).rejects.toMatchObject({
      reason: expect.any(String),
      message: expect.stringContaining(cause),
    });
  });
});
