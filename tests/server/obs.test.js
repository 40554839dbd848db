/** The connection to OBS, against the stand-in. tests/obs has the same against OBS itself. */
import { strFromU8, unzipSync } from 'fflate';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { byKeeper, sharedPostgres, twoNodes } from '../support/cluster';
import { host } from '../support/host';
import { standInObs } from '../support/obs';
import { connect, newShow, outputNamed, ownServer, sharedServer, showOn } from '../support/server';

const server = sharedServer();
const postgres = sharedPostgres();
const PASSWORD = 'Zq7-swordfish-9Kx';
const FULL = { width: 1920, height: 1080 };

async function connected(options, on = server) {
  const [obs, show] = await Promise.all([standInObs(options), newShow(on)]);
  // So that no show goes on trying a port that a later test may be given.
  if (on === server) onTestFinished(() => show.delete('/obs'));
  const state = await show.put('/obs', { address: obs.address, password: options?.password });
  return { obs, show, state, overlay: `${on.origin}/overlay/${show.id}` };
}

/** `near` is the show on the node that is connected, and `far` on the other. */
async function connectedCluster(options) {
  const nodes = await twoNodes(postgres);
  const { obs, show } = await connected(options, nodes[0]);
  const [near, far] = (await byKeeper(postgres, nodes, show.id)).map((node) => showOn(node, show.id));
  return { obs, near, far };
}

const read = (show, pick) => expect.poll(async () => pick(await show.get('/obs')));
const deskOf = (show) => connect(show.server, show.id, { auth: { show: show.id, desk: true } });
const switchTo = (scene) => ({ type: 'obs.switch', scene });
const count = (name) => ({ type: 'variable.add', name });
const refusal = async (response) => [response.status, (await response.json()).detail];

async function onScene(show, id, scene, commands) {
  await show.put(`/cues/${id}`, { commands });
  await show.put(`/rules/${id}`, { when: { event: 'obs.scene', scene }, cue: id });
}

