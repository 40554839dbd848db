import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../support/property';
import { Studio } from '../support/studio';

const items = (...ids) => ids.map((id) => ({ id, text: id.repeat(10) }));

/** Each cell is 10 × 20 px of text and a 100 px gap, so one enters every 3 s. */
const crawl = (more) =>
  new Studio().do('ticker.put', {
    rate: 100,
    fontSize: 40,
    gap: 100,
    items: items('a', 'b'),
    onAir: true,
    ...more,
  });

const aired = ({ log }) => log.filter(({ type }) => type === 'item.aired').map(({ item, at }) => [item, at]);

test.each(['west', 'east'])(
  'heading %s, each item is logged as it enters, with no change for pages',
  (direction) => {
    const studio = crawl({ direction });
    const before = { ...studio.show, revision: 0 };
    expect(aired(studio.runTo(10_000))).toEqual([
      ['a', 100],
      ['b', 3_100],
      ['a', 6_100],
      ['b', 9_100],
    ]);
    expect({ ...studio.show, revision: 0 }).toEqual(before);
  },
);

test('an item is on screen for its own width and the band’s', () => {
  const { log } = crawl({ box: { width: 1_000 } }).runTo(1_000);
  expect(log.at(-1)).toMatchObject({ text: 'aaaaaaaaaa', durationMs: 13_000 });
});

test('nothing airs while the ticker is paused or off air, or after it has hidden itself', () => {
  const studio = crawl().runTo(1_000).do('ticker.pause').runTo(20_000).do('ticker.resume').runTo(23_000);
  studio.do('graphic.hide').runTo(60_000);
  expect(aired(studio)).toEqual([
    ['a', 100],
    ['b', 22_100],
  ]);
  expect(aired(crawl({ hideAfter: 4 }).at(30_000).restart())).toEqual([
    ['a', 100],
    ['b', 3_100],
  ]);
});

test('an item with three plays is logged three times, and a flip logs each as it comes up', () => {
  expect(aired(crawl({ items: [{ id: 'ad', text: 'Buy', plays: 3 }] }).runTo(600_000))).toHaveLength(3);
  expect(aired(crawl({ mode: 'flip', dwell: 2 }).runTo(5_000))).toEqual([
    ['a', 0],
    ['b', 2_000],
    ['a', 4_000],
  ]);
});

test('a short restart loses no airing, and a night with no server invents none', () => {
  expect(aired(crawl().runTo(1_000).at(10_000).restart())).toHaveLength(4);
  expect(
    aired(
      crawl()
        .runTo(1_000)
        .at(8 * 3_600_000)
        .restart(),
    ),
  ).toHaveLength(1 + 60 / 3);
});

test('whatever is done to a crawl, the log has exactly the items that the picture shows entering', () => {
  const edit = fc.oneof(
    fc.constantFrom('ticker.pause', 'ticker.resume').map((type) => [type]),
    fc.integer({ min: 50, max: 400 }).map((rate) => ['ticker.update', { rate }]),
    fc.subarray([...'abcd'], { minLength: 1 }).map((ids) => ['items.replace', { items: items(...ids) }]),
    fc.boolean().map((breaking) => ['item.add', { text: 'New', breaking }]),
  );
  const property = fc.property(
    fc.array(fc.tuple(fc.integer({ min: 1, max: 40 }), edit), { maxLength: 10 }),
    (script) => {
      const studio = crawl();
      const seen = [];
      let [now, edge] = [0, Infinity];
      for (const [frames, command] of [...script, [5, ['ticker.pause']], [10, ['ticker.pause']]]) {
        for (let frame = 0; frame < frames; frame++) {
          const last = studio.runTo((now += 100)).live.cells.at(-1);
          if (last && (edge === Infinity || last.x > edge)) seen.push(last.item);
          edge = last?.x ?? edge;
        }
        studio.do(...command);
      }
      // The picture counts a cell that only touches the edge.
      const { laneRight } = studio.graphic().metrics;
      if (edge === studio.graphic().settings.box.x + laneRight) seen.pop();
      expect(aired(studio).map(([id]) => id)).toEqual(seen);
    },
  );
  holds(property, 150);
});

test('a countdown logs each phase as it enters it, lap after lap', () => {
  const phases = (atZero) =>
    new Studio()
      .do('timer.put', { duration: 10, warning: 5, danger: 2, atZero })
      .do('timer.start')
      .runTo(16_000)
      .log.flatMap(({ type, phase, at }) => (type === 'timer.phase' ? `${phase} ${at}` : []));
  expect(phases('stop')).toEqual(['warning 5000', 'danger 8000']);
  expect(phases('overtime')).toEqual(['warning 5000', 'danger 8000', 'overtime 10000']);
  expect(phases('repeat')).toEqual(['warning 5000', 'danger 8000', 'normal 10000', 'warning 15000']);
});

test('a playlist logs each entry that it turns to, and a hide says how long it was on air', () => {
  const playlist = ['One', 'Two'].map((text) => ({ template: 'text', text }));
  const { log } = new Studio()
    .do('content.put', { playlist, dwell: 4, onAir: true })
    .runTo(9_000)
    .do('graphic.hide')
    .runTo(60_000);
  expect(log.map(({ at, type, content, onAirMs }) => [at, type, content?.text ?? onAirMs])).toEqual([
    [0, 'graphic.shown', 'One'],
    [4_000, 'content.changed', 'Two'],
    [8_000, 'content.changed', 'One'],
    [9_000, 'graphic.hidden', 9_000],
  ]);
});
