import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { crash } from '../../scripts/crash/run.js';
import { woff2 } from '../support/files';
import { isPosix } from '../support/platform';
import { newShow, ownServer } from '../support/server';

test('SIGKILL under writes, in a start or in a migration loses nothing acknowledged, and halves no batch', async () => {
  const { kills, acknowledged } = await crash({
    seed: 1,
    rounds: { writes: 2, restarts: 1, firstStarts: 1, migrations: 1 },
    oldEntries: 8_000,
    mostWrites: 80,
  });
  expect([...kills.values()].reduce((sum, count) => sum + count)).toBe(5);
  expect(acknowledged).toBeGreaterThan(0);
}, 180_000);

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
  expect(await server.stop('SIGTERM')).toBe(isPosix ? 0 : null);
  await server.start();
  await expect.poll(() => show.logged('graphic.hidden')).toHaveLength(1);
  expect(await show.logged('timer.completed')).toHaveLength(1);
});

test('undo and redo are named, and survive SIGKILL, even for a font that was replaced', async () => {
  const own = await ownServer().start();
  const show = await newShow(own);
  await show.put('/assets/brand', woff2());
  await show.patch('', { theme: { font: 'brand' } });
  await show.put('/graphics/news', {
    kind: 'ticker',
    mode: 'flip',
    label: 'A label to measure',
    items: [{ text: 'One' }],
    onAir: true,
  });
  const laneOf = async () => (await show.get('/graphics/news')).live.cells[0].x;
  const lane = await laneOf();
  await show.post('/commands', [
    { type: 'show.update', theme: { font: null } },
    { type: 'asset.remove', asset: 'brand' },
  ]);
  await show.put('/graphics/break', { kind: 'timer', name: 'Break', mode: 'up' });
  const started = await show.post('/graphics/break/start');
  await show.post('/graphics/break/reset');
  await own.restart('SIGKILL');

  expect(await show.post('/undo')).toMatchObject({
    name: 'reset Break',
    kept: 0,
    undo: { name: 'start Break' },
    redo: { name: 'reset Break' },
  });
  const { now, live } = await show.get('/graphics/break');
  expect(live.valueMs - started.live.valueMs).toBe(now - started.now);
  await own.restart('SIGKILL');
  await show.post('/redo');
  expect((await show.get('/graphics/break')).live.status).toBe('idle');
  for (let count = 0; count < 4; count++) await show.post('/undo');
  expect(await laneOf()).toBe(lane);
});