describe('connecting', () => {
  test('answers with the scenes in the order of their list, and follows them', async () => {
    const { obs, show, state } = await connected({ password: PASSWORD });
    expect(state).toEqual({
      state: 'connected',
      address: obs.address,
      hasPassword: true,
      fault: null,
      version: '31.0.0',
      scenes: ['Studio', 'Interview', 'Break'],
      program: 'Studio',
      preview: null,
      tally: 'off',
      sources: [],
    });
    const { heard } = await deskOf(show);
    obs.changeCollection(['Pitch', 'Replay']);
    await expect.poll(() => heard.obs?.at(-1).scenes).toEqual(['Pitch', 'Replay']);
    await show.delete('/obs');
    await expect.poll(() => [obs.clients, heard.obs.at(-1).state]).toEqual([0, 'none']);
  });

  test('says where to click for a wrong password, a server that is off, obs-websocket 4 and another program', async () => {
    const { obs, show } = await connected({ password: PASSWORD });
    const faultAt = async (address, password) => {
      const { state, fault } = await show.put('/obs', { address, password });
      return `${state} ${fault.kind}: ${fault.detail}`;
    };
    expect(await faultAt(obs.address, 'wrong')).toMatch(/^failed password: OBS refused.*Show Connect Info/);
    expect(await faultAt(obs.address, '')).toMatch(/^failed password: OBS wants a password.*Tools/);
    expect(await faultAt((await standInObs({ version: 4 })).address)).toMatch(/^failed version: .*OBS 28/);
    expect(await faultAt(new URL((await host({})).origin).host)).toMatch(/^failed other: Another program/);
    await obs.stop();
    expect(await faultAt(`localhost:${obs.port}`, PASSWORD)).toMatch(
      /^failed unreachable: .*Enable WebSocket/,
    );
    await obs.start();
    await read(show, ({ state }) => state).toBe('connected');
  });

  test('says that it was kicked, and connects again when it is told to', async () => {
    const { obs, show } = await connected();
    obs.kick();
    await read(show, ({ fault }) => fault?.detail ?? '').toMatch(/Kick in OBS/);
    expect([(await show.put('/obs', { address: obs.address })).state, obs.visits]).toEqual(['connected', 2]);
  });

  test('takes only a computer and a port', async () => {
    const { obs, show } = await connected();
    const own = `127.0.0.1:${obs.port}`;
    for (const address of [
      `ws://me:secret@${own}`,
      `http://${own}`,
      `ws://${own}/x?key=1`,
      '127.0.0.1:99999',
      '',
    ])
      expect(await refusal(await show.request('PUT', '/obs', { address }))).toEqual([
        400,
        expect.stringContaining('a computer and a port'),
      ]);
    expect([(await show.put('/obs', { address: own })).state, obs.visits]).toEqual(['connected', 1]);
  });

  test('the password is in nothing that leaves the server, and does not follow the address', async () => {
    const { obs, show, state } = await connected({ password: PASSWORD });
    const { heard } = await deskOf(show);
    expect((await show.put('/obs', { address: obs.address })).state).toBe('connected');
    await show.post('/variables/n/add');
    const answers = await Promise.all(
      ['', '/obs', '/log', '/history', '/status'].map((path) => show.get(path)),
    );
    const zip = unzipSync(new Uint8Array(await (await show.request('GET', '/export')).arrayBuffer()));
    const files = Object.values(zip).map((bytes) => strFromU8(bytes));
    expect(JSON.stringify([state, answers, heard, files, server.output])).not.toContain(PASSWORD);

    const other = await standInObs({ password: PASSWORD });
    for (const { address } of [other, obs])
      expect(await show.put('/obs', { address })).toMatchObject({ hasPassword: false, state: 'failed' });
  });

  test('comes back after a restart, which changes no scene and fires no rule, and lets go in the bin', async () => {
    const own = await ownServer().start();
    const { obs, show } = await connected({ password: PASSWORD }, own);
    await onScene(show, 'any', null, [count('n')]);
    await show.post('/obs/switch', { scene: 'Break' });
    await expect.poll(() => show.get('/variables')).toEqual({ n: 1 });
    expect(await own.stop('SIGTERM')).toBe(0);
    obs.setProgram('Interview');
    await own.start();
    await read(show, ({ program }) => program).toBe('Interview');
    expect([obs.switched, await show.get('/variables')]).toEqual([['Break'], { n: 1 }]);

    await show.delete();
    await expect.poll(() => obs.clients).toBe(0);
    await own.call('POST', `/bin/${show.id}/restore`);
    await read(show, ({ state }) => state).toBe('connected');
  });
});

