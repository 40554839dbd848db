import { createHash } from 'node:crypto';
import { join } from 'node:path';
import Database from 'libsql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { sharedPostgres, twoNodes } from '../support/cluster';
import { png } from '../support/files';
import { newShow, ownServer, servedFile, showOn } from '../support/server';

const postgres = sharedPostgres();

/** Housekeeping runs four times in the time that the log is kept. */
const OFTEN = ['--keep-log', '1s'];
const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex');
const picture = (n) => png(n + 1, 1);

const setUps = {
  async SQLite() {
    const server = await ownServer().start({ args: OFTEN, node: ['--max-old-space-size=512'] });
    const database = new Database(join(server.data, 'strapline.db'));
    onTestFinished(() => void database.close());
    database.exec('PRAGMA busy_timeout = 5000; PRAGMA synchronous = OFF');
    return { nodes: [server, server], query: async (text) => database.prepare(text).all() };
  },
  async 'a cluster'() {
    const nodes = await twoNodes(postgres, OFTEN);
    return { nodes, query: (text) => postgres.query(nodes.url, text) };
  },
};

describe.each(Object.keys(setUps))('in %s', (name) => {
  async function setUp() {
    const { nodes, query } = await setUps[name]();
    const MARKS = "kind = 'unused-upload'";
    const sorted = async (text) => (await query(text)).map(({ hash }) => hash).sort();
    return {
      nodes,
      query,
      stored: () => sorted('SELECT hash FROM files'),
      marked: () => sorted(`SELECT id AS hash FROM records WHERE ${MARKS}`),
      /** As if every mark had been made this long before. */
      age: (minutes) =>
        query(
          `UPDATE records SET record = CAST(CAST(record AS BIGINT) - ${minutes * 60_000} AS TEXT) WHERE ${MARKS}`,
        ),
    };
  }
  const hashes = (from, to) =>
    Array.from({ length: to - from + 1 }, (_, n) => hashOf(picture(from + n))).sort();

  test('a picture that is replaced 250 times leaves only what undo, redo, a copy and the bin need', async () => {
    const { nodes, stored, age } = await setUp();
    const show = await newShow(nodes[0]);
    await show.put('/assets/photo', picture(0));
    await nodes[1].call('POST', '/shows', { id: 'copy', copyOf: show.id });
    await nodes[1].call('DELETE', '/shows/copy');
    for (let n = 1; n <= 250; n++) await show.put('/assets/photo', picture(n));
    for (let n = 0; n < 3; n++) await show.post('/undo');

    const kept = [...hashes(0, 0), ...hashes(150, 250)].sort();
    await expect.poll(() => age(2).then(stored), { timeout: 60_000, interval: 500 }).toEqual(kept);
    const there = showOn(nodes[1], show.id);
    const current = async () => servedFile(nodes[1], (await there.get('/assets')).assets[0].hash);
    for (let n = 0; n < 3; n++) await there.post('/redo');
    expect(await current()).toEqual(picture(250));
    for (let n = 0; n < 100; n++) await there.post('/undo');
    expect(await current()).toEqual(picture(150));
  }, 180_000);

  test('a file that no show has yet is kept for a while, and an import is given longer', async () => {
    const { nodes, query, stored, marked, age } = await setUp();
    const show = await newShow(nodes[0]);
    const refused = (n) => show.request('PUT', '/assets/photo', picture(n), { 'if-match': '*' });
    for (const n of [1, 2, 3]) expect((await refused(n)).status).toBe(412);
    await query(`INSERT INTO file_uses VALUES ('${hashOf(picture(3))}', 'importing')`);
    await expect.poll(async () => (await marked()).length).toBe(4);
    expect(await stored()).toEqual(hashes(1, 3));

    // An output with the longest delay may still be taking it off air.
    await age(1.5);
    await refused(4);
    await expect.poll(async () => (await marked()).length).toBe(5);
    expect(await stored()).toEqual(hashes(1, 4));

    await showOn(nodes[1], show.id).put('/assets/photo', picture(2));
    await age(2);
    await expect.poll(stored).toEqual(hashes(2, 3));
    await age(60);
    await expect.poll(stored).toEqual(hashes(2, 2));
    await expect.poll(marked).toEqual([]);
  });
});
