import { expect, test } from 'vitest';
import { memoryOf, PROBED } from '../../scripts/server-memory.js';
import { connect, newShow, sharedServer } from '../support/server';
import { stalledListener, stalledPage } from '../support/stalled';

const MB = 1024 * 1024;
/** The most that a show keeps for delayed outputs, with the state that it starts from. How full it is depends on timing. */
const PAST = 9 * MB;

const server = sharedServer({ node: PROBED });

async function metric(name) {
  const text = await (await server.request('GET', '/metrics')).text();
  return Number(new RegExp(`^strapline_${name} (\\d+)`, 'm').exec(text)[1]);
}
const dropped = () => metric('stalled_clients_total');

/** About a megabyte, and each time another. */
const variables = (round) =>
  Object.fromEntries(
    Array.from({ length: 500 }, (_, index) => [`v${index}`, `${round} `.padEnd(2_000, 'x')]),
  );

test('pages that stop reading are dropped and leave nothing in memory, while one that reads misses nothing', async () => {
  const show = await newShow(server);
  await show.patch('/variables', variables(0));
  const { socket, heard } = await connect(server, show.id);
  for (const transports of [['websocket'], ['polling', 'websocket']]) {
    await stalledPage(server, show.id, transports);
  }
  const [droppedBefore, { live }] = [await dropped(), await memoryOf(server)];

  // The system's own buffers take some megabytes first.
  let round = 0;
  while ((await dropped()) < droppedBefore + 2 && round < 60)
    await show.patch('/variables', variables(++round));
  expect(await dropped()).toBe(droppedBefore + 2);
  for (const last = round + 12; round < last;) await show.patch('/variables', variables(++round));
  expect((await memoryOf(server)).live - live).toBeLessThan(PAST + 4 * MB);
  await socket.emitWithAck('clock');
  expect(heard.patch).toHaveLength(round);
});

test('a page that asks for snapshots without reading them is dropped', async () => {
  const show = await newShow(server);
  const content = { template: 'custom', fields: variables(0) };
  await show.put('/graphics/large', { kind: 'content', playlist: Array(5).fill(content) });
  const page = await stalledPage(server, show.id);
  const [droppedBefore, { live }] = [await dropped(), await memoryOf(server)];
  await expect
    .poll(() => {
      for (let count = 0; count < 50; count++) page.emit('resync');
      return dropped();
    })
    .toBe(droppedBefore + 1);
  expect((await memoryOf(server)).live - live).toBeLessThan(4 * MB);
});

test('nothing is held for an event stream that is not read, and it is dropped', async () => {
  const show = await newShow(server);
  await show.air('card', { kind: 'content' });
  await show.put('/cues/flicker', {
    commands: Array(500).fill({ type: 'graphic.toggle', graphic: 'other' }),
  });
  await show.put('/graphics/other', { kind: 'timer' });
  const fill = (round) =>
    show.post('/graphics/card/set', { content: { template: 'custom', fields: variables(round) } });
  await fill(0);
  await stalledListener(server, show.id);
  const [droppedBefore, { live }] = [await dropped(), await memoryOf(server)];

  for (let round = 1; round <= 28; round++) await fill(round);
  expect((await memoryOf(server)).live - live).toBeLessThan(PAST + 6 * MB);
  for (let round = 0; round < 3; round++)
    await show.post('/commands', Array(7).fill({ type: 'cue.take', cue: 'flicker' }));
  await expect.poll(dropped).toBe(droppedBefore + 1);
});
