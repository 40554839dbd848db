import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { fromBuffer, toBuffer } from 'osc-min';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { ServerProcess } from '../../scripts/server-process.js';
import { png, xlsx } from '../support/files';
import { answer, host, rss } from '../support/host';
import { connect, newShow } from '../support/server';

const MB = 1024 * 1024;
const server = new ServerProcess();
const controller = createSocket('udp4');
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));

/** At its limit of graphics, with one ticker at its limit of items. */
const FULL = [
  { type: 'ticker.put', graphic: 'full', items: many(10_000, () => ({ text: 'a' })) },
  { type: 'ticker.put', graphic: 'news' },
  ...many(198, (index) => ({ type: 'timer.put', graphic: `t${index}`, box: { x: 0 } })),
];

let show, revision;
beforeAll(async () => {
  await once(controller.bind(0, '127.0.0.1'), 'listening');
  await server.start({
    node: ['--max-old-space-size=512'],
    args: ['--osc-port', '0', '--osc-feedback', `127.0.0.1:${controller.address().port}/none`],
  });
  show = await newShow(server);
  ({ revision } = await show.post('/commands', FULL));
});
afterEach(async () =>
  expect((await show.request('GET', '/variables')).headers.get('etag')).toBe(`"${revision}"`),
);
afterAll(() => {
  controller.close();
  return server.dispose();
});

async function refusalIn(request) {
  const response = await request;
  const { detail } = await response.json();
  expect(response.status, detail).toBeOneOf([400, 409, 413, 429]);
  return detail;
}

const archiveOf = (manifest, files) =>
  zipSync(
    {
      'show.json': Buffer.from(
        typeof manifest === 'string'
          ? manifest
          : JSON.stringify({ strapline: 1, id: 'over', assets: [], commands: [], ...manifest }),
      ),
      ...files,
    },
    { level: 1 },
  );
const importing = (bytes) => refusalIn(server.request('POST', '/import', bytes));

/** Refusals that come close together are reported once, so it sends until it hears one. */
async function overOsc(messages, expected) {
  const elements = messages.map(([words, ...args]) => ({ address: `/strapline/${show.id}/${words}`, args }));
  const packet = toBuffer({ timetag: [0, 1], elements });
  const heard = [];
  const hear = (bytes) => heard.push(fromBuffer(bytes).args[0].value);
  controller.on('message', hear);
  const send = () => controller.send(packet, server.oscPort, '127.0.0.1');
  await expect.poll(() => (send(), heard), { interval: 120 }).toContainEqual(expect.stringMatching(expected));
  controller.off('message', hear);
}

const item = (graphic, fields) => ({ type: 'item.add', graphic, ...fields });

describe.each([
  {
    limit: 'items in a ticker',
    named: /at most 10,000 items/,
    commands: [item('full', { text: 'a' })],
    route: ['POST', '/graphics/full/items', { text: 'a' }],
    osc: [['full/items', 'a']],
    before: FULL.slice(0, 1),
  },
  {
    limit: 'items in one list',
    named: /at most 10,000 entries/,
    commands: [{ type: 'items.replace', graphic: 'news', items: many(10_001, () => ({})) }],
    route: ['PUT', '/graphics/news/items', { items: many(10_001, () => ({})) }],
    osc: [['news/items/add', `items=${JSON.stringify(many(10_001, () => ({})))}`]],
  },
  {
    limit: 'characters in an item',
    named: /at most 2,000 characters/,
    commands: [item('news', { text: 'a'.repeat(2_001) })],
    route: ['POST', '/graphics/news/items', { text: 'a'.repeat(2_001) }],
    osc: [['news/items', 'a'.repeat(2_001)]],
  },
  {
    limit: 'graphics in a show',
    named: /at most 200 graphics/,
    commands: [{ type: 'timer.put', graphic: 'more' }],
    route: ['PUT', '/graphics/more', { kind: 'timer' }],
    before: FULL.slice(1).concat({ type: 'timer.put', graphic: 'last' }),
  },
  {
    limit: 'commands in a batch',
    named: /at most 500 (commands|entries)/,
    commands: many(501, () => ({ type: 'show.clear' })),
    route: ['PUT', '/cues/long', { commands: many(501, () => ({ type: 'show.clear' })) }],
    osc: many(501, () => ['clear']),
    imported: [{ type: 'cue.put', cue: 'long', commands: many(501, () => ({ type: 'show.clear' })) }],
  },
  {
    limit: 'nesting',
    named: /at most 32 levels/,
    commands: [item('news', { text: 'a', source: nested(33) })],
    route: ['POST', '/graphics/news/items', { text: 'a', source: nested(33) }],
    osc: [['news/items', `plays=${'['.repeat(20_000)}${']'.repeat(20_000)}`]],
  },
])('the limit of $limit is named', ({ named, commands, route, osc, before = [], imported = commands }) => {
  test('by a route, a batch, the socket and a trigger', async () => {
    expect(await refusalIn(show.request(...route))).toMatch(named);
    expect(await refusalIn(show.request('POST', '/commands', commands))).toMatch(named);
    const { socket } = await connect(server, show.id);
    expect((await socket.emitWithAck('commands', { commands })).problem.detail).toMatch(named);
    const made = await show.request('POST', '/triggers', { commands });
    expect(await refusalIn(made.ok ? fetch((await made.json()).url) : made)).toMatch(named);
  });
  test('by an imported show', async () => {
    expect(await importing(archiveOf({ commands: [...before, ...imported] }))).toMatch(named);
  });
  if (osc) test('by OSC', () => overOsc(osc, named));
});

