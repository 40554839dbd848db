import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../core/refusal';
import { lottieMarks } from '../../schemas/lottie';
import { readLottie } from '../../server/packages/read/lottie';
import { png } from '../support/files';
import {
  animation,
  bytesOf,
  fixed,
  fontNamed,
  glyph,
  keyed,
  layer,
  marker,
  plate,
  strap,
  words,
} from '../support/lottie';
import { holds, INHERITED } from '../support/property';
import { newShow, servedFile, sharedServer, showOn } from '../support/server';

const read = (given) =>
  readLottie({ bytes: given instanceof Uint8Array ? given : bytesOf(given), name: 'strap.json' });
const stored = async (given) => JSON.parse((await read(given)).bytes);
const square = (own) => plate('Square', [0, 0, 10, 10], undefined, own);

describe('pictures', () => {
  const picture = png(4, 2);
  const pictured = (u, p = 'img_0.png') =>
    bytesOf(
      animation([layer(2, 'Logo', { refId: 'image_0' })], { assets: [{ id: 'image_0', w: 4, h: 2, u, p }] }),
    );
  const inline = `data:image/png;base64,${picture.toString('base64')}`;

  test.each([
    ['JSON', pictured('', inline)],
    [
      "Bodymovin's folder",
      zipSync({ 'out/data.json': pictured('images/'), 'out/images/IMG_0.png': picture }),
    ],
    [
      '.lottie 1',
      zipSync({
        'manifest.json': bytesOf({}),
        'animations/a.json': pictured('/images/'),
        'images/img_0.png': picture,
      }),
    ],
    [
      '.lottie 2',
      zipSync({ 'manifest.json': bytesOf({}), 'a/a.json': pictured('/i/'), 'i/img_0.png': picture }),
    ],
  ])('of %s are stored inside', async (_, bytes) => {
    expect((await read(bytes)).warnings).toEqual([]);
    expect((await stored(bytes)).assets).toMatchObject([{ p: inline, w: 4, h: 2 }]);
  });

  test('are refused once they pass the limit, however often one is named', async () => {
    const ids = Array.from({ length: 5_000 }, (_, index) => `image_${index}`);
    const json = animation(
      ids.map((refId) => layer(2, 'Logo', { refId })),
      { assets: ids.map((id) => ({ id, p: 'big.png' })) },
    );
    const big = Buffer.concat([picture, Buffer.alloc(2_000_000)]);
    await expect(read(zipSync({ 'a.json': bytesOf(json), 'big.png': big }))).rejects.toThrow('over 25 MB');
  });

  test('that are elsewhere or damaged are named and left out', async () => {
    const elsewhere = await read(pictured('https://example.org/'));
    expect(elsewhere.warnings).toEqual([expect.stringContaining('"img_0.png" is not in the upload')]);
    expect(String(elsewhere.bytes)).not.toContain('example');
    expect((await read(pictured('', inline.slice(0, -30)))).warnings).toEqual([
      expect.stringContaining('damaged'),
    ]);
  });
});

describe('fields', () => {
  const fieldsOf = async (...layers) => (await read(animation(layers))).fields;

  test('are the layers marked with _, in compositions too', async () => {
    expect((await read(strap())).fields).toEqual([
      { name: 'name', label: 'Name', type: 'line', default: 'Anna' },
    ]);
  });

  test('are all text layers where none is marked, and a shadow shares the field of its text', async () => {
    const fields = await fieldsOf(
      words('Título', 'One\rTwo'),
      words('Título', 'One\rTwo'),
      words('Título', 'Other'),
      words('template', 'T'),
      words('2', 'N'),
      words('Unseen', 'U', [0, 0], {}, { hd: true }),
    );
    expect(fields.map(({ name, type, default: text }) => [name, type, text])).toEqual([
      ['Titulo', 'lines', 'One\nTwo'],
      ['Titulo_2', 'line', 'Other'],
      ['text_template', 'line', 'T'],
      ['text_2', 'line', 'N'],
    ]);
  });
});

