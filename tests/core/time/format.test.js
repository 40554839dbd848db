import fc from 'fast-check';
import { expect, test } from 'vitest';
import { displayTime, formatTime } from '../../../core/time/format';
import { parseCommand } from '../../../schemas/commands/table';
import { holds, madeOf } from '../../support/property';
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

const anyTime = fc.integer({ min: -9_999 * 86_400_000, max: 9_999 * 86_400_000 });

test('any pattern is refused with what a format takes, or prints any time in digits', () => {
  const pattern = madeOf([...`dhHmsfFcg%\\'":. `, 'hh', 'mm', 'ss', "'x'", '\\:', '🎉'], 7);
  let printed = 0;
  const property = fc.property(pattern, anyTime, fc.constantFrom('up', 'down'), (format, ms, rounding) => {
    const { fault } = parseCommand({ type: 'timer.put', graphic: 'g', format });
    if (fault) return void expect(fault.detail).toMatch(/^"format" takes c, g, G, or a pattern/);
    printed++;
    expect(displayTime(ms, format, rounding)).not.toMatch(/NaN|Infinity|undefined|\de[+-]\d/);
  });
  holds(property, 2_000);
  expect(printed).toBeGreaterThan(100);
});

test('the parts of a broadcast pattern add up to the time, whichever units it shows', () => {
  const sizes = { d: 86_400_000, hh: 3_600_000, mm: 60_000 };
  const property = fc.property(fc.subarray(Object.keys(sizes)), anyTime.map(Math.abs), (units, ms) => {
    const parts = formatTime(ms, [...units, 'ss.fff'].join(':')).split(/[:.]/);
    const worth = [...units.map((unit) => sizes[unit]), 1_000, 1];
    expect(parts.reduce((sum, part, index) => sum + part * worth[index], 0)).toBe(ms);
  });
  holds(property, 300);
});
