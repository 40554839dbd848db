import { expect, test } from 'vitest';
import { Studio } from '../support/studio';

const cue = (id) => ({ type: 'cue.put', cue: id, commands: [{ type: 'variable.add', name: id }] });
const rule = (id, name, taken) => ({
  type: 'rule.put',
  rule: id,
  when: { event: 'variable.changed', name },
  cue: taken,
});
const ring = { type: 'variable.add', name: 'bell' };
const counts = ({ show }) => Object.fromEntries(show.variables.map(({ name, value }) => [name, value]));

test('two rules that take one cue each do it, and so does a person a moment later', () => {
  const studio = new Studio().batch(cue('n'), rule('a', 'bell', 'n'), rule('b', 'bell', 'n')).batch(ring);
  expect([counts(studio).n, studio.logged('rule.fired').length]).toEqual([2, 2]);
  expect(counts(studio.at(100).as('other').batch({ type: 'cue.take', cue: 'n' })).n).toBe(3);
});

test('a rule is not dropped because a person has just taken its cue', () => {
  const studio = new Studio().batch(cue('n'), rule('a', 'bell', 'n')).batch({ type: 'cue.take', cue: 'n' });
  expect(counts(studio.at(100).batch(ring)).n).toBe(2);
});

test('a Take goes though a rule has just moved the rundown, once, and not a second later', () => {
  const moved = () =>
    new Studio()
      .batch(cue('a'), cue('b'), cue('ad'), cue('c'), rule('r', 'bell', 'ad'))
      .at(5_000)
      .as(null)
      .batch(ring)
      .as('desk');
  const take = (expected) => ({ type: 'rundown.take', cue: expected });
  expect(counts(moved().at(5_200).batch(take()))).toEqual({ bell: 1, ad: 1, a: 1 });
  expect(counts(moved().at(5_200).batch(take('c')))).toEqual({ bell: 1, ad: 1, c: 1 });
  const studio = moved().at(5_200).batch(take('a'));
  expect(counts(studio)).toEqual({ bell: 1, ad: 1, a: 1 });
  expect(() => studio.batch(take('b')).batch(take('a'))).toThrow('no longer next');
  expect(() => moved().at(6_000).batch(take('a'))).toThrow('no longer next');
});

test("the limit on a request's commands counts those of the rules that it fires, and the rest say why they failed", () => {
  const long = { ...cue('n'), commands: Array(500).fill({ type: 'variable.add', name: 'n' }) };
  const rules = Array.from({ length: 200 }, (_, index) => rule(`r${index}`, 'bell', 'n'));
  const studio = new Studio().batch(long, ...rules).batch(ring);
  // One command and nine cues fit in 5,000.
  expect([counts(studio), studio.logged('rule.fired').length, studio.logged('rule.failed').length]).toEqual([
    { bell: 1, n: 4_500 },
    9,
    191,
  ]);
  expect(studio.show.rules.at(-1).fault).toContain('at most 5,000 commands');
});
