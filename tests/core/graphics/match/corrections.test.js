/** Putting a match right while it runs: its clock, its events, its settings, and undo. */
import { expect, test } from 'vitest';
import { copyOf } from '../../../../core/show/copy';
import { rebuild } from '../../../../core/show/rebuild';
import { flatStatus, statusOf } from '../../../../core/show/status';
import { commandOf, readPhrase } from '../../../../server/commands/phrase';
import { Game, ROVERS } from '../../../support/match';
import { Studio } from '../../../support/studio';
import { overTheWire } from '../../../support/wire';

const [home, away] = [{ side: 'home' }, { side: 'away' }];
const scorers = ({ live }) =>
  live.home.scorers.map((id) => live.events.find((event) => event.id === id).player?.name);

test('a running clock is corrected or set, and runs on; the shot clock stays', () => {
  const game = new Game('basketball').tap('start').wait(10).tap('add', { by: 1 });
  game
    .shows('Q1 9:51 0-0', { shotClock: { text: '14' } })
    .wait(2)
    .tap('add', { by: -1 })
    .shows('Q1 9:48 0-0');
  game
    .tap('set', { value: '5:00' })
    .wait(1)
    .shows('Q1 4:59 0-0', { shotClock: { text: '11' } });
  game.undo().shows('Q1 9:47 0-0', { shotClock: { text: '11' } });
  game
    .wait('10:00')
    .tap('set', { value: 0.4 })
    .wait(5)
    .shows('Q1 0.4 0-0', { clock: { status: 'paused' } });
  new Game('football')
    .tap('next-period')
    .tap('start')
    .tap('set', { value: '60:00' })
    .tap('add', { by: 1 })
    .shows('2H 60:01 0-0');
});

test('a penalty keeps its length when the clock is corrected in its stoppage, and follows a later correction', () => {
  const left = (text) => ({ away: { penalties: [{ text }] } });
  const game = new Game('ice-hockey').tap('start').wait(60).tap('pause').tap('penalty', away);
  game.tap('add', { by: 3 }).tap('start').wait(10).shows('P1 18:53 0-0', left('1:50'));
  game.tap('add', { by: 1 }).shows('P1 18:54 0-0', left('1:51'));
  game.tap('score', home).wait(5).undo().shows('P1 18:49 0-0', left('1:46'));
  game.tap('score', { ...home, note: 'penalty' }).shows('P1 18:49 1-0', left('1:46'));
});

test('undo takes back a goal and leaves the clock running', () => {
  const game = new Game('football')
    .tap('start')
    .wait(100)
    .tap('score', { ...home, player: 9 })
    .wait(20)
    .undo();
  game.wait(5).shows('1H 02:05 0-0', { events: [], clock: { status: 'running' } });
  expect(game.lines('retracted')).toEqual(["Goal, Rovers, 9 Ada Okafor, 1H 2' (Rovers 0–0 City)"]);
  game.redo().shows('1H 02:05 1-0', { events: [{ time: "2'" }] });
});

test('undoing the next period brings back the clock, as it has run since, and the counters', () => {
  const game = new Game('basketball')
    .tap('start')
    .wait(60)
    .tap('count', { ...away, counter: 'fouls' }, 4);
  game.tap('shot-clock').tap('next-period').wait(3).undo();
  game.shows('Q1 8:57 0-0', {
    clock: { status: 'running' },
    shotClock: { text: '21' },
    away: { counters: { fouls: 4 } },
  });
});

test('a goal is amended or removed afterwards, and the scorers always add up to the score', () => {
  const game = new Game('football')
    .tap('start')
    .wait(60)
    .tap('score', home)
    .tap('score', { ...home, player: 4 });
  game.tap('amend', { event: 1, player: 9, clock: '0:30' });
  expect([scorers(game), game.live.events[0].time]).toEqual([['Ada Okafor', 'Ines Duarte'], "1'"]);
  expect(scorers(game.tap('score', { ...home, by: -1 }))).toEqual(['Ada Okafor']);
  expect(scorers(game.undo().tap('set-score', { home: 1 }))).toEqual(['Ada Okafor']);
  game.tap('retract', { event: 2 }).shows('1H 01:00 1-0').undo().undo();
  game.tap('amend', { side: 'away' }).shows('1H 01:00 1-1', { events: [{}, { player: null }] });
  game
    .tap('retract', { event: 1 })
    .tap('score', { ...home, by: -1 })
    .shows('1H 01:00 0-1');
});

test('a score that is set again and again does not fill the list of events', () => {
  const game = new Game('basketball');
  for (let points = 1; points <= 30; points++) game.tap('set-score', { home: points });
  expect(game.undo().shows('Q1 10:00 29-0').live.events).toHaveLength(1);
});

