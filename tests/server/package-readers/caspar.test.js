import fc from 'fast-check';
import { parse, parseFragment } from 'parse5';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { casparData, ografData } from '../../../core/packages/data';
import { holds, madeOf } from '../../support/property.js';
import { addressOf, filesRead, ografRead, pageWith, spxPage } from '../../support/read-package.js';

const pageRead = async (page, files) => (await filesRead({ 'strap.html': page, ...files }))[0];
const sent = (template, values = {}) => JSON.parse(casparData(template, values, addressOf));

test('an SPX definition gives the form, and every value is sent as a text', async () => {
  const DataFields = [
    { ftype: 'instruction', value: 'Press play' },
    { field: 'f0', ftype: 'textfield', title: 'Name', value: 'Ada' },
    { field: 'f1', ftype: 'textarea', value: '' },
    {
      field: 'f2',
      ftype: 'dropdown',
      value: '2',
      items: [
        { text: 'Red', value: '1' },
        { text: 'Blue', value: '2' },
      ],
    },
    { field: 'f3', ftype: 'number', value: '10' },
    { field: 'f4', ftype: 'checkbox', value: '1' },
    { field: 'f5', ftype: 'color', value: 'rgba(255, 0, 16, 0.5)' },
    {
      field: '_look',
      ftype: 'filelist',
      assetfolder: './Looks/',
      extension: 'css',
      value: './Looks/day.css',
    },
    { field: 'f7', ftype: 'filelist', assetfolder: '/media/images/', extension: 'png', value: 'none' },
    { field: 'f8', ftype: 'hidden', value: 'kept' },
    { ftype: 'button', title: 'Shake', fcall: 'shake()' },
  ];
  const template = await pageRead(spxPage({ steps: '2', out: '4000', DataFields }), {
    'looks/day.css': '',
    'looks/night.css': '',
    'looks/notes.txt': '',
  });
  expect(template.fields.map(({ type }) => type).join(' ')).toBe(
    'line lines choice number flag colour number choice picture',
  );
  expect(template.fields[2].labels).toEqual({ 1: 'Red', 2: 'Blue' });
  expect(template.fields[7].options).toEqual(['./Looks/day.css', './Looks/night.css']);
  expect(template.package).toMatchObject({
    steps: 2,
    warnings: ['The form has nothing for the button "Shake".', expect.stringContaining('after 4 s')],
  });
  expect(sent(template)).toEqual({
    f0: 'Ada',
    f1: '',
    f2: '2',
    f3: '10',
    f4: '1',
    f5: 'rgba(255, 0, 16, 0.5)',
    _look: './Looks/day.css',
    f7: '',
    f8: 'kept',
  });
  expect(sent(template, { f3: null, f4: false, f7: 'crest' })).toMatchObject({
    f3: '',
    f4: '0',
    f7: '/pictures/crest',
  });
});

test('a definition is JavaScript, and is never run', async () => {
  const template = await pageRead(
    pageWith(`// window.SPXGCTemplateDefinition = { DataFields: [] }
      const own = { DataFields: [
        { field: 'f0', value: 'One ' + \`two\`, }, /* } */
        { field: 'f1', value: (globalThis.wasRun = 'yes') },
      ] };
      window['SPXGCTemplateDefinition'] = own;`),
  );
  expect(sent(template)).toEqual({ f0: 'One two', f1: '' });
  expect(template.package.warnings).toEqual([expect.stringContaining('worked out by code')]);
  expect(globalThis.wasRun).toBeUndefined();
});

test('a pack gives a template for each page that is one', async () => {
  const templates = await filesRead({
    'NAME_LEFT.html': spxPage({}),
    'clock/index.html': '<script src="../js/caspar.js?v=2"></script>',
    'js/caspar.js': '(() => { window.play = () => {}; })()',
    'readme.html': '<p>Thank you',
  });
  expect(templates.map(({ id, name }) => [id, name])).toEqual([
    ['name-left', 'NAME LEFT'],
    ['clock', 'clock'],
  ]);
});