describe('marks', () => {
  test.each([
    [[marker('start', 0, 20), marker('stop', 80, 20)], { in: 0, hold: 20, out: 80, end: 100 }],
    [
      [marker('start', 5), marker('start_loop', 20, 50), marker('stop', 80)],
      { in: 5, hold: 20, loop: 70, out: 80, end: 100 },
    ],
    [[marker('Loop Start', 20), marker('loopEnd', 70)], { in: 0, hold: 20, loop: 70, out: 70, end: 100 }],
    [
      [marker('{"name":"intro"}', 0, 30), marker('name:outro\r\n', 60, 30)],
      { in: 0, hold: 30, out: 60, end: 90 },
    ],
    [[marker('pause', 40)], { in: 0, hold: 40, out: 40, end: 100 }],
    [[marker('stop', 40), marker('out', 60)], { in: 0, hold: 40, out: 60, end: 100 }],
    [[marker('in', 0, 500)], { in: 0, hold: 99, out: 100, end: 100 }],
  ])('follow the markers %j', async (markers, marks) => {
    expect((await read(strap({ markers }))).facts.marks).toEqual(marks);
  });

  test.each([
    [
      'comes, stands and goes',
      { o: keyed([0, 0], [20, 100], [80, 100], [90, 0]) },
      { in: 0, hold: 20, out: 79, end: 91 },
    ],
    ['comes and stays', { o: keyed([0, 0], [20, 100]) }, { in: 0, hold: 20, out: 100, end: 100 }],
    ['turns', { r: keyed([0, 0], [100, 360]) }, { in: 0, hold: 0, loop: 100, out: 100, end: 100 }],
    ['never moves', {}, { in: 0, hold: 0, out: 100, end: 100 }],
  ])('are found without markers for what %s', async (_, ks, marks) => {
    expect((await read(animation([square({ ks })]))).facts.marks).toEqual(marks);
  });
});

test('the warnings name each expression, effect and font that will not draw', async () => {
  const layers = [
    square({ ks: { p: { ...fixed([0, 0, 0]), x: 'wiggle(2, 9)' } } }),
    square({ nm: 'Glow', ef: [{ nm: 'Gaussian Blur' }, { nm: 'Speed', mn: 'ADBE Slider Control' }] }),
    layer(13, 'Camera 1'),
    words('_name', 'Anna'),
  ];
  expect((await read(animation(layers, { fonts: fontNamed('Gotham') }))).warnings).toEqual([
    expect.stringMatching(/font "Main" is not in the file.*"Gotham"/),
    expect.stringMatching(/expression on the position in the layer "Square"/),
    expect.stringMatching(/effect "Gaussian Blur" on the layer "Glow"/),
    expect.stringMatching(/"Camera 1" is a camera/),
  ]);
  const baked = strap({ fonts: fontNamed('Gotham'), chars: [...'AnaON'].map((ch) => glyph(ch, 'Gotham')) });
  expect((await read(baked)).warnings).toEqual([expect.stringContaining('only 5 letters of the font')]);
});

test.each([
  ['its JSON is cut off', bytesOf(strap()).subarray(0, 200)],
  ['holds no Lottie animation', { name: 'x' }],
  ['its frame rate must be', strap({ fr: 0 })],
  [
    'lies inside itself',
    strap({ assets: [{ id: 'strap', layers: [layer(0, 'Again', { refId: 'strap' })] }] }),
  ],
  [
    'more than 50,000 shapes',
    animation([layer(4, 'Many', { shapes: Array(3).fill({ ty: 'rp', c: keyed([0, 1], [9, 99]) }) })]),
  ],
])('a file is refused: %s', async (cause, given) => {
  await expect(read(given)).rejects.toThrow(cause);
});

