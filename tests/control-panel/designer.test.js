import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  duplicateLayers,
  groupLayers,
  relocate,
  renameLayer,
  ungroupLayer,
} from '../../control-panel/designer/edits/arranging';
import { withExample } from '../../control-panel/designer/edits/examples';
import {
  addField,
  labelField,
  moveField,
  nameFor,
  removeField,
  renameField,
  withOptions,
  withoutOrphans,
} from '../../control-panel/designer/edits/fields';
import {
  emptyPicture,
  labelShown,
  markAsField,
  unmarkField,
  withLogo,
} from '../../control-panel/designer/edits/marking';
import { withLayers } from '../../control-panel/designer/edits/template';
import { historyOf, record, redo, undo } from '../../control-panel/designer/edits/history';
import { addLayer, blankDesign, LAYER_NAMES } from '../../control-panel/designer/edits/new-layers';
import {
  alignLayers,
  gapAt,
  shiftLayers,
  withBox,
  withFrame,
  withFrameBox,
} from '../../control-panel/designer/edits/placing';
import { layerAtFault } from '../../control-panel/designer/edits/refusal';
import { sampleContent, SAMPLES } from '../../control-panel/designer/edits/samples';
import { withTable } from '../../control-panel/designer/edits/tables';
import { findLayer, idsIn, moveLayer, removeLayers } from '../../control-panel/designer/edits/tree';
import { retimed, wayOf, WAYS, withWay } from '../../control-panel/designer/edits/ways';
import { POSE, sectionsOf, TIMING, withProperty } from '../../control-panel/designer/inspector/properties';
import { contentSchemaOf } from '../../schemas/content';
import { layer as layerSchema } from '../../schemas/design';
import { check } from '../../schemas/explain';
import { allLayers } from '../../schemas/plain/design';
import { templateInput } from '../../schemas/template';
import { library } from '../../templates/library';
import { holds } from '../support/property';

const shape = (id, more) => ({ id, type: 'shape', ...more });
const group = (id, layers, more) => ({ id, type: 'group', layers, ...more });
const box = (x, y, width, height) => ({ x, y, width, height });
const boxesOf = (boxes) => new Map([[null, box(0, 0, 1_000, 500)], ...Object.entries(boxes)]);
const brief = (layers) =>
  layers.map(({ id, layers: inner }) => (inner ? `${id}(${brief(inner)})` : id)).join(' ');
const faultOf = (template) => check(templateInput, template).fault?.detail;
const added = (template, wanted, selected) =>
  addLayer(template, wanted, selected, () => ({ x: 10, y: 20 })).template;
const layerOf = (template, id) => findLayer(template.design.layers, id);

describe('the tree', () => {
  const layers = [shape('a'), group('g', [shape('b'), group('h', [shape('c')])]), shape('d')];

  test.each([
    ['a', null, 2, 'g(b h(c)) a d'],
    ['d', null, 0, 'd a g(b h(c))'],
    ['a', 'h', 1, 'g(b h(c a)) d'],
    ['c', null, 3, 'a g(b h()) d c'],
    ['g', 'h', 0, 'a g(b h(c)) d'],
    ['a', 'd', 0, 'a g(b h(c)) d'],
  ])('%s moved into %s at %i gives %s', (id, parent, index, expected) =>
    expect(brief(moveLayer(layers, id, { parent, index }))).toBe(expected),
  );

  test('a copy has ids of its own, and reads its own bar', () => {
    const goal = group('goal', [
      { id: 'bar', type: 'bar', value: '1', of: '2' },
      { id: 'share', type: 'text', text: '{{bar.percent}}%' },
    ]);
    const copied = duplicateLayers([goal], ['goal', 'bar']);
    expect(brief(copied.layers)).toBe('goal(bar share) goal-2(bar-2 share-2)');
    expect(['share', 'share-2'].map((id) => findLayer(copied.layers, id).text)).toEqual([
      '{{bar.percent}}%',
      '{{bar-2.percent}}%',
    ]);
    expect(findLayer(renameLayer([goal], 'bar', 'gauge'), 'share').text).toBe('{{gauge.percent}}%');
  });

  test('free layers stay where they are through grouping and ungrouping', () => {
    const free = [shape('a', { x: 100, y: 50 }), shape('b', { x: 40, y: 200, anchorX: 'end' })];
    const boxes = { a: box(100, 50, 80, 80), b: box(900, 200, 60, 60) };
    const grouped = groupLayers(free, ['b', 'a'], boxesOf(boxes));
    expect(grouped.layers).toEqual([
      group('group', [shape('a'), shape('b', { y: 150, anchorX: 'end' })], { x: 100, y: 50 }),
    ]);
    expect(
      ungroupLayer(grouped.layers, 'group', boxesOf({ ...boxes, group: box(100, 50, 860, 210) })).layers,
    ).toEqual(free);
  });

  test('a layer that leaves a row keeps its place, and one that joins it loses its distances', () => {
    const row = [group('row', [shape('a')], { layout: 'row' }), shape('b', { x: 5, anchorY: 'end' })];
    const boxes = boxesOf({ a: box(300, 40, 10, 10), b: box(5, 490, 10, 10) });
    expect(relocate(row, 'a', { parent: null, index: 2 }, boxes).at(-1)).toEqual(
      shape('a', { x: 300, y: 40 }),
    );
    expect(relocate(row, 'b', { parent: 'row', index: 0 }, boxes)[0].layers[0]).toEqual(shape('b'));
  });
});

