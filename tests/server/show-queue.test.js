import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { emptyShow } from '../../core/show/defaults';
import { ShowQueue } from '../../server/show-queue';
import { openSqliteStore } from '../../server/store/sqlite';

const addOne = [{ type: 'variable.add', name: 'n', by: 1 }];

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
      committed: ({ patches }) => broadcasts.push({ patches: patches.length, stored: onlooker.prepare('SELECT revision FROM shows').get().revision }),
      reloaded: () => undefined,
    });
  return { store, onlooker, broadcasts, queue };
}

test('changes that come together share a commit, which is stored before it is broadcast; a bad one spoils no other', async () => {
  const { queue, broadcasts } = await setUp();
  const show = queue();
  const results = await Promise.allSettled([addOne, [{ type: 'timer.start', graphic: 'x' }], addOne].map((commands) => show.dispatch(commands)));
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