test('a body over 8 MB is refused, and a socket that sends one is closed as "message too big"', async () => {
  const commands = [item('news', { text: 'a'.repeat(8 * MB) })];
  for (const [path, body] of [
    ['/commands', commands],
    ['/triggers', { commands }],
  ])
    expect(await refusalIn(show.request('POST', path, body))).toBe('The body may be at most 8 MB');
  const { socket } = await connect(server, show.id);
  const closed = once(socket.io.engine.transport.ws, 'close');
  socket.emit('commands', { commands });
  expect((await closed)[0]).toBe(1_009);
});

test('a caller is held to 1,000 commands a second on the socket, by a trigger and by OSC', async () => {
  const named = /at most 1,000 commands a second/;
  const commands = many(500, () => ({ type: 'graphic.hide', graphic: 'none' }));
  const { socket } = await connect(server, show.id);
  const { url } = await show.post('/triggers', { commands });
  for (const send of [
    async () => (await socket.emitWithAck('commands', { commands })).problem,
    async () => (await fetch(url)).json(),
  ])
    await expect.poll(async () => (await send()).detail, { interval: 1 }).toMatch(named);
  await overOsc(
    many(1_001, () => ['clear']),
    named,
  );
});

/** The same zip, whose directory says of its last file that it is small. */
function understated(zip) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

const laughs = `<!DOCTYPE x [<!ENTITY e0 "ha">${many(12, (level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`).join('')}]>`;
const items = (bytes) => refusalIn(show.request('POST', '/graphics/news/items/import', bytes));
const upload = (bytes) => refusalIn(show.request('PUT', '/assets/file', bytes));
const svg = (inside) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1">${inside}</svg>`;
const logo = { assets: [{ id: 'logo', file: 'logo' }] };

/** A few kilobytes whose directory gives each of many files the same packed bytes. */
function overlapping(files) {
  const one = Buffer.from(zipSync({ a: Buffer.alloc(MB) }));
  const [entryAt, endAt] = ['PK\x01\x02', 'PK\x05\x06'].map((mark) => one.lastIndexOf(mark));
  const end = Buffer.from(one.subarray(endAt));
  for (const place of [8, 10]) end.writeUInt16LE(files, place);
  end.writeUInt32LE(files * (endAt - entryAt), 12);
  return Buffer.concat([one.subarray(0, entryAt), ...many(files, () => one.subarray(entryAt, endAt)), end]);
}

