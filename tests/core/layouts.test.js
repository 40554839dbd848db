import { expect, test } from 'vitest';
import { designOfUpload, settingsOfUpload } from '../../core/design/from-upload';
import { namesCovered } from '../../core/layouts/covering';
import { viewLayout } from '../../core/layouts/edit';
import { wantedBox } from '../../core/layouts/pieces';
import { inLayout, layoutOf } from '../../core/layouts/view';
import { overlap } from '../../core/show/boxes';
import { copyOf } from '../../core/show/copy';
import { rebuild } from '../../core/show/rebuild';
import { readAddress } from '../../overlay/address';
import { starters } from '../../server/shows/starters';
import { library } from '../../templates/library';
import { take } from '../support/schedule';
import { Studio } from '../support/studio';

const TALL = { width: 1_080, height: 1_920 };
const SQUARE = { width: 1_080, height: 1_080 };
const put = (canvas = TALL, layout = 'v') => ({ type: 'layout.put', layout, canvas });
const move = (id, change, layout = 'v') => ({ type: 'layout.update', layout, graphics: [{ id, ...change }] });
const starter = (name, canvas) => new Studio().batch(...starters[name], put(canvas));
const placeOf = ({ show }, id, layout = 'v') => layoutOf(show, layout).graphics.find((own) => own.id === id);
const seen = ({ page }, layout = 'v') => inLayout(page, layoutOf(page, layout));

/** As the manual gives them. */
const FREE = new Map([
  [TALL, { left: 120, top: 250, right: 960, bottom: 1_440 }],
  [SQUARE, { left: 54, top: 54, right: 1_026, bottom: 1_026 }],
]);

function isFree({ x, y, width, height }, canvas) {
  const { left, top, right, bottom } = FREE.get(canvas);
  return x >= left && y >= top && x + width <= right && y + height <= bottom;
}

test.each(Object.keys(starters).flatMap((name) => [TALL, SQUARE].map((canvas) => [name, canvas])))(
  'the %s starter on %o keeps to the free area, and no cue airs one graphic over another',
  (name, canvas) => {
    const studio = starter(name, canvas);
    const boxes = studio.show.layouts[0].graphics.flatMap(({ box, strapBox }) => [box, strapBox ?? box]);
    expect(boxes.filter((box) => !isFree(box, canvas))).toEqual([]);
    for (const cue of studio.show.cues) {
      const aired = seen(take(studio)).graphics.filter(({ id, onAir }) => onAir || id === 'logo');
      const clashes = aired.flatMap((a, index) =>
        aired
          .slice(index + 1)
          .flatMap((b) => (overlap(a.settings.box, b.settings.box) ? `${a.id} ${b.id}` : [])),
      );
      expect([cue.id, clashes]).toEqual([cue.id, []]);
    }
  },
);

test.each(library.map(({ id, box }) => [id, box]))('%s, added later, is given a place', (template, main) => {
  const studio = new Studio().batch(put()).do('ticker.put');
  studio.batch({ type: 'content.put', graphic: 'c', content: { template } });
  const { box } = placeOf(studio, 'c');
  if (main.width === 1_920) return expect(box).toEqual({ x: 0, y: 0, ...TALL });
  expect([isFree(box, TALL), overlap(box, placeOf(studio, 'g').box)]).toEqual([true, false]);
  expect(box.height).toBeGreaterThanOrEqual(main.height * 0.6);
});

test('a stinger fills the canvas, and a full-screen package stands whole on the free area', () => {
  const [wide, video] = [
    { width: 1_920, height: 1_080 },
    { id: 'wipe', kind: 'video' },
  ];
  const { box: main } = settingsOfUpload(video, 'stinger', wide);
  const stinger = designOfUpload(video, 'stinger', { id: 'wipe', name: 'Wipe' });
  expect(wantedBox({ main, template: stinger }, wide, TALL)).toEqual({ x: 0, y: 0, ...TALL });
  const { x, y, width, height } = wantedBox({ main, template: { drawing: 'package' } }, wide, TALL);
  expect([x + width * 0.05, y + height * 0.95, width / height]).toEqual(
    [120, 1_440, 16 / 9].map((value) => expect.closeTo(value)),
  );
});

test('in 9:16 a scoreboard keeps the top, and a pair of cards their order and one size', () => {
  expect(placeOf(starter('match'), 'score').box.y).toBe(250);
  const [now, later] = ['now', 'later'].map((id) => placeOf(starter('conference'), id).box);
  expect(now).toEqual({ ...later, y: later.y - later.height - 12 });
});