test('a yellow from play is not carried into the shoot-out, and a red after two yellows is one player off', () => {
  const card = { ...home, player: 4 };
  expect(new Game('football').tap('card', card).tap('shoot-out').tap('card', card).live.home.redCards).toBe(
    0,
  );
  expect(
    new Game('football').tap('card', card, 2).tap('card', { ...card, card: 'red' }).live.home.redCards,
  ).toBe(1);
});

test('an event keeps its player through any new squad', () => {
  const game = new Game('football').tap('score', { ...home, player: 9 }).tap('score', { ...away, player: 7 });
  const squad = (...players) => ({ home: { squad: players } });
  game.do('match.put', { sport: 'football', ...squad(...[...ROVERS.squad].reverse().slice(1)) });
  expect(scorers(game)).toEqual(['Ada Okafor']);
  expect(scorers(game.tap('update', squad({ number: 9, name: 'Ada Okafor-Bell' })))).toEqual([
    'Ada Okafor-Bell',
  ]);
  game.tap('update', squad()).tap('update', squad({ name: 'A' }, { name: 'B' }, { name: 'C' }));
  expect(scorers(game)).toEqual(['Ada Okafor-Bell']);
  expect(
    game.tap('update', { away: { squad: [{ number: 7, name: 'Bo' }] } }).live.events[1].player.name,
  ).toBe('Bo');
});

test("rules are the sport's, with what a user changes; another sport begins a new game, which undo brings back", () => {
  const game = new Game('football', { rules: { periodLength: '30:00' } })
    .tap('next-period')
    .shows('2H 30:00 0-0');
  game
    .tap('score', home)
    .tap('update', { rules: { periodName: 'Half #' } })
    .shows('Half 2 30:00 1-0');
  game.tap('update', { sport: 'basketball' }).shows('Q1 10:00 0-0').undo().shows('Half 2 30:00 1-0');
  const short = new Game('basketball')
    .tap('start')
    .wait(60)
    .tap('update', { rules: { periodLength: '8:00' } });
  short.wait(1).shows('Q1 6:59 0-0');
});

test.each([
  ['football', 'score', { ...home, player: 99 }, 'The squad of Rovers has no player "99"'],
  ['football', 'shot-clock', {}, '"g" has no shot clock'],
  ['football', 'kick', home, 'begin the shoot-out first'],
  ['football', 'retract', {}, '"g" has no events'],
  ['football', 'period', { value: 5 }, 'a period from 1 to 4'],
  ['basketball', 'set', { value: '12:00' }, 'In Q1 the clock runs from 10:00 to 0.0'],
  ['basketball', 'count', { ...home, counter: 'foul' }, '"counter" takes "fouls" or "timeouts", not "foul"'],
  ['volleyball', 'start', {}, '"g" has no clock'],
  ['plain', 'update', { rules: { clock: 'down' } }, '"rules.periodLength" is needed'],
])('%s refuses %s %j', (sport, action, fields, words) => {
  expect(() => new Game(sport).tap(action, fields)).toThrow(words);
});

test("rules wait for one team's score, and for the horn; neither a correction nor a redo fires them", () => {
  const game = new Game('basketball');
  for (const [id, when] of [
    ['goal', { event: 'match.scored', ...home }],
    ['horn', { event: 'match.period-ended' }],
  ])
    game.batch(
      { type: 'cue.put', cue: id, commands: [{ type: 'variable.add', name: id }] },
      { type: 'rule.put', rule: id, when: { ...when, graphic: 'g' }, cue: id },
    );
  game
    .tap('start')
    .wait(1)
    .tap('score', away)
    .tap('set-score', { home: 5 })
    .wait(1)
    .tap('score', home)
    .undo()
    .redo();
  game.wait('11:00').tap('next-period');
  expect(game.logged('rule.fired')).toEqual([2_000, 600_000]);
});

test('OSC words run a match, and the status holds its values', () => {
  const game = new Game('basketball');
  for (const words of [
    'start',
    'score home 3 9',
    'count fouls away',
    'shot-clock 14',
    'add -1s',
    'set-score away=2',
  ])
    game.batch(commandOf(readPhrase(['g', ...words.split(' ')], game.show.graphics)));
  expect(flatStatus(statusOf(game.show, game.now + 2_000))).toMatchObject({
    'g.text': 'ROV 3–2 CIT',
    'g.clock': '9:57',
    'g.shotClock': '12',
    'g.homeScore': 3,
    'g.awayFouls': 1,
    'g.homeTimeoutsLeft': 2,
  });
});

test('an export keeps the game with its clock stopped, and a copy begins afresh', () => {
  const game = new Game('football')
    .tap('next-period')
    .tap('start')
    .wait(70)
    .tap('score', { ...home, player: 9 });
  const { live } = new Studio().batch(...overTheWire(rebuild(game.show, game.now)));
  expect(live).toEqual({ ...game.live, clock: { status: 'paused', valueMs: 2_770_000, text: '46:10' } });
  game.show = copyOf(game.show, 'copy', game);
  game.shows('1H 00:00 0-0', { events: [], home: { name: 'Rovers' } });
});
