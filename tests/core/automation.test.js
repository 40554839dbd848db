import { expect, test } from 'vitest';
import { Studio } from '../support/studio';

const HOUR = 3_600_000;
const count = (name) => ({ type: 'variable.add', name });
const cue = (id, ...commands) => ({ type: 'cue.put', cue: id, commands });
const rule = (id, when, taken = 'count', more = {}) => ({
  type: 'rule.put',
  rule: id,
  when,
  cue: taken,
  ...more,
});
const valueOf = ({ show }, name) => show.variables.find((variable) => variable.name === name)?.value;

/** A show with a ten-second countdown and a rule that counts. */
const withRule = (when, start) =>
  new Studio(start)
    .do('timer.put', { duration: 10, warning: 4, danger: 1 })
    .batch(cue('count', count('fired')), rule('r', when));

test('a timer’s end takes the cue at that instant, in the rule’s name', () => {
  const studio = withRule({ event: 'timer.completed', graphic: 'g' }).do('timer.start').runTo(60_000);
  expect(studio.log.filter(({ type }) => type === 'cue.taken')).toMatchObject([{ at: 10_000, by: 'Rule r' }]);
  expect(studio.show.rundown.current).toBe('count');
});

test('a phase fires when time brings it and when a command does', () => {
  const studio = withRule({ event: 'timer.phase', graphic: 'g', phase: 'warning' })
    .do('timer.start')
    .runTo(7_000);
  studio.do('timer.add', { by: 60 }).runTo(8_000).do('timer.set', { value: 3 }).runTo(60_000);
  expect(studio.logged('rule.fired')).toEqual([6_000, 8_000]);
});

test('a time of day fires on its weekdays, by its zone’s clock across the end of summer time', () => {
  const when = { event: 'time', at: '19:30', days: ['sat', 'mon'], timeZone: 'Europe/Berlin' };
  const studio = withRule(when, '2026-10-23T00:00:00Z').runTo(7 * 24 * HOUR);
  expect(studio.logged('rule.fired').map((at) => new Date(studio.start + at).toISOString())).toEqual([
    '2026-10-24T17:30:00.000Z',
    '2026-10-26T18:30:00.000Z',
  ]);
});

test.each([
  ['is skipped', '2026-03-28T12:00:00Z', '2026-03-29T01:30:00.000Z'],
  ['comes twice', '2026-10-24T12:00:00Z', '2026-10-25T00:30:00.000Z'],
])('a time that %s as the clocks change fires once', (_, start, expected) => {
  const studio = withRule({ event: 'time', at: '02:30', timeZone: 'Europe/Berlin' }, start).runTo(24 * HOUR);
  expect(studio.logged('rule.fired').map((at) => new Date(studio.start + at).toISOString())).toEqual([
    expected,
  ]);
});

test('a time missed by hours is logged and not aired, and the next day’s airs', () => {
  const studio = withRule({ event: 'time', at: '13:00' })
    .at(4 * HOUR)
    .restart();
  expect(valueOf(studio, 'fired')).toBeUndefined();
  expect(studio.log.at(-1)).toMatchObject({
    type: 'rule.missed',
    detail: expect.stringContaining('180 minutes'),
  });
  expect(studio.runTo(30 * HOUR).logged('rule.fired')).toEqual([25 * HOUR]);
  expect(studio.show.rules[0].fault).toBeNull();
});

test('a server that is back within a minute of the time airs it, even after days away', () => {
  const studio = withRule({ event: 'time', at: '13:00' })
    .at(49 * HOUR + 60_000)
    .restart();
  expect(valueOf(studio, 'fired')).toBe(1);
});

test('a countdown that ended hours ago, while the server was down, takes no cue', () => {
  const studio = withRule({ event: 'timer.completed', graphic: 'g' })
    .do('timer.start')
    .at(5 * HOUR)
    .restart();
  expect([
    studio.logged('timer.completed'),
    studio.logged('rule.missed'),
    studio.logged('cue.taken'),
  ]).toEqual([[10_000], [5 * HOUR], []]);
});

test('an interval keeps its step, is not reset by a new name, and does not make up for laps that it missed', () => {
  const studio = withRule({ event: 'interval', every: '1m' }).runTo(90_000);
  studio
    .batch({ type: 'rule.update', rule: 'r', name: 'Sponsor' })
    .runTo(130_000)
    .at(610_000)
    .restart()
    .runTo(700_000);
  expect(studio.logged('rule.fired')).toEqual([60_000, 120_000, 610_000, 660_000]);
});

test('a variable fires on a change to the wanted value, and one undo takes back both the change and the cue', () => {
  const studio = withRule({ event: 'variable.changed', name: 'goals', to: '2' });
  studio
    .batch(count('goals'))
    .batch(count('goals'))
    .batch({ type: 'variables.set', values: { goals: 2 } });
  expect(valueOf(studio, 'fired')).toBe(1);
  expect(studio.undo().show.variables).toEqual([{ name: 'goals', value: 1 }]);
  expect(studio.redo().logged('rule.fired')).toHaveLength(1);
});

test('a source fires for a new story, not for its first reading, and not before approval', () => {
  const studio = new Studio()
    .do('ticker.put')
    .batch({ type: 'source.put', source: 's', url: 'http://127.0.0.1/', ticker: 'g' })
    .batch(cue('count', count('fired')), rule('r', { event: 'source.item', source: 's' }));
  const deliver = (...texts) => {
    const stories = texts.map((text) => ({ id: text, text }));
    studio.apply(
      [{ type: 'source.deliver', source: 's', delivery: { stories }, shape: { kind: 'feed' } }],
      null,
    );
    return valueOf(studio, 'fired');
  };
  expect([deliver('a', 'b'), deliver('b'), deliver('b', 'c', 'd')]).toEqual([undefined, undefined, 1]);
  studio.batch({ type: 'source.update', source: 's', approval: true });
  expect(deliver('b', 'c', 'd', 'e')).toBe(1);
  expect(valueOf(studio.batch({ type: 'source.approve', source: 's' }), 'fired')).toBe(2);
});

