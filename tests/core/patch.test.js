import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges } from '../../core/patch/apply';
import { diff } from '../../core/patch/diff';

const wire = (value) => JSON.parse(JSON.stringify(value));

test('the changes between any two JSON values turn the first into the second, and leave the first alone', () => {
  const property = fc.property(fc.jsonValue().map(wire), fc.jsonValue().map(wire), (before, after) => {
    const text = JSON.stringify(before);
    expect(applyChanges(before, wire(diff(before, after)))).toEqual(after);
    expect(JSON.stringify(before)).toBe(text);
  });
  fc.assert(property, { seed: 3, numRuns: 2_000 });
});

test('entries that are moved, dropped and edited at once come out right', () => {
  const before = [...'abcdef'].map((id) => ({ id, kind: 'k', count: 0 }));
  const property = fc.property(fc.shuffledSubarray(before), fc.subarray(before), (kept, edited) => {
    const after = kept.map((entry) => (edited.includes(entry) ? { ...entry, count: 1 } : entry));
    expect(applyChanges(before, wire(diff(before, after)))).toEqual(after);
  });
  fc.assert(property, { seed: 4, numRuns: 1_000 });
});
