/** One suite for both databases. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { emptyShow } from '../../core/show/defaults';
import { readBatch } from '../../server/commands/intake';
import { ShowQueue } from '../../server/shows/queue';
import { openPostgres } from '../../server/store/postgres/open';
import { openSqlite } from '../../server/store/sqlite/open';
import { createStore } from '../../server/store/store';
import { sharedPostgres } from '../support/cluster';

const postgres = sharedPostgres();

/** Each gives two connections to one new database. */
const databases = {
  async SQLite() {
    const folder = mkdtempSync(join(tmpdir(), 'strapline-'));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    return [await openSqlite(folder), await openSqlite(folder, { beside: true })];
  },
  async PostgreSQL() {
    const url = await postgres.database();
    return Promise.all([openPostgres(url), openPostgres(url)]);
  },
};

const order = (...commands) => ({ commands: readBatch(commands), by: { id: 'a', name: 'Ann' } });
const addOne = order({ type: 'variable.add', name: 'n' });
const headOf = (id, createdAt = 1) => ({
  show: emptyShow(id),
  createdAt,
  lastEntry: 0,
  loggedAt: 0,
  dueAt: null,
});
const file = (text) => ({ mediaType: 'image/png', bytes: Buffer.from(text) });
const say = (text) =>
  order({ type: 'content.put', graphic: 'c', content: { template: 'text', text }, onAir: true });