test('five reports of one scene change fire once, however late they arrive, and the next change fires again', () => {
  const studio = withRule({ event: 'obs.scene', scene: 'starting soon' });
  const report = (name, heard, arrives) =>
    studio
      .at(arrives)
      .apply([{ type: 'obs.report', event: 'obs.scene', name, at: studio.start + heard }], null);
  for (const [heard, arrives] of [
    [20, 21],
    [0, 25],
    [35, 40],
    [5, 900],
    [10, 3_000],
  ])
    report('Starting Soon', heard, arrives);
  report('Camera', 4_000, 4_000);
  report('Starting Soon', 5_000, 5_000);
  expect(studio.logged('rule.fired')).toEqual([21, 5_000]);
});

test.each([
  ['Break', [0, 600]],
  [null, [0, 300, 600]],
])(
  'three quick cuts fire a rule for the scene %s once each, though a second page is slow',
  (scene, fired) => {
    const studio = withRule({ event: 'obs.scene', scene });
    for (const late of [0, 700])
      for (const [name, heard, since] of [
        ['Break', 0, -9_000],
        ['Studio', 300, 0],
        ['Break', 600, 300],
      ]) {
        const start = studio.start + late / 100;
        studio
          .at(heard + late)
          .apply(
            [{ type: 'obs.report', event: 'obs.scene', name, at: start + heard, since: start + since }],
            null,
          );
      }
    expect(studio.logged('rule.fired')).toEqual(fired);
  },
);

test('a loop of rules goes round once, and is reported by name', () => {
  const studio = new Studio().batch(
    cue('to-a', count('a')),
    cue('to-b', count('b')),
    rule('ping', { event: 'variable.changed', name: 'a' }, 'to-b'),
    rule('pong', { event: 'variable.changed', name: 'b' }, 'to-a'),
  );
  studio.batch(count('a'));
  expect([valueOf(studio, 'a'), valueOf(studio, 'b')]).toEqual([2, 1]);
  expect(studio.log.at(-1)).toMatchObject({
    type: 'rule.stopped',
    detail: 'A loop of rules was stopped: ping → pong → ping',
  });
  expect(studio.show.rules[0].fault).toContain('loop');
});

test('200 rules that all set each other off each fire once', () => {
  const rules = Array.from({ length: 200 }, (_, index) =>
    rule(`r${index}`, { event: 'variable.changed', name: 'n' }, 'count', { keepPlace: true }),
  );
  expect(valueOf(new Studio().batch(cue('count', count('n')), ...rules).batch(count('n')), 'n')).toBe(201);
});

test.each([
  [0.05, 2],
  [10, 6],
])('a rule that restarts its own %d s countdown lets it end %d times in a minute', (duration, ends) => {
  const studio = new Studio()
    .do('timer.put', { duration })
    .batch(
      cue('again', { type: 'timer.start', graphic: 'g' }),
      rule('r', { event: 'timer.completed', graphic: 'g' }, 'again'),
    );
  expect(studio.do('timer.start').runTo(60_000).logged('timer.completed')).toHaveLength(ends);
  expect(studio.logged('rule.stopped')).toHaveLength(duration < 1 ? 1 : 0);
});

test('a cue that cannot be taken is reported, and spoils neither the change that fired it nor another rule', () => {
  const when = { event: 'variable.changed', name: 'x' };
  const studio = withRule(when).batch(
    cue('broken', count('half'), { type: 'graphic.show', graphic: 'gone' }),
  );
  studio.batch(rule('r', when, 'broken'), rule('sound', when)).batch(count('x'));
  expect(['x', 'half', 'fired'].map((name) => valueOf(studio, name))).toEqual([1, undefined, 1]);
  expect(studio.show.rules[0].fault).toContain('has no graphic "gone"');
});

test('with keepPlace the rundown stays where the operator has it', () => {
  const studio = withRule({ event: 'interval', every: 5 }).batch(cue('one'), cue('two'), {
    type: 'cue.take',
    cue: 'one',
  });
  studio.batch({ type: 'rule.update', rule: 'r', keepPlace: true }).runTo(6_000);
  expect([valueOf(studio, 'fired'), studio.show.rundown.current]).toEqual([1, 'one']);
});

test('a disabled rule rests, and one that undo brings back does not fire for the time between', () => {
  const studio = withRule({ event: 'interval', every: 10 }).batch({
    type: 'rule.update',
    rule: 'r',
    enabled: false,
  });
  studio.runTo(25_000).undo().runTo(36_000).batch({ type: 'rule.remove', rule: 'r' }).runTo(100_000).undo();
  expect(studio.runTo(115_000).logged('rule.fired')).toEqual([35_000, 110_000]);
});

test.each([
  [
    { event: 'timer.completed', graphic: 'nope' },
    'count',
    '"when.graphic" takes the id of a timer in this show, not "nope"',
  ],
  [{ event: 'obs.streaming' }, 'nope', '"cue" takes the id of a cue in this show, not "nope"'],
  [{ event: 'time', at: '25:00' }, 'count', '"when.at" takes a time of day such as "19:30", not "25:00"'],
  [{ event: 'time', at: '9:00', days: [] }, 'count', 'at least one day'],
  [{ event: 'interval', every: 0 }, 'count', '(at least 1 s)'],
])('the rule %j for the cue %s is refused', (when, taken, detail) => {
  expect(() => withRule({ event: 'obs.streaming' }).batch(rule('new', when, taken))).toThrow(detail);
});
