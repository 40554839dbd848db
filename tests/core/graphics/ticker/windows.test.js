import fc from 'fast-check';
import { expect, test } from 'vitest';
import { geometryOf, offsetAt } from '../../../../core/graphics/ticker/motion';
import { cellsOnScreen, viewFlip } from '../../../../core/graphics/ticker/view';
import { inLayout, layoutOf } from '../../../../core/layouts/view';
import { inPicture } from '../../../../core/show/presence';
import { crawl, item } from '../../../support/crawl';
import { holds } from '../../../support/property';

/** The main box is 1,000 by 80. */
const BOXES = {
  narrow: { width: 400, height: 80 },
  wide: { width: 2_600, height: 80 },
  tall: { width: 900, height: 160 },
  short: { width: 900, height: 30 },
};

const layout = (id) => ({
  type: 'layout.put',
  layout: id,
  canvas: { width: 3_000, height: 1_080 },
  graphics: [{ id: 'g', box: BOXES[id] }],
});
const withLayouts = (studio) => studio.batch(...Object.keys(BOXES).map(layout));
const tickerIn = ({ page }, id) => inLayout(page, layoutOf(page, id)).graphics[0];

/** The cells in a layout's lane, in its own pixels from the left of its box. `margin` leaves out what barely shows. */
function pictureIn(studio, id, margin = 0.01) {
  const ticker = tickerIn(studio, id);
  const { scale, left: boxLeft } = ticker.window;
  const offset = offsetAt(ticker.tape.legs, studio.now);
  const { laneLeft, laneRight } = geometryOf(ticker);
  return cellsOnScreen(ticker, ticker.tape, studio.now)
    .filter(
      ({ left, width }) => left + width - offset > laneLeft + margin && left - offset < laneRight - margin,
    )
    .map(({ item: { text }, left }) => ({ text, x: (left - offset - boxLeft) * scale }));
}

test('an item enters every layout at once, and is drawn at the size of its band', () => {
  // The first item enters at 100 ms, and has come 100 px a second later.
  const studio = withLayouts(crawl(['a', 'b'])).runTo(1_100);
  expect(Object.keys(BOXES).map((id) => pictureIn(studio, id)[0].x)).toEqual([300, 2_500, 700, 862.5]);
});

const edit = fc.oneof(
  fc.nat(99).map((n) => ['items.replace', { items: [item(`r${n}`), { text: 'x'.repeat(1 + n) }] }]),
  fc.boolean().map((breaking) => ['item.add', { text: 'More news', breaking, plays: 1 }]),
  fc.constant(['items.replace', { items: [] }]),
  fc.constantFrom(['ticker.pause'], ['ticker.resume'], ['ticker.update', { rate: 900 }]),
  fc
    .record({ x: fc.nat(500), width: fc.integer({ min: 200, max: 1_900 }) })
    .map((box) => ['ticker.update', { box }]),
);

test('no edit of the list or of the main box moves what any layout shows', () => {
  const steps = fc.array(fc.tuple(fc.nat(9_000), edit), { maxLength: 10 });
  holds(
    fc.property(fc.constantFrom('west', 'east'), steps, (direction, edits) => {
      const studio = withLayouts(crawl(['a', 'b', 'c'], { direction, rate: 300 }));
      for (const [wait, command] of edits) {
        studio.runTo(studio.now - studio.start + wait);
        const before = Object.keys(BOXES).map((id) => pictureIn(studio, id));
        studio.do(...command);
        expect(Object.keys(BOXES).map((id) => pictureIn(studio, id))).toEqual(
          before.map((cells) => cells.map(({ text, x }) => ({ text, x: expect.closeTo(x, 3) }))),
        );
      }
    }),
    100,
  );
});

test('a main box of another height leaves the text of a layout its size and its place', () => {
  const studio = withLayouts(crawl(['a', 'b', 'c'], { gap: null })).runTo(40_500);
  const before = pictureIn(studio, 'wide', 5);
  studio.do('ticker.update', { box: { height: 40 } });
  expect(pictureIn(studio, 'wide', 5)).toEqual(
    before.map(({ text, x }) => ({ text, x: expect.closeTo(x, -0.7) })),
  );
});

const change = (id, place) => ({ type: 'layout.update', layout: id, graphics: [{ id: 'g', ...place }] });

test.each([
  ['as it started', {}],
  ['after the main box was narrowed', { box: { width: 500 } }],
  ['after a change of direction', { direction: 'east' }],
])('resizing a layout’s box %s leaves its text where it is on the canvas', (_, settings) => {
  const studio = withLayouts(crawl(['a', 'b', 'c'])).batch(change('tall', { box: { x: 500 } }));
  studio.runTo(60_000).do('ticker.update', settings).runTo(61_234);
  // What lies between x 800 and 1,100, which every one of these boxes covers.
  const onCanvas = () =>
    pictureIn(studio, 'tall')
      .map(({ text, x }) => ({ text, x: Math.round(x + tickerIn(studio, 'tall').settings.box.x) }))
      .filter(({ x }) => x < 1_100 && x + 500 > 800);
  const before = onCanvas();
  expect(before).not.toEqual([]);
  for (const box of [{ width: 901 }, { width: 700 }, { x: 700, width: 700 }, { x: 0, width: 2_900 }]) {
    studio.batch(change('tall', { box }));
    expect(onCanvas()).toEqual(before);
    studio.undo();
    expect(onCanvas()).toEqual(before);
  }
});

