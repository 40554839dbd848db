import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { applyPatch } from '../../core/patch/apply';
import { byKeeper, sharedPostgres, twoNodes } from '../support/cluster';
import { listen, receiver } from '../support/events';
import { png } from '../support/files';
import { host, rss } from '../support/host';
import { isPosix } from '../support/platform';
import { strapline } from '../support/program';
import { connect, newShow, outputNamed, ownServer, servedFile, showOn } from '../support/server';

const postgres = sharedPostgres();

async function showOnBoth(nodes, settings) {
  const here = await newShow(nodes[0], settings);
  return [here, showOn(nodes[1], here.id)];
}

const pageState = ({ heard }) => {
  const { show } = heard.snapshot.at(-1);
  return heard.patch.filter(({ revision }) => revision > show?.revision).reduce(applyPatch, show);
};

test('nodes that start together make one demo show, keep the database’s time, and give writes one order', async () => {
  const nodes = await twoNodes(postgres);
  expect(await nodes[1].call('GET', '/shows')).toEqual({ shows: [{ id: 'main', name: 'Demo show' }] });
  for (const node of nodes) {
    const [before, { now }, after] = [Date.now(), await node.call('GET', '/health'), Date.now()];
    expect(now).toBeGreaterThan(before - 50);
    expect(now).toBeLessThan(after + 50);
    expect(node.output).not.toContain('hunter2');
  }

  const shows = await showOnBoth(nodes);
  const pages = await Promise.all(nodes.map((node) => connect(node, shows[0].id)));
  const add = (show) => show.post('/commands', [{ type: 'variable.add', name: 'n' }]);
  const receipts = await Promise.all(Array.from({ length: 100 }, (_, index) => add(shows[index % 2])));
  expect(new Set(receipts.map(({ revision }) => revision)).size).toBe(100);
  for (const page of pages)
    await expect.poll(() => pageState(page)).toMatchObject({ revision: 100, variables: [{ value: 100 }] });

  // Each of these would be refused, or would do nothing, on a node that had yet to hear of the one before.
  for (let round = 0; round < 15; round++) {
    await shows[0].air(`t${round}`, { kind: 'timer' });
    await shows[1].post(`/graphics/t${round}/hide`);
    expect((await shows[0].get(`/graphics/t${round}`)).onAir).toBe(false);
  }

  // A write of which no node is told.
  const unheard = `WITH next AS (UPDATE shows SET revision = revision + 1 WHERE id = $1 RETURNING revision)
    INSERT INTO patches SELECT $1, revision, '[{"op":"set","path":["settings","name"],"value":"Unheard"}]' FROM next`;
  await postgres.query(nodes.url, unheard, [shows[0].id]);
  for (const page of pages) await expect.poll(() => pageState(page).settings.name).toBe('Unheard');
});

test('uploads, tokens, undo, keys, events, outputs, sources and the bin work across nodes', async () => {
  const nodes = await twoNodes(postgres, ['--token', 'root']);
  for (const node of nodes) node.token = 'root';
  const [a, b] = await showOnBoth(nodes, { starter: 'news' });
  const { events } = await listen(b, '?token=root');

  const { hash } = await a.put('/assets/logo', png(8, 8));
  expect(await servedFile(nodes[1], hash)).toEqual(png(8, 8));
  for (const show of [a, b]) await show.request('POST', '/variables/n/add', {}, { 'idempotency-key': 'k' });
  await a.post('/graphics/break/show');
  expect(await b.post('/undo')).toMatchObject({ name: 'show Break' });
  expect(await a.get('/variables')).toEqual({ n: 1 });
  await expect.poll(() => events.map(({ type }) => type)).toEqual(['graphic.shown', 'graphic.hidden']);

  const { id, token } = await nodes[0].call('POST', '/tokens', { role: 'viewer' });
  const output = await connect(nodes[1], '', { auth: { show: a.id, token } });
  const desk = await connect(nodes[0], '', { auth: { show: a.id, token: 'root', desk: true } });
  output.socket.emit('output', outputNamed('Far'));
  const outputs = () => desk.heard.attendance?.at(-1).outputs.map(({ name }) => name);
  await expect.poll(outputs).toEqual(['Far']);
  await a.post('/outputs/Far/reload');
  await expect.poll(() => output.heard.reload).toHaveLength(1);
  await nodes[0].call('DELETE', `/tokens/${id}`);
  await expect.poll(() => [output.socket.connected, outputs()]).toEqual([false, []]);

  const feed = await host({ '/': rss('First') });
  await a.put('/sources/wire', { url: `${feed.origin}/`, ticker: 'news', interval: '1h' });
  for (const [show, title] of [
    [a, 'Second'],
    [b, 'Third'],
  ]) {
    feed.pages['/'] = rss(title);
    expect((await show.post('/sources/wire/refresh')).status).toMatchObject({
      error: null,
      checkedAt: expect.any(Number),
    });
    expect((await show.get('/graphics/news/items')).items.at(-1).text).toBe(title);
  }

  await b.delete();
  await nodes[1].call('DELETE', `/bin/${a.id}`);
  await expect
    .poll(() => [desk.heard.snapshot.at(-1).show, desk.heard.shows.at(-1).length])
    .toEqual([null, 1]);
  await nodes[1].call('POST', '/shows', { id: a.id, name: 'Again' });
  await expect.poll(() => desk.heard.snapshot.at(-1).show?.settings.name).toBe('Again');
});

