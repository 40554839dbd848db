import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { newShow, ownServer } from '../support/server';

test('SIGKILL straight after 200 acknowledged changes loses none', async () => {
  const server = await ownServer().start();
  const show = await newShow(server);
  await show.air('news', { kind: 'ticker' });
  // Long enough that the patches are folded into a snapshot on the way.
  const texts = Array.from({ length: 200 }, (_, index) => `Headline ${index} ${'word '.repeat(100)}`);
  for (const text of texts.slice(0, 100)) await show.post('/graphics/news/items', { text });
  await Promise.all(texts.slice(100).map((text) => show.post('/graphics/news/items', { text })));
  await server.stop('SIGKILL');

  await server.start();
  const { revision, graphics } = await show.get();
  expect(revision).toBeGreaterThanOrEqual(201);
  expect(graphics[0].items.map(({ text }) => text).sort()).toEqual(texts.sort());
});

test('killed while saving, it has every acknowledged batch and no half of one', async () => {
  const server = await ownServer().start();
  const show = await newShow(server);
  const batch = ['a', 'b'].map((name) => ({ type: 'variable.add', name }));
  let acknowledged = 0;
  for (let round = 1; round <= 4; round++) {
    const goal = acknowledged + 15 * round;
    const write = async () => {
      for (let count = 0; count < 100; count++) {
        await show.post('/commands', batch);
        if (++acknowledged === goal) server.signal('SIGKILL');
      }
    };
    await Promise.allSettled(Array.from({ length: 8 }, write));
    await server.stop();
    await server.start();
    const { a, b } = await show.get('/variables');
    expect(a).toBe(b);
    expect(a).toBeGreaterThanOrEqual(acknowledged);
    acknowledged = a;
  }
});

test('killed again and again during its first start, it comes up with a whole demo show', async () => {
  const server = ownServer();
  const began = performance.now();
  await ownServer().start();
  const startUp = performance.now() - began;
  for (const share of [0.6, 0.7, 0.8, 0.85, 0.9, 0.95]) {
    const starting = server.start().catch(() => undefined);
    await sleep(startUp * share);
    await server.stop('SIGKILL');
    await starting;
  }
  await server.start();
  expect((await server.call('GET', '/shows/main')).graphics).toHaveLength(3);
});

test('after a restart a running, a paused and a complete timer are each right and obey, and none completes twice', async () => {
  const server = await ownServer().start();
  const show = await newShow(server);
  const durations = { running: '30d', paused: 60, complete: 0.05, missed: 2 };
  for (const [id, duration] of Object.entries(durations))
    await show.put(`/graphics/${id}`, { kind: 'timer', duration });
  for (const id of ['running', 'paused', 'complete']) await show.post(`/graphics/${id}/start`);
  const paused = await show.post('/graphics/paused/pause');
  await expect.poll(() => show.logged('timer.completed')).toHaveLength(1);
  const before = await show.get('/graphics/running');
  await show.post('/graphics/missed/start');
  await server.stop('SIGKILL');
  await sleep(2_000);

  await (await server.start()).stop('SIGKILL');
  await server.start();
  const after = await show.get('/graphics/running');
  expect(before.live.valueMs - after.live.valueMs).toBe(after.now - before.now);
  expect((await show.get('/graphics/paused')).live).toEqual(paused.live);
  const [started, completed] = [await show.logged('timer.started'), await show.logged('timer.completed')];
  expect(completed.map(({ graphic }) => graphic)).toEqual(['complete', 'missed']);
  expect(completed[1].at).toBe(started.at(-1).at + 2_000);

  expect((await show.post('/graphics/running/pause')).live.status).toBe('paused');
  expect((await show.post('/graphics/paused/start')).live.status).toBe('running');
  expect((await show.post('/graphics/complete/reset')).live).toMatchObject({ status: 'idle', valueMs: 50 });
  expect(server.output).not.toContain('TimeoutOverflowWarning');
});

test('a countdown that was running at a restart completes with nobody asking', async () => {
  const server = await ownServer().start();
  const show = await newShow(server);
  await show.air('t', { kind: 'timer', duration: 2.5, atZero: 'hide' });
  await show.post('/graphics/t/start');
  expect(await server.stop('SIGTERM')).toBe(0);
  await server.start();
  await expect.poll(() => show.logged('graphic.hidden')).toHaveLength(1);
  expect(await show.logged('timer.completed')).toHaveLength(1);
});
