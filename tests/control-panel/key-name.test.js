import { expect, test } from 'vitest';
import { keyName } from '../../control-panel/frame/key-name';

const row = (keys, shiftKey) =>
  [...keys].map((key, index) => keyName({ key, code: `Digit${index + 1}`, shiftKey })).join('');

test('the number keys work on French, Belgian and Czech keyboards, with Shift or without', () => {
  for (const keys of ['&é"\'(-è_ç', '&é"\'(§è!ç', '+ěščřžýáí']) expect(row(keys, false)).toBe('123456789');
  expect(row('123456789', true)).toBe('123456789');
});

test('plus and minus stay in reach, and a letter goes by what it types', () => {
  expect(row('+', true)).toBe('+');
  expect(keyName({ key: ')', code: 'Minus' })).toBe('-');
  expect(keyName({ key: '-', code: 'NumpadSubtract' })).toBe('-');
  expect([keyName({ key: 'z', code: 'KeyW' }), keyName({ key: 'я', code: 'KeyZ' })]).toEqual(['Z', 'Z']);
});
