/** A show as an earlier release stored it is one from which some settings and fields have been cut. */
import { join } from 'node:path';
import Database from 'libsql';
import { describe, expect, test } from 'vitest';
import { sharedPostgres } from '../support/cluster';
import { connect, newShow, ownServer } from '../support/server';

const postgres = sharedPostgres();

/** A ticker's `align` and `transition`, a lower third's `tag`, the theme's `radius` and a source's `showAge`. */
const LATER = ['align', 'transition', 'tag', 'radius', 'showAge'];
const COLUMNS = { snapshots: 'state', patches: 'changes', steps: 'step' };

const withoutLater = (json) =>
  JSON.stringify(
    JSON.parse(json, (key, value) => {
      if (Array.isArray(value)) return value.filter((change) => !LATER.includes(change?.path?.at(-1)));
      return LATER.includes(key) ? undefined : value;
    }),
  );

/** `run` takes a statement with `$1` and its values, and gives rows. */
async function cut(run) {
  const stored = async () => JSON.stringify(await run('SELECT changes FROM patches', []));
  expect(await stored()).toContain('align');
  for (const [table, column] of Object.entries(COLUMNS))
    for (const { json } of await run(`SELECT ${column} AS json FROM ${table}`, []))
      await run(`UPDATE ${table} SET ${column} = $1 WHERE ${column} = $2 RETURNING show`, [
        withoutLater(json),
        json,
      ]);
}

const databases = {
  SQLite: async (server) => ({
    args: [],
    async age() {
      const database = new Database(join(server.data, 'strapline.db'));
      await cut((sql, values) => database.prepare(sql.replaceAll('$', '?')).all(values));
      database.close();
    },
  }),
  async PostgreSQL() {
    const url = await postgres.database();
    return { args: ['--database', url], age: () => cut((sql, values) => postgres.query(url, sql, values)) };
  },
};

const strap = (title) => ({ template: 'lower-third', title });

describe.each(Object.keys(databases))('%s', (name) => {
  async function storedEarlier(build) {
    const server = ownServer();
    const { args, age } = await databases[name](server);
    await server.start({ args });
    const show = await newShow(server);
    await build(show);
    await server.stop();
    await age();
    await server.start({ args });
    return { show, restart: () => server.stop().then(() => server.start({ args })), args };
  }

  test('what a stored show lacks reads as its default, can be changed, and stays changed', async () => {
    const { show, restart } = await storedEarlier(async (old) => {
      await old.put('/graphics/news', { kind: 'ticker' });
      await old.put('/graphics/card', { kind: 'content', content: strap('Ada'), playlist: [strap('Bo')] });
      await old.put('/cues/guest', {
        commands: [{ type: 'content.set', graphic: 'card', content: strap('Cy') }],
      });
      await old.put('/sources/wire', { url: 'file:news.csv', ticker: 'news', paused: true });
    });
    const { heard } = await connect(show.server, show.id);
    expect(heard.snapshot[0].show.graphics[0].settings).toMatchObject({
      align: 'center',
      transition: { name: 'slide' },
    });
    expect(await show.get('/graphics/card')).toMatchObject({ content: { tag: '' }, playlist: [{ tag: '' }] });
    expect((await show.get('/cues/guest')).commands[0].content.tag).toBe('');

    await show.patch('/graphics/news', { align: 'top', transition: { duration: 2 } });
    await show.patch('', { theme: { radius: 9 } });
    await show.patch('/sources/wire', { showAge: true });
    await restart();
    expect(await show.get('/graphics/news')).toMatchObject({
      align: 'top',
      transition: { name: 'slide', duration: 2, direction: 'up' },
    });
    expect([(await show.get()).theme.radius, (await show.get('/sources/wire')).showAge]).toEqual([9, true]);
  });

  test('stored undo steps still undo, and a graphic that they bring back is whole', async () => {
    const { show } = await storedEarlier(async (old) => {
      await old.put('/graphics/news', { kind: 'ticker' });
      await old.put('/graphics/card', { kind: 'content', content: strap('Ada') });
      await old.post('/graphics/card/set', { content: strap('Bo') });
      await old.patch('', { theme: { name: 'sport' } });
      await old.delete('/graphics/news');
    });
    for (let step = 0; step < 3; step++) expect((await show.post('/undo')).kept).toBe(0);
    expect((await show.patch('/graphics/news', { align: 'bottom' })).align).toBe('bottom');
    expect((await show.get('/graphics/card')).content).toMatchObject({ title: 'Ada', tag: '' });
    expect((await show.get()).theme).toMatchObject({ name: 'news', radius: null });
  });

  test('a graphic that changed its kind gains nothing of its old kind, so the show still imports', async () => {
    const { show } = await storedEarlier(async (old) => {
      await old.put('/graphics/g', { kind: 'ticker' });
      await old.put('/graphics/g', { kind: 'timer' });
    });
    expect(await show.get('/graphics/g')).not.toHaveProperty('align');
    const file = Buffer.from(await (await show.request('GET', '/export')).arrayBuffer());
    expect((await show.server.request('POST', '/import?id=again', file)).status).toBe(201);
  });

  test.runIf(name === 'PostgreSQL')(
    'two nodes that each filled it in lose none of each other’s changes',
    async () => {
      const { show, args } = await storedEarlier((old) => old.put('/graphics/news', { kind: 'ticker' }));
      const other = await ownServer().start({ args });
      const path = `/shows/${show.id}/graphics/news`;
      await Promise.all([show.get(), other.call('GET', path)]);
      await show.patch('/graphics/news', { align: 'top' });
      await other.call('PATCH', path, { transition: { duration: 2 } });
      for (const node of [show.server, other])
        expect(await node.call('GET', path)).toMatchObject({
          align: 'top',
          transition: { name: 'slide', duration: 2 },
        });
    },
  );
});