test.each(['logo-bug', 'live-tag'])(
  'in 9:16 a %s that came after the clock stays near its corner',
  (template) => {
    const bug = { type: 'content.put', graphic: 'bug', content: { template } };
    for (const studio of [starter('news').batch(bug), new Studio().batch(...starters.news, bug, put())]) {
      const { box } = placeOf(studio, 'bug');
      const isRight = studio.graphic('bug').settings.box.x > 960;
      expect(isRight ? box.x + box.width : box.x).toBe(isRight ? 960 : 120);
      expect(box.y + box.height).toBeLessThan(TALL.height / 3);
      expect(overlap(box, placeOf(studio, 'break').box)).toBe(false);
    }
  },
);

test('a take that would cover a graphic in one layout only is warned of', () => {
  const studio = starter('news').batch(move('names', { box: { y: 1_300 } }), {
    type: 'graphic.show',
    graphic: 'news',
  });
  const before = studio.show;
  const { show } = studio.batch({ type: 'graphic.show', graphic: 'names' });
  expect(namesCovered(before, show, studio.now)).toEqual(['Headlines in v']);
});

test.each([
  ['', undefined, true],
  ['?layout=main', undefined, true],
  ['?layout=v', 'v', false],
  ['?layout=v&sound=on', 'v', true],
])('/overlay/main%s draws the layout %s, and whether it is heard is %s', (query, layout, sound) => {
  expect(readAddress(new URL(`http://localhost/overlay/main${query}`))).toMatchObject({ layout, sound });
});

test('a layout of the same shape is the main one, scaled', () => {
  const studio = starter('news', { width: 960, height: 540 });
  expect(placeOf(studio, 'news').box).toEqual({ x: 48, y: 481, width: 864, height: 32 });
});

test('editing one layout moves no other', () => {
  const studio = starter('live-match').batch(put(SQUARE, 's'));
  const [graphics, square] = [studio.show.graphics, studio.show.layouts[1]];
  studio.batch(move('game', { box: { x: 7 }, strapBox: { y: 9 } }));
  expect([studio.show.graphics, studio.show.layouts[1]]).toEqual([graphics, square]);
  expect(seen(studio).graphics[0].settings).toMatchObject({
    box: { x: 7, y: 250 },
    strap: { box: { y: 9 } },
  });

  const { layouts } = studio.show;
  const box = { x: 1, y: 2, width: 300, height: 400 };
  studio.batch({ type: 'match.update', graphic: 'game', box, strap: { box } });
  studio.batch({ type: 'show.update', canvas: { width: 1_280, height: 720 } });
  expect(studio.show.layouts).toEqual(layouts);
});

test('a strap that becomes a full-screen card gets a new box, and undo gives back the one that was chosen', () => {
  const studio = starter('news').batch(move('names', { box: { y: 700 } }));
  const become = (template, box) =>
    studio.batch({ type: 'content.update', graphic: 'names', content: { template }, box });
  expect(placeOf(become('strap-pill', { width: 1_200, height: 156 }), 'names').box.y).toBe(700);
  become('title-card', { x: 0, y: 0, width: 1_920, height: 1_080 });
  expect(placeOf(studio, 'names').box).toEqual({ x: 0, y: 0, ...TALL });
  expect(placeOf(studio.undo(), 'names').box.y).toBe(700);
});

const STRAP = { x: 96, y: 790, width: 1_100, height: 156 };
const FULL = { x: 0, y: 0, width: 1_920, height: 1_080 };
const content = (template, box) => ({ type: 'content.put', graphic: 'g', content: { template }, box });
const strapAt700 = () =>
  new Studio().batch(content('lower-third', STRAP), put()).batch(move('g', { box: { y: 700 } }));

test('cues that change a graphic back and forth find the box that each design was given', () => {
  const studio = strapAt700().batch(
    { type: 'cue.put', cue: 'full', commands: [content('text', FULL)] },
    { type: 'cue.put', cue: 'strap', commands: [content('lower-third', STRAP)] },
    { type: 'cue.put', cue: 'pill', commands: [content('strap-pill', STRAP)] },
  );
  const yAfter = (cue) => placeOf(studio.batch({ type: 'cue.take', cue }), 'g').box.y;
  expect(yAfter('full')).toBe(0);
  studio.batch(move('g', { box: { y: 30 } })).restart();
  expect(['strap', 'full', 'pill', 'full', 'strap'].map(yAfter)).toEqual([700, 30, 700, 30, 700]);

  const [layout] = studio.show.layouts.map(viewLayout);
  expect(Object.keys(layout.graphics[0]).sort()).toEqual(['box', 'hidden', 'id']);
  expect(new Studio().batch(...rebuild(studio.show, studio.now)).show.layouts).toEqual([layout]);
});

