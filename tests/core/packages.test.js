import { describe, expect, test } from 'vitest';
import { copyOf } from '../../core/show/copy';
import { readBatch } from '../../server/commands/intake';
import { Studio } from '../support/studio';

const GOAL = {
  id: 'goal',
  name: 'Goal',
  fields: [
    { name: 'side', type: 'choice', options: ['home', 'away'] },
    { name: 'minute', type: 'number', min: 0, max: 120 },
    { name: 'photo', type: 'picture' },
  ],
};

const packaged = (template, steps, actions = []) => ({
  type: 'template.put',
  template,
  name: template,
  fields: [{ name: 'name', type: 'line' }],
  package: { format: 'ograf', asset: 'zip', width: 1920, height: 1080, main: 'main.js', steps, actions },
});

const slide = (name, template = 'slides') => ({ template, name });

function onAir(settings = { content: slide('Ada') }) {
  return new Studio()
    .upload('zip', 'package')
    .batch(packaged('slides', 3, [GOAL]), packaged('other', 3), packaged('single', 1), packaged('open', -1))
    .do('content.put', { ...settings, onAir: true });
}

const stepped = (settings) => onAir(settings).at(100).do('content.step').at(200);

describe('steps', () => {
  test('stay through a show on air, which gives pages a new time to try again by and is nothing to undo', () => {
    const studio = stepped().do('graphic.show');
    const { step } = stepped().graphic();
    expect(studio.graphic().step).toEqual({ index: 1, at: step.at + 100 });
    expect(studio.undo().live.step).toBe(0);
  });

  test('go on to the last, and then off air, from where a showing begins at the first', () => {
    const studio = onAir();
    const seen = [studio.live.step];
    for (let press = 1; press <= 3; press++) seen.push(studio.at(press * 10).do('content.step').live.step);
    expect(seen).toEqual([0, 1, 2, null]);
    expect(studio.log.map(({ type, step, by }) => [type, step, by])).toEqual([
      ['graphic.shown', undefined, 'producer'],
      ['content.stepped', 1, 'producer'],
      ['content.stepped', 2, 'producer'],
      ['graphic.hidden', undefined, 'producer'],
    ]);
    expect(studio.graphic().step.index, 'it leaves from where it stood').toBe(2);
    expect(() => studio.do('content.step')).toThrow('"g" is off air; show it first');
    expect(studio.do('graphic.show').live.step).toBe(0);
  });

  test('can be named, and taken back', () => {
    const studio = onAir();
    expect(studio.do('content.step', { to: 2 }).live.step).toBe(2);
    expect(studio.do('content.step', { by: -1 }).live.step).toBe(1);
    expect(studio.do('content.step', { by: -5 }).live.step).toBe(0);
    expect(() => studio.do('content.step', { to: 3 })).toThrow('"to" takes 0 to 2');
    expect(() => studio.do('content.step', { to: 1, by: 1 })).toThrow('not both');
  });

  test('have no end where their number is unknown, and are refused where there is only one', () => {
    expect(onAir({ content: slide('', 'open') }).do('content.step', { by: 40 }).live.step).toBe(40);
    for (const template of ['single', 'text'])
      expect(() => onAir({ content: { template } }).do('content.step')).toThrow('which has no steps');
  });

  test('stay under new values, and begin again under another template', () => {
    const studio = stepped().do('content.set', { content: slide('Grace') });
    expect(studio.graphic().step).toEqual({ index: 1, at: studio.start + 100 });
    expect(studio.do('content.set', { content: slide('Grace', 'other') }).live.step).toBe(0);
    expect(studio.undo().live).toMatchObject({ step: 1, content: slide('Grace') });
  });

  test("begin again at each of a playlist's entries, but not at a correction", () => {
    const studio = onAir({ playlist: [slide('Ada'), slide('Grace')], rotate: false });
    studio.do('content.go', { index: 0 }).do('content.step');
    const [entry] = studio.live.entryIds;
    expect(studio.do('playlist.update', { entry, content: slide('Ada L') }).live.step).toBe(1);
    expect(studio.do('content.next').live).toMatchObject({ step: 0, content: slide('Grace') });
    expect(studio.undo().live).toMatchObject({ step: 1, content: slide('Ada L') });
  });

  test('begin again at each turn of a rotation, whatever is changed later', () => {
    const studio = stepped({ playlist: [slide('Ada'), slide('Grace')], dwell: 5 });
    expect([4_999, 5_000, 10_000].map((ms) => studio.runTo(ms).live.step)).toEqual([1, 0, 0]);
    expect(studio.do('content.update', { dwell: 60 }).live.step).toBe(0);
    expect(studio.at(11_000).do('content.step').at(20_000).do('content.update', { dwell: 2 }).live.step).toBe(
      1,
    );
    expect(studio.do('content.update', { rotate: false, content: slide('Ada') }).live.step).toBe(1);
  });

  test('are undone and redone one by one, through the end and a new showing', () => {
    const studio = stepped().do('content.step').do('content.step').do('graphic.show');
    expect([1, 2, 3, 4].map(() => studio.undo().live.step)).toEqual([null, 2, 1, 0]);
    expect([1, 2, 3, 4].map(() => studio.redo().live.step)).toEqual([1, 2, null, 0]);
  });

  test.each(['show.clear', 'graphic.remove'])('are found again when %s is undone', (type) => {
    const studio = stepped().batch({ type, ...(type === 'graphic.remove' && { graphic: 'g' }) });
    expect(studio.undo().live.step).toBe(1);
  });

  test('that a template loses leave its graphic on the last that it has', () => {
    const studio = stepped().do('content.step');
    const { changedAt } = studio.graphic();
    expect(studio.at(900).batch(packaged('slides', 2)).read()).toMatchObject({
      onAir: true,
      live: { step: 1 },
    });
    expect(studio.at(950).undo().live).toMatchObject({ changedAt, step: 2 });
    expect(studio.redo().live).toMatchObject({ changedAt, step: 1 });
  });

  test('and actions are not in a copy of the show', () => {
    const studio = stepped().do('content.action', { action: 'goal' });
    const [copy] = copyOf(studio.show, 'copy', { now: studio.now, measure: studio.measure }).graphics;
    expect([copy.step, copy.actions]).toEqual([undefined, undefined]);
  });
});