describe('sources', () => {
  test('Add to OBS makes one source, however often it is clicked, and shares it among scenes', async () => {
    const { obs, show, overlay } = await connected();
    const add = (scene, more) => show.post('/obs/sources', { scene, ...more });
    const source = `Strapline ${show.id}`;
    const clicks = await Promise.all([add('Interview'), add('Interview')]);
    expect(clicks.map(({ outcome }) => outcome).sort()).toEqual(['created', 'unchanged']);
    expect(await add()).toEqual({ source, scene: 'Studio', outcome: 'placed' });
    expect([...obs.inputs]).toEqual([
      [
        source,
        {
          kind: 'browser_source',
          settings: {
            url: `${overlay}?name=Strapline+${show.id}`,
            ...FULL,
            reroute_audio: true,
            shutdown: false,
            restart_when_active: false,
          },
        },
      ],
    ]);
    expect((await show.get('/obs')).sources).toMatchObject([{ scenes: ['Studio', 'Interview'], faults: [] }]);

    obs.size = { width: 1280, height: 720 };
    expect((await add('Break', { channel: 'key', delay: '1.5s', name: 'Studio' })).source).toBe('Studio 2');
    expect(obs.inputs.get('Studio 2').settings.url).toBe(
      `${overlay}?delay=1.5s&channel=key&sound=off&name=Studio`,
    );
    expect(obs.itemsOf('Break')[0].transform).toMatchObject({ boundsWidth: 1280, boundsHeight: 720 });
  });

  test("gives a layout's source that layout's size, and finds it wrong once the canvas has changed", async () => {
    const { obs, show, overlay } = await connected();
    await show.put('/layouts/tall', { canvas: { width: 1080, height: 1920 } });
    await show.post('/obs/sources', { layout: 'tall', name: 'Tall' });
    const url = `${overlay}?layout=tall&name=Tall`;
    expect(obs.inputs.get('Tall').settings).toMatchObject({ url, width: 1080, height: 1920 });
    await show.put('/layouts/tall', { canvas: { width: 720, height: 1280 } });
    await read(show, ({ sources }) => sources[0].faults).toEqual([
      { kind: 'size', detail: 'It is 1080 × 1920, and the canvas is 720 × 1280' },
    ]);
  });

  test('adds what would spoil the scene switched off, and says why', async () => {
    const { obs, show } = await connected();
    await show.put('/layouts/tall', { canvas: { width: 1080, height: 1920 } });
    await show.put('/layouts/small', { canvas: { width: 1280, height: 720 } });
    for (const id of ['score', 'clock']) await show.put(`/graphics/${id}`, { kind: 'timer' });
    async function add(scene, wanted) {
      const { source, switchedOff } = await show.post('/obs/sources', { scene, ...wanted });
      const { enabled } = obs.itemsOf(scene).find((item) => item.source === source);
      return [enabled, switchedOff];
    }
    const on = [true, undefined];
    const off = (reason) => [false, expect.stringContaining(reason)];
    expect(await add('Studio', { channel: 'fill' })).toEqual(off('A fill is opaque'));
    expect(await add('Studio', { layout: 'tall' })).toEqual(
      off("not the shape of OBS's canvas, 1920 × 1080"),
    );
    expect(await add('Studio', { name: 'All' })).toEqual(on);
    expect(await add('Studio', { name: 'All' })).toEqual(on);
    for (const second of [{ delay: 5 }, { delay: 5 }, { only: ['score'] }, { layout: 'small' }])
      expect(await add('Studio', second)).toEqual(
        off('"All" already draws the same graphics there. Switch that off first'),
      );

    expect(await add('Break', { only: ['clock'] })).toEqual(on);
    expect(await add('Break', { only: ['score'], delay: 5 })).toEqual(on);
    expect(await add('Break', { name: 'All' })).toEqual(
      off(`"Strapline ${show.id} clock" and "Strapline ${show.id} score 5 s late" already draw the same`),
    );

    await show.patch('/layouts/small', { graphics: [{ id: 'score', hidden: true }] });
    expect(await add('Interview', { layout: 'small' })).toEqual(on);
    expect(await add('Interview', { only: ['score'], delay: 5 })).toEqual(on);
  });

  test('a late score and a source for the rest share nothing, and are called by their graphics', async () => {
    const { obs, show } = await connected();
    await show.put('/graphics/s', { kind: 'timer', name: 'Score' });
    await show.put('/graphics/c', { kind: 'timer' });
    const add = (wanted) => show.post('/obs/sources', { scene: 'Studio', ...wanted });
    const created = (name) => ({
      source: `Strapline ${show.id} ${name}`,
      scene: 'Studio',
      outcome: 'created',
    });
    expect(await add({ only: ['s'], delay: 5 })).toEqual(created('Score 5 s late'));
    const rest = await add({ except: ['s'] });
    expect(rest).toEqual(created('without Score'));
    expect(new URL(obs.inputs.get(rest.source).settings.url).searchParams.get('except')).toBe('s');
    expect((await add({ except: ['s'] })).outcome).toBe('unchanged');
    expect(await add({ only: ['c'] })).toMatchObject({ switchedOff: expect.stringContaining(rest.source) });
    expect(await add({})).toMatchObject({ outcome: 'created', switchedOff: expect.any(String) });
    expect(await refusal(await show.request('POST', '/obs/sources', { except: ['x'] }))).toEqual([
      404,
      'The show has no graphic "x"',
    ]);
  });

  test('says why it cannot add one', async () => {
    const { obs, show } = await connected({ browser: false });
    const add = async (body) => (await refusal(await show.request('POST', '/obs/sources', body))).join(' ');
    expect(await add({ scene: 'Gone' })).toBe('404 OBS has no scene "Gone"');
    expect(await add({ layout: 'tall' })).toMatch(/^404 .*layout "tall"/);
    expect(await add({})).toMatch(/^409 This OBS has no Browser source/);
    await obs.stop();
    await read(show, ({ state }) => state).toBe('failed');
    expect(await add({})).toBe('409 OBS is not connected');
  });

  test('mends a size and an address, keeps the query as it was written, and keeps the picture in place', async () => {
    const { obs, show, overlay } = await connected();
    await show.put('/graphics/news', { kind: 'ticker' });
    const query = '?only=news,break&name=My%20strap&mine';
    obs.addInput('Studio', 'Old', { url: `http://127.0.0.1:1/overlay/${show.id}${query}`, css: 'a{}' });
    const small = obs.addInput('Studio', 'Small', { url: overlay, width: 960, height: 540 });
    Object.assign(small.transform, { scaleX: 2, scaleY: 2, cropTop: 100 });
    obs.addInput('Studio', 'Stage', { url: `${server.origin}/stage/${show.id}/talk` });
    obs.addInput('Studio', 'Other show', { url: `${overlay}x` });
    obs.addInput('Studio', 'File', { url: overlay, is_local_file: true });
    const faults = ({ sources }) =>
      sources.map(({ name, faults }) => [name, ...faults.map(({ kind }) => kind)]);
    await read(show, faults).toEqual([['Old', 'address', 'size'], ['Small', 'size'], ['Stage']]);

    for (const source of ['Old', 'Small']) await show.post('/obs/sources/mend', { source });
    expect(faults(await show.get('/obs'))).toEqual([['Old'], ['Small'], ['Stage']]);
    expect(obs.inputs.get('Old').settings).toEqual({ url: overlay + query, ...FULL, css: 'a{}' });
    expect(small.transform).toMatchObject({ scaleX: 1, scaleY: 1, cropTop: 200 });
    expect((await show.request('POST', '/obs/sources/mend', { source: 'Other show' })).status).toBe(404);
  });

  test('where sign-in is on, the address has the overlay link, and a revoked one is found and replaced', async () => {
    const own = Object.assign(ownServer(), { token: 'root-secret' });
    const { obs, show, overlay } = await connected({}, await own.start({ args: ['--token', own.token] }));
    const { source } = await show.post('/obs/sources', { name: 'Main' });
    const link = async () => (await show.post('/overlay-link')).token;
    const first = await link();
    expect(obs.inputs.get(source).settings.url).toBe(`${overlay}?name=Main&token=${first}`);
    expect((await show.get('/obs')).sources).toMatchObject([{ url: `${overlay}?name=Main`, faults: [] }]);

    const { id } = (await own.call('GET', '/tokens')).tokens.find((token) => token.show === show.id);
    await own.call('DELETE', `/tokens/${id}`);
    await read(show, ({ sources }) => sources[0].faults[0]?.detail).toMatch(/revoked/);
    expect((await show.post('/obs/sources', {})).outcome).toBe('mended');
    expect(await link()).not.toBe(first);
    expect(obs.inputs.get(source).settings.url).toBe(`${overlay}?name=Main&token=${await link()}`);
  });
});