test("a plain page's fields are those that it shows, or else the user's to name", async () => {
  const shown = await pageRead(
    pageWith(
      'function update(s) { show(JSON.parse(s).f10) } function next() { go() }',
      '<b id="f2"> Ada </b>',
    ),
  );
  expect(sent(shown)).toEqual({ f2: 'Ada', f10: '' });
  expect(shown.package).toMatchObject({ steps: -1, warnings: [] });
  const bare = await pageRead(pageWith('function update(s) {} function next() {}'));
  expect(bare).toMatchObject({
    fields: [],
    package: { steps: 1, warnings: [expect.stringContaining('does not list its fields')] },
  });
});

test('a page is warned of what it cannot load', async () => {
  const head =
    '<link rel="stylesheet" href="css/a.css"><script src="//cdn.example/a.js"></script><a href="https://shop.example/">Buy</a><img id="f0" src="data:,">';
  const { package: own } = await pageRead(
    pageWith('function play() { fetch("/api/v1/feed") }', `${head}<script>if (</script>`),
    {
      'css/a.css': '/* url(old.png) */ @font-face { src: url( "../Fonts/A%20B.ttf?#x" ), url(gone.woff) }',
      'fonts/a b.ttf': '',
    },
  );
  expect(own.warnings).toEqual([
    expect.stringContaining('It uses cdn.example, and'),
    'It asks for files that the package lacks: css/gone.woff.',
    expect.stringContaining('under /api/'),
    expect.stringContaining('strap.html: Unexpected token'),
  ]);
});

describe("users' text stays text", () => {
  const pieces = [
    '<',
    '>',
    '&',
    '"',
    "'",
    ' ',
    ';',
    '#',
    '/',
    '!--',
    'b',
    'img src=x',
    'amp',
    'lt',
    'copy',
    'eacute',
    '60',
    'x3c',
    '\\',
    'é😀',
  ];
  const texts = madeOf(pieces).filter((text) => !/[\p{Cc}\p{Cn}\u2060]/u.test(text));
  const shownBy = (node) =>
    node.value ?? (node.nodeName === 'br' ? '\n' : (node.childNodes ?? []).map(shownBy).join(''));
  const visible = (text) => text.replaceAll('\u2060', '');

  test('in XML', async () => {
    const template = await pageRead(pageWith('function update(s) { read(s, "text/xml").f0 }'));
    expect(casparData(template, { f0: 'a\n\x01<b>' }, addressOf)).toBe(
      '<templateData><componentData id="f0"><data id="text" value="a&#10;&lt;b&gt;"/></componentData></templateData>',
    );
    holds(
      fc.property(texts, (f0) => {
        const [parser, values] = [new SaxesParser(), []];
        parser.on('opentag', ({ name, attributes }) => name === 'data' && values.push(attributes.value));
        parser.write(casparData(template, { f0 }, addressOf)).close();
        expect(values).toEqual([f0]);
      }),
      200,
    );
  });

  test('in a graphic that writes HTML, and untouched in one that does not', async () => {
    const schema = { properties: { name: {} } };
    const [plain, html] = [
      await ografRead({ schema }),
      await ografRead({ schema }, { 'graphic.mjs': 'own.innerHTML = name' }),
    ];
    expect(ografData(html, { name: 'R&D < 5 & "more"' }, addressOf).name).toBe('R&D < 5 & "more"');
    holds(
      fc.property(texts, (name) => {
        const given = ografData(html, { name }, addressOf).name;
        expect([shownBy(parseFragment(given)), given].map(visible)).toEqual([name, name]);
        expect(ografData(plain, { name }, addressOf)).toEqual({ name });
      }),
      500,
    );
  });

  test("in a page that decodes it and then writes HTML, as SPX's do", async () => {
    const template = await pageRead(pageWith('function update(s) { own.innerHTML = htmlDecode(s.f0) }'));
    holds(
      fc.property(texts, (text) => {
        const f0 = `a${text}\nb`;
        expect(visible(shownBy(parseFragment(shownBy(parse(sent(template, { f0 }).f0)))))).toBe(f0);
      }),
      500,
    );
  });
});
