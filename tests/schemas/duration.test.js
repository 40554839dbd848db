import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDuration } from '../../schemas/plain/duration';

test.each([
  [90, 90_000],
  [0.25, 250],
  ['90', 90_000],
  ['60', 60_000],
  ['1:30', 90_000],
  ['01:30', 90_000],
  ['90:00', 5_400_000],
  ['1:00:00', 3_600_000],
  ['100:00:00', 360_000_000],
  ['1m30s', 90_000],
  ['500ms', 500],
  ['1.02:00:00', 93_600_000],
  ['1:02:00:00', 93_600_000],
  ['00:00:59', 59_000],
  ['01:30.5', 90_500],
  ['-30s', -30_000],
  ['+1:00', 60_000],
  [' 2 Hours 5 min ', 7_500_000],
  ['1.5h', 5_400_000],
  ['30d', 2_592_000_000],
  ['-0', 0],
])('%j is %d ms', (input, ms) => {
  expect(parseDuration(input)).toBe(ms);
});

test.each([
  'abc',
  '',
  ' ',
  '1:60',
  '1:60:00',
  '1.24:00:00',
  '1m30',
  '30s1m',
  '1m1m',
  '5x',
  '1e3',
  '1,5',
  '--5',
  ':30',
  '1:',
  NaN,
  Infinity,
  null,
  true,
  [90],
  '99999d',
])('%j is no duration', (input) => {
  expect(parseDuration(input)).toBeUndefined();
});

test('any text gives whole milliseconds or nothing', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0123456789:.-+ dhms') });
  fc.assert(
    fc.property(text, (input) => Number.isInteger(parseDuration(input) ?? 0)),
    { seed: 1, numRuns: 5_000 },
  );
});
