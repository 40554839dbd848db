/** The match that thumbnails and the designer draw. */
import type { Values } from '../../design/scope';
import { under } from './values';

const squad = [
  'Iris Novak',
  'Dana Whitlock',
  'Mei Tanaka',
  'Sofia Marín',
  'Leah Brandt',
  'Noor Haddad',
  'Eva Lindqvist',
  'Tess Moreau',
  'Ada Okafor',
  'Zoe Castell',
  'Ruth Amadi',
  'Cleo Vance',
  'Maya Petrov',
  'June Ellery',
].map((name, index) => ({ number: String(index + 1), name, position: index === 0 ? 'GK' : '' }));

const team = (
  name: string,
  short: string,
  colour: string,
  colour2: string,
  scorers: [string, string][],
): Values => ({
  name,
  short,
  colour,
  colour2,
  score: scorers.length,
  result: scorers.length,
  scorers: scorers.map(([scorer, tally]) => ({ name: scorer, tally })),
  starters: squad.slice(0, 11),
  substitutes: squad.slice(11),
});

const home = team('Harbour City', 'HAR', '#0b6fb8', '#ffffff', [
  ['Zoe Castell', "12'"],
  ['Ada Okafor', "67'"],
]);
const away = {
  ...team('Summit United', 'SUM', '#f2b705', '#16181d', [['Lena Fischer', "41'"]]),
  redCards: [{}],
};

export const exampleValues: Values = {
  period: '2H',
  standing: '2H',
  clock: '67:24',
  ...under('words', { on: 'On', off: 'Off', bonus: 'Bonus', lineUp: 'Line-up', substitutes: 'Substitutes' }),
  ...under('home', home),
  ...under('left', home),
  ...under('team', home),
  ...under('away', away),
  ...under('right', away),
  ...under('event', { title: 'Goal', who: '9\u2002Ada Okafor', detail: 'Harbour City', time: "67'" }),
};