test('tally is right from the first moment, through groups and nested scenes, and unknown without OBS', async () => {
  const [obs, show] = await Promise.all([standInObs(), newShow(server)]);
  onTestFinished(() => show.delete('/obs'));
  obs.addScene('Graphics');
  obs.addGroup('Graphics', 'Group');
  obs.addInput('Group', 'Straps', { url: `${server.origin}/overlay/${show.id}?name=Stream`, ...FULL });
  obs.place('Studio', 'Graphics');
  const pageIn = async (program) =>
    (await connect(server, show.id)).socket.emit('output', {
      ...outputNamed('Stream'),
      ...FULL,
      host: program,
    });
  await pageIn('OBS 31');
  await pageIn('Browser');
  const { heard } = await deskOf(show);
  expect(await show.get('/status')).not.toHaveProperty('obsTally');
  expect(await show.put('/obs', { address: obs.address })).toMatchObject({
    tally: 'program',
    sources: [{ tally: 'program', scenes: ['Studio', 'Graphics'] }],
  });

  const tallies = () =>
    expect.poll(async () => [
      (await show.get('/status')).obsTally,
      heard.attendance?.at(-1).outputs[0]?.tally,
      ...(await show.get('/outputs')).outputs.map(({ tally }) => tally),
    ]);
  const everywhere = (tally) => tallies().toEqual([tally, tally, tally, undefined]);
  await everywhere('program');
  obs.setProgram('Break');
  await everywhere('off');
  obs.setPreview('Studio');
  await everywhere('preview');
  obs.setEnabled('Graphics', 'Group', false);
  await everywhere('off');
  const twin = await pageIn('OBS 30');
  await tallies().toEqual(['off', undefined, undefined, undefined, undefined]);
  twin.disconnect();
  await everywhere('off');
  await obs.stop();
  await tallies().toEqual(['unknown', undefined, undefined, undefined]);
});

