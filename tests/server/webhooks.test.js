import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { Outage } from '../../server/outbound/request';
import { retryAt } from '../../server/webhooks/back-off';
import { receiver } from '../support/events';
import { newShow, ownServer, sharedServer } from '../support/server';

const server = sharedServer();
const deliveries = (show, id) => async () => (await show.get(`/webhooks/${id}/deliveries`)).deliveries;

test('a show runs with no panel: a countdown ends, a rule takes a cue, and signed webhooks tell of it', async () => {
  const show = await newShow(server);
  const { url, messages } = await receiver();
  const { secret } = await show.put('/webhooks/studio', {
    url,
    events: ['timer.completed', 'cue.taken', 'graphic.shown'],
  });
  await show.put('/graphics/count', { kind: 'timer', duration: '300ms' });
  await show.put('/graphics/title', { kind: 'content', content: { template: 'text', text: 'Grüß Gott' } });
  await show.put('/cues/open', { name: 'Open', commands: [{ type: 'graphic.show', graphic: 'title' }] });
  await show.put('/rules/at-zero', { when: { event: 'timer.completed', graphic: 'count' }, cue: 'open' });
  await show.post('/graphics/count/start');

  await expect.poll(() => messages).toHaveLength(3);
  expect(messages.map(({ body, headers }) => new Webhook(secret).verify(body, headers))).toMatchObject([
    {
      type: 'timer.completed',
      timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
      data: { show: show.id, graphic: 'count' },
    },
    { type: 'cue.taken', data: { cue: 'open', by: 'Rule at-zero' } },
    { type: 'graphic.shown', data: { content: { text: 'Grüß Gott' } } },
  ]);
  const [{ body, headers }] = messages;
  expect(() => new Webhook(secret).verify(body.replace('count', 'other'), headers)).toThrow('signature');
  expect((await show.get('/graphics/title')).onAir).toBe(true);
});

test('a message that fails is sent again under its id, and one that was never sent outlives a kill', async () => {
  const own = await ownServer().start();
  const show = await newShow(own);
  const { url, messages } = await receiver(
    (response, number) => number > 1 && response.writeHead(number === 2 ? 500 : 204).end(),
  );
  await show.put('/webhooks/w', { url });
  await show.air('t', { kind: 'timer' });
  await expect.poll(() => messages).toHaveLength(1);
  await own.restart('SIGKILL');
  await expect
    .poll(deliveries(show, 'w'))
    .toMatchObject([{ status: 'delivered', tries: 2, type: 'graphic.shown' }]);
  expect(messages).toHaveLength(3);
  expect(new Set(messages.map(({ headers, body }) => headers['webhook-id'] + body)).size).toBe(1);
});

test('a receiver that never answers holds up neither commands nor another receiver', async () => {
  const show = await newShow(server);
  const [dead, alive] = [await receiver(() => undefined), await receiver()];
  await show.put('/webhooks/dead', { url: dead.url });
  await show.put('/webhooks/alive', { url: alive.url });
  await show.put('/graphics/t', { kind: 'timer' });
  for (let round = 0; round < 20; round++) await show.post('/graphics/t/toggle');
  await expect
    .poll(() => alive.messages.map(({ data }) => data.id))
    .toEqual(Array.from({ length: 20 }, (_, index) => index + 1));
  expect((await deliveries(show, 'dead')()).map(({ status }) => status)).toEqual(Array(20).fill('waiting'));
  await show.delete('/webhooks/dead');
});

test('a test says how it went, a redirect is not followed, and 410 pauses the webhook', async () => {
  const show = await newShow(server);
  const statuses = [200, 307, 410];
  const { url, messages } = await receiver((response, number) =>
    response.writeHead(statuses[number - 1], { location: '/hook' }).end(),
  );
  const { secret } = await show.put('/webhooks/w', { url });
  expect(await show.post('/webhooks/w/test')).toMatchObject({ status: 'delivered', fault: null });
  expect(await show.post('/webhooks/w/test')).toMatchObject({
    status: 'failed',
    fault: 'The host answered 307 Temporary Redirect',
  });
  await show.air('t', { kind: 'timer' });
  await expect.poll(() => show.get('/webhooks/w')).toMatchObject({ paused: true, secret });
  await show.post('/graphics/t/hide');
  expect([messages.length, (await deliveries(show, 'w')()).length]).toEqual([3, 3]);
  expect((await show.put('/webhooks/w', { url })).secret).toBe(secret);
});

test('a bad address or secret is refused, and the secret is not repeated', async () => {
  const show = await newShow(server);
  const refusal = async (body) => (await (await show.request('PUT', '/webhooks/w', body)).json()).detail;
  expect(await refusal({ url: 'file:///etc/hosts' })).toContain('"url" takes an http or https address');
  expect(await refusal({ url: 'http://127.0.0.1/', secret: 'hunter2' })).toBe(
    '"secret" takes "whsec_" and 24 to 64 bytes in base64',
  );
});

test('tries come ever further apart, obey Retry-After, and end after about a day', () => {
  const times = [0];
  for (let next; (next = retryAt(times.length, new Outage(''), times.at(-1))) !== null;) times.push(next);
  expect(times.slice(0, 4)).toEqual([0, 1_000, 6_000, 36_000]);
  expect(times.at(-1) / 3_600_000).toBeCloseTo(23.6, 1);
  expect(retryAt(1, new Outage('', { status: 429, retryAfter: '120' }), 0)).toBe(120_000);
});
