import { describe, expect, test } from 'vitest';
import { viewRundown } from '../../core/show/view';
import { Studio } from '../support/studio';

const count = (name) => ({ type: 'variable.add', name });
const cue = (id, more) => ({ type: 'cue.put', cue: id, commands: [count(id)], ...more });
const rundown = (...cues) =>
  new Studio().batch(...cues.map((entry) => (typeof entry === 'string' ? cue(entry) : entry)));
const take = (fields) => ({ type: 'rundown.take', ...fields });
const fired = (studio) =>
  studio.log
    .filter(({ type }) => type === 'cue.taken')
    .map((entry) => entry.cue)
    .join(' ');
const marks = (studio) => ['current', 'next'].map((mark) => viewRundown(studio.show)[mark]);

test('take goes through the cues in order, and says when they have run out', () => {
  const studio = rundown('a', 'b');
  expect(marks(studio)).toEqual([null, 'a']);
  expect(marks(studio.batch(take()))).toEqual(['a', 'b']);
  expect(marks(studio.batch(take()))).toEqual(['b', null]);
  expect(() => studio.batch(take())).toThrow('The rundown is at its end');
  expect(studio.show.variables).toEqual([
    { name: 'a', value: 1 },
    { name: 'b', value: 1 },
  ]);
  expect(marks(studio.batch({ type: 'rundown.rewind' }))).toEqual([null, 'a']);
});

test('picking, moving and removing cues keep the marks right', () => {
  const studio = rundown('a', 'b', 'c', 'd').batch({ type: 'rundown.pick', cue: 'c' }, take());
  expect(marks(studio)).toEqual(['c', 'd']);
  expect(marks(studio.batch({ type: 'cue.move', cue: 'a', before: 'd' }))).toEqual(['c', 'a']);
  expect(marks(studio.batch({ type: 'cue.remove', cue: 'c' }))[1]).toBe('a');
});

describe('two people pressing Take', () => {
  test('on the same cue fire it once, however late the second is', () => {
    const studio = rundown('a', 'b')
      .as('one')
      .batch(take({ cue: 'a' }))
      .at(5_000)
      .as('two');
    expect(() => studio.batch(take({ cue: 'a' }))).toThrow('The cue "a" has just been taken');
    expect(fired(studio)).toBe('a');
  });

  test('fire one cue even when the second desk had just moved on', () => {
    const studio = rundown('a', 'b', 'c')
      .as('one')
      .batch(take({ cue: 'a' }))
      .at(300)
      .as('two');
    expect(() => studio.batch(take({ cue: 'b' }))).toThrow('Someone else took a cue in the same second');
    expect(() => studio.batch({ type: 'cue.take', cue: 'a' })).toThrow('The cue "a" has just been taken');
    expect(
      fired(
        studio
          .as('one')
          .batch(take({ cue: 'b' }))
          .at(1_300)
          .as('two')
          .batch(take()),
      ),
    ).toBe('a b c');
  });
});

describe('a follow-on', () => {
  const following = () =>
    rundown(cue('a', { followAfter: 5 }), cue('b', { followAfter: 2 }), cue('c', { followAfter: 1 })).batch(
      take(),
    );

  test('takes the next cue after its delay', () => {
    expect(following().runTo(60_000).logged('cue.taken')).toEqual([0, 5_000, 7_000]);
  });

  test.each(['rundown.hold', 'show.clear', 'show.undo'])('is cancelled by %s', (type) => {
    expect(fired(following().at(1_000).batch({ type }).runTo(60_000))).toBe('a');
  });

  test('that was missed while the server was down happens once at start', () => {
    expect(following().at(60_000).restart().logged('cue.taken')).toEqual([0, 60_000]);
  });

  test('that cannot be taken is logged, airs nothing, and blocks nothing', () => {
    const broken = cue('b', {
      commands: [
        { type: 'graphic.show', graphic: 'g' },
        { type: 'timer.start', graphic: 'gone' },
      ],
    });
    const studio = rundown(cue('a', { followAfter: 1 }), broken)
      .do('timer.put')
      .batch(take())
      .runTo(9_000);
    expect(studio.log.map(({ type }) => type)).toEqual(['cue.taken', 'cue.failed']);
    expect(() => studio.batch(take())).toThrow(
      'The cue "b" cannot be taken. Step 2: The show "test" has no graphic "gone"',
    );
  });
});

test("a cue's commands are checked when it is saved, and cannot be other cues", () => {
  expect(() =>
    rundown(cue('a', { commands: [count('x'), { type: 'timer.add', graphic: 't', by: 'abc' }] })),
  ).toThrow('"commands[1].by" takes 90');
  expect(() => rundown(cue('a', { commands: [{ type: 'cue.take', cue: 'a' }] }))).toThrow(
    '"commands[0].type" takes',
  );
});

test('lining up another cue holds a follow-on, and a cue that followed on can be undone', () => {
  const following = () => rundown(cue('a', { followAfter: 1 }), 'b', 'c').batch(take());
  expect(fired(following().batch({ type: 'rundown.pick', cue: 'c' }).runTo(9_000))).toBe('a');
  const undone = following().runTo(2_000).undo().runTo(9_000);
  expect([undone.reverted.name, undone.show.variables, marks(undone)]).toEqual([
    'take “b”',
    [{ name: 'a', value: 1 }],
    ['a', 'b'],
  ]);
});

test("an upload that a cue or the show's CSS needs cannot be removed", () => {
  const remove = (command) => () =>
    new Studio().upload('logo', 'image').batch(command, { type: 'asset.remove', asset: 'logo' });
  expect(
    remove(
      cue('a', {
        commands: [{ type: 'content.set', graphic: 'g', content: { template: 'image', image: 'logo' } }],
      }),
    ),
  ).toThrow('in use by "a"');
  expect(remove(cue('a', { commands: [{ type: 'item.add', graphic: 'g', image: 'logo' }] }))).toThrow(
    'in use by "a"',
  );
  expect(remove({ type: 'show.update', css: 'a { background: url(asset:logo) }' })).toThrow(
    'in use by "theme"',
  );
});

test('a batch cannot multiply itself by taking long cues', () => {
  const steps = Array(500).fill({ type: 'variable.add', name: 'n' });
  const studio = new Studio().batch({ type: 'cue.put', cue: 'long', commands: steps });
  const takes = (count) => studio.batch(...Array(count).fill({ type: 'cue.take', cue: 'long' }));
  expect(() => takes(500)).toThrow('at most 5,000 commands');
  expect(takes(9).show.variables).toEqual([{ name: 'n', value: 4_500 }]);
});