test.each([
  ['laid out afresh', move('g', { box: null }), TALL],
  ['given another canvas', put(SQUARE), SQUARE],
])('a layout that is %s forgets earlier boxes', (_, command, canvas) => {
  const studio = strapAt700()
    .batch(content('text', FULL))
    .batch(command)
    .batch(content('lower-third', STRAP));
  const fresh = new Studio().batch(content('lower-third', STRAP), put(canvas));
  expect(placeOf(studio, 'g').box).toEqual(placeOf(fresh, 'g').box);
});

const HUGE = { width: 3_840, height: 2_160 };

test('undoing a change of canvas places afresh what came meanwhile, and gives the rest their boxes', () => {
  const studio = strapAt700().batch(put(HUGE));
  studio
    .as(null)
    .batch({ ...content('lower-third', STRAP), graphic: 'late' }, move('late', { hidden: true }));
  studio.as('producer').undo();
  const { box, hidden } = placeOf(studio, 'late');
  expect([isFree(box, TALL), hidden, placeOf(studio, 'g').box.y]).toEqual([true, true, 700]);
  expect(placeOf(studio.redo(), 'late').box).toEqual({ x: 192, y: 1_580, width: 2_200, height: 312 });
});

test.each([
  ['was moved before its canvas was undone', put(HUGE), move('g', { box: { x: 2_000 } }), TALL],
  ['comes back to another canvas', { type: 'graphic.remove', graphic: 'g' }, put(SQUARE), SQUARE],
])('a graphic that %s is placed afresh', (_, undone, meanwhile, canvas) => {
  const studio = strapAt700().batch(undone).as(null).batch(meanwhile).as('producer').undo();
  const fresh = new Studio().batch(content('lower-third', STRAP), put(canvas));
  expect(studio.show.layouts).toEqual(fresh.show.layouts);
});

test('boxes come back with a graphic or a layout, and outlive a restart, a copy and an export', () => {
  const studio = starter('news').batch(move('names', { box: { y: 700 }, hidden: true }));
  const { layouts } = studio.show;
  studio.batch({ type: 'graphic.remove', graphic: 'names' });
  expect(placeOf(studio, 'names')).toBeUndefined();
  expect(studio.restart().undo().show.layouts).toEqual(layouts);
  expect(studio.batch({ type: 'layout.remove', layout: 'v' }).undo().page.layouts).toEqual(layouts);
  expect(copyOf(studio.show, 'copy', { ...studio, timeZone: 'UTC' }).layouts).toEqual(layouts);
  expect(new Studio().batch(...rebuild(studio.show, studio.now)).show.layouts).toEqual(layouts);
});

test('a hidden graphic is on air everywhere else, and can still be read', () => {
  const studio = take(starter('match').batch(move('score', { hidden: true })));
  const onAir = ({ graphics }) => graphics.find(({ id }) => id === 'score').onAir;
  expect([onAir(studio.page), onAir(seen(studio))]).toEqual([true, false]);
});

test('a PUT keeps the boxes on the same canvas, and lays out afresh on another', () => {
  const studio = starter('news').batch(move('names', { box: { y: 700 } }), put());
  expect(placeOf(studio, 'names').box.y).toBe(700);
  expect(studio.batch(put(SQUARE)).show.layouts).toEqual(starter('news', SQUARE).show.layouts);
});

test.each([
  [put(TALL, 'ninth'), 'A show holds at most 8 layouts'],
  [put(TALL, 'main'), `"main" is the show's own canvas`],
  [move('nobody', {}), 'has no graphic "nobody"'],
  [move('names', { strapBox: { x: 1 } }), '"names" is not a match'],
  [move('names', {}, 'gone'), 'has no layout "gone"'],
])('%j is refused', (command, reason) => {
  const studio = starter('news').batch(...[...'abcdefg'].map((id) => put(TALL, id)));
  expect(() => studio.batch(command)).toThrow(reason);
});
