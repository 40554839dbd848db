import { expect, test } from 'vitest';
import { fitted, needsSmall, sizeFor } from '../../integrations/companion/src/key-text';

test.each([
  ['Lower third', 4, 'Lower\nthird', false],
  ['Go to a break', 4, 'Go to a\nbreak', false],
  ['  two\n lines ', 4, 'two lines', false],
  ['Jean-Baptiste', 2, 'Jean-\nBaptiste', false],
  ['開会のあいさつ', 4, '開会のあ\nいさつ', false],
  ['', 4, '', false],
  ['Scoreboard', 2, 'Scoreboard', true],
  ['Wolverhampton', 2, 'Wolverham-\npton', true],
  ['Questions from the Mayor', 2, 'Questions\nfrom the…', true],
])('%j is fitted to %i lines of a key', (text, lines, expected, isSmall) => {
  expect([fitted(text, lines), needsSmall(expected)]).toEqual([expected, isSmall]);
});

test('a time is as large as fits in 64 px', () => {
  // In Arial and Arimo, "00:00" is 2.502 ems wide and "00:00:00" is 3.892.
  expect([sizeFor('00:00'), sizeFor('00:00:00')]).toEqual([25, 16]);
});
