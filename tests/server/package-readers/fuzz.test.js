/** Whatever comes is refused in words, or gives templates that a show takes and whose data can be sent. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casparData, ografData } from '../../../core/packages/data';
import { Refusal } from '../../../core/refusal';
import { holds, INHERITED, madeOf } from '../../support/property.js';
import {
  addressOf,
  filesRead,
  MODULE,
  ografRead,
  spxPage,
  templatesRead,
} from '../../support/read-package.js';
import { rawZip, zipOfFiles } from '../../support/zips.js';

async function expectUsable(reading) {
  const templates = await reading.catch((error) => (error instanceof Refusal ? [] : Promise.reject(error)));
  for (const template of [templates].flat()) {
    const dataOf = template.package.format === 'ograf' ? ografData : casparData;
    expect(dataOf(template, template.preset.values ?? {}, addressOf)).toBeDefined();
    expect(template.id).toMatch(/^[a-z\d]+(?:-[a-z\d]+)*$/);
  }
}

const key = fc.constantFrom(
  'a',
  'b',
  'a_b',
  'a_opacity',
  'template',
  '',
  '9',
  'имя',
  'k'.repeat(300),
  ...INHERITED,
);
const junk = fc.oneof(
  fc.constantFrom(
    '',
    '#fff',
    '#12345678',
    'rgba(1,2,3,.4)',
    'a\nb',
    'x'.repeat(3_000),
    0.5,
    -1,
    1e300,
    null,
    [],
    [''],
    [{ a: 1 }],
  ),
  fc.jsonValue({ maxDepth: 2 }),
);
const orJunk = (usual) => fc.oneof({ arbitrary: usual, weight: 6 }, junk);
const some = (shape) => fc.record(shape, { requiredKeys: [] });

test('a damaged zip', async () => {
  const files = { 'p/a.ograf.json': '{"main":"a.js"}', 'p/a.js': MODULE };
  const zips = fc.constantFrom(zipOfFiles(files), zipOfFiles(files, { zip64: true }));
  const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 0x2e, 0x2f, 0x80, 0xff)), {
    maxLength: 4,
  });
  await holds(
    fc.asyncProperty(zips, changes, (zip, changed) => {
      const bytes = Buffer.from(zip);
      for (const [at, byte] of changed) bytes[at % bytes.length] = byte;
      return expectUsable(templatesRead(bytes));
    }),
    200,
  );
});

test("a zip's paths", async () => {
  const path = madeOf(['/', '\\', '.', '..', 'a', 'C:', '%2e', '#', 'a.html', ...INHERITED], 5);
  await holds(
    fc.asyncProperty(fc.array(path, { maxLength: 3 }), (paths) =>
      expectUsable(templatesRead(rawZip(paths.map((name) => ({ name, content: spxPage({}) }))))),
    ),
    150,
  );
});

test('an OGraf manifest', async () => {
  const { schema } = fc.letrec((tie) => ({
    inner: fc.oneof({ maxDepth: 3 }, junk, tie('schema'), tie('schema'), tie('schema')),
    schema: some({
      type: orJunk(fc.constantFrom('string', 'number', 'integer', 'boolean', 'array', 'object')),
      gddType: fc.constantFrom(
        'multi-line',
        'color-rrggbb',
        'color-rrggbbaa',
        'percentage',
        'file-path',
        'file-path/image-path',
      ),
      properties: fc.dictionary(key, tie('inner'), { maxKeys: 3 }),
      items: tie('inner'),
      default: junk,
      minimum: junk,
      maximum: junk,
      maxItems: junk,
      title: junk,
    }).chain((own) =>
      fc
        .constantFrom({}, {}, {}, { enum: [own.default, own.title] }, { $ref: '#/properties/a' })
        .map((more) => ({ ...own, ...more })),
    ),
  }));
  const manifest = some({
    name: junk,
    stepCount: junk,
    renderRequirements: orJunk(some({ resolution: some({ width: junk }) })),
    customActions: orJunk(fc.array(some({ id: orJunk(key), name: junk, schema }), { maxLength: 2 })),
  });
  await holds(
    fc.asyncProperty(manifest, fc.dictionary(key, schema, { maxKeys: 4 }), (own, properties) =>
      expectUsable(ografRead({ ...own, schema: { properties } })),
    ),
    150,
  );
});

test('an SPX definition', async () => {
  const field = some({
    field: orJunk(key),
    ftype: fc.constantFrom(
      'textfield',
      'textarea',
      'dropdown',
      'filelist',
      'number',
      'checkbox',
      'color',
      'hidden',
      'button',
    ),
    title: junk,
    value: junk,
    items: orJunk(fc.array(some({ text: junk, value: junk }), { maxLength: 3 })),
    assetfolder: junk,
    extension: junk,
  });
  const definition = fc.record({
    DataFields: orJunk(fc.array(field, { maxLength: 6 })),
    steps: junk,
    out: junk,
    description: junk,
  });
  await holds(
    fc.asyncProperty(definition, (own) => expectUsable(filesRead({ 'a.html': spxPage(own) }))),
    150,
  );
});

test('a page', async () => {
  const pieces = [
    '<script>',
    '</script>',
    '<style>',
    '<img src="',
    '<b id=f0>',
    '">',
    'url(',
    ')',
    '%',
    '//',
    'http://[',
    '../',
    'a.html',
    'function play(){}',
    'window.SPXGCTemplateDefinition=',
    '{DataFields:',
    '[,',
    ']',
    '}',
    '...a',
    'import("',
    '")',
    '`',
    '1n',
  ];
  await holds(
    fc.asyncProperty(madeOf(pieces, 20), (page) => expectUsable(filesRead({ 'a.html': page }))),
    200,
  );
});