test.runIf(isPosix)(
  'due work is done once, and a frozen node is taken over from and does no harm on waking',
  async () => {
    const nodes = await twoNodes(postgres);
    const [show] = await showOnBoth(nodes);
    const hook = await receiver();
    let held;
    const feed = await host({ '/': rss('Old') });
    await show.put('/graphics/news', { kind: 'ticker' });
    await show.put('/graphics/t', { kind: 'timer', duration: 1 });
    await show.put('/cues/count', { commands: [{ type: 'variable.add', name: 'ends' }] });
    await show.put('/rules/r', { when: { event: 'timer.completed', graphic: 't' }, cue: 'count' });
    await show.put('/webhooks/w', { url: hook.url, events: ['timer.completed'] });
    await show.put('/sources/wire', { url: `${feed.origin}/`, ticker: 'news', interval: 1 });
    const [keeper, other] = (await byKeeper(postgres, nodes, show.id)).map((node) => showOn(node, show.id));
    const texts = async () => (await other.get('/graphics/news/items')).items.map(({ text }) => text);
    await expect.poll(texts).toEqual(['Old']);

    // The keeper freezes with a poll under way, whose answer is out of date by the time that it wakes.
    feed.pages['/'] = (_, response) => (held = response);
    await expect.poll(() => held).toBeDefined();
    await keeper.post('/graphics/t/start');
    keeper.server.signal('SIGSTOP');
    held.end(rss('Stale'));
    feed.pages['/'] = rss('Fresh');
    await expect.poll(texts).toEqual(['Fresh']);
    await expect.poll(() => hook.messages).toHaveLength(1);

    const page = await connect(other.server, show.id);
    keeper.server.signal('SIGCONT');
    const polls = feed.requests.length;
    await keeper.post('/graphics/t/start');
    await expect.poll(() => [hook.messages.length, feed.requests.length > polls + 1]).toEqual([2, true]);
    expect([await keeper.get('/variables'), (await keeper.logged('timer.completed')).length]).toEqual([
      { ends: 2 },
      2,
    ]);
    expect(JSON.stringify(page.heard)).not.toContain('Stale');
    expect(await byKeeper(postgres, nodes, show.id)).toEqual([other.server, keeper.server]);
  },
);

test.runIf(isPosix)(
  'a node that freezes while it holds a show’s row does not keep the other from writing',
  async () => {
    const nodes = await twoNodes(postgres);
    const [a, b] = await showOnBoth(nodes);
    // A commit reads this table after it has locked the show's row.
    await a.put('/graphics/t', { kind: 'timer' });
    const holdUp = postgres.query(nodes.url, 'BEGIN; LOCK log; SELECT pg_sleep(0.7); COMMIT');
    const waiting = async (event) =>
      (
        await postgres.query(
          nodes.url,
          'SELECT 1 FROM pg_stat_activity WHERE wait_event = $1 AND datname = current_database()',
          [event],
        )
      ).length;
    await expect.poll(() => waiting('PgSleep')).toBe(1);
    const frozen = a.request('POST', '/graphics/t/show');
    await expect.poll(() => waiting('relation')).toBe(1);
    nodes[0].signal('SIGSTOP');
    await holdUp;
    expect(await b.post('/variables/n/add')).toEqual({ n: 1 });
    nodes[0].signal('SIGCONT');
    expect((await frozen).status).toBe(503);
    expect((await a.get('/graphics/t')).onAir).toBe(false);
  },
);

