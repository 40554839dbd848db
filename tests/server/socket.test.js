import { readFileSync } from 'node:fs';
import { io } from 'socket.io-client';
import { expect, onTestFinished, test } from 'vitest';
import { applyPatch } from '../../core/patch/apply';
import { connect, newShow, sharedServer, showOn } from '../support/server';

const server = sharedServer();

test('a snapshot and the patches after it give the same show as a later snapshot', async () => {
  const show = await newShow(server);
  const { heard } = await connect(server, show.id);
  await show.air('news', { kind: 'ticker', items: [{ text: 'One' }] });
  await Promise.all(
    Array.from({ length: 30 }, (_, index) => show.post('/graphics/news/items', { text: `Item ${index}` })),
  );
  await expect
    .poll(() => heard.patch.map(({ revision }) => revision))
    .toEqual(Array.from({ length: 31 }, (_, index) => index + 1));
  const late = await connect(server, show.id);
  expect(heard.patch.reduce(applyPatch, heard.snapshot[0].show)).toEqual(late.heard.snapshot[0].show);
});

test('a page hears only of its own show, and one edit among 10,000 items is a small message', async () => {
  const [show, other] = [await newShow(server), await newShow(server)];
  const items = Array.from({ length: 10_000 }, (_, index) => ({
    id: `n${index}`,
    text: `Headline number ${index}`,
  }));
  await show.put('/graphics/news', { kind: 'ticker', items });
  const { heard } = await connect(server, show.id);
  await other.put('/graphics/t', { kind: 'timer' });
  await show.patch('/graphics/news/items/n5000', { text: 'Corrected' });
  await expect.poll(() => heard.patch.length).toBe(1);
  expect(JSON.stringify(heard.patch)).toContain('Corrected');
  expect(JSON.stringify(heard.patch).length).toBeLessThan(600);
});

test('a page that waits for a show gets it when it is created', async () => {
  const { heard } = await connect(server, 'later');
  await server.call('POST', '/shows', { id: 'later' });
  await expect.poll(() => heard.snapshot.map(({ show }) => show?.id)).toEqual([undefined, 'later']);
});

test('commands are answered with a revision or a problem, and one that was held up is refused', async () => {
  const show = await newShow(server);
  const { socket } = await connect(server, show.id);
  const order = (type, sentAt) =>
    socket.emitWithAck('commands', { commands: [{ type, graphic: 't' }], sentAt });
  const now = await socket.emitWithAck('clock');
  expect(await order('timer.start')).toMatchObject({ problem: { status: 404 } });
  expect(await order('timer.put')).toEqual({ revision: 1 });
  expect(await order('timer.start', now - 60_000)).toMatchObject({
    problem: { detail: expect.stringContaining('held up') },
  });
  const start = { commands: [{ type: 'timer.start', graphic: 't' }], expiresAt: now - 1 };
  expect(await socket.emitWithAck('commands', start)).toMatchObject({ problem: { status: 503 } });
  expect((await show.get('/graphics/t')).live.status).toBe('idle');
});

test('malformed messages do the server no harm', async () => {
  const { socket } = await connect(server, { not: 'an id' });
  for (const event of ['clock', 'commands', 'resync', 'unknown']) socket.emit(event, null, 5);
  expect(await socket.emitWithAck('commands', 'nonsense')).toMatchObject({ problem: { status: 400 } });
});

test('a page from another site cannot connect', async () => {
  await expect(
    connect(server, 'main', { extraHeaders: { origin: 'https://example.com' } }),
  ).rejects.toThrow();
});

test('the client in the manual keeps the same show as a page that has just loaded', async () => {
  const [, code] = /```js\n.*?\n(.*?)```/s.exec(readFileSync('docs/socket.md', 'utf8'));
  const client = new Function(
    'io',
    `${code.replace('http://127.0.0.1:4600', server.origin)}; return [socket, () => show]`,
  );
  const [socket, state] = client(io);
  onTestFinished(() => void socket.disconnect());
  await expect.poll(state).toBeDefined();
  const main = showOn(server, 'main');
  await main.post('/graphics/news/items', { text: 'First', before: 'i1' });
  await main.delete('/graphics/news/items/i3');
  await main.post('/graphics/card/set', { content: { template: 'text', text: 'Fewer fields' } });
  await main.delete('/graphics/break');
  await expect.poll(state).toEqual((await connect(server, 'main')).heard.snapshot[0].show);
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
