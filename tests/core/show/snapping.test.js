import { expect, test } from 'vitest';
import { dragBox } from '../../../core/show/snapping';

const canvas = { width: 1_920, height: 1_080 };
const box = { x: 300, y: 300, width: 400, height: 100 };
const drag = (x, y, by, reach = 10, others = []) =>
  dragBox(box, { grip: { x, y }, by, reach }, canvas, others);

test('a moved box snaps to title-safe, to the middle and to its neighbours, unless told not to', () => {
  expect(drag('both', 'both', { x: -200, y: 186 })).toEqual({
    box: { ...box, x: 96, y: 490 },
    guides: { x: 96, y: 540 },
  });
  expect(drag('both', 'both', { x: 0, y: -93 }, 10, [{ x: 0, y: 100, width: 50, height: 100 }]).box.y).toBe(
    200,
  );
  expect(drag('both', 'both', { x: -200, y: 186 }, 0).box).toEqual({ ...box, x: 100, y: 486 });
});

test('a resized box keeps its other edges, and never turns inside out', () => {
  expect(drag(-1, 0, { x: -50, y: 70 }).box).toEqual({ ...box, x: 250, width: 450 });
  expect(drag(-1, 1, { x: 900, y: -900 }).box).toEqual({ x: 684, y: 300, width: 16, height: 16 });
});
