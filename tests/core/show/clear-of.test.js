import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlap } from '../../../core/show/boxes';
import { nearestClear } from '../../../core/show/nearest-clear';
import { holds } from '../../support/property';
import { Studio } from '../../support/studio';

const place = fc.nat(12).map((step) => step * 10);
const size = fc.integer({ min: 1, max: 6 }).map((step) => step * 10);
const box = fc.record({ x: place, y: place, width: size, height: size });

test('the nearest clear place is the one that trying every place in order finds', () => {
  const places = fc.uniqueArray(place);
  const property = fc.property(box, places, places, fc.array(box), (wanted, lefts, tops, others) => {
    const distance = ({ x, y }) => 2 * Math.abs(x - wanted.x) + Math.abs(y - wanted.y);
    const expected = lefts
      .flatMap((x) => tops.map((y) => ({ ...wanted, x, y })))
      .sort((a, b) => distance(a) - distance(b))
      .find((tried) => !others.some((other) => overlap(tried, other)));
    expect(nearestClear(wanted, lefts, tops, others)).toEqual(expected);
  });
  holds(property, 2_000);
});

test('the search reads each other box a few times for a column, and not once for every place', () => {
  let reads = 0;
  const stops = Array.from({ length: 400 }, (_, index) => index);
  const wall = { x: 0, width: 1_000, height: 1_000 };
  const others = Array.from({ length: 200 }, () =>
    Object.defineProperty({ ...wall }, 'y', { get: () => (reads++, 0) }),
  );
  expect(nearestClear({ x: 0, y: 0, width: 8, height: 8 }, stops, stops, others)).toBeUndefined();
  expect(reads).toBeLessThan(3 * stops.length * others.length);
});

test('200 graphics, each with a box of its own, stay clear of each other on a vertical canvas', () => {
  const puts = Array.from({ length: 200 }, (_, n) => ({
    type: 'timer.put',
    graphic: `g${n}`,
    box: {
      x: 96 + (n % 20) * 86 + (n % 7),
      y: 54 + Math.floor(n / 20) * 96 + (n % 11),
      width: 60,
      height: 40,
    },
  }));
  const { graphics } = new Studio()
    .batch(...puts)
    .batch({ type: 'show.update', canvas: { width: 1_080, height: 1_920 } }).show;
  const boxes = graphics.map(({ settings }) => settings.box);
  for (const own of boxes) expect(boxes.filter((other) => overlap(own, other))).toEqual([own]);
});
