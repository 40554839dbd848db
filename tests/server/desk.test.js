import { expect, test } from 'vitest';
import { png, woff2 } from '../support/files';
import { connect, newShow, ownServer, sharedServer } from '../support/server';

const server = sharedServer();

test('cues are made, ordered and taken through REST, and ten callers taking the same one fire it once', async () => {
  const show = await newShow(server);
  for (const id of ['a', 'b'])
    await show.put(`/cues/${id}`, { commands: [{ type: 'variable.add', name: id }] });
  expect(await show.patch('/cues/b', { name: 'Goal', followAfter: '100ms' })).toMatchObject({
    name: 'Goal',
    commands: [{ name: 'b' }],
  });
  expect(await show.post('/cues/b/move', { before: 'a' })).toMatchObject({ current: null, next: 'b' });
  await Promise.allSettled(Array.from({ length: 10 }, () => show.post('/rundown/take', { cue: 'b' })));
  await expect.poll(() => show.get('/rundown')).toMatchObject({ current: 'a', next: null });
  expect(await show.get('/variables')).toEqual({ a: 1, b: 1 });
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

test.each(['news', 'match', 'conference', 'starting-soon'])(
  'the %s starter is off air, and its whole rundown can be taken',
  async (starter) => {
    const show = await newShow(server, { starter });
    const { graphics, rundown } = await show.get();
    expect(graphics.length).toBeGreaterThan(1);
    expect(graphics.filter(({ onAir }) => onAir)).toEqual([]);
    for (const { id } of rundown.cues) await show.post(`/cues/${id}/take`);
    expect(await show.logged('cue.taken')).toHaveLength(rundown.cues.length);
  },
);

test('a copy has the graphics, files and cues, off air and at their beginning, and is its own show', async () => {
  await server.call('PUT', '/shows/main/assets/logo', png(2, 2));
  const copy = await newShow(server, { copyOf: 'main', name: 'Copy' });
  expect(await copy.get()).toMatchObject({
    name: 'Copy',
    assets: [{ id: 'logo' }],
    history: { undo: null },
    rundown: { current: null, next: 'welcome' },
    graphics: [
      { onAir: false, live: { status: 'stopped' } },
      { onAir: false, live: { status: 'idle' } },
      { onAir: false },
    ],
  });
  await copy.put('/graphics/news/items', { items: [] });
  expect((await server.call('GET', '/shows/main/graphics/news')).items).toHaveLength(4);
});

test('a deleted show leaves the air and the list, comes back whole after a restart, and can be erased', async () => {
  const own = await ownServer().start();
  const before = await own.call('GET', '/shows/main/graphics/news/items');
  await own.call('DELETE', '/shows/main');
  await own.restart();
  expect([await own.call('GET', '/shows'), await own.call('GET', '/bin')]).toMatchObject([
    { shows: [] },
    { shows: [{ id: 'main' }] },
  ]);
  await expect(own.call('POST', '/shows/main/clear')).rejects.toThrow('is in the bin; restore it first');
  await expect(own.call('POST', '/shows', { id: 'main' })).rejects.toThrow('in the bin');
  expect((await own.call('POST', '/bin/main/restore')).graphics[0]).toMatchObject({
    onAir: false,
    ...before,
  });

  await expect(own.call('DELETE', '/bin/main')).rejects.toThrow('404');
  await own.call('DELETE', '/shows/main');
  await own.call('DELETE', '/bin/main');
  expect(await own.call('POST', '/shows', { id: 'main' })).toMatchObject({ graphics: [] });
  expect(await own.call('GET', '/shows/main/log')).toEqual({ entries: [], more: false });
});

test('a desk hears who else is there, and the log names who sent a command', async () => {
  const show = await newShow(server);
  const desk = { auth: { show: show.id, desk: true } };
  const [first, second] = [await connect(server, show.id, desk), await connect(server, show.id, desk)];
  first.socket.emit('operator', { name: 'Gallery', graphic: null });
  second.socket.emit('operator', { name: 'Floor', graphic: 't' });
  second.socket.emit('output', { nonsense: true });
  const present = () =>
    first.heard.attendance
      ?.at(-1)
      .operators.map(({ name }) => name)
      .sort();
  await expect.poll(present).toEqual(['Floor', 'Gallery']);
  await second.socket.emitWithAck('commands', {
    commands: [{ type: 'timer.put', graphic: 't', onAir: true }],
  });
  expect(await show.logged('graphic.shown')).toMatchObject([{ by: 'Floor' }]);
  second.socket.disconnect();
  await expect.poll(present).toEqual(['Gallery']);
  expect(await show.get('/outputs')).toEqual({ outputs: [] });
});
