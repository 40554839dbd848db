import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges } from '../../core/patch/apply';
import { diff } from '../../core/patch/diff';
import { holds, INHERITED } from '../support/property';
import { overTheWire } from '../support/wire';

test('the changes between any two JSON values turn the first into the second, and leave the first alone', () => {
  const inheriting = (entry) => fc.dictionary(fc.constantFrom('a', ...INHERITED), entry);
  const value = fc
    .oneof(fc.jsonValue(), inheriting(fc.oneof(fc.nat(1), inheriting(fc.nat(1)))))
    .map(overTheWire);
  const property = fc.property(value, value, (before, after) => {
    const text = JSON.stringify(before);
    expect(isDeepStrictEqual(applyChanges(before, overTheWire(diff(before, after))), after)).toBe(true);
    expect(JSON.stringify(before)).toBe(text);
  });
  holds(property, 2_000);
});

test('entries that are moved, dropped and edited at once come out right', () => {
  const before = [...'abcdef'].map((id) => ({ id, kind: 'k', count: 0 }));
  const property = fc.property(fc.shuffledSubarray(before), fc.subarray(before), (kept, edited) => {
    const after = kept.map((entry) => (edited.includes(entry) ? { ...entry, count: 1 } : entry));
    expect(applyChanges(before, overTheWire(diff(before, after)))).toEqual(after);
  });
  holds(property, 1_000);
});
