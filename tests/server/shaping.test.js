/** A change that brings much text is shaped outside its show's queue. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readBatch } from '../../server/commands/intake';
import { Shows } from '../../server/shows/shows';
import { openSqlite } from '../../server/store/sqlite/open';
import { createStore } from '../../server/store/store';
import { RecentWidths } from '../../server/text/widths';

const COUNT = 300;
const items = Array.from({ length: COUNT }, (_, index) => ({ text: `${index}`.padEnd(750, '.') }));
const put = { type: 'ticker.put', graphic: 'news', items };
const sport = { type: 'show.update', theme: { name: 'sport' } };
const take = { type: 'graphic.toggle', graphic: 'card' };
const EMS = { inter: 375, oswald: 187.5, upload: 750 };
const font = { id: 'own', kind: 'font', hash: 'upload', mediaType: 'font/ttf', bytes: 1 };

const emsIn = ({ graphics }) => [
  ...new Set(graphics.find(({ id }) => id === 'news').items.map(({ em }) => em)),
];

async function setUp(...commands) {
  const folder = mkdtempSync(join(tmpdir(), 'strapline-'));
  const database = await openSqlite(folder);
  const shaped = { count: 0, inOneTurn: 0, mostInOneTurn: 0 };
  const typesetter = {
    fonts: { hold: async () => undefined, during: (_, work) => work() },
    measure(text, typeface) {
      shaped.count++;
      if (shaped.inOneTurn++ === 0) setImmediate(() => (shaped.inOneTurn = 0));
      shaped.mostInOneTurn = Math.max(shaped.mostInOneTurn, shaped.inOneTurn);
      for (const until = performance.now() + 0.3; performance.now() < until;);
      return (text.length / 750) * EMS[typeface];
    },
  };
  const shows = new Shows(createStore(database), typesetter, Date.now);
  onTestFinished(async () => {
    await shows.close();
    await database.close();
    rmSync(folder, { recursive: true, force: true });
  });
  const card = { type: 'content.put', graphic: 'card' };
  await shows.create('a', readBatch([card]));
  await shows.create('b', readBatch([card]));
  const send = (who, command, show = 'a') =>
    shows.dispatch(show, {
      commands: command.type === 'asset.put' ? [command] : readBatch([command]),
      by: { id: who, name: who },
    });
  for (const command of commands) await send('ann', command);
  shaped.count = 0;
  return { shows, send, shaped };
}

test.each([
  ['a put', [], put, EMS.inter],
  ['added items', [{ ...put, items: [] }], { ...put, type: 'items.add' }, EMS.inter],
  ['a theme', [put], sport, EMS.oswald],
  ['a theme with a canvas', [put], { ...sport, canvas: { width: 1_080, height: 1_920 } }, EMS.oswald],
  [
    'a font that replaces the one in use',
    [
      { type: 'asset.put', asset: { ...font, hash: 'inter' } },
      { type: 'show.update', theme: { font: 'own' } },
      put,
    ],
    { type: 'asset.put', asset: font },
    EMS.upload,
  ],
  [
    'a cue',
    [
      { ...put, items: [] },
      { type: 'cue.put', cue: 'c', commands: [{ ...put, type: 'items.replace' }] },
    ],
    { type: 'cue.take', cue: 'c' },
    EMS.inter,
  ],
])('takes in both shows are answered while %s is shaped, each text once', async (_, before, heavy, em) => {
  const { send, shaped } = await setUp(...before);
  const pending = send('ann', heavy);
  const [{ after: taken }] = await Promise.all([send('bob', take), send('bob', take, 'b')]);
  expect(shaped.count).toBeLessThan(COUNT);
  const { after } = await pending;
  expect(after.revision).toBe(taken.revision + 1);
  expect(emsIn(after)).toEqual([em]);
  expect(shaped.count).toBeLessThan(COUNT + 5);
  expect(shaped.mostInOneTurn).toBeLessThan(COUNT / 5);
});

test("one caller's commands keep their order behind one that is being shaped", async () => {
  const { send } = await setUp();
  const first = [put, { type: 'item.remove', graphic: 'news', item: 'i1' }, sport].map((own) =>
    send('ann', own),
  );
  await send('bob', take);
  const answers = await Promise.all([...first, send('ann', take)]);
  expect(answers.map(({ after }) => after.revision - answers[0].after.revision)).toEqual([0, 1, 2, 3]);
  expect(answers[3].after.graphics[1].items).toHaveLength(COUNT - 1);
  expect(emsIn(answers[3].after)).toEqual([EMS.oswald]);
});

test('an item that is added while a theme is shaped gets that theme too', async () => {
  const { send } = await setUp(put);
  const pending = send('ann', sport);
  await send('bob', { type: 'item.add', graphic: 'news', text: 'late'.padEnd(750, '.') });
  expect(emsIn((await pending).after)).toEqual([EMS.oswald]);
});

test('an undo and a redo are shaped in slices, and never take back a change that passed them', async () => {
  const { shows, send, shaped } = await setUp(put, sport);
  expect(emsIn((await send('ann', { type: 'show.undo' })).after)).toEqual([EMS.inter]);
  expect(emsIn((await send('ann', { type: 'show.redo' })).after)).toEqual([EMS.oswald]);
  expect(shaped.mostInOneTurn).toBeLessThan(COUNT / 5);
  const pending = send('ann', { type: 'show.undo' });
  await send('bob', take);
  await expect(pending).rejects.toThrow('Another change came in first');
  expect((await shows.read('a')).graphics[0].onAir).toBe(true);
});

test.each([
  ['Clear all', { type: 'show.clear' }, 'Clear all came while this was being prepared'],
  ['the choice of another cue', { type: 'rundown.pick', cue: 'other' }, 'Another cue became next'],
  ['the deleting of its show', { type: 'show.bin', deleted: true }, 'is in the bin'],
])('a take that is being shaped airs nothing once %s has passed it', async (_, command, refusal) => {
  const steps = [sport, { type: 'graphic.show', graphic: 'card' }];
  const cues = ['heavy', 'other'].map((cue) => ({ type: 'cue.put', cue, commands: steps }));
  const { shows, send } = await setUp(put, ...cues);
  const refused = expect(send('ann', { type: 'rundown.take' })).rejects.toThrow(refusal);
  await shows.dispatch('a', { commands: [command], by: { id: 'bob', name: 'bob' } });
  await refused;
  expect((await shows.open('a')).head.show.graphics[0].onAir).toBe(false);
});

test('an import, and a copy in another theme, are shaped in slices', async () => {
  const { shows, shaped } = await setUp();
  expect(emsIn(await shows.create('c', readBatch([put])))).toEqual([EMS.inter]);
  expect(emsIn(await shows.create('d', readBatch([sport]), 'c'))).toEqual([EMS.oswald]);
  expect(shaped.mostInOneTurn).toBeLessThan(COUNT / 5);
});

test('stopping waits for an order that is being shaped', async () => {
  const { shows, send } = await setUp();
  const pending = send('ann', put);
  await send('bob', take);
  await shows.close();
  expect(emsIn(await shows.read('a'))).toEqual([EMS.inter]);
  await pending;
});

test('the cache of widths keeps what is in use, by typeface and weight, and forgets the rest', () => {
  const widths = new RecentWidths(1_000);
  widths.set('kept', 'inter', 500, 1);
  widths.set('idle', 'inter', 500, 2);
  for (let index = 0; index < 100; index++) {
    widths.set(`${index}`, 'inter', 500, 3);
    expect(widths.get('kept', 'inter', 500)).toBe(1);
  }
  const others = [
    ['idle', 'inter', 500],
    ['kept', 'inter', 700],
    ['kept', 'oswald', 500],
  ];
  expect(others.map((key) => widths.get(...key))).toEqual([undefined, undefined, undefined]);
});
