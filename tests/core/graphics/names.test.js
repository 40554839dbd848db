/** Which guest or match a source's values go to, when people write the names in their own way. */
import { expect, test } from 'vitest';
import { Studio } from '../../support/studio';

const board = (home, away) => ({ template: 'scoreboard', home, away });
const read = ({ live: { content } }) => `${content.homeScore}-${content.awayScore}`;
const set = (studio, content) => studio.do('content.set', { content });
const card = { template: 'text', text: 'Break' };

function fedBy(template, ...ids) {
  const studio = new Studio().do('content.put', { content: { template } });
  for (const source of ids) studio.batch({ type: 'source.put', source, url: 'file:feed', content: 'g' });
  const says = (row, source = ids[0]) =>
    studio.apply(
      [{ type: 'source.deliver', source, shape: { kind: 'json' }, delivery: { template, rows: [row] } }],
      null,
    );
  return { studio, says };
}

test.each([
  ['Ireland U21', 'Iceland U21'],
  ['Iran U23', 'Iraq U23'],
  ['Li/Wang', 'Liu/Wang'],
  ['김민재', '김민지'],
  ['मीना', 'मोना'],
  ['Martin Novak', 'Martina Novak'],
  ['Arsenal', 'Arsenal Women'],
  ['Team 1', 'Team 2'],
])('%s and %s share no score, whether it is typed or fed', (one, other) => {
  const { studio, says } = fedBy('scoreboard', 's');
  says({ home: one, away: 'Spain', homeScore: 3, awayScore: 0 });
  expect(read(set(studio, board(other, 'Spain')))).toBe('0-0');
  expect(read(says({ home: one, away: 'Spain', homeScore: 4, awayScore: 0 }))).toBe('0-0');
});

test.each([
  ['Schalke 04', 'Schalke'],
  ['1. FC Köln', 'Koln'],
  ['Philadelphia 76ers', 'PHI'],
  ['Arsenal Women', 'Arsenal W'],
  ['Bayern Munich', 'Bayern München'],
  ['Man Utd', 'MUN'],
  ['Catherine Wu', 'Katherine Wu'],
])('a source that says %s goes on scoring for %s', (home, typed) => {
  const { studio, says } = fedBy('scoreboard', 's');
  set(says({ home, away: 'Spain', homeScore: 1, awayScore: 0 }), board(typed, 'Spain'));
  says({ home, away: 'Spain', homeScore: 2, awayScore: 0 });
  expect(read(studio)).toBe('2-0');
});

test('a goal that comes during a card reaches the match under its shortened name, on either side', () => {
  const { studio, says } = fedBy('scoreboard', 's');
  const score = (homeScore, awayScore) =>
    says({ home: 'Manchester United', away: 'Liverpool', homeScore, awayScore });
  set(score(1, 1), { ...board('LIV', 'MUN'), homeScore: 1, awayScore: 1 });
  set(studio, card);
  expect(read(set(score(1, 2), board('LIV', 'MUN')))).toBe('2-1');
  expect(read(score(3, 2))).toBe('2-3');
  expect(read(set(studio, board('Manchester United', 'Liverpool')))).toBe('3-2');
});

test('each of a source’s teams needs a side of its own', () => {
  const { says } = fedBy('scoreboard', 's');
  set(says({ home: 'Inter', away: 'Milan', homeScore: 0 }), board('Inter Milan', 'Roma'));
  expect(read(says({ home: 'Inter', away: 'Milan', homeScore: 1 }))).toBe('0-0');
});

test('scores from one file belong to the teams that another file names', () => {
  const { studio, says } = fedBy('scoreboard', 'scores', 'names');
  says({ home: 'Ajax', away: 'PSV' }, 'names');
  set(says({ homeScore: 2, awayScore: 1 }), board('Roma', 'Lazio'));
  expect(read(says({ homeScore: 3, awayScore: 1 }))).toBe('0-0');
  expect(read(set(studio, board('PSV', 'Ajax')))).toBe('1-3');
  expect(read(says({ homeScore: 4, awayScore: 1 }))).toBe('1-4');
});

test.each([
  ['Mark Jones', { title: 'Mary Jones' }],
  ['Tim Cook', { title: 'Tom Cook' }],
  ['Александр Иванов', { title: 'Александра Иванова' }],
  ['Ada King', { tag: 'Live from Paris' }],
])('after a card, nothing of %s goes to %o', (title, typed) => {
  const { studio, says } = fedBy('lower-third', 's');
  set(set(says({ title, subtitle: 'Mayor' }), card), { template: 'lower-third', ...typed });
  says({ title, subtitle: 'Mayor' });
  expect(studio.live.content).toMatchObject({ title: '', subtitle: '', ...typed });
});

test.each([
  ['Man Utd', 'Chelsea', '1-0', '1-2'],
  ['CHE', 'MUN', '0-1', '2-1'],
])('a cue for %s v %s has the score of the source’s match at once', (home, away, first, then) => {
  const { studio, says } = fedBy('scoreboard', 's');
  const row = { home: 'Manchester United', away: 'Chelsea', homeScore: 1 };
  says({ ...row, awayScore: 0 });
  expect([read(set(studio, board(home, away))), read(says({ ...row, awayScore: 2 }))]).toEqual([first, then]);
});