test('a source at an address that cannot be confirmed counts only while its page is connected', async () => {
  const { obs, show, overlay } = await connected();
  const tally = () => expect.poll(async () => (await show.get('/status')).obsTally);
  obs.addInput('Studio', 'Forwarded', { url: `http://127.0.0.1:1/overlay/${show.id}?name=Stream`, ...FULL });
  await tally().toBe('unknown');
  const { socket } = await connect(server, show.id);
  socket.emit('output', { ...outputNamed('Stream'), ...FULL, host: 'OBS 31' });
  await tally().toBe('program');
  socket.disconnect();
  await tally().toBe('unknown');
  obs.setProgram('Break');
  await tally().toBe('off');

  obs.addInput('Break', 'Twin', { url: `${overlay}?name=Stream`, ...FULL });
  (await connect(server, show.id)).socket.emit('output', {
    ...outputNamed('Stream'),
    ...FULL,
    host: 'OBS 31',
  });
  await tally().toBe('program');
  obs.setProgram('Studio');
  await tally().toBe('unknown');
});

test('a source that cannot draw the show gives it no tally, and one of the wrong size does', async () => {
  const { obs, show, overlay } = await connected();
  obs.addInput('Studio', 'Stale', { url: `http://127.0.0.1:1/overlay/${show.id}`, ...FULL });
  obs.addInput('Studio', 'Layout', { url: `${overlay}?layout=gone`, ...FULL });
  obs.addInput('Studio', 'Only', { url: `${overlay}?only=a,b`, ...FULL });
  obs.addInput('Break', 'Small', { url: overlay, width: 960, height: 540 });
  const seen = () =>
    read(show, ({ tally, sources }) => [tally, ...sources.map(({ faults }) => faults[0]?.kind)]);
  await seen().toEqual([null, 'address', 'missing', 'missing', 'size']);
  obs.setEnabled('Studio', 'Stale', false);
  await seen().toEqual(['off', 'address', 'missing', 'missing', 'size']);
  expect((await show.get('/status')).obsTally).toBe('off');
  expect(await refusal(await show.request('POST', '/obs/sources/mend', { source: 'Layout' }))).toEqual([
    409,
    expect.stringContaining('the layout "gone"'),
  ]);
  obs.setProgram('Break');
  await seen().toEqual(['program', 'address', 'missing', 'missing', 'size']);
  await show.put('/layouts/gone', { canvas: FULL });
  await show.put('/graphics/b', { kind: 'timer' });
  await seen().toEqual(['program', 'address', undefined, undefined, 'size']);
});

