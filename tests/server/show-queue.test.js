import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { emptyShow } from '../../core/show/defaults';
import { ShowQueue } from '../../server/show-queue';
import { openSqliteStore } from '../../server/store/sqlite';

const order = (command) => ({ commands: [command], by: { id: 'a', name: 'A' } });
const addOne = order({ type: 'variable.add', name: 'n', by: 1 });

async function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'strapline-'));
  const store = openSqliteStore(folder);
  const onlooker = new Database(join(folder, 'strapline.db'));
  onTestFinished(async () => {
    onlooker.close();
    await store.close();
    rmSync(folder, { recursive: true, force: true });
  });
  await store.create({ show: emptyShow('s'), entries: [], dueAt: null });
  const broadcasts = [];
  const queue = () =>
    new ShowQueue(emptyShow('s'), {
      store,
      worldFor: async () => ({ now: 0, timeZone: 'UTC', measure: () => 1 }),
      committed: ({ patches }) =>
        broadcasts.push({
          patches: patches.length,
          stored: onlooker.prepare('SELECT revision FROM shows').get().revision,
        }),
      reloaded: () => undefined,
    });
  return { store, onlooker, broadcasts, queue };
}

test('changes that come together share a commit, which is stored before it is broadcast; a bad one spoils no other', async () => {
  const { queue, broadcasts } = await setUp();
  const show = queue();
  const results = await Promise.allSettled(
    [addOne, order({ type: 'timer.start', graphic: 'x' }), addOne].map((request) => show.dispatch(request)),
  );
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(broadcasts).toEqual([{ patches: 2, stored: 2 }]);
});

test('when saving fails the change is refused and unseen, and the next one works', async () => {
  const { queue, broadcasts, onlooker } = await setUp();
  const show = queue();
  onlooker.exec('BEGIN IMMEDIATE');
  await expect(show.dispatch(addOne)).rejects.toThrow('Nothing was changed, because saving failed');
  expect([show.show.revision, broadcasts]).toEqual([0, []]);
  onlooker.exec('ROLLBACK');
  expect((await show.dispatch(addOne)).after.variables).toEqual([{ name: 'n', value: 1 }]);
});

test('a writer that fell behind the store catches up and applies its change on top', async () => {
  const { queue, store } = await setUp();
  await Promise.all([queue().dispatch(addOne), queue().dispatch(addOne)]);
  expect(await store.load('s')).toMatchObject({ revision: 2, variables: [{ value: 2 }] });
});

test('an undo finds a step from its own commit, and only the newest hundred steps are stored', async () => {
  const { queue, onlooker } = await setUp();
  const show = queue();
  await Promise.all([addOne, addOne, order({ type: 'show.undo' })].map((request) => show.dispatch(request)));
  expect(show.show.variables).toEqual([{ name: 'n', value: 1 }]);
  for (let round = 0; round < 3; round++)
    await Promise.all(Array.from({ length: 70 }, () => show.dispatch(addOne)));
  expect(onlooker.prepare('SELECT count(*) AS count FROM steps').get().count).toBe(100);
});

test('a thumbnail is dropped once it has been out of use for two sweeps', async () => {
  const { store } = await setUp();
  for (const hash of ['kept', 'dropped', 'back'])
    await store.putThumbnail('s', hash, { mediaType: 'image/png', bytes: Buffer.from(hash) });
  const stored = () =>
    Promise.all(['kept', 'dropped', 'back'].map(async (hash) => !!(await store.getFile(hash))));
  await store.sweepThumbnails('s', ['kept']);
  expect(await stored()).toEqual([true, true, true]);
  await store.sweepThumbnails('s', ['kept', 'back']);
  await store.sweepThumbnails('s', ['kept']);
  expect(await stored()).toEqual([true, false, true]);
});
