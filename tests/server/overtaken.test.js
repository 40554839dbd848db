/** Large changes take a while, and something else happens meanwhile. */
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { png } from '../support/files';
import { host } from '../support/host';
import { isPosix } from '../support/platform';
import { newShow, ownServer, sharedServer } from '../support/server';

const server = sharedServer();

const manyItems = (start) =>
  Array.from({ length: 1_500 }, (_, index) => ({ text: `${start} ${index} ${'lorem ipsum '.repeat(25)}` }));

test('what a source’s old address gave never airs once the new one is saved', async () => {
  let asked;
  const hasAsked = new Promise((resolve) => (asked = resolve));
  const site = await host({ '/old': (_, response) => response.end('{"who":"Wrong"}', asked) });
  const show = await newShow(server);
  await show.air('news', { kind: 'ticker', items: manyItems('{{who}}') });
  await show.put('/sources/s', { url: `${site.origin}/old`, variables: true, paused: true });
  const polled = show.post('/sources/s/refresh');
  await hasAsked;
  // Gives the answer time to be read, and its items to be set aside for shaping.
  for (let turn = 0; turn < 20; turn++) await show.get('/variables');
  await show.patch('/sources/s', { url: `${site.origin}/new` });
  const atTheChange = await show.get('/variables');
  await polled;
  await show.patch('/variables', { other: 1 });
  expect(await show.get('/variables')).toEqual({ ...atTheChange, other: 1 });
});

test('an import keeps its uploads when another to the same id fails beside it', async () => {
  const show = await newShow(server);
  const { hash } = await show.put('/assets/logo', png(9, 7));
  await show.air('news', { kind: 'ticker', items: manyItems('Imported') });
  const good = Buffer.from(await (await server.request('GET', `/shows/${show.id}/export`)).arrayBuffer());
  const bad = Buffer.from(zipSync({ 'show.json': unzipSync(good)['show.json'] }));

  const other = await ownServer().start();
  const first = other.request('POST', '/import?id=x', good);
  await expect.poll(async () => (await fetch(`${other.origin}/files/${hash}`)).status).toBe(200);
  const second = await other.request('POST', '/import?id=x', bad);
  expect([(await first).status, second.status]).toEqual([201, 409]);
  expect((await fetch(`${other.origin}/files/${hash}`)).status).toBe(200);
});

test.runIf(isPosix)('a large change that is saved during a stop gets its answer', async () => {
  const own = await ownServer().start();
  const show = await newShow(own);
  const ticker = { kind: 'ticker', items: manyItems('Saved') };
  const answer = own.request('PUT', `/shows/${show.id}/graphics/news`, ticker).then(
    async (response) => (await response.json()).items?.length ?? 0,
    () => 0,
  );
  for (let turn = 0; turn < 20; turn++) await show.get('/variables');
  await own.stop('SIGTERM');
  await own.start();
  const saved = (await show.get('')).graphics[0]?.items.length ?? 0;
  expect(await answer).toBe(saved);
});