describe.each(Object.keys(databases))('%s', (name) => {
  async function setUp() {
    const [database, onlooker] = await databases[name]();
    const store = createStore(database);
    await store.shows.create(headOf('s'), []);
    const [broadcasts, time] = [[], { now: 0 }];
    onTestFinished(async () => {
      await Promise.all(broadcasts.flat());
      await Promise.all([database.close(), onlooker.close()]);
    });
    const queue = (own = store) =>
      new ShowQueue(headOf('s'), {
        store: own,
        worldFor: async () => ({ now: time.now, timeZone: 'UTC', measure: () => 1 }),
        committed: ({ patches }) =>
          broadcasts.push([patches.length, onlooker.rows('SELECT revision FROM shows')]),
        overtaken: () => undefined,
      });
    const count = async (table) => (await onlooker.rows(`SELECT count(*) AS n FROM ${table}`))[0].n;
    return { store, other: createStore(onlooker), broadcasts, queue, time, count };
  }

  test('changes that come together share a commit, stored before it is broadcast; a bad one spoils no other', async () => {
    const { queue, broadcasts } = await setUp();
    const show = queue();
    const orders = [addOne, order({ type: 'timer.start', graphic: 'x' }), addOne];
    const results = await Promise.allSettled(orders.map((one) => show.dispatch(one)));
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    expect(broadcasts).toHaveLength(1);
    expect(await Promise.all(broadcasts[0])).toEqual([2, [{ revision: 2 }]]);
  });

  test('a commit that fails at its last statement leaves nothing, and the next one works', async () => {
    const { queue, broadcasts, other, count } = await setUp();
    const show = queue();
    const rename = (from, to) =>
      other.database.write((sql) => sql.run(`ALTER TABLE ${from} RENAME TO ${to}`));
    await rename('records', 'away');
    await expect(show.dispatch(say('Lost'))).rejects.toThrow('records');
    expect([show.show.revision, broadcasts, await count('log'), await count('patches')]).toEqual([
      0,
      [],
      0,
      0,
    ]);
    await rename('away', 'records');
    expect((await show.dispatch(addOne)).after).toMatchObject({ revision: 1, graphics: [] });
  });

  test('two writers lose none of each other’s changes, through folds of the patches too', async () => {
    const { queue, store, other, count } = await setUp();
    const write = async (own, prefix) => {
      for (let round = 0; round < 30; round++)
        await own.dispatch(
          order(
            { type: 'variable.add', name: 'n' },
            { type: 'variables.set', values: { [prefix]: `${round}`.repeat(900) } },
          ),
        );
    };
    await Promise.all([write(queue(), 'a'), write(queue(other), 'b')]);
    const { show } = await store.shows.load('s');
    expect(show.revision).toBe(60);
    expect(show.variables).toContainEqual({ name: 'n', value: 60 });
    expect(await count('patches')).toBeLessThan(60);
  });

  test('an undo finds a step from its own commit, and little more than the newest hundred steps is stored', async () => {
    const { queue, count } = await setUp();
    const show = queue();
    await Promise.all([addOne, addOne, order({ type: 'show.undo' })].map((one) => show.dispatch(one)));
    expect(show.show.variables).toEqual([{ name: 'n', value: 1 }]);
    for (let round = 0; round < 3; round++)
      await Promise.all(Array.from({ length: 70 }, () => show.dispatch(addOne)));
    expect(await count('steps')).toBeLessThan(100 + 64);
    for (let undone = 0; undone < 100; undone++) await show.dispatch(order({ type: 'show.undo' }));
    expect(show.show.variables).toEqual([{ name: 'n', value: 111 }]);
  });

  test('text comes back as it was, with a NUL, half a surrogate pair and SQL in it', async () => {
    const { queue, store } = await setUp();
    const text = `a\0b \ud83d '); DROP TABLE shows; -- $1 Київ`;
    const show = queue();
    await show.dispatch(order({ type: 'show.update', name: text }));
    await show.dispatch(say(text));
    expect((await store.shows.list())[0].name).toBe(text);
    expect((await store.shows.load('s')).show).toEqual(show.show);
    expect(await store.log.page('s', { q: "київ '); \0" }, 10)).toMatchObject([{ content: { text } }]);
  });

  test('the log says how long each content aired, and is searched, paged and pruned', async () => {
    const { queue, store, time } = await setUp();
    const show = queue();
    for (const [now, text] of [
      [1_000, 'Grüße 100%'],
      [5_000, 'Second'],
      [5_500, 'Third'],
    ]) {
      time.now = now;
      await show.dispatch(say(text));
    }
    const read = async (filter, limit = 10) =>
      (await store.log.page('s', filter, limit)).map(({ id, durationMs }) => [id, durationMs]);
    expect(await read({})).toEqual([
      [1, 4_000],
      [2, 500],
      [3, null],
    ]);
    expect(await read({ q: 'GRUßE ann' })).toEqual([[1, 4_000]]);
    expect(await read({ q: '%' })).toEqual([[1, 4_000]]);
    expect(await read({ from: 5_000, to: 5_500, graphic: 'c', type: ['content.changed'] })).toEqual([
      [2, 500],
    ]);
    expect(await read({ before: 3 }, 1)).toEqual([[2, 500]]);
    expect(await read({ after: 0 }, 1)).toEqual([[1, 4_000]]);
    await store.log.prune('s', 5_500);
    expect(await read({})).toEqual([[3, null]]);
  });

  test('a search finds entries that lie thousands apart', async () => {
    const { store } = await setUp();
    const entries = Array.from({ length: 5_000 }, (_, index) => ({
      id: index + 1,
      at: index,
      type: 'item.aired',
      text: index % 2_000 === 1_999 || index === 0 ? 'needle' : 'hay',
    }));
    await store.shows.create({ ...headOf('long'), lastEntry: 5_000 }, entries);
    for (const filter of [{ q: 'needle' }, { q: 'needle', after: 0 }])
      expect((await store.log.page('long', filter, 10)).map(({ id }) => id)).toEqual([1, 2_000, 4_000]);
    await store.log.prune('long', 4_500);
    expect(await store.log.page('long', {}, 10_000)).toHaveLength(500);
  });

  test('a key is spent once, whichever writer gets it, until it is pruned', async () => {
    const { queue, store, other, time } = await setUp();
    const once = {
      key: 'k',
      request: 'r',
      receiptOf: ({ after }) => ({ request: 'r', status: 200, revision: after.revision }),
    };
    const [one, two] = [queue(), queue(other)];
    time.now = 50;
    const results = await Promise.all([one, one, two].map((own) => own.dispatch({ ...addOne, once })));
    expect(results.filter(({ replay }) => replay)).toHaveLength(2);
    await store.receipts.prune(50);
    expect((await one.dispatch({ ...addOne, once })).after.variables).toEqual([{ name: 'n', value: 1 }]);
    await store.receipts.prune(51);
    expect((await one.dispatch({ ...addOne, once })).after.variables).toEqual([{ name: 'n', value: 2 }]);
  });

  test('a webhook’s messages are stored by their commit, new ones go first, and finished ones are pruned', async () => {
    const { queue, store, count } = await setUp();
    await store.webhooks.put('s', {
      id: 'w',
      createdAt: 0,
      url: '',
      events: null,
      paused: false,
      secret: '',
    });
    const [show, lane] = [queue(), { show: 's', webhook: 'w' }];
    await Promise.all(Array.from({ length: 103 }, (_, index) => show.dispatch(say(`Text ${index}`))));
    expect(await store.deliveries.lanes()).toEqual([{ ...lane, dueAt: 0 }]);
    const first = await store.deliveries.next(lane, 0);
    await store.deliveries.settle({ ...first, tries: 1, dueAt: 0, fault: 'No answer' });
    const texts = [];
    for (let next; (next = await store.deliveries.next(lane, 0));) {
      texts.push(JSON.parse(next.body).data.content.text);
      await store.deliveries.settle({ ...next, tries: next.tries + 1, dueAt: null });
    }
    expect([texts.length, texts[0], texts.at(-1)]).toEqual([103, 'Text 1', 'Text 0']);
    await store.deliveries.prune();
    expect(await count('deliveries')).toBe(100);
  });

  test('erasing a show leaves no row of it, but keeps a file that another show has', async () => {
    const { queue, store, count } = await setUp();
    await queue().dispatch(say('Gone'));
    await store.shows.create(headOf('other'), []);
    await store.triggers.add('s', { id: 't', createdAt: 0, hash: 'h' });
    for (const [show, hash] of [
      ['s', 'own'],
      ['s', 'both'],
      ['other', 'both'],
    ])
      await store.files.put(show, hash, file(hash));
    await store.shows.erase('s');
    expect(await Promise.all(['log', 'patches', 'steps', 'records', 'files', 'shows'].map(count))).toEqual([
      0, 0, 0, 0, 1, 1,
    ]);
    expect(Buffer.from((await store.files.get('both')).bytes).toString()).toBe('both');
  });

  const large = { mediaType: 'video/webm', bytes: Buffer.alloc(1_300_000, 'seven b') };

  test('a large file is kept in parts, which go once no show has it', async () => {
    const { store, count } = await setUp();
    const { files, shows } = store;
    await shows.create(headOf('other'), []);
    await Promise.all(['s', 'other'].map((show) => files.put(show, 'clip', large)));
    expect(await count('file_parts')).toBe(3);

    await shows.erase('s');
    await files.dropUnusedParts();
    expect(large.bytes.equals((await files.get('clip')).bytes)).toBe(true);
    const parts = [];
    for await (const part of (await files.open('clip')).read(524_000, 525_000)) parts.push(part);
    expect(Buffer.concat(parts)).toEqual(large.bytes.subarray(524_000, 525_000));

    await shows.erase('other');
    await files.dropUnusedParts();
    expect([await files.get('clip'), await count('file_parts')]).toEqual([undefined, 0]);
  });

  test('a large file that was stored halfway is not served, is known to the sweeper, and can be sent again', async () => {
    const { store, count } = await setUp();
    const { database, files, fileUses } = store;
    let writes = 0;
    const write = (work) => (++writes > 3 ? Promise.reject(new Error('Crashed')) : database.write(work));
    await expect(createStore({ ...database, write }).files.put('s', 'clip', large)).rejects.toThrow(
      'Crashed',
    );
    expect([await files.open('clip'), await count('file_parts')]).toEqual([undefined, 2]);
    expect(await fileUses.list()).toEqual([{ show: 's', hash: 'clip', unusedSince: null }]);
    await files.put('s', 'clip', large);
    expect(large.bytes.equals((await files.get('clip')).bytes)).toBe(true);
  });

  test('a writer that knew an erased show does not write into a new one of that id', async () => {
    const { queue, store } = await setUp();
    const stale = queue();
    await stale.dispatch(say('Old'));
    await store.shows.erase('s');
    await store.shows.create(
      { ...headOf('s', 2), show: { ...emptyShow('s'), revision: 1 }, lastEntry: 1 },
      [],
    );
    expect((await stale.dispatch(addOne)).after).toMatchObject({ revision: 2, graphics: [] });
  });

  test('a thumbnail is dropped once it has been out of use for two sweeps', async () => {
    const { files } = (await setUp()).store;
    const hashes = ['kept', 'dropped', 'back'];
    for (const hash of hashes) await files.putThumbnail('s', hash, file(hash));
    const stored = () => Promise.all(hashes.map(async (hash) => !!(await files.get(hash))));
    await files.sweepThumbnails('s', ['kept']);
    expect(await stored()).toEqual([true, true, true]);
    await files.sweepThumbnails('s', ['kept', 'back']);
    await files.sweepThumbnails('s', ['kept']);
    expect(await stored()).toEqual([true, false, true]);
  });
});
