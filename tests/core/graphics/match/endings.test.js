/** What follows a period at each score, and what a score does to the clocks. */
import { expect, test } from 'vitest';
import { Game } from '../../../support/match';

const [home, away] = [{ side: 'home' }, { side: 'away' }];

test.each([
  ['football', 1, 2, '2H', 'break'],
  ['football', 2, 2, '2H', 'final'],
  ['football', 2, 1, 'ET1', 'break'],
  ['football', 3, 2, 'ET2', 'break'],
  ['football', 4, 2, 'ET2', 'final'],
  ['football', 4, 1, 'Shoot-out', 'shoot-out'],
  ['basketball', 4, 2, 'Q4', 'final'],
  ['basketball', 5, 2, 'OT1', 'final'],
  ['basketball', 5, 1, 'OT2', 'break'],
  ['ice-hockey', 3, 2, 'P3', 'final'],
  ['ice-hockey', 3, 1, 'OT', 'break'],
  ['ice-hockey', 4, 1, 'Shoot-out', 'shoot-out'],
])('%s after period %i at %i-1 is in %s, %s; undo goes back', (sport, value, goals, periodName, phase) => {
  const game = new Game(sport)
    .tap('set-score', { home: goals, away: 1 })
    .tap('period', { value })
    .tap('start');
  expect(game.tap('next-period').live).toMatchObject({ periodName, phase });
  game.batch({ type: 'show.undo' });
  expect(game.live).toMatchObject({ period: value, phase: 'play', clock: { status: 'running' } });
});

const overtime = (sport = 'ice-hockey', settings = {}, value = 4) =>
  new Game(sport, settings).tap('period', { value }).tap('start').wait('1:00');

test('a goal in sudden death ends the match and stops its clock, and undo plays on', () => {
  const game = overtime().tap('score', home).tap('amend', { player: 9 }).wait('10s');
  game.shows('OT 4:00 1-0', { phase: 'final', winner: 'home' });
  expect(game.lines('period-ended')).toEqual(['OT (Rovers 1–0 City)']);
  expect(game.lines('finished')).toEqual(['Rovers 1–0 City']);
  expect(() => game.tap('score', home)).toThrow('was won in sudden death');
  expect(() => game.tap('start')).toThrow('was won in sudden death');
  game.batch({ type: 'show.undo' });
  game.shows('OT 3:50 0-0', { phase: 'play', winner: null, clock: { status: 'running' } });
  game.batch({ type: 'show.redo' });
  game.shows('OT 4:00 1-0', { phase: 'final' });
});

test('a winning goal that is retracted leaves the clock where it stopped', () => {
  const game = overtime().tap('score', home).wait('30s').tap('retract');
  game.shows('OT 4:00 0-0', { phase: 'play', clock: { status: 'paused' } });
  expect(game.lines('period-started')).toHaveLength(1);
});

test('sudden death is a rule that any sport can have or lack', () => {
  const golden = overtime('football', { rules: { extraPlayed: 'sudden-death' } }, 3);
  expect(golden.tap('score', away).live).toMatchObject({ phase: 'final', winner: 'away' });
  const full = overtime('ice-hockey', { rules: { extraPlayed: 'in-full' } });
  expect(full.tap('score', away).live.phase).toBe('play');
});

test('a second leg goes to overtime and a shoot-out with one team ahead', () => {
  const game = new Game('ice-hockey').tap('score', home).tap('period', { value: 4 }).tap('start');
  game.shows('OT 5:00 1-0', { phase: 'play' });
  expect(game.tap('shoot-out').live.phase).toBe('shoot-out');
});

const possession = (settings) => new Game('basketball', settings).tap('start').wait('10s');

test.each([
  [1, '14'],
  [2, '24'],
  [3, '24'],
])('+%i with 14 s to shoot leaves %s, and undo has the time that would be left', (by, text) => {
  const game = possession().tap('score', { ...home, by });
  expect(game.live.shotClock).toMatchObject({ text, status: 'running' });
  game.wait('3s').batch({ type: 'show.undo' });
  expect(game.live.shotClock.text).toBe('11');
});

test('a hold does not light a shot clock that has gone dark', () => {
  const game = possession().wait('25s').tap('shot-clock', { hold: true });
  expect(game.live.shotClock).toMatchObject({ status: 'off', text: '' });
  expect(game.tap('shot-clock').live.shotClock.text).toBe('24');
});

test('a basket leaves a hold in place, and resets nothing unless its button says so', () => {
  const held = possession()
    .tap('shot-clock', { hold: true })
    .tap('score', { ...home, by: 2 });
  expect(held.wait('3s').live.shotClock).toMatchObject({ text: '24', status: 'paused' });
  const plain = possession({ rules: { scores: [{ label: '+2', points: 2 }] } });
  expect(plain.tap('score', { ...home, by: 2 }).live.shotClock.text).toBe('14');
});

test('a shot clock that play has left at zero for 10 s is dark until it is reset', () => {
  const game = new Game('basketball').tap('start').wait('33s');
  const shot = () => game.live.shotClock.text;
  expect(shot()).toBe('0.0');
  game.wait('1s');
  expect(shot()).toBe('');
  game.tap('add', { by: 1 });
  expect(shot()).toBe('');
  game.tap('shot-clock', { value: 14 });
  expect(shot()).toBe('14');
});