test('while the database is away writes get a 503 and pages keep their show; then all recovers', async () => {
  const nodes = await twoNodes(postgres);
  const [a, b] = await showOnBoth(nodes);
  const feed = await host({ '/': rss('Before') });
  await a.put('/graphics/news', { kind: 'ticker' });
  await a.put('/sources/wire', { url: `${feed.origin}/`, ticker: 'news', interval: 1 });
  await a.air('t', { kind: 'timer', duration: 1 });
  const page = await connect(nodes[1], a.id);
  const { events } = await listen(b, '?type=timer.completed,source.failed');
  await a.post('/graphics/t/start');
  const endsAt = Date.now() + 1_000;
  await postgres.stop();
  let late;
  try {
    late = await listen(a, '?type=timer.completed&after=0');
    const refused = await b.request('POST', '/variables/lost/add');
    expect([refused.status, (await refused.json()).detail]).toEqual([
      503,
      expect.stringContaining('Nothing was changed'),
    ]);
    await expect.poll(async () => (await nodes[0].request('GET', '/ready')).status).toBe(503);
    expect(pageState(await connect(nodes[1], a.id)).graphics).toHaveLength(2);
    await expect.poll(Date.now).toBeGreaterThan(endsAt + 1_000);
  } finally {
    await postgres.start();
  }
  feed.pages['/'] = rss('After');
  await expect.poll(async () => (await a.request('POST', '/variables/n/add')).status).toBe(200);
  await expect
    .poll(() => pageState(page))
    .toMatchObject({
      variables: [{ name: 'n', value: 1 }],
      graphics: [{ items: [{ text: 'After' }] }, { run: { status: 'complete' } }],
    });
  for (const heard of [events, late.events])
    await expect.poll(() => heard.map(({ type }) => type)).toEqual(['timer.completed']);
  expect([page.socket.connected, page.heard.snapshot.every(({ show }) => show)]).toEqual([true, true]);
});

test('move takes an installation from SQLite to PostgreSQL, whole, and only into an empty database', async () => {
  const single = await ownServer().start();
  const show = await newShow(single, { starter: 'match' });
  const hook = await receiver();
  const inParts = Buffer.concat([png(8, 8), Buffer.alloc(1_500_000, 'seven b')]);
  const { hash } = await show.put('/assets/logo', inParts);
  await show.post('/commands', Array(500).fill({ type: 'graphic.toggle', graphic: 'score' }));
  await show.post('/commands', Array(500).fill({ type: 'graphic.toggle', graphic: 'names' }));
  await show.request('POST', '/variables/goals/add', {}, { 'idempotency-key': 'k' });
  const { secret } = await show.put('/webhooks/w', { url: hook.url });
  const { path } = await show.post('/triggers', { commands: [{ type: 'timer.start', graphic: 'match' }] });
  const { token } = await single.call('POST', '/tokens', { role: 'editor' });
  const read = async (own) =>
    JSON.stringify(
      [await own.get(), await own.get('/log?limit=2000'), await own.get('/history')],
      (key, value) => (key === 'now' ? 0 : value),
    );
  const before = await read(show);

  const url = await postgres.database();
  const move = () => strapline(['move', '--data', single.data, '--database', url]);
  expect((await move()).stderr).toContain('Another Strapline is using the data folder');
  await single.stop('SIGTERM');
  expect(await move()).toMatchObject({ code: 0, stdout: expect.stringContaining('shows: 2, uploads: 1') });
  expect(await move()).toMatchObject({ code: 1, stderr: expect.stringContaining('move into an empty one') });

  const node = await ownServer().start({ args: ['--database', url] });
  const moved = showOn(node, show.id);
  expect(await read(moved)).toBe(before);
  expect(inParts.equals(await servedFile(node, hash))).toBe(true);
  expect((await node.call('GET', `/session?token=${token}`)).role).toBe('editor');
  expect(
    (await moved.request('POST', '/variables/goals/add', {}, { 'idempotency-key': 'k' })).headers.has(
      'idempotent-replayed',
    ),
  ).toBe(true);
  expect((await moved.post('/undo')).name).toBe('add 1 to goals');
  await fetch(node.origin + path);
  await expect.poll(() => hook.messages).toHaveLength(1);
  expect(new Webhook(secret).verify(hook.messages[0].body, hook.messages[0].headers).type).toBe(
    'timer.started',
  );
});

test('a database that is absent or newer stops the start with one sentence, and no password', async () => {
  const url = await postgres.database();
  await postgres.query(url, 'CREATE TABLE strapline_format AS SELECT 999 AS version');
  const failure = (database) =>
    ownServer()
      .start({ args: ['--database', database] })
      .catch(({ message }) => message);
  expect(await failure(url)).toContain('saved by a newer Strapline');
  expect(await failure(`${url}x`)).toMatch(
    /^The server ended with 1: Cannot use the PostgreSQL database .*: database "test\d+x" does not exist\.\n$/,
  );
});
