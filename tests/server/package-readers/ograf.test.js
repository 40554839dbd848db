import { expect, test } from 'vitest';
import { ografData, ografPayload } from '../../../core/packages/data';
import { addressOf, filesRead, MODULE, ografRead } from '../../support/read-package.js';

const withProperties = (properties, files) => ografRead({ schema: { type: 'object', properties } }, files);
const sent = (template, values = template.preset.values ?? {}) => ografData(template, values, addressOf);

test.each([
  [
    'a line',
    { type: 'string', title: 'Guest', default: 'Ada' },
    { type: 'line', label: 'Guest', default: 'Ada' },
    'Bo',
    'Bo',
  ],
  ['a narrowed type', { type: 'string', gddType: 'multi-line/verse' }, { type: 'lines' }, 'a\nb', 'a\nb'],
  ['a long text', { default: 'a'.repeat(201) }, { type: 'lines' }, 'b', 'b'],
  ['a tick', { type: 'boolean', default: true }, { type: 'flag', default: true }, false, false],
  [
    'a number or null',
    { type: ['integer', 'null'], minimum: 1, maximum: 9 },
    { type: 'number', min: 1, max: 9, whole: true, default: null },
    4,
    4,
  ],
  [
    'a duration',
    { type: 'integer', gddType: 'duration-ms', title: 'Hold' },
    { label: 'Hold (ms)' },
    1500,
    1500,
  ],
  [
    'a percentage',
    { type: 'number', gddType: 'percentage', maximum: 1, default: 0.29 },
    { default: 29, max: 100 },
    7,
    0.07,
  ],
  ['one that counts to 100', { type: 'number', gddType: 'percentage', default: 80 }, { default: 80 }, 7, 7],
  [
    'a colour',
    { type: 'string', gddType: 'color-rrggbb', default: '#00C2FF' },
    { type: 'colour', default: '#00c2ff' },
    '#F0A',
    '#ff00aa',
  ],
  [
    'a colour by its name',
    { type: 'string', gddType: 'color-rrggbb', default: 'teal' },
    { type: 'line', default: 'teal' },
    'red',
    'red',
  ],
  [
    'a picture',
    { type: 'string', gddType: 'file-path/image-path' },
    { type: 'picture' },
    'crest',
    '/pictures/crest',
  ],
  [
    'a select',
    {
      type: 'string',
      enum: ['l', 'r'],
      gddType: 'select',
      gddOptions: { labels: { l: 'Left' } },
      default: 'r',
    },
    { type: 'choice', options: ['l', 'r'], labels: { l: 'Left', r: 'r' }, default: 'r' },
    'l',
    'l',
  ],
  [
    'a select of numbers',
    { type: 'number', enum: [1, 2.5], gddOptions: { labels: { 2.5: 'Fast' } } },
    { options: ['1', '2.5'], labels: { 2.5: 'Fast' } },
    '2.5',
    2.5,
  ],
  [
    'a list of texts',
    { type: 'array', items: { type: 'string' }, default: ['a', 'b'] },
    { type: 'lines', default: 'a\nb' },
    'c\n\nd\n',
    ['c', 'd'],
  ],
  [
    'a list of numbers',
    { type: 'array', items: { type: 'number' }, maxItems: 3 },
    { type: 'rows', most: 3 },
    [{ value: 3 }, { value: 5 }],
    [3, 5],
  ],
])('%s becomes a field, and is sent as the graphic expects', async (_, schema, field, value, expected) => {
  const template = await withProperties({ own: schema });
  expect(template.fields).toMatchObject([{ name: 'own', ...field }]);
  expect(sent(template, { own: value })).toEqual({ own: expected });
});

test('a colour with alpha is a colour and an opacity', async () => {
  const template = await withProperties({
    tint: { type: 'string', gddType: 'color-rrggbbaa', default: '#11223381' },
  });
  expect(sent(template)).toEqual({ tint: '#11223381' });
  expect(sent(template, { tint: '#ffffff', tint_opacity: 20 })).toEqual({ tint: '#ffffff33' });
});

test("a file is chosen among the package's, and an empty picture is the package's own", async () => {
  const template = await withProperties(
    {
      sound: {
        type: 'string',
        gddType: 'file-path',
        gddOptions: { extensions: ['mp3'] },
        default: './b.mp3',
      },
      logo: { type: 'string', gddType: 'file-path/image-path', default: 'logo.png' },
    },
    { 'a.mp3': '', 'b.mp3': '', 'logo.png': '' },
  );
  expect(template.fields[0].options).toEqual(['a.mp3', './b.mp3']);
  expect(sent(template)).toEqual({ sound: './b.mp3', logo: 'logo.png' });
});