describe('an action', () => {
  test('is kept with its time and every value, is logged, and is no step of Undo', () => {
    const studio = onAir()
      .at(50)
      .do('content.action', { action: 'goal', values: { minute: 12 } });
    expect(studio.page.graphics[0].actions).toEqual([
      { serial: 1, action: 'goal', values: { side: 'home', minute: 12, photo: null }, at: studio.start + 50 },
    ]);
    expect(studio.log.at(-1)).toMatchObject({ type: 'content.acted', action: 'goal', name: 'Goal' });
    expect(studio.show.history.undo.at(-1).name).toBe('create g');
  });

  test('is forgotten after a while, and its number is never given again', () => {
    const studio = onAir();
    for (let run = 0; run < 20; run++) studio.do('content.action', { action: 'goal' });
    expect(studio.graphic().actions).toHaveLength(16);
    studio.at(60_000).do('graphic.hide').do('graphic.show').do('content.action', { action: 'goal' });
    expect(studio.graphic().actions.map(({ serial }) => serial)).toEqual([21]);
  });

  test.each([
    [{ action: 'foul' }, '"action" takes "goal", not "foul"'],
    [{ action: 'goal', values: { minute: 500 } }, '"values.minute" takes a number from 0 to 120'],
    [{ action: 'goal', values: { side: 'left' } }, '"values.side" takes "home" or "away"'],
    [{ action: 'goal', values: { scorer: 'Ada' } }, 'scorer'],
    [{ action: 'goal', values: { photo: 'nobody' } }, 'there is no image "nobody"'],
  ])('%j is refused', (given, detail) => {
    expect(() => onAir().do('content.action', given)).toThrow(detail);
  });

  test('is refused off air, and by a template without any', () => {
    const goal = ['content.action', { action: 'goal' }];
    expect(() =>
      onAir()
        .do('graphic.hide')
        .do(...goal),
    ).toThrow('is off air');
    expect(() => onAir({ content: slide('', 'other') }).do(...goal)).toThrow('which has no actions');
  });
});

test("a package's graphic comes, changes and goes by its own motion, unless it is told otherwise", () => {
  const names = ({ airTransition, transition }) => [airTransition.name, transition.name];
  expect(names(onAir().read())).toEqual(['build', 'build']);
  expect(names(onAir({ playlist: [slide('Ada')], transition: { name: 'fade' } }).read())).toEqual([
    'build',
    'fade',
  ]);
  expect(names(onAir({ content: { template: 'text' } }).read())).toEqual(['wipe', 'slide']);
});

test('a package cannot take the place of a design that draws a match', () => {
  const design = { width: 100, height: 100, layers: [] };
  const studio = onAir().batch(
    { type: 'template.put', template: 'board', name: 'Board', design },
    { type: 'match.put', graphic: 'game', template: 'board' },
  );
  expect(() => studio.batch(packaged('board', 1))).toThrow('"game" needs "board" to be a design');
});

test('a show with 1,000 uploads can have a package replaced, but takes no other', () => {
  const studio = onAir();
  const assets = Array.from({ length: 999 }, (_, n) => ({ id: `p${n}`, kind: 'image', hash: `h${n}` }));
  studio.show = { ...studio.show, assets: [...studio.show.assets, ...assets] };
  studio.batch(...['other', 'single', 'open'].map((template) => ({ type: 'template.remove', template })));
  const upload = (template, id) => {
    const given = packaged(template, 3);
    const templates = readBatch([{ ...given, package: { ...given.package, asset: id } }]);
    return studio.apply([
      { type: 'package.put', template, asset: { id, kind: 'package', hash: id }, templates },
    ]);
  };
  expect(
    upload('slides', 'newer')
      .show.assets.slice(998)
      .map(({ id }) => id),
  ).toEqual(['p998', 'newer']);
  expect(() => upload('more', 'another')).toThrow('1,000 uploaded files');
});
