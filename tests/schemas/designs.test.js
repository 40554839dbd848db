import { expect, test } from 'vitest';
import { check } from '../../schemas/explain';
import { templateFrom, templateInput } from '../../schemas/template';
import { requireShallow } from '../../server/commands/intake';
import { library } from '../../templates/library';
import { group, line, nestedLayers, repeat, templateOf, words } from '../support/designs';
import { overTheWire } from '../support/wire';

const FIELDS = [
  line('name'),
  { name: 'logo', type: 'picture' },
  { name: 'notes', type: 'lines', longest: 50_000 },
  { name: 'list', type: 'rows', fields: [line('team'), { name: 'kit', type: 'colour' }] },
];
const faultOf = (layers, fields = FIELDS, more) =>
  check(templateInput, templateOf(fields, layers, more)).fault;
const shapes = (count) => Array.from({ length: count }, (_, index) => ({ id: `s${index}`, type: 'shape' }));
const row = (id, layers) => group(id, layers, { layout: 'row' });

test.each(library.map((template) => [template.id, template]))(
  '%s is read back as it stands',
  (id, template) => {
    const { value, fault } = check(templateInput, overTheWire(template));
    expect(fault).toBeUndefined();
    expect(templateFrom(id, value)).toEqual(template);
  },
);

test('a refusal gives the path to the property, and names its layer', () => {
  expect(faultOf([group('a', [words('b', ''), words('c', '', { size: 'big' })])])).toEqual({
    field: 'design.layers[0].layers[1].size',
    detail: 'In the layer "c", "size" takes a number from 1 to 2,000, not "big"',
  });
  const head = row('head', [words('h', '', { when: 'team' })]);
  expect(faultOf([repeat('r', 'list', [row('line', [words('t', '')])], { table: { head } })])).toEqual({
    field: 'design.layers[0].table.head.layers[0].when',
    detail: 'In the layer "h", "when" must name a field, and there is no field "team" here',
  });
});

test.each([
  [[words('a', ''), group('b', [words('a', '')])], '"a", "id" is taken by another layer'],
  [[{ id: 'a', type: 'hologram' }], '"a", "type" takes "group", "text"'],
  [[null], '"layers[0]", the design takes a layer such as'],
  [[words('a', '', { color: 'accent' })], '"a", "color" is not a known field'],
  [[words('a', '', { fill: 'red;top:0' })], '"a", "fill" takes accent, on-accent'],
  [[words('a', '', { in: { pose: {}, delay: 11 } })], '"a", "in.delay" takes a number from 0 to 10'],
  [[words('a', '', { unless: 'nobody' })], '"a", "unless" must name a field'],
  [
    [words('a', '', { fill: '{{name}}' })],
    '"a", "fill" must name a colour field, and "name" is a line field',
  ],
  [
    [words('a', '', { outline: { width: 1, colour: '{{kit}}' } })],
    '"a", "outline.colour" must name a colour',
  ],
  [[words('a', '{{list}}')], '"a", "text" names the rows field "list"'],
  [[{ id: 'a', type: 'picture', picture: '{{name}}' }], '"a", "picture" must name a picture field'],
  [[{ id: 'a', type: 'bar', value: '1', of: 'sum' }], '"a", "of" takes a number'],
  [[repeat('a', 'name', [])], '"a", "rows" must name a rows or lines field'],
  [
    [repeat('a', 'list', [group('b', [repeat('c', 'list', [])])])],
    '"c", a repeat cannot lie inside the repeat "a"',
  ],
  [[repeat('a', 'list', [words('b', '')], { table: {} })], '"a", "table" needs the repeat to hold one layer'],
  [
    [repeat('a', 'list', [row('b', shapes(2))], { table: { head: row('h', []) } })],
    'as many layers as "b": 2',
  ],
  [[group('a', shapes(300))], '"s299", the design passes its limit of 300 layers'],
  [nestedLayers(13), '"core", the design passes its limit of 12 layers deep'],
  [[repeat('a', 'list', shapes(12))], '"s11", the design could come to draw more than 6,000 layers'],
  [
    [words('a', '{{notes}}'.repeat(100))],
    '"a", the design could come to draw more than 5,000,000 characters',
  ],
])('a bad design is refused: %#', (layers, said) => {
  expect(faultOf(layers)?.detail).toContain(said);
});

test.each([
  [[line('template')], {}, '"fields[0].name" cannot be "template"'],
  [[line('constructor')], {}, '"fields[0].name" cannot be "constructor"'],
  [[line('__proto__')], {}, '"fields[0].name" takes a letter'],
  [[line('a'), line('a')], {}, '"fields[1].name" is "a", which another field has'],
  [[{ name: 'a', type: 'number', max: 5, default: 6 }], {}, '"fields[0].default" takes a number from'],
  [
    [{ name: 'a', type: 'choice', options: ['x'], default: 'y' }],
    {},
    '"fields[0].default" takes "x", not "y"',
  ],
  [[{ name: 'a', type: 'lines', code: 'html' }], {}, '"fields[0].code" is not a known field'],
  [[{ name: 'a', type: 'rows', fields: [line('b')], most: 501 }], {}, 'from 1 to 500'],
  [[{ name: 'a', type: 'rows', fields: [line('b')], headings: ['b'] }], {}, 'and "b" is not one'],
  [[line('a')], { titles: ['{{b}}'] }, '"titles[0]" names "b"'],
  [[line('a')], { preset: { values: { a: 1 } } }, '"preset.values.a" takes text'],
])('bad fields are refused: %#', (fields, more, said) => {
  expect(faultOf([], fields, more)?.detail).toContain(said);
});

test('a design at its limits passes, also inside a batch', () => {
  const paged = repeat('r', 'list', [...shapes(286), words('t', '{{team}}', { fill: '{{kit}}' })], {
    perPage: 20,
  });
  const layers = [...nestedLayers(12), paged];
  expect(faultOf(layers)).toBeUndefined();
  expect(() => requireShallow([{ type: 'template.put', ...templateOf(FIELDS, layers) }])).not.toThrow();
});

test('what a request leaves out is filled in', () => {
  const given = templateOf([line('role'), line('name', { main: true })], []);
  expect(templateFrom('tag', check(templateInput, given).value)).toMatchObject({
    fields: [{ label: 'Role', default: '' }, { label: 'Name' }],
    titles: ['{{name}}', '{{role}}'],
    box: { x: 96, y: 846, width: 900, height: 100 },
    preset: { hint: '' },
  });
});
