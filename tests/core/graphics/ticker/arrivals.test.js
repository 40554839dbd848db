import { expect, test } from 'vitest';
import { arrivals, lapTime } from '../../../../core/graphics/ticker/arrivals';
import { crawl, item } from '../../../support/crawl';

test.each(['west', 'east'])('heading %s, each item is on screen or so many seconds away', (direction) => {
  // A cell takes 2.5 s to enter; b began to at 2.6 s, and a at 0.1 s.
  const studio = crawl(['a', 'b', 'c', item('off', { disabled: true }), 'd'], { direction }).at(4_900);
  const expected = { a: 0, b: 0, c: 200, d: 2_700 };
  expect(Object.fromEntries(arrivals(studio.graphic(), studio.now))).toEqual(expected);
  expect(lapTime(studio.graphic(), studio.now)).toBe(10_000);
  expect(Object.fromEntries(arrivals(studio.do('item.add', item('e')).graphic(), studio.now))).toEqual({
    ...expected,
    e: 5_200,
  });
});
