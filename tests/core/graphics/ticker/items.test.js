import { describe, expect, test } from 'vitest';
import { ageText } from '../../../../core/graphics/ticker/age';
import { inPicture } from '../../../../core/show/presence';
import { crawl, entering, item, onScreen } from '../../../support/crawl';
import { Studio } from '../../../support/studio';

const { start } = new Studio();

describe('breaking items', () => {
  test('go next, and the list then carries on where it was', () => {
    const studio = crawl(['a', 'b', 'c', 'd'])
      .at(3_000)
      .do('item.add', item('x', { breaking: true }));
    expect(entering(studio, 3_000, 19_000)).toBe('x c d x a');
  });

  test('keep their order and their turn through later edits', () => {
    const studio = crawl(['a', 'b', 'c', 'd', 'e']).at(3_000);
    studio
      .do('item.update', { item: 'e', breaking: true })
      .do('item.add', item('y', { breaking: true }))
      .do('item.remove', { item: 'a' });
    expect(entering(studio, 3_000, 6_000)).toBe('e');
    expect(entering(studio.do('item.add', item('z')), 6_000, 16_500)).toBe('y c d');
  });

  test('do not come twice in a row when their turn was next anyway', () => {
    const studio = crawl(['a', 'b', 'c', 'd']).at(3_000).do('item.update', { item: 'c', breaking: true });
    expect(entering(studio.at(5_500).do('item.add', item('z')), 5_500, 12_500)).toBe('d z');
  });
});

test('items start and expire at their times', () => {
  const studio = crawl([
    'a',
    item('b', { expiresAt: start + 6_000 }),
    item('c', { startsAt: new Date(start + 11_000).toISOString() }),
  ]);
  expect(entering(studio, 0, 21_000)).toBe('a b a a a c a c a');
});

describe('an item with a number of plays', () => {
  test('airs exactly that often, with no scheduler', () => {
    const studio = crawl(['a', item('b', { plays: 2 }), item('c', { plays: 1 })]);
    expect(entering(studio, 0, 18_000)).toBe('a b c a b a a a');
    expect(studio.read().items.map(({ played }) => played)).toEqual([undefined, 2, 1]);
  });

  test('keeps its count through edits and restarts', () => {
    const studio = crawl([item('a', { plays: 3 }), 'b']);
    const seen = [];
    for (let ms = 0; ms < 30_000; ms += 1_000) {
      seen.push(entering(studio, ms, ms + 1_000));
      studio.do('item.update', { item: 'b', text: `b${ms}`.padEnd(10, '.') }).restart();
    }
    expect(seen.filter(Boolean).join(' ')).toBe('a b a b a b b b b b b b');
  });

  test('spends none while the ticker is off air', () => {
    const studio = crawl([item('a', { plays: 2 })])
      .at(1_000)
      .do('graphic.hide')
      .runTo(100_000)
      .do('graphic.show');
    expect(entering(studio, 100_000, 120_000)).toBe('a');
  });
});

test('"remove now" blanks an item in place and moves no other', () => {
  const studio = crawl(['a', 'b', 'c']).at(6_000);
  const others = studio.live.cells.filter((cell) => cell.item !== 'b');
  expect(studio.do('item.removeNow', { item: 'b' }).live.cells).toEqual(others);
  expect(onScreen(studio.do('item.remove', { item: 'a' }).do('item.removeNow', { item: 'a' }))).toBe('c');
});

test('an emptied ticker leaves when its last item has, and returns with its next from the edge', () => {
  const studio = crawl(['a']).at(1_000).do('item.remove', { item: 'a' });
  // The cell is 250 px wide and crosses 1,000 px at 100 px/s, from 100 ms.
  expect([12_599, 12_600].map((ms) => inPicture(studio.graphic(), start + ms))).toEqual([true, false]);
  studio.runTo(20_000).do('item.add', item('b'));
  expect(inPicture(studio.graphic(), studio.now)).toBe(true);
  expect(studio.at(21_100).live.cells).toEqual([{ item: 'b', x: 900, width: 250 }]);
  expect([studio.logged('ticker.emptied'), studio.logged('ticker.refilled')]).toEqual([[12_600], [20_000]]);
});

test('a picture is as wide as its height and shape say', () => {
  const studio = crawl([])
    .upload('logo', 'image', { aspect: 3 })
    .do('item.add', { id: 'a', image: 'logo', imageHeight: 50 });
  expect(studio.at(1_000).live.cells[0].width).toBe(3 * 40 + 50);
  expect(() => studio.batch({ type: 'asset.remove', asset: 'logo' })).toThrow('in use by "g"');
});

test('an age counts from the last change of wording', () => {
  const studio = crawl([item('a', { showAge: true })])
    .at(5_000)
    .do('item.update', { item: 'a', tag: 'Sport' });
  expect(studio.read().items[0].updatedAt).toBe(start);
  expect(studio.do('item.update', { item: 'a', text: 'New' }).read().items[0].updatedAt).toBe(start + 5_000);
  expect([-5, 59_999, 180_000, 7_200_000, 259_200_000].map((ms) => ageText(ms, 'relative'))).toEqual([
    'just now',
    'just now',
    '3 min ago',
    '2 h ago',
    '3 days ago',
  ]);
  expect(ageText(185_900, 'mm:ss')).toBe('03:05');
});

test('new words under the id of an item that has had its plays air again', () => {
  const studio = crawl([item('a', { plays: 1 })])
    .runTo(30_000)
    .do('item.update', { item: 'a', tag: 'Same' });
  expect(entering(studio, 30_000, 35_000)).toBe('');
  expect(entering(studio.do('item.update', { item: 'a', text: 'Different' }), 35_000, 50_000)).toBe('a');
});
