/** Designs of every kind of layer, with values at and past their limits, and contents for them. */
import fc from 'fast-check';
import { line } from './designs';

const one = (...values) => fc.constantFrom(...values);
const some = (shape) => fc.record(shape, { requiredKeys: [] });
const both = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const rarely = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 500 }, rare);

const FIELDS = [
  line('name'),
  { name: 'body', type: 'lines' },
  { name: 'n', type: 'number' },
  { name: 'on', type: 'flag' },
  { name: 'tint', type: 'colour' },
  { name: 'image', type: 'picture' },
  { name: 'rows', type: 'rows', most: 40, fields: [line('name'), { name: 'n', type: 'number' }] },
];

const length = rarely(one(0, 1, 12.5, 40, 200, 3_000, 16_384), one(-1, '10px'));
const offset = one(-16_384, -30, 0, 25, 900);
const size = fc.oneof(length, one('fill', 'fit'));
const align = one('start', 'center', 'end');
const colour = rarely(
  one('accent', 'on-paper', 'transparent', '#f00', '#00000080', '{{tint}}'),
  one('red', '{{name}}'),
);
const stroke = fc.record({ width: one(0, 2, 40), colour });
const text = one(
  '',
  'Plain',
  '{{name}}',
  '{{body}}',
  '{{n}} of {{v}}',
  '{{page}}/{{pages}} {{row}}',
  '{{timer.t}}',
  '{{constructor}}{{l1.percent}}',
  '<img src=x onerror=oops()>',
);
const move = both(
  fc.record({
    pose: some({ x: offset.map((x) => x / 2), scale: one(0, 20), opacity: one(0), cropLeft: one(50, 100) }),
  }),
  some({
    delay: one(0, 0.1),
    duration: one(0, 0.2),
    masked: fc.boolean(),
    easing: one('back', [0, -5, 1, 5]),
  }),
);

const common = some({
  x: offset,
  y: offset,
  anchorX: align,
  anchorY: align,
  width: size,
  height: size,
  minWidth: length,
  maxWidth: length,
  padding: one(0, 20, [0, 900, 5, 0]),
  opacity: one(0, 0.5),
  rotate: one(-3_600, 10),
  fill: colour,
  gradient: fc.record({ to: colour }),
  radius: one('theme', 9_999),
  slant: one('theme', -60, 12),
  border: stroke,
  shadow: fc.record({ blur: one(0, 20), colour }),
  in: move,
  out: move,
});
const condition = fc.oneof(
  { arbitrary: fc.constant({}), weight: 6 },
  some({ when: one('on', 'rows', 'n'), unless: one('name') }),
);
const stack = some({
  gap: one(-20, 0, 8, 5_000),
  align: one('start', 'end', 'stretch'),
  justify: one('center', 'between'),
});
const layerOf = (type, required, optional = {}, ...more) =>
  both(fc.record({ type: one(type), ...required }), some(optional), common, condition, ...more);

const leaf = fc.oneof(
  layerOf(
    'text',
    { text },
    {
      size: one(1, 40, 2_000),
      lines: one(0, 1, 3),
      lineHeight: one(0.5, 5),
      align,
      alignY: align,
      outline: stroke,
      spacing: one(-0.5, 5),
      font: one('oswald'),
      capitals: one('theme', true),
    },
  ),
  layerOf('shape', {}),
  layerOf('picture', { picture: one('logo', '{{image}}') }, { fit: one('cover', 'contain') }),
  layerOf(
    'bar',
    { value: one('{{n}}', '{{v}}', '-1'), of: rarely(one('0', '{{n}}', '100'), one('sum', 'most')) },
    { upright: fc.boolean() },
  ),
  layerOf(
    'lottie',
    { lottie: one('motion') },
    {
      loop: fc.boolean(),
      fit: one('cover', 'contain'),
      marks: one({ in: 0, hold: 0, out: 0, end: 0 }, { in: 0, hold: 20, loop: 70, out: 80, end: 100 }),
      texts: some({ name: text }),
    },
  ),
  layerOf('qr', { text }, { colour }),
);
const several = (layer) => fc.array(layer, { maxLength: 3 });
const groupOf = (layer) =>
  layerOf(
    'group',
    { layers: several(layer) },
    { layout: one('free', 'row', 'column'), clip: fc.boolean() },
    stack,
  );
const plain = fc.oneof(leaf, groupOf(fc.oneof(leaf, groupOf(leaf))));
const paging = { perPage: one(1, 3), dwell: one(0.5), layout: one('row', 'column') };
const row = layerOf(
  'group',
  { layout: one('row'), layers: fc.array(plain, { minLength: 2, maxLength: 2 }) },
  {},
  stack,
);
const repeat = fc.oneof(
  layerOf('repeat', { rows: one('rows', 'body'), layers: several(plain) }, paging, stack),
  layerOf('repeat', { rows: one('rows'), layers: fc.tuple(row), table: some({ head: row }) }, paging, stack),
);
const roll = layerOf(
  'roll',
  { layers: several(fc.oneof(plain, repeat)) },
  { speed: one(1, 3_000), loop: fc.boolean() },
  stack,
);
const any = fc.oneof(plain, repeat, roll);

function withIds(design) {
  let count = 0;
  const named = (_, value) => (value?.type ? { id: `l${count++}`, ...value } : value);
  return JSON.parse(JSON.stringify(design), named);
}

/** The body of a PUT. */
export const arbitraryTemplate = fc
  .record({
    width: one(16, 900, 1_920),
    height: one(16, 200, 1_080),
    layers: fc.array(fc.oneof(any, groupOf(any)), { minLength: 1, maxLength: 3 }),
  })
  .map((design) => ({ name: 'Any', fields: FIELDS, design: withIds(design) }));

const name = one('', 'Ada', 'ليلى بنت علي', 'ผู้ที่ปั้นน้ำ', 'W'.repeat(200), '{{v}}', '12');
const number = one(null, 0, -3, 1e15, 0.125);

export const arbitraryValues = fc.record({
  name,
  body: one('', 'One\n\nTwo\nTwo', 'word '.repeat(300)),
  n: number,
  on: fc.boolean(),
  tint: one(null, '#123456'),
  image: one(null, 'logo'),
  rows: fc.array(fc.record({ name, n: number }), { maxLength: 12 }),
});
