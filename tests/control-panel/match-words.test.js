import { expect, test } from 'vitest';
import { rankOf } from '../../control-panel/graphics/match/player-order';
import { periodWords, surname } from '../../control-panel/graphics/match/words';
import { viewMatch } from '../../core/graphics/match/view';
import { Studio } from '../support/studio';

test.each([
  ['Pieter van der Merwe', 'van der Merwe'],
  ['van der Merwe', 'van der Merwe'],
  ['Kevin De Bruyne', 'De Bruyne'],
  ['Ben Davies', 'Davies'],
  ['Ana Maria Silva', 'Silva'],
  ['Marta', 'Marta'],
  ['Ada Okafor ⚽', 'Okafor'],
  ['Tom King, Jr.', 'King'],
])('the button of %s says %s', (name, words) => expect(surname(name)).toBe(words));

test('the scorer reads Half-time until the second half starts', () => {
  const studio = new Studio().do('match.put', { sport: 'football' }).do('match.start').at(2_700_000);
  const words = () => periodWords(studio.graphic(), viewMatch(studio.graphic(), studio.now));
  expect(words()).toBe('1H');
  studio.do('match.next-period');
  expect(words()).toBe('Half-time');
  studio.do('match.start');
  expect(words()).toBe('2H');
});

test('to come on, the unused substitutes are offered first and a player who was sent off last', () => {
  const squad = [1, 2, 3, 12, 13].map((number) => ({ number, starts: number < 12 }));
  const studio = new Studio().do('match.put', { sport: 'football', home: { squad } });
  studio.do('match.card', { side: 'home', card: 'red', player: 1 });
  studio.do('match.substitute', { side: 'home', off: 2, on: 12 });
  const rank = ({ id }) => rankOf(studio.live, 'home', 'bench', id);
  const offered = [...studio.graphic().settings.home.squad].sort((a, b) => rank(a) - rank(b));
  expect(offered.map(({ number }) => number)).toEqual(['13', '2', '3', '12', '1']);
});
