import { expect, test } from 'vitest';
import { watchForTyping } from '../../control-panel/frame/stray-typing';

/** The keys that still act, when each comes this long after the last. Here s, x, n, t and r have shortcuts. */
function acting(keys, ms, isTyping = watchForTyping(), from = 0) {
  const kindOf = (key) =>
    ({ ' ': 'space', x: 'wary', 1: 'digit' })[key] ?? ('sntr'.includes(key) ? 'other' : 'stray');
  return [...keys]
    .filter(
      (key, index) => !isTyping({ at: from + index * ms, kind: kindOf(key) }) && kindOf(key) !== 'stray',
    )
    .join('');
}

test('of a sentence that is typed into nothing, only what comes before its first stray letter acts', () => {
  expect(acting('six dead in fire', 150)).toBe('s');
  expect(acting('exit next', 150)).toBe('');
});

test('quick presses of the show’s keys all act, and so does Take after one slip', () => {
  expect(acting('nn rs x', 80)).toBe('nn rs x');
  expect(acting('v ', 80)).toBe(' ');
  expect(acting('yt', 600)).toBe('t');
});

test('X begins a word even before a letter that is a key, but not before itself, Space or a digit', () => {
  expect(acting('xtr', 80)).toBe('x');
  for (const keys of ['xx', 'x ', 'x1']) expect(acting(keys, 80)).toBe(keys);
});

test('the keys act again after a second’s pause', () => {
  const isTyping = watchForTyping();
  acting('fire', 100, isTyping);
  expect(acting('x', 0, isTyping, 1_200)).toBe('');
  expect(acting('x', 0, isTyping, 2_200)).toBe('x');
});