describe('the canvas', () => {
  const from = box(100, 100, 200, 50);

  test.each([
    ['moved, from the start', { x: 100 }, box(130, 100, 200, 50), { x: 130 }],
    ['moved, from the end', { x: 700, anchorX: 'end' }, box(130, 100, 200, 50), { x: 670, anchorX: 'end' }],
    [
      'widened, about the middle',
      { x: -300, anchorX: 'center' },
      box(100, 100, 260, 50),
      { x: -270, anchorX: 'center', width: 260 },
    ],
    ['widened at its start', { x: 100 }, box(60, 100, 240, 50), { x: 60, width: 240 }],
    ['widened past its limit', { maxWidth: 200 }, box(100, 100, 240, 50), { maxWidth: 240, width: 240 }],
    [
      'filling, and moved down',
      { x: 100, width: 'fill' },
      box(100, 110, 200, 50),
      { x: 100, y: 10, width: 'fill' },
    ],
    ['filling, and moved aside', { x: 100, width: 'fill' }, box(90, 100, 200, 50), { x: 90, width: 200 }],
  ])('a layer %s', (_, before, to, after) =>
    expect(withBox(shape('a', before), from, to, true)).toEqual(shape('a', after)),
  );

  test('a picture keeps its proportions, whichever edge is pulled', () => {
    const logo = { id: 'a', type: 'picture', picture: 'p', x: 100, y: 100, height: 50 };
    expect(withBox(logo, from, box(100, 100, 400, 50), true)).toEqual({ ...logo, height: 100 });
    expect(withBox(logo, from, box(0, 90, 300, 60), true)).toEqual({
      ...logo,
      x: undefined,
      y: 75,
      height: 75,
    });
  });

  test('one layer is anchored, several line up, and those in a column are aligned by it', () => {
    const free = [shape('a', { x: 100 }), shape('b', { x: 400 })];
    const boxes = boxesOf({ a: box(100, 0, 50, 50), b: box(400, 0, 200, 50) });
    expect(alignLayers(free, ['a'], 'x', 'end', boxes)[0]).toEqual(shape('a', { anchorX: 'end' }));
    expect(alignLayers(free, ['a', 'b'], 'x', 'end', boxes).map(({ x }) => x)).toEqual([550, 400]);
    const column = [group('c', free, { layout: 'column' })];
    expect(alignLayers(column, ['a'], 'x', 'center', boxes)[0].align).toBe('center');
    expect(alignLayers(column, ['a'], 'y', 'end', boxes)[0].justify).toBe('end');
    expect(shiftLayers(column, ['a'], { x: 9, y: 9 }, boxes)).toEqual(column);
  });

  test('the gap under a drag counts the layers that are not drawn', () => {
    const row = [
      group(
        'r',
        ['a', 'hidden', 'b'].map((id) => shape(id)),
        { layout: 'row' },
      ),
    ];
    const boxes = boxesOf({ a: box(0, 0, 100, 40), b: box(100, 0, 100, 40) });
    expect([20, 120, 180].map((x) => gapAt(row, 'a', { x, y: 0 }, boxes).index)).toEqual([0, 2, 3]);
  });

  test('a larger design gets a larger box, at the same scale', () => {
    const half = { box: box(0, 0, 500, 100), design: { width: 1_000, height: 200 } };
    expect(withFrame(half, { ...half, design: { width: 1_000, height: 300 } }).box).toEqual(
      box(0, 0, 500, 150),
    );
    expect(withFrameBox(half, box(9, 9, 600, 100)).design).toEqual({ width: 1_200, height: 200 });
  });
});

