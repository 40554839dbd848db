import { unzipSync, zipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { starterNames } from '../../schemas/plain/names';
import { png, wav, woff2 } from '../support/files';
import { newShow, ownServer, servedFile, sharedServer } from '../support/server';

const server = sharedServer();
const UPLOADS = { logo: png(30, 20), brand: woff2(), gong: wav() };
const NOWHERE = 'http://127.0.0.1:9';

const exported = async (show) => Buffer.from(await (await show.request('GET', '/export')).arrayBuffer());

/** What the API says of a show, less where its performance stands. */
async function setIn(from, id) {
  const parts = await Promise.all(
    ['', '/rules', '/sources'].map((part) => from.call('GET', `/shows/${id}${part}`)),
  );
  const passing = [
    'now',
    'live',
    'onAir',
    'played',
    'revision',
    'history',
    'current',
    'next',
    'dueAt',
    'firedAt',
    'headerNames',
  ];
  parts[0].id = null;
  return JSON.parse(JSON.stringify(parts, (key, value) => (passing.includes(key) ? undefined : value)));
}

const CONTENTS = [
  { template: 'text', text: 'Київ\n{{venue}}', heading: 'Grüße' },
  { template: 'lower-third', title: 'Ada', subtitle: 'Host', tag: 'Live', image: 'logo' },
  { template: 'image', image: 'logo', fit: 'cover', caption: 'Logo' },
  { template: 'scoreboard', home: 'A', away: 'B', homeScore: '142/3', awayScore: 2, homeLogo: 'logo' },
  { template: 'list', title: 'Today', rows: [{ label: '9:30', text: 'Doors', value: 'Hall' }], highlight: 1 },
  {
    template: 'custom',
    html: '<b class="a">{{who}} &amp; co</b>',
    css: '.a { color: red }',
    fields: { who: 'Ada' },
  },
];

const OCCASIONS = [
  { event: 'timer.phase', graphic: 'down', phase: 'warning' },
  { event: 'time', at: '19:30', timeZone: 'Asia/Tokyo', days: ['sat'] },
  { event: 'interval', every: '2h' },
  { event: 'variable.changed', name: 'goals', to: 3 },
  { event: 'source.item', source: 'wire' },
  { event: 'obs.scene', scene: 'Break' },
];

const EVERYTHING = [
  {
    type: 'show.update',
    name: 'Gala',
    canvas: { width: 1_280, height: 720 },
    background: 'green',
    css: '.a { top: 0 }',
  },
  { type: 'show.update', theme: { name: 'sport', accent: '#123456', font: 'brand', radius: 4, scale: 0.8 } },
  { type: 'variables.set', values: { venue: 'Hall 1', goals: 3, constructor: '007' } },
  {
    type: 'ticker.put',
    graphic: 'news',
    ...{
      mode: 'flip',
      dwell: 3,
      label: 'Now',
      clock: '12h',
      timeZone: 'Asia/Tokyo',
      separatorImage: 'logo',
      onAir: true,
    },
    items: [
      { text: 'Sponsor', image: 'logo', imageHeight: 50, plays: 3, dwell: 9, tag: 'Ad', breaking: true },
      { text: 'Later', startsAt: '2090-01-01T00:00:00Z', expiresAt: '2091-01-01T00:00:00Z', showAge: true },
      { text: 'Over', expiresAt: '2020-01-01T00:00:00Z', updatedAt: '2019-01-01T00:00:00Z', disabled: true },
    ],
  },
  {
    type: 'timer.put',
    graphic: 'down',
    duration: '1m30s',
    sound: 'gong',
    warning: 20,
    atZero: 'text',
    endText: 'Go',
  },
  {
    type: 'timer.put',
    graphic: 'up',
    mode: 'up',
    end: '45:00',
    layer: 3,
    hideAfter: 600,
    box: { x: 1, y: 2 },
  },
  {
    type: 'timer.put',
    graphic: 'until',
    mode: 'until',
    target: '2020-01-31T19:30',
    timeZone: 'Europe/Berlin',
  },
  {
    type: 'timer.put',
    graphic: 'clock',
    mode: 'clock',
    hour12: true,
    airTransition: { name: 'fade', duration: 2 },
  },
  ...CONTENTS.map((content) => ({ type: 'content.put', graphic: content.template, content })),
  { type: 'content.put', graphic: 'rotating', playlist: CONTENTS, dwell: 60 },
  { type: 'content.put', graphic: 'resting', playlist: CONTENTS, rotate: false },
  { type: 'content.set', graphic: 'scoreboard', content: CONTENTS[0] },
  {
    type: 'cue.put',
    cue: 'open',
    followAfter: '1m',
    commands: [
      { type: 'timer.add', graphic: 'down', by: '-30s' },
      { type: 'item.add', graphic: 'news', text: 'Soon', startsAt: '2090-01-01T00:00:00Z', dwell: '2s' },
      { type: 'content.set', graphic: 'gone', content: CONTENTS[5] },
    ],
  },
  { type: 'cue.put', cue: 'first', name: 'First' },
  { type: 'cue.move', cue: 'first', before: 'open' },
  {
    type: 'source.put',
    source: 'wire',
    ...{
      url: `${NOWHERE}/feed`,
      ticker: 'news',
      paused: true,
      include: ['a'],
      columns: { text: 'Headline' },
    },
    headers: { authorization: 'Bearer source-secret' },
  },
  ...OCCASIONS.map((when, index) => ({
    type: 'rule.put',
    rule: `r${index}`,
    when,
    cue: 'first',
    keepPlace: true,
  })),
];

let gala, file, secrets;
beforeAll(async () => {
  gala = await newShow(server);
  for (const [id, bytes] of Object.entries(UPLOADS)) await gala.put(`/assets/${id}`, bytes);
  await gala.post('/commands', EVERYTHING);
  secrets = [
    'source-secret',
    (await gala.put('/webhooks/hook', { url: NOWHERE, paused: true })).secret,
    (await gala.post('/triggers', { commands: [{ type: 'show.clear' }] })).path.split('/').at(-1),
    (await server.call('POST', '/tokens', { role: 'editor', show: gala.id })).token,
  ];
  file = await exported(gala);
});

test('all that a producer set comes back on another server, off air, with its uploads', async () => {
  const other = await ownServer().start();
  const { id, assets, graphics } = await other.call('POST', '/import', file);
  expect([id, graphics.filter(({ onAir }) => onAir)]).toEqual([gala.id, []]);
  expect(await setIn(other, id)).toEqual(await setIn(server, id));
  for (const { id: asset, hash } of assets) expect(await servedFile(other, hash)).toEqual(UPLOADS[asset]);
  expect((await other.call('POST', `/shows/${id}/graphics/news/items`, { text: 'New' })).id).toBe('i4');
});

test.each(starterNames)('the starter %s comes back the same', async (starter) => {
  const show = await newShow(server, { starter });
  await server.call('POST', `/import?id=${starter}`, await exported(show));
  expect(await setIn(server, starter)).toEqual(await setIn(server, show.id));
});

test('the file holds no secret', () => {
  const parts = unzipSync(file);
  expect(Object.keys(parts)).toEqual([
    'show.json',
    'assets/logo.png',
    'assets/brand.woff2',
    'assets/gong.wav',
  ]);
  for (const secret of secrets) expect(Buffer.from(parts['show.json']).toString()).not.toContain(secret);
});

test('a rule and a source that have lost their graphic do not keep a show from coming back', async () => {
  const show = await newShow(server, { copyOf: gala.id });
  await show.post(
    '/commands',
    ['news', 'down'].map((graphic) => ({ type: 'graphic.remove', graphic })),
  );
  await server.call('POST', '/import?id=lacking', await exported(show));
  const [, { rules }, { sources }] = await setIn(server, 'lacking');
  expect([rules.filter(({ enabled }) => !enabled).map(({ id }) => id), sources]).toEqual([['r0', 'r4'], []]);
});

test.each([
  [
    'macOS',
    (name) => `Gala/${name}`,
    { 'Gala/': Buffer.alloc(0), '__MACOSX/Gala/._show.json': Buffer.from('x') },
  ],
  ['Windows', (name) => `Größe\\${name.replace('/', '\\')}`, {}],
])('a file that was unzipped and zipped again on %s imports', async (id, rename, more) => {
  const parts = Object.entries(unzipSync(file)).map(([name, bytes]) => [rename(name), bytes]);
  await server.call('POST', `/import?id=${id}`, zipSync({ ...more, ...Object.fromEntries(parts) }));
  expect(await setIn(server, id)).toEqual(await setIn(server, gala.id));
});

const withParts = (change) => zipSync(change(unzipSync(file)));
function withEntryByte(offset, value) {
  const at = file.lastIndexOf('PK\x01\x02') + offset;
  return Buffer.from(file).fill(value, at, at + 1);
}

const withManifest = (fields) =>
  withParts((parts) => {
    const manifest = JSON.parse(Buffer.from(parts['show.json']).toString());
    return { ...parts, 'show.json': Buffer.from(JSON.stringify({ ...manifest, ...fields })) };
  });

test.each([
  ['cut off', () => file.subarray(0, file.length >> 1), /^400 .*it is cut off/],
  ['empty', () => '', /^400 .*not a zip file/],
  [
    'damaged inside a sound',
    () => Buffer.from(file).fill(0, file.indexOf('WAVEfmt') + 500, file.indexOf('WAVEfmt') + 501),
    /^400 .*assets\/gong.wav is damaged/,
  ],
  // Bit 0 of an entry's flags, and method 12, by sections 4.4.4 and 4.4.5 of PKWARE's APPNOTE.
  ['locked', () => withEntryByte(8, 1), /^400 .*it has a password/],
  ['packed by bzip2', () => withEntryByte(10, 12), /^400 .*other than Deflate/],
  ['another zip', () => zipSync({ 'notes.txt': Buffer.from('x') }), /^400 .*it has no show.json/],
  [
    'short of an upload',
    () => withParts(({ 'assets/gong.wav': _, ...parts }) => parts),
    /^400 .*gong.wav is missing/,
  ],
  ['newer', () => withManifest({ strapline: 2, commands: 'other' }), /^400 .*newer Strapline; upgrade/],
  [
    "holding the server's own command",
    () => withManifest({ commands: [{ type: 'show.advance' }] }),
    /^400 "type" takes/,
  ],
])('a file that is %s is refused, and leaves no show', async (_, make, expected) => {
  const { status, detail } = await (await server.request('POST', '/import?id=refused', make())).json();
  expect(`${status} ${detail}`).toMatch(expected);
  expect((await server.request('GET', '/shows/refused')).status).toBe(404);
});

test('an import never replaces a show', async () => {
  expect((await server.request('POST', '/import', file)).status).toBe(409);
});
