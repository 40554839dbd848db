import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { applyPatch } from '../../core/patch/apply';
import { host, rss } from '../support/host';
import { connect, newShow, sharedServer } from '../support/server';

const server = sharedServer({ token: 'root-secret', args: ['--log-level', 'debug'] });
const KEY = '9f8e7d6c5b4a39281706';
const tokenOf = async (role) => (await server.call('POST', '/tokens', { role })).token;
const deskOf = (show, token) => connect(server, show.id, { auth: { show: show.id, desk: true, token } });

async function showWithKey(answer = rss('One')) {
  const { origin, pages } = await host({ '*': answer });
  const show = await newShow(server);
  await show.put('/graphics/news', { kind: 'ticker' });
  const url = `${origin}/feed?apiKey=${KEY}`;
  await show.put('/sources/wire', { url, ticker: 'news', approval: true });
  await show.post('/sources/wire/refresh');
  return { show, origin, pages, url };
}

test.each(['editor', 'operator'])('an %s reads no key, by REST or at a desk', async (role) => {
  const { show, origin, url } = await showWithKey();
  const token = await tokenOf(role);
  const [desk, admin] = [await deskOf(show, token), await deskOf(show, server.token)];
  const ask = async (method, path) =>
    (await show.request(method, path, undefined, { authorization: `Bearer ${token}` })).text();

  const masked = `${origin}/feed?apiKey=•••`;
  for (const path of ['/sources', '/sources/wire']) expect(await ask('GET', path)).toContain(masked);
  for (const action of ['refresh', 'approve', 'reject', 'restore'])
    expect(await ask('POST', `/sources/wire/${action}`)).toContain(masked);
  expect((await show.get('/sources/wire')).url).toBe(url);

  await show.patch('/sources/wire', { url: `${origin}/${KEY}/feed`, paused: true });
  await show.put('/sources/second', { url, variables: true, paused: true });
  await show.delete('/sources/wire');
  const { revision } = await show.post('/undo');
  for (const { heard } of [desk, admin]) await expect.poll(() => heard.patch.at(-1)?.revision).toBe(revision);
  const addresses = ({ heard }) =>
    heard.patch.reduce(applyPatch, heard.snapshot[0].show).sources.map(({ settings }) => settings.url);
  expect(addresses(desk)).toEqual([`${origin}/•••/feed`, masked]);
  expect(addresses(admin)).toEqual([`${origin}/${KEY}/feed`, url]);
  const rest = await Promise.all(['', '/history', '/log', '/log.csv'].map((path) => ask('GET', path)));
  expect(JSON.stringify([desk.heard, rest, server.output])).not.toContain(KEY);
});

test('a key that the host repeats is in no error and no log entry', async () => {
  const { show } = await showWithKey(`error,bad key ${KEY}\n1,2\n`);
  await show.patch('/sources/wire', { columns: { text: 'Headline' }, header: 'yes' });
  const { status } = await show.post('/sources/wire/refresh');
  expect(status.error).toContain('bad key •••');
  expect(JSON.stringify(await show.get('/log'))).not.toContain(KEY);
});

test('a masked address cannot be saved', async () => {
  const { show, url } = await showWithKey();
  const headers = { authorization: `Bearer ${await tokenOf('editor')}` };
  const read = await (await show.request('GET', '/sources/wire', undefined, headers)).json();
  for (const [method, body] of [
    ['PUT', read],
    ['PATCH', { url: new URL(read.url).href }],
  ])
    expect(await (await show.request(method, '/sources/wire', body)).json()).toMatchObject({
      status: 400,
      detail: expect.stringContaining('masked'),
    });
  expect((await show.get('/sources/wire')).url).toBe(url);
});

test('an export leaves keys out if asked, and still imports', async () => {
  const { show, origin } = await showWithKey();
  await show.put('/sources/open', { url: `${origin}/feed?lang=en`, ticker: 'news' });
  const exported = async (query) =>
    new Uint8Array(await (await show.request('GET', `/export${query}`)).arrayBuffer());
  const textOf = (file) => Buffer.from(unzipSync(file)['show.json']).toString();
  expect(textOf(await exported('?unknown=1'))).toContain(KEY);

  const file = await exported('?keys=omit');
  expect(textOf(file)).not.toContain(KEY);
  await server.call('POST', '/import?id=keyless', file);
  expect((await server.call('GET', '/shows/keyless/sources')).sources).toMatchObject([
    { url: `${origin}/feed?apiKey=KEY-LEFT-OUT`, paused: true },
    { url: `${origin}/feed?lang=en`, paused: false },
  ]);
});