describe('new layers', () => {
  const list = added(blankDesign('full'), { type: 'repeat' });
  const table = withLayers(list, withTable(list.design.layers, 'repeat', 'headed'));

  test('texts stack and enter in turn, and a logo stands before them and comes first', () => {
    const lines = added(added(blankDesign('strap'), { type: 'text' }), { type: 'text' }, 'text');
    const delays = (template, ...ids) => ids.map((id) => layerOf(template, id).in.delay ?? 0);
    expect(delays(lines, 'text', 'text-2')).toEqual([0, 0.3]);
    const strap = added(lines, { type: 'picture', picture: { id: 'logo', aspect: 3 } }, 'text-2');
    expect(brief(strap.design.layers)).toBe('strap(logo-plate(logo) lines(text text-2))');
    expect(delays(strap, 'logo-plate', 'text', 'text-2')).toEqual([0, 0.3, 0.6]);
    expect(layerOf(strap, 'logo')).not.toHaveProperty('width');
    expect(brief(added(strap, { type: 'text' }, 'logo').design.layers)).toBe(
      'strap(logo-plate(logo) lines(text text-2 text-3))',
    );
  });

  test('every kind can be saved as it comes, wherever the selection is', () => {
    for (const template of [
      blankDesign('strap'),
      blankDesign('full'),
      ...library.filter(({ id }) => ['strap-stacked', 'credits', 'poll'].includes(id)),
      table,
    ])
      for (const selected of [undefined, ...idsIn(template.design.layers)])
        for (const type of Object.keys(LAYER_NAMES))
          expect(
            faultOf(
              added(template, { type, upload: { id: 'clip', aspect: 16 / 9, height: 1_080 } }, selected),
            ),
            `${type} at ${selected} in ${template.id}`,
          ).toBeUndefined();
  });

  test('a repeat becomes a table, whose headings follow its cells', () => {
    const headings = (template) => layerOf(template, 'head').layers.map(({ text }) => text);
    const wider = added(table, { type: 'shape' }, 'line');
    const swapped = withLayers(wider, moveLayer(wider.design.layers, 'shape', { parent: 'cells', index: 0 }));
    const narrower = withLayers(swapped, removeLayers(swapped.design.layers, ['line']));
    expect([table, wider, swapped, narrower].map(headings)).toEqual([
      ['Text'],
      ['Text', 'Shape'],
      ['Shape', 'Text'],
      ['Shape'],
    ]);
  });
});

