import { expect, test } from 'vitest';
import { backEaseOut, framesOf } from '../../../core/look/keyframes';
import { vectors } from '../../support/vectors';

test('every row of back-ease-out.tsv holds, for the curve and for the slide made from it', () => {
  const rows = vectors('back-ease-out').map((row) => row.map(Number));
  expect(rows).toHaveLength(21);
  const percentAt = (side, t) => {
    const { keyframes } = framesOf({ name: 'slide', duration: 0.5 }, side);
    return parseFloat(
      keyframes.find(({ offset }) => Math.abs(offset - t) < 1e-9).transform.slice('translate('.length),
    );
  };
  for (const [t, progress] of rows) {
    expect(backEaseOut(t)).toBeCloseTo(progress, 6);
    expect(percentAt('out', t)).toBeCloseTo(-100 * progress, 3);
    expect(percentAt('in', t)).toBeCloseTo(100 - 100 * progress, 3);
  }
});

test("a designer's keyframes are used as given, and hold their ends", () => {
  const keyframes = { in: [{ at: 0.25, opacity: 0, y: 50 }, {}], out: [{}, { scale: 2 }] };
  expect(framesOf({ name: 'custom', duration: 1, easing: [0.1, 0.2, 0.3, 1], keyframes }, 'in')).toEqual({
    easing: 'cubic-bezier(0.1, 0.2, 0.3, 1)',
    keyframes: [
      { offset: 0, transform: 'translate(0%, 50%)', opacity: 0 },
      { offset: 0.25, transform: 'translate(0%, 50%)', opacity: 0 },
      { offset: 1, transform: 'translate(0%, 0%)', opacity: 1 },
    ],
  });
});
