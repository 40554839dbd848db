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
