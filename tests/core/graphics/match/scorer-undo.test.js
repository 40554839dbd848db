/** What the Undo of a token for one match takes back, beside a producer, cues and rules. */
import { expect, test } from 'vitest';
import { historyOn } from '../../../../core/history/own-steps';
import { rebuild } from '../../../../core/show/rebuild';
import { stepOn } from '../../../../server/access/some-graphics';
import { readBatch } from '../../../../server/commands/intake';
import { Game } from '../../../support/match';

const [home, away] = [{ side: 'home' }, { side: 'away' }];
const RESET = { type: 'match.reset', graphic: 'g' };

class Scored extends Game {
  scorer(type, fields, holder = 'phone') {
    const commands = readBatch([{ type, ...(type.startsWith('match.') && { graphic: 'g' }), ...fields }]);
    const graphics = { actedOn: stepOn({ graphics: ['g'] }, commands), held: ['g'], holder };
    return this.apply(commands, this.by, { graphics });
  }

  /** As the server hands in a desk's action. */
  desk(command) {
    const commands = readBatch([command]);
    return this.apply(commands, this.by, { graphics: { actedOn: stepOn({}, commands) } });
  }

  get sides() {
    return this.live.events.map(({ side }) => side);
  }

  cue(...commands) {
    return this.batch({ type: 'cue.put', cue: 'c', commands });
  }

  onGoal(...commands) {
    const when = { event: 'match.scored', graphic: 'g' };
    return this.cue(...commands).batch({ type: 'rule.put', rule: 'r', when, cue: 'c' });
  }

  get offered() {
    return historyOn(this.page.history, ['g'], 'phone').undo.length;
  }
}

test.each([
  ['another sport', (game) => game.tap('update', { sport: 'football' })],
  ['other rules', (game) => game.tap('update', { rules: { periods: 2, extraPeriods: 0 } })],
  ['a reset', (game) => game.batch(RESET)],
  ["the desk's reset", (game) => game.desk(RESET)],
  ["another phone's reset", (game) => game.scorer('match.reset', {}, 'other')],
  ["a cue's reset", (game) => game.cue(RESET).batch({ type: 'cue.take', cue: 'c' })],
  ['a reset that makes no step', (game) => game.apply(readBatch([RESET]), null)],
  ["the reset of a goal's rule", (game) => game.onGoal(RESET).scorer('match.score', away)],
])('%s ends what a scorer can undo, even at 0-0', (_, change) => {
  const game = new Scored('basketball').scorer('match.period', { value: 4 });
  game.scorer('match.score', home).scorer('match.retract').scorer('match.period', { value: 1 });
  expect(game.offered).toBe(4);
  expect(change(game).offered).toBe(0);
  expect(() => game.scorer('show.undo')).toThrow('nothing to undo');
});

test('a scorer undoes their own reset, and nothing behind it', () => {
  const game = new Scored('football').scorer('match.score', home).scorer('match.reset');
  expect(game.scorer('show.undo').shows('1H 00:00 1-0').offered).toBe(0);
});

test('a game that comes back takes the place of the new one, which Redo brings back whole', () => {
  const game = new Scored('football').tap('score', home, 2).tap('finish').desk(RESET);
  game.as(null).tap('score', away).tap('period', { value: 2 });
  expect(game.as('producer').undo().shows('1H 00:00 2-0', { phase: 'final' }).sides).toEqual([
    'home',
    'home',
  ]);
  expect(game.redo().shows('2H 45:00 0-1').sides).toEqual(['away']);
});

test('nothing of an old game comes into one that began with no step', () => {
  const game = new Scored('football').tap('score', home, 3).tap('retract').tap('score', home).undo();
  game
    .apply(readBatch([RESET]), null)
    .as(null)
    .tap('score', away)
    .as('producer');
  expect(game.undo().sides).toEqual(['away']);
  expect(game.redo().sides).toEqual(['away']);
});

test("a new game's goal is not redone into the old one", () => {
  const game = new Scored('football').tap('score', home).batch(RESET).scorer('match.score', away);
  game.scorer('show.undo').undo();
  expect(() => game.scorer('show.redo')).toThrow('nothing to redo');
});