test.each([
  ['a file of items over 20 MB', () => items(Buffer.alloc(20 * MB + 1)), /at most 20 MB/],
  [
    'an upload over 25 MB in a show',
    () => importing(archiveOf(logo, { logo: Buffer.alloc(25 * MB + 1) })),
    /limit of 25 MB/,
  ],
  [
    'a show of 1,001 uploads',
    () => importing(archiveOf({ assets: Array(1_001).fill(logo.assets[0]) })),
    /at most 1,000/,
  ],
  ['a show that unpacks to 10 GB', () => importing(overlapping(10_000)), /unpacks to more than 250 MB/],
  ['a workbook that unpacks to 10 GB', () => items(overlapping(10_000)), /unpacks to more than 20 MB/],
  [
    'a show that understates its size',
    () => importing(understated(archiveOf({}, { more: Buffer.alloc(MB) }))),
    /more is damaged/,
  ],
  [
    'a workbook that understates its size',
    () => items(understated(xlsx([['a']], { 'xl/more.xml': ' '.repeat(MB) }))),
    /damaged/,
  ],
  [
    'a show of millions of empty objects',
    () => importing(archiveOf(`[${'{},'.repeat(1e6)}{}]`)),
    /at most 1,000,000 values/,
  ],
  [
    'a body of millions of empty objects',
    () => refusalIn(show.request('POST', '/commands', `[${'{},'.repeat(2.7e6)}{}]`)),
    /at most 500/,
  ],
  [
    'a picture of 900 megapixels in a show',
    () => importing(archiveOf(logo, { logo: png(30_000, 30_000, 1) })),
    /30000 by 30000/,
  ],
  [
    'an SVG whose entities expand to terabytes',
    () => upload(laughs + svg('<text>&e12;</text>')),
    /not a usable SVG/,
  ],
  [
    'an SVG that repeats a long entity',
    () => upload(`<!DOCTYPE svg [<!ENTITY e "${'x'.repeat(500)}">]>${svg(`<g id="${'&e;'.repeat(1e6)}"/>`)}`),
    /more than 100,000 entities/,
  ],
  ['an SVG that nests without end', () => upload(svg('<g>'.repeat(1e6))), /more than 256 levels/],
  [
    'a body of countless variables',
    () =>
      refusalIn(
        show.request('PATCH', '/variables', Object.fromEntries(many(50_000, (index) => [`v${index}`, []]))),
      ),
    /at most 2,000 names/,
  ],
])('%s is refused', async (_, send, named) => {
  expect(await send()).toMatch(named);
});

test("a feed's entities are not expanded, and a source that unpacks to a gigabyte is an outage", async () => {
  const gigabyte = Buffer.concat(Array(1_024).fill(gzipSync(Buffer.alloc(MB, ' '))));
  const site = await host({
    '/laughs': rss('Joke &e12;').replace('<rss', `${laughs}<rss`),
    '/packed': answer(200, { 'content-encoding': 'gzip' }, gigabyte),
  });
  const own = await newShow(server);
  await own.put('/graphics/news', { kind: 'ticker' });
  for (const id of ['laughs', 'packed'])
    await own.put(`/sources/${id}`, { url: `${site.origin}/${id}`, ticker: 'news' });
  await expect.poll(async () => (await own.get('/sources/packed')).status.error).toMatch(/limit of 20 MB/);
  await expect
    .poll(async () => (await own.get('/graphics/news/items')).items)
    .toMatchObject([{ text: 'Joke &e12;' }]);
});

test.each(['__proto__', 'constructor'])('%s is an ordinary id for everything', async (id) => {
  const at = `/shows/${id}`;
  const commands = [{ type: 'graphic.show', graphic: id }];
  const parts = {
    assets: png(2, 1),
    graphics: { kind: 'ticker', items: [{ id, text: 'a', image: id }] },
    cues: { commands },
    rules: { when: { event: 'obs.streaming' }, cue: id },
    sources: { url: 'http://127.0.0.1:9/', ticker: id, paused: true },
    webhooks: { url: 'http://127.0.0.1:9/', paused: true },
  };
  await server.call('POST', '/shows', { id });
  for (const part of Object.keys(parts))
    expect((await server.request('DELETE', `${at}/${part}/${id}`)).status).toBe(404);
  for (const [part, body] of Object.entries(parts))
    expect(await server.call('PUT', `${at}/${part}/${id}`, body)).toMatchObject({ id });
  expect(await server.call('POST', '/tokens', { id, role: 'viewer', show: id })).toMatchObject({ id });
  await fetch((await server.call('POST', `${at}/triggers`, { id, commands })).url);
  expect(await server.call('GET', `${at}/graphics/${id}`)).toMatchObject({ onAir: true, items: [{ id }] });

  const file = new Uint8Array(await (await server.request('GET', `${at}/export`)).arrayBuffer());
  expect(await server.call('POST', `/import?id=${id}2`, file)).toMatchObject({
    assets: [{ id }],
    graphics: [{ id }],
  });
  for (const part of [...Object.keys(parts), 'triggers'].reverse())
    await server.call('DELETE', `${at}/${part}/${id}`);
  await server.call('DELETE', `/tokens/${id}`);
  expect(await server.call('POST', `${at}/undo`)).toMatchObject({
    redo: { name: expect.stringContaining(id) },
  });
  expect(await server.call('GET', at)).toMatchObject({ assets: [{ id }], graphics: [] });
});

test.each([
  ['PATCH', '/variables', '{"__proto__":1}'],
  ['POST', '/commands', '[{"type":"variables.set","values":{"a":1,"__proto__":{"b":1}}}]'],
  ['PUT', '/graphics/t0', '{"kind":"content","content":{"template":"custom","fields":{"__proto__":1}}}'],
])('%s %s refuses __proto__ as a name', async (...request) => {
  expect(await refusalIn(show.request(...request))).toContain('__proto__');
});