describe("a cue's change of scene", () => {
  test('is made once: not by undo, redo, a repeated request or a cue that is refused', async () => {
    const { obs, show } = await connected();
    await show.put('/cues/guest', { commands: [switchTo('Interview'), count('n')] });
    await show.put('/cues/bad', {
      commands: [switchTo('Studio'), { type: 'graphic.show', graphic: 'gone' }],
    });
    for (let sent = 0; sent < 2; sent++)
      await show.request('POST', '/cues/guest/take', {}, { 'idempotency-key': 'one' });
    await show.post('/undo');
    await show.post('/redo');
    expect((await show.request('POST', '/cues/bad/take')).status).toBe(409);
    await show.post('/obs/switch', { scene: 'Break' });
    await expect.poll(() => obs.switched).toEqual(['Interview', 'Break']);
  });

  test('that fails is told and logged, does not stop the cue, and is never made late', async () => {
    const { obs, show } = await connected();
    const { heard } = await deskOf(show);
    const take = async (scene) => {
      const told = heard.obsFailed?.length ?? 0;
      await show.put('/cues/go', { commands: [switchTo(scene), count('n')] });
      await show.post('/cues/go/take');
      await expect.poll(() => heard.obsFailed?.length).toBe(told + 1);
      return heard.obsFailed.at(-1);
    };
    expect(await take('Gone')).toBe('OBS was not switched to "Gone". OBS has no scene "Gone"');
    const thaw = obs.freeze();
    expect(await take('Interview')).toMatch(/OBS stopped answering$/);
    thaw();
    await obs.stop();
    expect(await take('Interview')).toMatch(/OBS is not connected$/);
    await obs.start();
    await read(show, ({ state }) => state).toBe('connected');
    await show.post('/obs/switch', { scene: 'Break' });
    await expect.poll(() => obs.switched).toEqual(['Break']);
    expect(await show.get('/variables')).toEqual({ n: 3 });
    expect((await show.logged('obs.failed')).map(({ name }) => name)).toEqual([
      'Gone',
      'Interview',
      'Interview',
    ]);
  });

  test('does not go round for ever with rules, however slow the transitions are', async () => {
    const { obs, show } = await connected();
    await onScene(show, 'there', 'Interview', [switchTo('Break')]);
    await onScene(show, 'back', 'Break', [switchTo('Interview')]);
    const cut = obs.setProgram.bind(obs);
    obs.setProgram = (scene) => setTimeout(cut, 600, scene);
    cut('Interview');
    await expect
      .poll(() => show.logged('obs.failed'))
      .toMatchObject([{ detail: 'A loop of rules and scenes was stopped: Break → Interview → Break' }]);
    expect(obs.switched).toEqual(['Break', 'Interview']);
  });

  test('does not go round for ever between two shows, by whatever name they know OBS', async () => {
    const { obs, show } = await connected();
    const other = await newShow(server);
    onTestFinished(() => other.delete('/obs'));
    await other.put('/obs', { address: `localhost:${obs.port}` });
    await onScene(show, 'there', 'Interview', [switchTo('Break')]);
    await onScene(other, 'back', 'Break', [switchTo('Interview')]);
    obs.setProgram('Interview');
    await expect
      .poll(() => show.logged('obs.failed'))
      .toMatchObject([{ detail: 'A loop of rules and scenes was stopped: Break → Interview → Break' }]);
    expect(obs.switched).toEqual(['Break', 'Interview']);
  });
});

test('each change of scene fires a rule once, in whatever order a page and the socket report them', async () => {
  const { obs, show } = await connected();
  await onScene(show, 'any', null, [count('scenes')]);
  await show.put('/cues/live', { commands: [count('streams')] });
  await show.put('/rules/live', { when: { event: 'obs.streaming' }, cue: 'live' });
  const { socket } = await connect(server, show.id);
  for (const name of ['Interview', 'Break']) obs.setProgram(name);
  obs.startStream();
  await expect.poll(() => show.get('/variables')).toEqual({ scenes: 2, streams: 1 });
  for (const name of ['Interview', 'Break', "Another OBS's"])
    socket.emit('obs', { event: 'obs.scene', name });
  await expect.poll(async () => (await show.get('/variables')).scenes).toBeGreaterThan(2);
  expect(await show.get('/variables')).toEqual({ scenes: 3, streams: 1 });
});