test('no undo brings back a period that the rules lack', () => {
  const game = new Game('basketball').tap('period', { value: 4 }).tap('period', { value: 1 });
  game.as(null).tap('update', { rules: { periods: 2, extraPeriods: 0 } });
  expect(game.as('producer').undo().live.period).toBe(1);
});

test.each([false, true])("what a goal's rule did stays for the producer (redone: %s)", (isRedone) => {
  const game = new Scored('football').batch({ type: 'timer.put', graphic: 'other' });
  game.onGoal(
    { type: 'graphic.show', graphic: 'g' },
    { type: 'graphic.show', graphic: 'other' },
    { type: 'match.update', graphic: 'g', template: 'match-bar' },
  );
  const seen = () => [game.graphic().onAir, game.graphic('other').onAir, game.graphic().settings.template];
  game.scorer('match.score', home).scorer('match.amend', { player: 9 });
  if (isRedone) game.undo().shows('1H 00:00 0-0').redo();
  game.scorer('show.undo').shows('1H 00:00 0-0');
  expect([seen(), game.offered]).toEqual([[true, true, 'match-bar'], 0]);
  game.undo().shows('1H 00:00 0-0');
  expect([seen(), game.show.rules.length]).toEqual([[false, false, 'match-bug'], 1]);
  game.redo();
  expect(seen()).toEqual([true, true, 'match-bar']);
});

test("naming a goal's player joins its step, from under the producer's too", () => {
  const game = new Scored('football').scorer('match.score', home).batch({ type: 'timer.put', graphic: 't' });
  game.scorer('match.amend', { event: 1, player: 4 }).scorer('match.amend', { player: 9 });
  game.scorer('show.undo').shows('1H 00:00 0-0');
  game.scorer('show.redo').shows('1H 00:00 1-0', { events: [{ player: { name: 'Ada Okafor' } }] });
});

test('naming an older event, or after another tap, is a step of its own', () => {
  const game = new Game('football').tap('score', home).tap('score', home);
  game.tap('amend', { event: 1, player: 9 }).undo().shows('1H 00:00 2-0');
  game.tap('swap').tap('amend', { player: 9 }).undo().shows('1H 00:00 2-0', { swapped: true });
});

test('the score of a full match can be set, again and again', () => {
  const baskets = Array(500).fill({ type: 'match.score', graphic: 'g', ...home });
  const game = new Game('basketball').batch(...baskets).batch(...baskets);
  expect(() => game.tap('score', home)).toThrow('events');
  for (let to = 110; to > 4; to--) game.tap('set-score', { home: to, away: to + 1 });
  game.shows('Q1 10:00 5-6').undo().shows('Q1 10:00 6-7');
  expect(() => readBatch(rebuild(game.show, game.now))).not.toThrow();
});

const withSquad = (game, ...squad) => game.tap('update', { home: { squad } });
const INES = { number: 4, name: 'Ines Duarte' };

test("a scorer's undo is not held up by a player who has left the squad", () => {
  const game = new Scored('football').scorer('match.substitute', { ...home, off: 9, on: 14 });
  game.scorer('match.score', { ...home, player: 4 }).scorer('match.score', { ...home, player: 9 });
  game.scorer('match.amend', { event: 2, player: 14 });
  withSquad(game, INES).scorer('show.undo');
  expect(game.live.events[1].player).toMatchObject({ name: INES.name });
  expect(game.scorer('show.undo').shows('1H 00:00 1-0').reverted.kept).toBe(0);
  expect(game.scorer('show.undo').scorer('show.undo').live.events).toEqual([]);
});

test('a goal that comes back keeps its scorer, whose id another player has by then', () => {
  const game = new Scored('football').scorer('match.score', { ...home, player: 9 });
  const { id } = game.live.events[0].player;
  withSquad(withSquad(game.scorer('match.retract'), INES), INES, { id, number: 11, name: 'Cy Bell' });
  expect(game.scorer('show.undo').live.events[0].player).toEqual({
    id: null,
    number: '9',
    name: 'Ada Okafor',
  });
  game.scorer('show.undo').shows('1H 00:00 0-0');
});
