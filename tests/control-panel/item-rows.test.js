import { expect, test } from 'vitest';
import { itemAfter, rangeTo } from '../../control-panel/graphics/ticker/item-rows';

const all = [...'abcde'].map((id) => ({ id }));
const [a, b, c, d] = all;

test('a range runs to its anchor in either direction, and is one row without it', () => {
  expect(rangeTo(all, 3, 'b')).toEqual([b, c, d]);
  expect(rangeTo(all, 0, 'b')).toEqual([a, b]);
  expect(rangeTo(all, 2, 'removed')).toEqual([c]);
});

test('an item dropped below the last match of a search goes just after that match', () => {
  expect(itemAfter(2, [a, c], all)).toBe('d');
  expect(itemAfter(5, all, all)).toBe(null);
});
