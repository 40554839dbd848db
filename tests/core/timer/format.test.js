import { expect, test } from 'vitest';
import { displayTime, formatTime } from '../../../core/timer/format';
import { vectors } from '../../support/vectors';

test('every row of timespan.tsv prints as .NET prints it', () => {
  const rows = vectors('timespan');
  expect(rows).toHaveLength(280);
  expect(rows.map(([ms, format]) => [ms, format, formatTime(Number(ms), format)])).toEqual(rows);
});

test.each([
  [5_400_000, 'mm:ss', '90:00'],
  [-5_000, 'mm:ss', '-00:05'],
  [360_000_000, 'hh:mm:ss', '100:00:00'],
  [360_000_000, 'HH:mm:ss', '100:00:00'],
  [93_784_000, 'd.hh:mm:ss', '1.02:03:04'],
  [93_784_000, "d'd' hh:mm", '1d 02:03'],
  [75_250, 'ss.ff', '75.25'],
  [3_723_000, 'm:ss', '62:03'],
  [-30_000, 'h:mm', '0:00'],
  [61_000, 'm" m\\"in"', '1 m"in'],
])('%d ms under %s is %s', (ms, format, text) => {
  expect(formatTime(ms, format)).toBe(text);
});

test.each([
  [58_001, 'c', 'up', '00:00:59'],
  [58_999, 'c', 'down', '00:00:58'],
  [1, 'G', 'up', '0:00:00:01.0000000'],
  [9_401, 's\\.f', 'up', '9.5'],
  [9_409, 'ss.ff', 'down', '09.40'],
  [59_999, 'h\\:mm', 'up', '0:01'],
  [-999, 'mm:ss', 'up', '00:00'],
  [-999, 'c', 'up', '00:00:00'],
])('%d ms under %s, rounded %s, shows %s', (ms, format, rounding, text) => {
  expect(displayTime(ms, format, rounding)).toBe(text);
});