describe('fields', () => {
  const plain = withLayers(blankDesign('full'), [{ id: 'text', type: 'text', text: 'Ada' }]);
  const marked = markAsField(plain, 'text');

  test('marking keeps the words as the example, and unmarking gives them back', () => {
    expect(marked).toMatchObject({
      fields: [{ name: 'text', label: 'Text', type: 'line', default: '' }],
      titles: ['{{text}}'],
      preset: { values: {}, sample: { text: 'Ada' } },
      design: { layers: [{ text: '{{text}}' }] },
    });
    expect(unmarkField(marked, 'text')).toEqual(plain);
  });

  test('the name follows the label until it is saved', () => {
    const { template, id } = labelShown(marked, layerOf(marked, 'text'), 'Guest’s name', null);
    expect([id, template.titles, template.preset.sample]).toEqual([
      'guest_s_name',
      ['{{guest_s_name}}'],
      { guest_s_name: 'Ada' },
    ]);
    expect(labelField(marked, { name: 'text' }, 'Guest', marked).fields).toMatchObject([
      { name: 'text', label: 'Guest' },
    ]);
    expect(['Page', '2nd Rôle!', 'الاسم', 'Text'].map((label) => nameFor(label, marked.fields))).toEqual([
      'page_2',
      'nd_role',
      'field',
      'text_2',
    ]);
  });

  test('a text in a repeat becomes a field of each row, apart from the form’s field of that name', () => {
    const list = added(marked, { type: 'repeat' });
    const renamed = renameField(list, { name: 'text', within: 'rows' }, 'item');
    expect(['text', 'line'].map((id) => layerOf(renamed, id).text)).toEqual(['{{text}}', '{{item}}']);
    expect(renamed.preset.sample.rows[2]).toEqual({ item: 'Third row' });
    const wider = markAsField(added(renamed, { type: 'text' }, 'line'), 'text-2');
    expect(wider.fields[1].fields.map(({ name }) => name)).toEqual(['item', 'text_2']);
  });

  test('they are ordered, and go with their last layer unless they have been saved', () => {
    const three = addField(addField(marked, 'flag', 'Live').template, 'number', 'Score').template;
    expect(moveField(three, { name: 'text' }, 2).fields.map(({ name }) => name)).toEqual([
      'live',
      'text',
      'score',
    ]);
    const bare = withLayers(three, []);
    expect([null, three].map((saved) => withoutOrphans(three, bare, saved).fields.length)).toEqual([2, 3]);
  });

  test('a library strap waits for its logo, until it has one', () => {
    const strap = library.find(({ id }) => id === 'strap-stacked');
    const waiting = emptyPicture(strap);
    expect(waiting).toEqual({ id: 'logo', key: { name: 'image' } });
    const [copy, saved] = [null, strap].map((base) => withLogo(strap, waiting.key, 'ours', base));
    expect([copy, saved].map(emptyPicture)).toEqual([undefined, undefined]);
    expect([copy, saved].map((one) => [layerOf(one, 'logo').picture, one.preset.values.image])).toEqual([
      ['ours', undefined],
      ['{{image}}', 'ours'],
    ]);
  });

  test('a choice’s default and example stay among its options', () => {
    const { template, key } = addField(plain, 'choice', 'Side');
    const changed = withOptions(withExample(template, key, 'Two'), key, ['Home', 'Away']);
    expect([changed.fields[0].default, changed.preset.sample.side]).toEqual(['Home', 'Home']);
  });

  test.each(library)(
    '$id stays sound with any one field renamed or removed, and takes every sample',
    (template) => {
      for (const { name } of template.fields) {
        expect(faultOf(renameField(template, { name }, 'other')), `${name} renamed`).toBeUndefined();
        expect(faultOf(removeField(template, { name })), `${name} removed`).toBeUndefined();
      }
      for (const { name: within, fields = [] } of template.fields)
        for (const { name } of fields) {
          expect(
            faultOf(renameField(template, { name, within }, 'other')),
            `${name} renamed`,
          ).toBeUndefined();
          expect(faultOf(removeField(template, { name, within })), `${name} removed`).toBeUndefined();
        }
      for (const sample of Object.keys(SAMPLES))
        expect(
          check(contentSchemaOf(template), sampleContent(template, sample)).fault,
          sample,
        ).toBeUndefined();
    },
  );
});

describe('motion', () => {
  test('each way is known again by its pose, and keeps the timing', () => {
    for (const name of Object.keys(WAYS)) expect(wayOf(withWay({}, name))).toBe(name);
    expect(withWay(withWay(withWay({ delay: 1 }, 'rise'), 'pop'), 'fade')).toEqual({
      delay: 1,
      pose: { opacity: 0 },
      easing: 'ease-in-out',
    });
    expect(withWay({ ...withWay({}, 'wipe'), easing: 'linear' }, 'pop').easing).toBe('linear');
    expect(wayOf({ pose: { y: 100 } })).toBeUndefined();
  });

  test.each([
    ['both', 0.22, { delay: 0.7, duration: 0.4 }],
    ['both', -9, { delay: 0, duration: 0.4 }],
    ['both', 99, { delay: 9.6, duration: 0.4 }],
    ['start', 9, { delay: 0.85, duration: 0.05 }],
    ['end', 0.31, { delay: 0.5, duration: 0.7 }],
    ['end', -9, { delay: 0.5, duration: 0.05 }],
  ])('a bar dragged by %s for %d s', (grip, by, expected) =>
    expect(retimed({ delay: 0.5, duration: 0.4 }, grip, by, 10)).toEqual(expected),
  );
});

