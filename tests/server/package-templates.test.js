/** A package's template wherever it meets the rest of a show. */
import { unzipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { sharedPostgres, twoNodes } from '../support/cluster';
import { line, templateOf, words } from '../support/designs';
import { png } from '../support/files';
import { host } from '../support/host';
import { startWithOsc } from '../support/osc';
import { newShow, ownServer, servedFile, sharedServer, showOn } from '../support/server';
import { graphicIn, zip } from '../support/stepped-package';

const server = sharedServer({ token: 'the-admins-own-long-token' });
const postgres = sharedPostgres();

const STRAP = zip(graphicIn('strap'));
const SECOND_EDITION = zip(graphicIn('strap', ['name', 'place']));
const PACK = zip({ ...graphicIn('strap'), ...graphicIn('bug') });
const page = (note) =>
  zip({
    'index.html': `<!doctype html><!-- ${note} --><script>function update(data) {} function play() {} function stop() {}</script>`,
  });

const ADA = { template: 'bought', name: 'Ada', role: 'Analyst' };

async function answerOf(pending) {
  const response = await pending;
  return { status: response.status, ...(response.status !== 204 && (await response.json())) };
}

const upload = (show, bytes, id = 'bought', headers = undefined) =>
  answerOf(show.request('PUT', `/templates/${id}/package`, bytes, headers));
const assetsOf = async (show) => (await show.get('/assets')).assets;
const ownOf = async (show) =>
  (await show.get('/templates')).templates.filter(({ builtIn }) => !builtIn).map(({ id }) => id);
const holdings = async (show) => [await ownOf(show), (await assetsOf(show)).map(({ hash }) => hash)];
const liveOf = async (show) => (await show.get('/graphics/strap')).live;
const exported = async (show) => Buffer.from(await (await show.request('GET', '/export')).arrayBuffer());

async function showOnAir(on = server) {
  const show = await newShow(on);
  expect(await upload(show, STRAP)).toMatchObject({ status: 201 });
  await show.air('strap', { kind: 'content', content: ADA });
  return show;
}

async function bearer(fields) {
  const { token } = await server.call('POST', '/tokens', fields);
  return { authorization: `Bearer ${token}` };
}

describe('uploading', () => {
  test('a zip of several graphics is one step of Undo, and its file goes with the last of them', async () => {
    const show = await newShow(server);
    const { status, templates } = await upload(show, PACK, 'pack');
    expect([status, templates.map(({ id, drawing, warnings }) => [id, drawing, warnings])]).toEqual([
      201,
      [
        ['pack-bug', 'package', []],
        ['pack-strap', 'package', []],
      ],
    ]);
    const whole = await holdings(show);
    expect(whole[1]).toHaveLength(1);
    expect(await upload(show, PACK, 'pack')).toMatchObject({ status: 200 });
    await show.post('/undo');
    expect(await holdings(show)).toEqual([[], []]);
    await show.post('/redo');
    expect(await holdings(show)).toEqual(whole);

    await show.delete('/templates/pack-bug');
    expect(await holdings(show)).toEqual([['pack-strap'], whole[1]]);
    await show.delete('/templates/pack-strap');
    expect(await holdings(show)).toEqual([[], []]);
    await show.post('/undo');
    expect(await holdings(show)).toEqual([['pack-strap'], whole[1]]);
    await show.post('/redo');
    expect(await holdings(show)).toEqual([[], []]);
  });

  test('again reshapes the contents on air, at their step, and Undo brings back the file and the values', async () => {
    const show = await showOnAir();
    await show.post('/graphics/strap/step');
    const [first, { changedAt }] = [await holdings(show), await liveOf(show)];
    expect(await upload(show, SECOND_EDITION)).toMatchObject({ status: 200 });
    const second = await holdings(show);
    expect(second[1]).toHaveLength(1);
    expect(second).not.toEqual(first);
    expect(await liveOf(show)).toMatchObject({ changedAt, step: 1 });
    expect((await liveOf(show)).content).toEqual({ template: 'bought', name: 'Ada', place: '' });

    await show.post('/undo');
    expect(await holdings(show)).toEqual(first);
    expect(await liveOf(show)).toMatchObject({ content: ADA, changedAt, step: 1 });
    await show.post('/redo');
    expect(await holdings(show)).toEqual(second);
  });

  test('under one id leaves another template with the same file as it was', async () => {
    const show = await showOnAir();
    await upload(show, STRAP, 'twin');
    const twin = await show.get('/templates/twin');
    await upload(show, SECOND_EDITION);
    expect(await show.get('/templates/twin')).toEqual(twin);
    expect((await assetsOf(show)).map(({ id }) => id)).toContain(twin.package.asset);
  });

  test('a CasparCG page again keeps the fields and settings that its user gave it', async () => {
    const show = await newShow(server);
    await upload(show, page('first'));
    const read = await show.get('/templates/bought');
    const edited = await show.put('/templates/bought', {
      ...read,
      name: 'Guest',
      fields: [line('f0')],
      package: { ...read.package, data: 'xml', outSeconds: 3 },
    });
    await show.air('strap', { kind: 'content', content: { template: 'bought', f0: 'Ada' } });
    await upload(show, page('second'));
    const [{ id: asset }] = await assetsOf(show);
    expect(asset).not.toBe(read.package.asset);
    expect(await show.get('/templates/bought')).toEqual({ ...edited, package: { ...edited.package, asset } });
    expect((await liveOf(show)).content.f0).toBe('Ada');
  });

  test('takes the place of a design only under the id that was asked for, and of nothing built in', async () => {
    const show = await newShow(server);
    const design = await show.put(
      '/templates/pack-bug',
      templateOf([line('name')], [words('name', '{{name}}')]),
    );
    expect(await upload(show, PACK, 'pack')).toMatchObject({
      status: 409,
      detail: expect.stringContaining('"pack-bug"'),
    });
    expect(await upload(show, STRAP, 'lower-third')).toMatchObject({ status: 409 });
    expect(await upload(show, Buffer.from('words'))).toMatchObject({ status: 400 });
    expect(await upload(show, STRAP, 'a%20b')).toMatchObject({ status: 400 });
    expect(await holdings(show)).toEqual([['pack-bug'], []]);

    expect(await upload(show, STRAP, 'pack-bug')).toMatchObject({ status: 200 });
    await show.post('/undo');
    expect(await show.get('/templates/pack-bug')).toEqual(design);
    await show.post('/redo');
    await show.put('/templates/pack-bug', design);
    expect(await holdings(show)).toEqual([['pack-bug'], []]);
  });

  test('under a long id gives each graphic an id of its own', async () => {
    const { templates } = await upload(await newShow(server), PACK, 'x'.repeat(64));
    expect(new Set(templates.map(({ id }) => id)).size).toBe(2);
  });
});

test('a template in use, and its file, cannot be removed or replaced by a picture', async () => {
  const show = await showOnAir();
  const [{ id }] = await assetsOf(show);
  for (const [method, path, body] of [
    ['DELETE', '/templates/bought'],
    ['DELETE', `/assets/${id}`],
    ['PUT', `/assets/${id}`, png(2, 2)],
  ])
    expect(await answerOf(show.request(method, path, body))).toMatchObject({
      status: 409,
      detail: expect.stringContaining('in use'),
    });
});

test("only an admin brings in a package's code, by any road", async () => {
  const show = await newShow(server);
  const operator = await bearer({ role: 'operator' });
  const status = async (...request) => (await answerOf(show.request(...request))).status;
  expect(await upload(show, STRAP, 'bought', operator)).toMatchObject({ status: 403 });
  expect(await status('PUT', '/assets/code', STRAP)).toBe(400);

  await upload(show, STRAP);
  const { id: _, ...template } = await show.get('/templates/bought');
  const [asset] = await assetsOf(show);
  const putting = { type: 'template.put', template: 'mine', ...template };
  expect(await status('POST', '/commands', [putting], operator)).toBe(403);
  expect(await status('PUT', '/cues/one', { commands: [putting] })).toBe(400);
  expect(await status('POST', '/commands', [{ type: 'package.put', asset, templates: [putting] }])).toBe(400);
  expect(await status('PUT', `/assets/${asset.id}`, png(2, 2), operator)).toBe(403);
  const file = zip({ 'design.json': JSON.stringify({ strapline: 1, id: 'mine', assets: [], template }) });
  expect(await status('POST', '/templates/import', file)).toBe(400);

  await show.post('/undo');
  expect(await status('POST', '/redo', undefined, operator)).toBe(403);
  await show.post('/redo');
  await show.delete('/templates/bought');
  expect(await status('POST', '/undo', undefined, operator)).toBe(403);
});

describe('a package is filled', () => {
  test('by an imported playlist', async () => {
    const show = await showOnAir();
    await show.request(
      'POST',
      '/graphics/strap/playlist/import',
      'Name,Role\nGrace,Admiral\nAlan,Logician\n',
    );
    expect((await show.get('/graphics/strap')).playlist).toEqual([
      { template: 'bought', name: 'Grace', role: 'Admiral' },
      { template: 'bought', name: 'Alan', role: 'Logician' },
    ]);
  });

  test('by an imported rundown, whose cues follow a new edition', async () => {
    const show = await showOnAir();
    await show.request('POST', '/cues/import', 'Start,Title,Speaker,Role\n09:30,Compilers,Grace,Admiral\n');
    await upload(show, SECOND_EDITION);
    await show.post('/rundown/take');
    expect((await liveOf(show)).content).toEqual({ template: 'bought', name: 'Grace', place: '' });
  });

  test("without its maker's sample words, where a sheet has no column or an empty cell", async () => {
    const show = await showOnAir();
    const samples = { name: 'Jo Bloggs', role: 'Adviser', place: 'The Palace', backdrop: './plate.png' };
    const fields = Object.entries(samples).map(([name, words]) => ({ name, type: 'line', default: words }));
    await show.put('/templates/bought', { ...(await show.get('/templates/bought')), fields });
    const grace = { template: 'bought', name: 'Grace', role: '', place: '', backdrop: './plate.png' };
    await show.request(
      'POST',
      '/cues/import',
      'Start,Title,Speaker,Role\n09:30,Compilers,Grace,\n10:00,Proofs,Alan,Logician\n',
    );
    await show.post('/rundown/take');
    expect((await liveOf(show)).content).toEqual(grace);
    await show.request('POST', '/graphics/strap/playlist/import', 'Name,Role\nGrace,\nAlan,Logician\n');
    expect((await show.get('/graphics/strap')).playlist[0]).toEqual(grace);
  });

  test('by a source', async () => {
    const show = await showOnAir();
    const { origin } = await host({ '/guest.csv': 'Name,Role\nGrace,Admiral\n' });
    await show.put('/sources/guest', { url: `${origin}/guest.csv`, content: 'strap' });
    await expect
      .poll(async () => (await liveOf(show)).content)
      .toEqual({ template: 'bought', name: 'Grace', role: 'Admiral' });
  });
});

describe('steps and actions', () => {
  test('are steps of a cue, and are in the log and the status', async () => {
    const show = await showOnAir();
    await show.put('/cues/reveal', {
      commands: [
        { type: 'content.step', graphic: 'strap' },
        { type: 'content.action', graphic: 'strap', action: 'flash', values: { times: 2 } },
      ],
    });
    await show.post('/cues/reveal/take');
    expect(await show.get('/status')).toMatchObject({
      'strap.step': 2,
      'strap.steps': 3,
      'strap.text': 'Ada',
    });
    expect((await show.get('/log')).entries.filter(({ graphic }) => graphic)).toMatchObject([
      { type: 'graphic.shown', title: 'Ada', durationMs: null },
      { type: 'content.stepped', step: 1 },
      { type: 'content.acted', action: 'flash', name: 'Flash' },
    ]);
    await show.post('/undo');
    expect((await liveOf(show)).step).toBe(0);
  });

  test('are open to a token for that graphic, which can undo its step', async () => {
    const show = await showOnAir();
    await show.air('other', { kind: 'content', content: ADA });
    const phone = await bearer({ show: show.id, graphics: ['strap'] });
    const send = (path, body) => answerOf(show.request('POST', path, body, phone));
    expect(await send('/graphics/strap/step')).toMatchObject({ status: 200, live: { step: 1 } });
    expect(await send('/graphics/strap/action', { action: 'flash' })).toMatchObject({ status: 200 });
    expect(await send('/graphics/strap/action', { action: 'flash', values: { times: 9 } })).toMatchObject({
      status: 400,
      field: 'values.times',
    });
    expect(await send('/graphics/other/step')).toMatchObject({ status: 403 });
    await show.post('/variables/n/add');
    await send('/undo');
    expect((await liveOf(show)).step).toBe(0);
  });

  test("come over OSC, where a button's 1 is a press and no step's number", async () => {
    const own = ownServer();
    const osc = await startWithOsc(own);
    onTestFinished(osc.close);
    const show = await showOnAir(own);
    const at = `/strapline/${show.id}/strap`;
    for (const message of [
      [`${at}/step`, 1],
      [`${at}/step`, 0],
      [`${at}/step`, 1],
      [`${at}/step/to=0`],
      [`${at}/action/flash`, 1],
      [`${at}/action`, 'flash', '{"times":2}'],
    ])
      await osc.send(...message);
    const heard = async () =>
      (await show.get('/log')).entries.slice(1).map(({ step, action }) => step ?? action);
    await expect.poll(heard).toEqual([1, 2, 0, 'flash', 'flash']);
  });
});

describe('a show with a package', () => {
  test('is copied, exported and imported whole', async () => {
    const show = await showOnAir();
    await show.post('/graphics/strap/step');
    await server.call('POST', '/shows', { id: 'copied', copyOf: show.id });
    expect(await answerOf(server.request('POST', '/import?id=imported', await exported(show)))).toMatchObject(
      { status: 201 },
    );
    for (const other of [showOn(server, 'copied'), showOn(server, 'imported')]) {
      expect(await other.get('/templates/bought')).toEqual(await show.get('/templates/bought'));
      expect(await assetsOf(other)).toEqual(await assetsOf(show));
      expect((await other.post('/graphics/strap/show')).live).toMatchObject({ content: ADA, step: 0 });
    }
  });

  test('is not imported if its package has since been given a path that leads out', async () => {
    const files = unzipSync(await exported(await showOnAir()));
    const name = Object.keys(files).find((path) => path.endsWith('.zip'));
    files[name] = zip({ ...graphicIn('strap'), '../outside.js': '' });
    expect(await answerOf(server.request('POST', '/import?id=edited', zip(files)))).toMatchObject({
      status: 400,
      detail: expect.stringContaining('leads out of the zip'),
    });
    expect((await server.request('GET', '/shows/edited')).status).toBe(404);
  });

  test('keeps its step, its files and its history through a restart', async () => {
    const own = await ownServer().start();
    const show = await showOnAir(own);
    await show.post('/graphics/strap/step');
    await upload(show, SECOND_EDITION);
    await own.stop();
    await own.start();
    await show.post('/undo');
    expect(await liveOf(show)).toMatchObject({ content: ADA, step: 1 });
    const [{ hash }] = await assetsOf(show);
    expect(Buffer.from(unzipSync(await servedFile(own, hash))['strap.ograf.json']).toString()).toContain(
      '"role"',
    );
  });

  test('is the same on every node of a cluster', async () => {
    const nodes = await twoNodes(postgres);
    const here = await showOnAir(nodes[0]);
    const there = showOn(nodes[1], here.id);
    await there.post('/graphics/strap/step');
    expect((await here.post('/graphics/strap/step')).live.step).toBe(2);
    const [{ hash }] = await assetsOf(there);
    expect(Object.keys(unzipSync(await servedFile(nodes[1], hash)))).toContain('graphic.mjs');
    await upload(there, SECOND_EDITION);
    await here.post('/undo');
    expect(await holdings(there)).toEqual([['bought'], [hash]]);
  });
});

describe('the limits', () => {
  test('a pack that would make a 201st template adds none', async () => {
    const show = await newShow(server);
    const design = templateOf([], []);
    await show.post(
      '/commands',
      Array.from({ length: 199 }, (_, n) => ({ ...design, type: 'template.put', template: `t${n}` })),
    );
    expect((await upload(show, PACK)).detail).toContain('200 templates');
    expect([(await ownOf(show)).length, await assetsOf(show)]).toEqual([199, []]);
  });

  test('a package that unpacks to over 100 MB is refused', async () => {
    const large = zip({ ...graphicIn('strap'), 'strap/film.bin': Buffer.alloc(101 * 1024 * 1024) }, 1);
    expect((await upload(await newShow(server), large)).detail).toContain('100 MB');
  });

  test('a package may be larger than any picture, and is imported again', async () => {
    const show = await newShow(server);
    const large = zip({ ...graphicIn('strap'), 'strap/film.webm': Buffer.alloc(26 * 1024 * 1024) }, 0);
    expect(await upload(show, large)).toMatchObject({ status: 201 });
    expect((await answerOf(server.request('POST', '/import?id=large', await exported(show)))).status).toBe(
      201,
    );
  });
});