test('a box that is moved takes its text along, and a taller one keeps its middle', () => {
  const studio = withLayouts(crawl(['a', 'b', 'c'])).runTo(60_030);
  const before = pictureIn(studio, 'narrow');
  expect(pictureIn(studio.batch(change('narrow', { box: { x: 90 } })), 'narrow')).toEqual(before);
  const read = before.findLast(({ x }) => x < 200);
  studio.batch(change('narrow', { box: { height: 160 } }));
  expect(pictureIn(studio, 'narrow')).toContainEqual({
    ...read,
    x: expect.closeTo(200 + 2 * (read.x - 200)),
  });
});

/** How long a breaking item takes to air, once the main box has lost 500 px on the side where items enter. */
function breakingWait(direction, first, then, items = ['a', 'b', 'c']) {
  const studio = crawl(items, { direction });
  for (const command of first) studio.batch(command);
  studio.runTo(1_000).do('ticker.update', { box: { x: direction === 'west' ? 0 : 500, width: 500 } });
  studio.runTo(30_000).do('item.add', item('d', { plays: 1, disabled: true }));
  for (const command of then) studio.batch(command);
  studio.do('item.add', item('news', { breaking: true })).runTo(50_000);
  return studio.log.find((entry) => entry.type === 'item.aired' && entry.item === 'news').at - 30_000;
}

test.each(['west', 'east'])('heading %s, only a layout that shows text delays breaking news', (direction) => {
  const wait = (...rest) => breakingWait(direction, ...rest);
  const [add, hidden] = [layout('narrow'), (is) => change('narrow', { hidden: is })];
  const alone = wait([], []);
  // 500 px at 100 px a second.
  expect(wait([add], [])).toBe(alone + 5_000);
  expect(wait([add, hidden(true)], [])).toBe(alone);
  expect(wait([add], [hidden(true)])).toBe(alone);
  expect(wait([add], [hidden(true), hidden(false)])).toBe(alone);
  expect(wait([add], [{ type: 'layout.remove', layout: 'narrow' }])).toBe(alone);
  expect(wait([add], [], [item('a', { plays: 1 })])).toBe(100);
});

test('leaving a ticker out of a layout that is ahead skips no item in the main one', () => {
  const aired = (...commands) => {
    const studio = crawl([...'abcde']);
    studio
      .batch(layout('narrow'))
      .runTo(20_000)
      .do('ticker.update', { box: { width: 200 } });
    for (const command of commands) studio.batch(command);
    return studio.runTo(60_000).log.filter(({ type }) => type === 'item.aired');
  };
  expect(aired(change('narrow', { hidden: true }))).toEqual(aired());
});

test('a wider layout that is added under a running tape has no hole', () => {
  const studio = crawl(['a', 'b', 'c']).runTo(60_000).do('item.add', item('d')).batch(layout('wide'));
  expect(pictureIn(studio, 'wide')[0].x).toBeLessThanOrEqual(0);
});

test('plays and airings count once, and each band stays until the last item has crossed it', () => {
  const items = [item('a', { plays: 2 })];
  const [alone, studio] = [crawl(items), withLayouts(crawl(items))];
  const up = (ms) => ['narrow', 'wide'].map((id) => inPicture(tickerIn(studio.runTo(ms), id), studio.now));
  // Two cells of 250 px cross 400 px in 9 s, and 2,600 px in 31 s.
  expect([9_000, 9_200, 31_000, 31_200].map(up)).toEqual([
    [true, true],
    [false, true],
    [false, true],
    [false, false],
  ]);
  expect(studio.log).toEqual(alone.runTo(31_200).log);
  expect(studio.read().items[0].played).toBe(2);
});

test('a flip shows the same item in every layout, on as many pages as its box needs', () => {
  const text = 'One two three four five six seven eight nine';
  const studio = withLayouts(crawl([{ text }, item('b')], { mode: 'flip', dwell: 6 }));
  const pagesIn = (id) => [
    ...new Set(
      Array.from({ length: 60 }, (_, n) => viewFlip(tickerIn(studio, id), studio.start + n * 100).item.text),
    ),
  ];
  expect(pagesIn('wide')).toEqual([text]);
  expect(pagesIn('narrow')).toHaveLength(3);
  expect(pagesIn('narrow').join(' ')).toBe(text);
  expect(viewFlip(tickerIn(studio, 'narrow'), studio.start + 6_000).item.id).toBe('b');
});
