import { createSocket } from 'node:dgram';
import { Bundle, encode, Message } from 'node-osc';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ServerProcess } from '../../scripts/server-process.js';
import { readOptions } from '../../server/cli/options';
import { startWithOsc } from '../support/osc';
import { newShow, ownServer } from '../support/server';

const float = (value) => ({ type: 'f', value });

/** A bundle of any bytes, laid out as OSC 1.0 says, to be done at once. */
function bundleOf(...elements) {
  const sized = elements.flatMap((bytes) => [
    Buffer.from(bytes.length.toString(16).padStart(8, '0'), 'hex'),
    bytes,
  ]);
  return Buffer.concat([Buffer.from('#bundle\0\0\0\0\0\0\0\0\x01'), ...sized]);
}

test('OSC is off without a port', async () => {
  expect(readOptions([], {}).osc).toBeUndefined();
  expect(() => readOptions(['--osc-feedback', '127.0.0.1:9001'], {})).toThrow('needs --osc-port');
  expect((await ownServer().start()).output).not.toContain('UDP');
});

describe('with no token needed', () => {
  const server = new ServerProcess();
  let controller;
  beforeAll(async () => void (controller = await startWithOsc(server)));
  afterAll(() => Promise.all([server.dispose(), controller?.close()]));

  /** A show with a timer at one minute. Its `status` waits for all that was sent before. */
  async function stage() {
    const show = await newShow(server);
    await show.put('/graphics/t', { kind: 'timer', duration: 60 });
    const at = (path) => `/strapline/${show.id}/${path}`;
    let marks = 0;
    async function status() {
      await controller.send(at('variables/mark'), ++marks);
      await expect.poll(async () => (await show.get('/status'))['variable:mark']).toBe(marks);
      return show.get('/status');
    }
    return { show, at, status, send: (path, ...args) => controller.send(at(path), ...args) };
  }

  function sendBytes(bytes) {
    const socket = createSocket('udp4');
    onTestFinished(() => void socket.close());
    return new Promise((resolve, reject) =>
      socket.send(bytes, server.oscPort, '127.0.0.1', (error) => (error ? reject(error) : resolve())),
    );
  }

  /** Complaints are rationed, so the packet is sent until one is heard. */
  const expectComplaint = (send, words) =>
    expect.poll(() => send().then(() => controller.latest('/strapline/error'))).toContain(words);

  test('actions reach the show, and are logged as OSC', async () => {
    const { show, send, status } = await stage();
    await send('t/start');
    await send('graphics/t/show');
    expect(await status()).toMatchObject({ 't.status': 'running', 't.onAir': true });
    expect(await show.logged('timer.started')).toMatchObject([{ by: 'OSC' }]);
  });

  test('values come as integers, floats, text or parts of the address', async () => {
    const { show, send, status } = await stage();
    await send('t/set', '2:00');
    await send('t/add', -30);
    await send('t/add', float(0.1));
    await send('t/add/1m', 127);
    await send('variables/share', float(0.1));
    await send('variables/goals', 0);
    await send('variables/guest', 'Zoë 😀');
    expect(await status()).toMatchObject({
      'variable:share': 0.1,
      'variable:goals': 0,
      'variable:guest': 'Zoë 😀',
    });
    expect((await show.get('/graphics/t')).live.valueMs).toBe(150_100);
  });

  test('a playlist is stepped, and tells where it stands', async () => {
    const { show, send, status } = await stage();
    const playlist = ['One', 'Two', 'Three', 'Four'].map((text) => ({ template: 'text', text }));
    await show.put('/graphics/song', { kind: 'content', playlist, rotate: false });
    await send('song/go', 3);
    await send('song/previous');
    expect(await status()).toMatchObject({ 'song.position': 2, 'song.text': 'Three', 'song.next': 'Four' });
    await send('song/go/0', 127);
    await send('song/next');
    expect(await status()).toMatchObject({ 'song.number': 2, 'song.entries': 4 });
  });

  test.each([
    [1, 0],
    [float(1), float(0)],
    [true, false],
  ])('a press of %j fires, and its release does not', async (press, release) => {
    const { send, status } = await stage();
    for (const path of ['t/toggle', 't/add/10s', 'variables/goals/add'])
      for (const state of [press, release]) await send(path, state);
    await send('t/set', release);
    expect(await status()).toMatchObject({ 't.onAir': true, 't.totalSeconds': 70, 'variable:goals': 1 });
  });

  test('a bundle is one step, all or nothing', async () => {
    const { show, at, status } = await stage();
    const [air, goal] = [[at('t/show')], [at('variables/goals/add')]];
    await controller.send(new Bundle(air, [at('cues/absent/take')]));
    await controller.send(new Bundle(air, [at('t/add'), 'abc']));
    await controller.send(new Bundle(air, ['/strapline/main/clear']));
    await sendBytes(bundleOf(encode(new Message(...air)), Buffer.from('not OSC!')));
    expect((await status())['t.onAir']).toBe(false);

    const before = await status();
    await controller.send(new Bundle(air, ['/lights/go'], new Bundle(goal, goal)));
    await expect
      .poll(() => show.get('/status'))
      .toMatchObject({ 't.onAir': true, 'variable:goals': 2, revision: before.revision + 1 });
  });

  test('a burst keeps its order', async () => {
    const { show, send, status } = await stage();
    await show.put('/graphics/news', { kind: 'ticker' });
    const texts = Array.from({ length: 100 }, (_, index) => `Item ${index}`);
    for (const text of texts) await send('news/items', text);
    await status();
    expect((await show.get('/graphics/news/items')).items.map(({ text }) => text)).toEqual(texts);
  });

  test('garbage and deep bundles change nothing, and it goes on listening', async () => {
    const { show, at, status } = await stage();
    const { revision } = await show.get();
    const air = encode(new Message(at('t/show'), 1));
    // macOS sends no datagram over 9,216 bytes.
    const deep = Array.from({ length: 440 }).reduce((inner) => bundleOf(inner), air);
    const packets = [
      Buffer.alloc(0),
      Buffer.alloc(9_000, 0xff),
      air.subarray(0, -2),
      bundleOf(air).subarray(0, -4),
      Buffer.concat([bundleOf(air), Buffer.from('ffffffff', 'hex')]),
      encode(new Message(at('t/show'), Buffer.from('blob'))),
      encode(new Message(at('t/add'), float(Infinity))),
      encode(new Message(at('*/show'))),
      deep,
    ];
    for (const packet of packets) await sendBytes(packet);
    expect(await status()).toMatchObject({ 't.onAir': false, revision: revision + 1 });
    expect(server.output).not.toContain('"level":"error"');
  });

  test('a refusal is sent back and logged', async () => {
    const { send } = await stage();
    await expectComplaint(() => send('t/explode'), 'The timer "t" has no action "explode"');
    await expectComplaint(() => controller.send('/strapline/absent/clear'), 'There is no show "absent"');
    await expect.poll(() => server.output).toContain('An OSC message was refused');
  });

  test('feedback follows changes and the clock, and puts out the light of what is removed', async () => {
    const began = Date.now();
    const latest = (key) => () => controller.latest(`/strapline/main/status/${key}`);
    await server.call('PUT', '/shows/main/graphics/up', {
      kind: 'timer',
      mode: 'up',
      format: 's\\.f',
      onAir: true,
    });
    await expect.poll(latest('up/onAir')).toBe(1);
    expect(latest('nextCue')()).toBe('First guest');
    await server.call('POST', '/shows/main/graphics/up/start');
    await expect.poll(() => Number(latest('up/text')())).toBeGreaterThan(0.2);
    await server.call('DELETE', '/shows/main/graphics/up');
    await expect.poll(() => [latest('up/onAir')(), latest('up/text')()]).toEqual([0, '']);
    const names = controller.heard.filter(([address]) => address.endsWith('/up/kind'));
    // The first, the blank, and a repeat every 5 s.
    expect(names.length).toBeLessThanOrEqual(3 + Math.ceil((Date.now() - began) / 5_000));
  });

  test.each([
    ['bang', 'bang'],
    ['a\0b', 'ab'],
    [2.5, 2.5],
  ])('feedback sends the value %j', async (note, expected) => {
    await server.call('PATCH', '/shows/main/variables', { note });
    await expect.poll(() => controller.latest('/strapline/main/status/variables/note')).toBe(expected);
  });

  test('a taken port stops a second server with a sentence', async () => {
    await expect(ownServer().start({ args: ['--osc-port', String(server.oscPort)] })).rejects.toThrow(
      `Cannot listen for OSC on UDP port ${server.oscPort} (EADDRINUSE); choose another with --osc-port.`,
    );
  });
});

test('a guarded server wants a token that covers the command, before the address', async () => {
  const server = Object.assign(ownServer(), { token: 'base64/with+signs=' });
  const controller = await startWithOsc(server, ['--token', server.token]);
  onTestFinished(controller.close);
  await server.call('POST', '/shows', { id: 'other' });
  const tokenFor = async (role, show) => (await server.call('POST', '/tokens', { role, show })).token;
  const [viewer, editor] = [await tokenFor('viewer', 'main'), await tokenFor('editor', 'main')];
  const stranger = await tokenFor('operator', 'other');

  for (const prefix of ['', '/wrong', `/${viewer}`, `/${editor}`, `/${stranger}`])
    await controller.send(`${prefix}/strapline/main/break/hide`);
  await controller.send(`/${editor}/strapline/main/variables/goals/add`);
  await controller.send(`/${server.token}/strapline/main/news/hide`);
  await expect
    .poll(() => server.call('GET', '/shows/main/status'))
    .toMatchObject({ 'break.onAir': true, 'variable:goals': 1, 'news.onAir': false });
  await expect
    .poll(() => controller.heard)
    .toContainEqual(['/strapline/error', expect.stringContaining('/TOKEN/strapline')]);
  expect(server.output).not.toContain(editor);
});
