import { expect, test } from 'vitest';
import { bareRequest } from '../support/bare-request';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer({ token: 'admin-secret' });

const GOAL = [{ type: 'variable.add', name: 'goals' }];
const RENAME = [{ type: 'show.update', name: 'Renamed' }];

async function withTrigger() {
  const show = await newShow(server);
  const trigger = await show.post('/triggers', { commands: GOAL });
  return { ...trigger, show, goals: async () => (await show.get('/status'))['variable:goals'] ?? 0 };
}

async function holderOf(role) {
  const { id, token } = await server.call('POST', '/tokens', { role });
  return { id, headers: { authorization: `Bearer ${token}` } };
}

test('a GET or a POST fires it once, with no token', async () => {
  const { url, goals } = await withTrigger();
  const answer = await bareRequest(url);
  expect([answer.status, answer.headers['cache-control'], await goals()]).toEqual([200, 'no-store', 1]);
  await bareRequest(`${url}?cachebuster=7`);
  await bareRequest(url, { method: 'POST', body: 'anything', headers: { 'content-type': 'text/plain' } });
  expect(await goals()).toBe(3);
});

test('a retry with the same Idempotency-Key counts once', async () => {
  const { url, goals } = await withTrigger();
  const fire = async () => (await bareRequest(url, { headers: { 'idempotency-key': 'k' } })).status;
  expect([await fire(), await fire(), await goals()]).toEqual([200, 200, 1]);
});

test.each([
  [405, { method: 'HEAD' }],
  [405, { method: 'OPTIONS' }],
  [403, { headers: { 'sec-purpose': 'prefetch;prerender' } }],
  [403, { headers: { purpose: 'prefetch' } }],
  [403, { headers: { 'x-purpose': 'preview' } }],
  [403, { headers: { 'x-moz': 'prefetch' } }],
  ...[
    'Slackbot-LinkExpanding 1.0',
    'Mozilla/5.0 (compatible; Discordbot/2.0)',
    'TelegramBot (like TwitterBot)',
    'WhatsApp/2.23.20.0',
    'facebookexternalhit/1.1',
    'Mozilla/5.0 (Windows NT 6.1; WOW64) SkypeUriPreview Preview/0.5',
  ].map((agent) => [403, { headers: { 'user-agent': agent } }]),
])('it answers %i and does not fire for %j', async (status, options) => {
  const { url, goals } = await withTrigger();
  expect([(await bareRequest(url, options)).status, await goals()]).toEqual([status, 0]);
});

test('a phone whose name ends in "bot" is no previewer', async () => {
  const { url, goals } = await withTrigger();
  await bareRequest(url, { headers: { 'user-agent': 'Mozilla/5.0 (Linux; Android 10; CUBOT X30)' } });
  expect(await goals()).toBe(1);
});

test.each(['https://deck.example', 'null', 'file://'])(
  'a page from %s fires it and may read the answer',
  async (origin) => {
    const { url, goals } = await withTrigger();
    const { status, headers } = await bareRequest(url, { method: 'POST', headers: { origin } });
    expect([status, headers['access-control-allow-origin'], await goals()]).toEqual([200, '*', 1]);
  },
);

test('a wrong or removed secret fires nothing, and a secret is no token', async () => {
  const { id, url, show, goals } = await withTrigger();
  expect((await bareRequest(url.slice(0, -1))).status).toBe(404);
  const authorization = `Bearer ${url.split('/').at(-1)}`;
  expect((await show.request('GET', '', undefined, { authorization })).status).toBe(401);
  await show.delete(`/triggers/${id}`);
  expect([(await bareRequest(url)).status, await goals()]).toEqual([404, 0]);
});

test("it does not pass to a new show that takes an erased one's id", async () => {
  const { url, show, goals } = await withTrigger();
  await show.delete();
  await server.call('DELETE', `/bin/${show.id}`);
  await server.call('POST', '/shows', { id: show.id });
  expect([(await bareRequest(url)).status, await goals()]).toEqual([404, 0]);
});

test('the same commands get the same address, unless it is named', async () => {
  const { url, show } = await withTrigger();
  expect((await show.post('/triggers', { commands: GOAL })).url).toBe(url);
  expect((await show.post('/triggers', { id: 'spare', commands: GOAL })).url).not.toBe(url);
  expect((await show.request('POST', '/triggers', { id: 'spare', commands: GOAL })).status).toBe(409);
  for (const commands of [[], [{ type: 'timer.explode' }]])
    expect((await show.request('POST', '/triggers', { commands })).status).toBe(400);
});

test("its commands are all or none, and the log gives the button's name", async () => {
  const { show, goals } = await withTrigger();
  const commands = [...GOAL, { type: 'timer.start', graphic: 'half' }];
  const { url } = await show.post('/triggers', { name: 'Kick-off', commands });
  expect([(await bareRequest(url)).status, await goals()]).toEqual([404, 0]);
  await show.put('/graphics/half', { kind: 'timer' });
  expect([(await bareRequest(url)).status, await goals()]).toEqual([200, 1]);
  expect(await show.logged('timer.started')).toMatchObject([{ by: 'Button Kick-off' }]);
});

test.each([[RENAME], [[{ type: 'show.undo' }, ...RENAME]]])(
  "an operator can neither make, see nor remove an admin's %j",
  async (commands) => {
    const { id, show } = await withTrigger();
    const { headers } = await holderOf('operator');
    await show.post('/triggers', { id: 'theirs', commands });
    expect((await show.request('POST', '/triggers', { commands }, headers)).status).toBe(403);
    const { triggers } = await (await show.request('GET', '/triggers', undefined, headers)).json();
    expect(triggers.map((trigger) => trigger.id)).toEqual([id]);
    expect((await show.request('DELETE', '/triggers/theirs', undefined, headers)).status).toBe(404);
  },
);

test('an editor can neither make nor list any', async () => {
  const { show } = await withTrigger();
  const { headers } = await holderOf('editor');
  expect((await show.request('POST', '/triggers', { commands: GOAL }, headers)).status).toBe(403);
  expect((await show.request('GET', '/triggers', undefined, headers)).status).toBe(403);
});

test('it outlives the token that made it, and a restart', async () => {
  const show = await newShow(server);
  const { id, headers } = await holderOf('operator');
  const { url } = await (await show.request('POST', '/triggers', { commands: GOAL }, headers)).json();
  await server.call('DELETE', `/tokens/${id}`);
  await server.restart();
  expect((await bareRequest(url)).status).toBe(200);
  expect((await show.get('/status'))['variable:goals']).toBe(1);
});