describe('properties', () => {
  test('every one in the format has a control', () => {
    const played = ['video', 'lottie', 'texts', 'marks'];
    const elsewhere = ['id', 'type', 'layers', 'text', 'picture', 'table', 'in', 'out', ...played];
    for (const { shape: own } of layerSchema.options) {
      const offered = sectionsOf({ type: own.type.value, layout: 'row' }, true).flatMap(({ properties }) =>
        properties.map(({ path }) => path.split('.')[0]),
      );
      expect(
        Object.keys(own).filter((key) => ![...elsewhere, ...offered].includes(key)),
        own.type.value,
      ).toEqual([]);
    }
    const { pose, ...timing } = layerSchema.options[0].shape.in.unwrap().shape;
    const paths = [...Object.keys(timing), ...Object.keys(pose.shape).map((key) => `pose.${key}`)];
    expect([...TIMING, ...POSE].map(({ path }) => path).sort()).toEqual(paths.sort());
  });

  test('a border is there whole or not at all', () => {
    const all = sectionsOf(shape('a'), true).flatMap(({ properties }) => properties);
    const set = (owner, path, value) =>
      withProperty(
        owner,
        all.find((one) => one.path === path),
        value,
      );
    const bordered = set({}, 'border.colour', '#fff');
    expect([bordered, set(bordered, 'border.width', undefined)]).toEqual(
      Array(2).fill({ border: { width: 2, colour: '#fff' } }),
    );
    expect(set(bordered, 'border.colour', undefined)).toEqual({});
  });

  test('a refusal leads to its layer', () => {
    const bad = withLayers(blankDesign('full'), [
      shape('a'),
      group('g', [shape('b', { in: { pose: { opacity: 7 } } })]),
    ]);
    expect(layerAtFault(bad, check(templateInput, bad).fault.field)).toEqual({
      id: 'b',
      property: 'in.pose.opacity',
    });
    expect(layerAtFault(bad, 'fields[0].name')).toBeUndefined();
  });
});

test('a gesture is one step to undo, and a new change ends what could be redone', () => {
  const typed = record(record(record(historyOf(''), 'a', 'word'), 'ab', 'word'), 'ab!');
  expect(
    [undo(typed), undo(undo(typed)), undo(undo(undo(typed))), redo(undo(typed))].map(
      ({ present }) => present,
    ),
  ).toEqual(['ab', '', '', 'ab!']);
  expect(redo(record(undo(typed), 'x')).present).toBe('x');
});

test('no run of arrangements repeats an id, or loses a layer that it does not remove', () => {
  const step = fc.tuple(
    fc.constantFrom('move', 'group', 'ungroup', 'copy', 'remove'),
    fc.nat(),
    fc.nat(),
    fc.nat(4),
  );
  holds(
    fc.property(fc.constantFrom(...library), fc.array(step, { maxLength: 8 }), (template, steps) => {
      let { layers } = template.design;
      const leaves = (all) =>
        allLayers(all)
          .filter((layer) => !layer.layers)
          .map(({ id }) => id);
      for (const [edit, one, other, index] of steps) {
        const ids = idsIn(layers);
        const [a, b] = [ids[one % ids.length], ids[other % ids.length]];
        const before = leaves(layers);
        layers = {
          move: () => relocate(layers, a, { parent: b, index }, boxesOf({})),
          group: () => groupLayers(layers, [a, b], boxesOf({})).layers,
          ungroup: () => ungroupLayer(layers, a, boxesOf({})).layers,
          copy: () => duplicateLayers(layers, [a, b]).layers,
          remove: () => removeLayers(layers, [a]),
        }[edit]();
        expect(new Set(idsIn(layers)).size).toBe(idsIn(layers).length);
        if (edit !== 'remove') expect(leaves(layers)).toEqual(expect.arrayContaining(before));
      }
    }),
    100,
  );
});
