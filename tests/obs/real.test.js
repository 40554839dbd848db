/** Strapline against OBS itself. `npm run test:obs` runs it. */
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { newShow, sharedServer } from '../support/server';
import { ObsProcess, withBrowserSource } from './obs-process';

const server = sharedServer();
const obs = new ObsProcess();
const inObs = (type, data) => obs.hand.call(type, data);
const program = async () => (await inObs('GetCurrentProgramScene')).currentProgramSceneName;
const read = (show, pick) => expect.poll(async () => pick(await show.get('/obs')));
let relay;
let isFading = false;

beforeAll(async () => {
  await obs.start();
  relay = await withBrowserSource(obs.address);
  obs.hand.on('SceneTransitionStarted', () => (isFading = true));
  obs.hand.on('SceneTransitionEnded', () => (isFading = false));
});
afterAll(() => (relay?.close(), obs.dispose()));

async function connected(address = obs.address) {
  await inObs('SetStudioModeEnabled', { studioModeEnabled: false });
  await inObs('SetCurrentProgramScene', { sceneName: 'Studio' });
  await expect.poll(program).toBe('Studio');
  // If Studio Mode is switched on during a fade, OBS 29 never ends that fade, and tells of no later change.
  await expect.poll(() => isFading).toBe(false);
  const show = await newShow(server);
  onTestFinished(() => show.delete('/obs'));
  const state = await show.put('/obs', { address, password: obs.password });
  expect(state).toMatchObject({ state: 'connected', program: 'Studio' });
  return show;
}

async function onScene(show, id, scene, commands) {
  await show.put(`/cues/${id}`, { commands });
  await show.put(`/rules/${id}`, { when: { event: 'obs.scene', scene }, cue: id });
}

test('lists the scenes as OBS does, and explains a wrong or a missing password', async () => {
  const show = await connected();
  expect((await show.get('/obs')).scenes).toEqual(['Studio', 'Interview', 'Break', 'Graphics']);
  const faultWith = async (password) =>
    (await show.put('/obs', { address: obs.address, password })).fault.detail;
  expect(await faultWith('wrong')).toMatch(/^OBS refused the password/);
  expect(await faultWith('')).toMatch(/^OBS wants a password/);
});

test('adds a source, or says that this OBS has no browser source', async () => {
  const show = await connected();
  const { inputKinds } = await inObs('GetInputKindList');
  const answer = await (await show.request('POST', '/obs/sources', {})).json();
  if (inputKinds.includes('browser_source')) expect(answer.outcome).toBe('created');
  else expect(answer.detail).toMatch(/^This OBS has no Browser source/);
});

test('adds one source for all scenes, fits it, and mends it', async () => {
  const show = await connected(relay.address);
  const add = (scene) => show.post('/obs/sources', { scene, name: 'Added' });
  const outcomes = [await add('Interview'), await add('Interview'), await add('Break')];
  expect(outcomes.map(({ outcome }) => outcome)).toEqual(['created', 'unchanged', 'placed']);
  const settings = async () => (await inObs('GetInputSettings', { inputName: 'Added' })).inputSettings;
  const url = `${server.origin}/overlay/${show.id}?name=Added`;
  expect(await settings()).toMatchObject({ url, width: 1920, height: 1080, reroute_audio: true });
  const [{ sceneItemTransform }] = (await inObs('GetSceneItemList', { sceneName: 'Interview' })).sceneItems;
  expect(sceneItemTransform).toMatchObject({ boundsWidth: 640, boundsHeight: 360 });

  await show.put('/graphics/a', { kind: 'timer' });
  const inputSettings = { url: `http://127.0.0.1:1/overlay/${show.id}?only=a,b`, width: 640, height: 360 };
  await inObs('SetInputSettings', { inputName: 'Added', inputSettings });
  const item = await inObs('CreateSceneItem', { sceneName: 'Studio', sourceName: 'Added' });
  await read(show, ({ sources }) => sources[0].faults.map(({ kind }) => kind)).toEqual(['address', 'size']);
  await show.post('/obs/sources/mend', { source: 'Added' });
  expect(await settings()).toMatchObject({
    url: `${server.origin}/overlay/${show.id}?only=a,b`,
    width: 1920,
  });
  await expect
    .poll(
      async () =>
        (await inObs('GetSceneItemTransform', { sceneName: 'Studio', ...item })).sceneItemTransform.width,
    )
    .toBeCloseTo(640, 1);
});

