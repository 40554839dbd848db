import { expect, test } from 'vitest';
import { correct, ease, sampleOf } from '../../core/clock-offset';

const steady = { offset: 60_000, target: 60_000 };

test('the quickest round trip is trusted', () => {
  expect(
    correct(undefined, [sampleOf(0, 60_190, 200), sampleOf(300, 60_302, 304), sampleOf(400, 60_401, 480)]),
  ).toEqual(steady);
});

test('a slow trip that proves nothing changes nothing', () => {
  expect(correct(steady, [sampleOf(0, 60_190, 200)])).toBe(steady);
});

test('a small error is eased in a millisecond at a time, and a large one put right at once', () => {
  const small = correct(steady, [sampleOf(0, 60_003.5, 2)]);
  expect([small, ease(small), ease(ease(ease(small)))].map(({ offset }) => offset)).toEqual([
    60_000, 60_001, 60_002.5,
  ]);
  expect(correct(steady, [sampleOf(0, 180_001, 2)]).offset).toBe(180_000);
});