test('a quick cut away and back fires its rule again, over the connection and from pages alone', async () => {
  const [{ obs, show }, bare] = await Promise.all([connected(), newShow(server)]);
  const pages = await Promise.all([connect(server, bare.id), connect(server, bare.id)]);
  for (const one of [show, bare]) {
    await onScene(one, 'in', 'Break', [count('in')]);
    await onScene(one, 'out', 'Studio', [count('out')]);
    await onScene(one, 'end', 'Interview', [count('end')]);
  }
  const cuts = ['Break', 'Studio', 'Break', 'Interview'];
  for (const name of cuts) obs.setProgram(name);
  const now = await pages[0].socket.emitWithAck('clock');
  for (const [late, { socket }] of pages.entries())
    cuts.forEach((name, index) =>
      socket.emit('obs', { event: 'obs.scene', name, at: now + index * 300 + late }),
    );
  for (const one of [show, bare])
    await expect.poll(() => one.get('/variables')).toEqual({ in: 2, out: 1, end: 1 });
});

test('through an outage of the database, a desk has the true tally or none', async () => {
  const { obs, near, far } = await connectedCluster();
  await near.post('/obs/sources', { scene: 'Studio' });
  const desks = await Promise.all([deskOf(near), deskOf(far)]);
  const tallies = () => expect.poll(() => desks.map(({ heard }) => heard.obs?.at(-1).tally));
  await tallies().toEqual(['program', 'program']);
  await postgres.stop();
  try {
    obs.setProgram('Break');
    await tallies().toEqual(['off', null]);
  } finally {
    await postgres.start();
  }
  await tallies().toEqual(['off', 'off']);
});

test('a press that expires while it waits for the database is dropped, and the order behind it is not', async () => {
  const url = await postgres.database();
  const show = await newShow(await ownServer().start({ args: ['--database', url] }));
  const { socket } = await deskOf(show);
  const locker = new pg.Client(url);
  await locker.connect();
  onTestFinished(() => locker.end());
  await locker.query('BEGIN; SELECT * FROM shows FOR UPDATE');
  const expiresAt = (await socket.emitWithAck('clock')) + 500;
  const press = socket.emitWithAck('commands', { commands: [count('late')], expiresAt });
  const next = socket.emitWithAck('commands', { commands: [count('kept')], expiresAt: expiresAt + 60_000 });
  await expect.poll(() => socket.emitWithAck('clock')).toBeGreaterThan(expiresAt);
  await locker.query('COMMIT');
  expect([(await press).problem?.status, (await next).problem]).toEqual([503, undefined]);
  expect(await show.get('/variables')).toEqual({ kept: 1 });
});

test("in a cluster one node is connected, any node's desk uses it, and another takes over", async () => {
  const { obs, near, far } = await connectedCluster({ password: PASSWORD });
  const { heard } = await deskOf(far);
  await onScene(far, 'any', null, [count('n')]);
  expect(await far.post('/obs/sources', { scene: 'Break' })).toMatchObject({ outcome: 'created' });
  expect(await far.get('/obs')).toMatchObject({ tally: 'off', sources: [{ faults: [] }] });
  expect((await far.request('POST', '/obs/sources', { scene: 'Gone' })).status).toBe(404);
  await far.post('/obs/switch', { scene: 'Break' });
  await expect.poll(() => heard.obs.at(-1).tally).toBe('program');
  await near.post('/obs/switch', { scene: 'Gone' });
  await expect.poll(() => heard.obsFailed).toHaveLength(1);
  expect([obs.visits, obs.switched, await far.get('/variables')]).toEqual([1, ['Break'], { n: 1 }]);
  expect((await far.put('/obs', { address: obs.address, password: 'wrong' })).fault.kind).toBe('password');
  expect((await far.put('/obs', { address: obs.address, password: PASSWORD })).state).toBe('connected');

  const { visits } = obs;
  await near.server.stop();
  await expect.poll(() => obs.visits).toBe(visits + 1);
  await read(far, ({ state, sources }) => [state, sources[0]?.faults]).toEqual(['connected', []]);
  await far.post('/obs/switch', { scene: 'Studio' });
  await expect.poll(() => far.get('/variables')).toEqual({ n: 2 });
  expect(obs.switched).toEqual(['Break', 'Studio']);
});