test('nested objects and keys that are no names go back where they came from', async () => {
  const team = {
    type: 'object',
    properties: { name: { type: 'string' }, score: { type: 'integer', default: 0 } },
  };
  const template = await ografRead({
    schema: {
      $defs: { team },
      properties: {
        homeTeam: { $ref: '#/$defs/team', default: { name: 'Otters' } },
        _name: { label: 'Presenter' },
        name: {},
        template: {},
        '1st größe': {},
      },
    },
  });
  expect(template.fields.map(({ name, label }) => [name, label])).toEqual([
    ['homeTeam_name', 'Home team: Name'],
    ['homeTeam_score', 'Home team: Score'],
    ['name_2', 'Presenter'],
    ['name', 'Name'],
    ['template_2', 'Template'],
    ['f1st_grosse', '1st größe'],
  ]);
  expect(
    sent(template, {
      template: 'strap',
      homeTeam_score: 2,
      name_2: 'a',
      name: 'b',
      template_2: 'c',
      f1st_grosse: 'd',
    }),
  ).toEqual({
    homeTeam: { name: 'Otters', score: 2 },
    _name: 'a',
    name: 'b',
    template: 'c',
    '1st größe': 'd',
  });
});

test('a list of objects is rows, which begin as its default', async () => {
  const properties = {
    who: { type: 'object', properties: { name: { type: 'string' } } },
    share: { type: 'number', gddType: 'percentage' },
    tags: { type: 'array', items: { type: 'string' } },
    kind: { const: 'bar' },
  };
  const bars = [{ who: { name: 'Ada' }, share: 0.57, tags: ['a', 'b'], kind: 'bar' }];
  const template = await withProperties({
    bars: { type: 'array', items: { type: 'object', properties }, default: bars },
  });
  expect(template.preset.values).toEqual({ bars: [{ who_name: 'Ada', share: 57, tags: 'a\nb' }] });
  expect(sent(template)).toEqual({ bars });
});

test('what no field can hold is named, and sent as its default', async () => {
  const template = await withProperties({
    grid: { type: 'array', items: { type: 'array', items: { type: 'number' } }, default: [[1, 2], [3]] },
    style: { type: 'object', default: { gap: 4 } },
  });
  expect(template.package.warnings).toEqual([
    "The form has no field for grid, style. The graphic's own default is sent.",
  ]);
  expect(sent(template)).toEqual({ grid: [[1, 2], [3]], style: { gap: 4 } });
});

test('a manifest gives steps, a size and actions, and may have comments', async () => {
  const [template] = await filesRead({
    'card.ograf': `{ // by hand
      "stepCount": "3",
      "renderRequirements": [{ "resolution": { "width": { "exact": 1080 }, "height": { "min": 1920 } } }],
      "customActions": [
        { "id": "flash", "schema": null },
        { "id": "goal", "name": "Goal!", "schema": { "properties": { "_by": { "type": "integer" } } } },
      ],
    }`,
    'card.js': MODULE,
  });
  expect(template).toMatchObject({
    name: 'card',
    package: { main: 'card.js', steps: 3, width: 1080, height: 1920 },
  });
  const [flash, goal] = template.package.actions;
  expect([flash.name, goal.name]).toEqual(['flash', 'Goal!']);
  expect(ografPayload(template, goal, { by: 9 }, addressOf)).toEqual({ _by: 9 });
});

test('other hosts and missing files are named, and what is only spoken of is not', async () => {
  const template = await ografRead(
    {},
    {
      'graphic.mjs': `// See https://docs.example/graphic
      import './parts.js';
      import gsap from 'https://cdn.example/gsap.js';
      const svg = 'http://www.w3.org/2000/svg';
      const logo = new URL('img/logo one.png', import.meta.url);`,
      'parts.js':
        'const css = `@import url("https://fonts.example/css?family=A"); b { color: ${ink} }`; import("../gone.js")',
      'unused.js': 'fetch("https://unused.example/")',
    },
  );
  expect(template.package.warnings).toEqual([
    expect.stringContaining('It uses cdn.example, fonts.example, and a package cannot reach other hosts'),
    'It asks for files that the package lacks: img/logo one.png, ../gone.js.',
  ]);
});

const nested = {
  'wrapped/manifest.ograf.json': '{"main":"graphic.mjs"}',
  'wrapped/graphic.mjs': 'frame.src = import.meta.resolve("./inner.html"); frame.contentWindow.play()',
  'wrapped/inner.html': '<script>function play() {}</script>',
};

test('an export that reaches into a nested frame is refused', async () => {
  await expect(filesRead(nested)).rejects.toThrow(/needs an origin of its own and is not supported/);
});

test('a pack gives each graphic that can play, and names the others', async () => {
  const one = (folder, name) => ({
    [`${folder}/${name}.ograf.json`]: '{"main":"g.js"}',
    [`${folder}/g.js`]: MODULE,
    [`${folder}/preview.html`]: '<script>function play() {}</script>',
  });
  const templates = await filesRead({
    ...one('Clock', 'manifest'),
    ...one('news', 'strap'),
    ...one('sport', 'strap'),
    ...nested,
  });
  expect(templates.map(({ id }) => id)).toEqual(['clock', 'news-strap', 'sport-strap']);
  expect(templates[0].package.warnings).toEqual([
    expect.stringMatching(/^Left out: wrapped\/manifest.ograf.json reaches into/),
  ]);
});