test('whatever is changed in a file, it is refused or stored with nothing but words that air as text', async () => {
  const HOSTILE = 'url(//example.org/x)"><b>;}';
  const FORBIDDEN = ['cl', 'ln', 'fPath', 'fClass', 'segments', ...INHERITED];
  const base = strap({
    fonts: fontNamed('Gotham', 'Bold', { fPath: HOSTILE, origin: 3, fClass: HOSTILE }),
    chars: [glyph('A', 'Gotham')],
    slots: { tint: { p: fixed([1, 0, 0]) } },
    segments: [{ time: 1 }],
  });
  base.layers.push(
    layer(1, HOSTILE, { sc: '#ff0000', cl: HOSTILE, ln: HOSTILE, ks: { o: { sid: 'tint' } } }),
  );
  const places = (value, path = []) =>
    typeof value === 'object'
      ? [path, ...Object.keys(value).flatMap((key) => places(value[key], [...path, key]))]
      : [];
  const change = fc.tuple(
    fc.constantFrom(...places(base)),
    fc.oneof(
      { arbitrary: fc.nat(), weight: 3 },
      fc.constantFrom('cl', 'ln', 'sc', 'sid', 'layers', 'field', 'refId', ...INHERITED),
    ),
    fc.oneof(
      fc.constantFrom(HOSTILE, [HOSTILE], { k: HOSTILE }, null, [], {}, -1, 0, 5, 1e308, ...INHERITED),
      fc.jsonValue({ maxDepth: 2 }),
    ),
  );
  let accepted = 0;
  await holds(
    fc.asyncProperty(fc.array(change, { maxLength: 5 }), async (changes) => {
      const json = JSON.parse(JSON.stringify(base));
      for (const [path, key, value] of changes) {
        const holder = path.reduce((inner, step) => inner?.[step], json);
        if (typeof holder !== 'object' || !holder) continue;
        const keys = Object.keys(holder);
        const name = typeof key === 'number' ? (keys[key % keys.length] ?? 0) : key;
        Object.defineProperty(holder, name, {
          value: structuredClone(value),
          enumerable: true,
          configurable: true,
        });
      }
      const result = await read(json).catch((error) => void expect(error).toBeInstanceOf(Refusal));
      if (!result) return;
      accepted++;
      const unsafe = [];
      JSON.parse(result.bytes, (key, value) => {
        const isName = typeof value === 'string' && key !== 't' && key !== 'ch';
        if (FORBIDDEN.includes(key) || (isName && !/^#?[\p{L}\p{M}\p{N} ._-]*$/u.test(value)))
          unsafe.push([key, value]);
        return value;
      });
      expect(unsafe).toEqual([]);
      lottieMarks.parse(result.facts.marks);
      // An exported show brings the stored file back, which must then be the same one.
      expect(String((await read(result.bytes)).bytes)).toBe(String(result.bytes));
    }),
    300,
  );
  expect(accepted).toBeGreaterThan(200);
});

describe('on a server', () => {
  const server = sharedServer();
  const addressed = strap({
    fonts: fontNamed('Gotham', 'Bold', { fPath: 'https://example.org/a.css', origin: 1 }),
  });
  const servedOf = async (show) =>
    String(await servedFile(server, (await show.get('/assets')).assets[0].hash));

  test('an upload for a layer is stored cleaned, says what it holds, and cannot be removed while in use', async () => {
    const show = await newShow(server);
    expect(await show.put('/assets/strap', zipSync({ 'a/strap.json': bytesOf(addressed) }))).toMatchObject({
      kind: 'lottie',
      aspect: 4,
      seconds: 4,
      lottie: { marks: { in: 0, hold: 20, out: 80, end: 100 }, texts: [{ name: 'name', text: 'Anna' }] },
      warnings: [expect.stringContaining('Gotham')],
    });
    expect(await servedOf(show)).not.toContain('example.org');
    const layers = [{ id: 'moving', type: 'lottie', lottie: 'strap' }];
    await show.put('/templates/own', { name: 'Own', design: { width: 800, height: 200, layers } });
    expect((await show.request('DELETE', '/assets/strap')).status).toBe(409);
  });

  test('marks are set by hand, in their order', async () => {
    const show = await newShow(server);
    await show.put('/templates/strap/package', bytesOf(strap()));
    const template = await show.get('/templates/strap');
    const marked = (marks) => ({ ...template, package: { ...template.package, marks } });
    const marks = { in: 0, hold: 20, loop: 70, out: 80, end: 100 };
    await show.put('/templates/strap', marked(marks));
    expect((await show.get('/templates/strap')).package.marks).toEqual(marks);
    await expect(show.put('/templates/strap', marked({ ...marks, loop: 10 }))).rejects.toThrow(
      'a frame after',
    );
  });

  test("a file that was put into a show's export is cleaned as an upload is", async () => {
    const show = await newShow(server);
    await show.put('/templates/strap/package', bytesOf(strap()));
    const files = unzipSync(new Uint8Array(await (await show.request('GET', '/export')).arrayBuffer()));
    files[Object.keys(files).find((name) => name.startsWith('assets/'))] = bytesOf(addressed);
    await server.call('POST', '/import?id=edited', zipSync(files));
    const served = await servedOf(showOn(server, 'edited'));
    expect([served.includes('Gotham'), served.includes('example.org')]).toEqual([true, false]);
  });
});