test('gives tally from the first moment, through a group in a nested scene', async () => {
  const show = await connected(relay.address);
  await show.delete('/obs');
  const inputSettings = { url: `${server.origin}/overlay/${show.id}` };
  await inObs('SetInputSettings', { inputName: 'Grouped', inputSettings });
  const nested = await inObs('CreateSceneItem', { sceneName: 'Studio', sourceName: 'Graphics' });
  await expect
    .poll(async () => (await inObs('GetSourceActive', { sourceName: 'Grouped' })).videoActive)
    .toBe(true);
  expect(await show.put('/obs', { address: relay.address, password: obs.password })).toMatchObject({
    tally: 'program',
    sources: [{ name: 'Grouped', scenes: ['Studio', 'Graphics'] }],
  });
  const tally = () => expect.poll(async () => (await show.get('/status')).obsTally);
  await inObs('SetCurrentProgramScene', { sceneName: 'Break' });
  await tally().toBe('off');
  await inObs('SetStudioModeEnabled', { studioModeEnabled: true });
  await inObs('SetCurrentPreviewScene', { sceneName: 'Studio' });
  await tally().toBe('preview');
  const enable = (sceneItemEnabled) =>
    inObs('SetSceneItemEnabled', { sceneName: 'Studio', ...nested, sceneItemEnabled });
  await enable(false);
  await tally().toBe('off');
  await enable(true);
  await inObs('TriggerStudioModeTransition');
  await tally().toBe('program');
  expect((await show.post('/obs/sources/mend', { source: 'Grouped' })).outcome).toBe('mended');
});

test.each([false, true])(
  'a cue changes the scene, which fires a rule once (Studio Mode: %s)',
  async (studioModeEnabled) => {
    const show = await connected();
    await inObs('SetStudioModeEnabled', { studioModeEnabled });
    await onScene(show, 'any', null, [{ type: 'variable.add', name: 'n' }]);
    for (const [index, scene] of ['Interview', 'Break'].entries()) {
      await show.put('/cues/go', { commands: [{ type: 'obs.switch', scene }] });
      await show.post('/cues/go/take');
      await expect
        .poll(async () => [await program(), await show.get('/variables')])
        .toEqual([scene, { n: index + 1 }]);
    }
    await show.post('/obs/switch', { scene: 'Gone' });
    await expect.poll(() => show.logged('obs.failed')).toMatchObject([{ detail: 'OBS has no scene "Gone"' }]);
    expect(await show.get('/variables')).toEqual({ n: 2 });
  },
);

test('two rules that send OBS back and forth are stopped', async () => {
  const show = await connected();
  await inObs('SetCurrentSceneTransitionDuration', { transitionDuration: 700 });
  await onScene(show, 'there', 'Interview', [{ type: 'obs.switch', scene: 'Break' }]);
  await onScene(show, 'back', 'Break', [{ type: 'obs.switch', scene: 'Interview' }]);
  await inObs('SetCurrentProgramScene', { sceneName: 'Interview' });
  await expect
    .poll(() => show.logged('obs.failed'))
    .toMatchObject([{ detail: expect.stringMatching(/^A loop/) }]);
});

test('an OBS that hangs does not change scene when it wakes, and one that is restarted is found again', async () => {
  const show = await connected();
  obs.signal('SIGSTOP');
  await show.post('/obs/switch', { scene: 'Break' });
  await expect.poll(() => show.logged('obs.failed')).toHaveLength(1);
  await read(show, ({ tally }) => tally).toBe(null);
  obs.signal('SIGCONT');
  await read(show, ({ state }) => state).toBe('connected');
  expect(await program()).toBe('Studio');

  await obs.stop();
  await read(show, ({ fault }) => fault?.detail ?? '').toMatch(/Enable WebSocket server/);
  await obs.start();
  await read(show, ({ scenes }) => scenes).toContain('Studio');
});
