/** The built Companion module, in Companion's own host library, against a real server. */
import { createServer } from 'node:http';
import { Server } from 'socket.io';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { commands } from '../../schemas/commands/table';
import { listenOnLoopback } from '../../scripts/loopback.js';
import { Companion, unpackedModule } from '../support/companion';
import { relayTo } from '../support/relay';
import { connect, newShow, ownServer, sharedServer, showOn } from '../support/server';
import { graphicIn, zip } from '../support/stepped-package';

const server = sharedServer({ token: 'admin-secret' });
let built, token;

beforeAll(async () => {
  built = unpackedModule();
  token = (await server.call('POST', '/tokens', { role: 'operator', name: 'Deck' })).token;
});
afterAll(() => built?.remove());

async function started(settings) {
  const companion = new Companion();
  onTestFinished(() => {
    companion.kill();
    expect(companion.complaints).toEqual([]);
  });
  return companion.start(built.folder, settings);
}

const statusIs = (companion, status) => expect.poll(() => companion.status).toBe(status);

async function connected(show, address = show.server.origin) {
  const companion = await started({ address, show: show.id, token: show.server.token && token });
  await statusIs(companion, 'ok');
  return companion;
}

const strap = (title) => ({ template: 'lower-third', title });
const cue = (id, name) => ({
  type: 'cue.put',
  cue: id,
  name,
  commands: [{ type: 'content.set', graphic: 'card', content: strap(name) }],
});

async function fullShow() {
  const show = await newShow(server);
  await show.put('/templates/bought/package', zip(graphicIn('strap')));
  await show.post('/commands', [
    { type: 'timer.put', graphic: 'break', name: 'Break', duration: '15:00', format: 'mm:ss', warning: 60 },
    { type: 'ticker.put', graphic: 'news', items: [{ text: 'First' }] },
    { type: 'content.put', graphic: 'card', name: 'Lower third', playlist: [strap('Ada'), strap('Grace')] },
    {
      type: 'content.put',
      graphic: 'board',
      content: { template: 'scoreboard', home: 'Rovers', away: 'City' },
    },
    { type: 'content.put', graphic: 'slides', content: { template: 'bought' } },
    {
      type: 'match.put',
      graphic: 'game',
      sport: 'basketball',
      home: { name: 'Otters' },
      away: { name: 'Herons' },
    },
    cue('welcome', 'Welcome'),
    cue('guest', 'First guest'),
  ]);
  return show;
}

test('each command that the panel offers is an action, whose lists follow the show', async () => {
  const show = await fullShow();
  const companion = await connected(show);
  const types = new Set(Object.keys(companion.actions).map((id) => id.split(':')[0]));
  const offered = Object.keys(commands).filter((type) => commands[type].panel);
  expect([...types].sort()).toEqual(
    [
      ...offered,
      ...['cue.take', 'rundown.pick', 'rundown.correct', 'source.approve', 'source.reject', 'source.restore'],
      'commands',
    ].sort(),
  );
  expect(companion.choices('timer.start', 'graphic')).toEqual(['Break']);
  expect(companion.choices('item.add', 'graphic')).toEqual(['news']);
  expect(companion.choices('content.action', 'action')).toEqual(['Flash']);
  expect(companion.choices('match.count', 'counter')).toEqual(['Fouls', 'Timeouts']);

  const key = await companion.drag('cues:guest');
  await show.post('/commands', [
    { type: 'timer.put', graphic: 'talk', name: 'Talk' },
    { type: 'cue.remove', cue: 'welcome' },
    { type: 'cue.update', cue: 'guest', name: 'Presentation' },
  ]);
  await expect.poll(key.face).toMatchObject({ text: 'Presentation', size: 11 });
  expect(companion.choices('timer.start', 'graphic')).toEqual(['Break', 'Talk']);
  expect(companion.choices('cue.take', 'cue')).toEqual(['Presentation']);
  expect(Object.keys(companion.presets)).toContain('graphic:talk:timer.start');
  expect(Object.keys(companion.presets)).not.toContain('cues:welcome');
});

test('what is typed into an action reaches the show as the command takes it', async () => {
  const show = await fullShow();
  const companion = await connected(show);
  await companion.run('content.set:lower-third', {
    graphic: 'card',
    content_title: '007',
    content_subtitle: '',
  });
  await companion.run('timer.set', { value: '90' });
  await companion.run('timer.add', { by: '-30s' });
  await companion.run('match.score', { side: 'away', by: ' 3 ' });
  await companion.run('variables.set', { name: 'goals', value: '2' });
  await companion.run('variable.add', { name: 'goals' });
  await companion.run('variables.set', { name: 'price', value: '1.50' });
  await companion.run('item.add', { text: 'Storm', breaking: true });
  await companion.run('commands', { commands: '{"type":"graphic.show","graphic":"slides"}' });
  await companion.run('content.action:bought:flash', { graphic: 'slides', values_times: '4' });
  expect(companion.warnings).toEqual([]);
  expect(await show.get('/status')).toMatchObject({
    'card.text': '007',
    'break.text': '01:00',
    'game.awayScore': 3,
    'variable:goals': 3,
    'variable:price': '1.50',
  });
  expect((await show.get('/graphics/news/items')).items.at(-1)).toMatchObject({
    text: 'Storm',
    breaking: true,
  });
  expect(await show.logged('content.acted')).toMatchObject([{ action: 'flash', by: 'Companion (Deck)' }]);
});

test('every preset works as it is dragged, and has a face', async () => {
  const show = await fullShow();
  const companion = await connected(show);
  const ids = companion.sections.flatMap(({ definitions }) => definitions);
  expect(new Set(ids).size).toBe(ids.length);
  await show.post('/variables/unused/add');
  for (const id of ids) {
    const key = await companion.drag(id);
    // A package takes steps and actions only on air.
    if (id.startsWith('graphic:slides:content')) await show.post('/graphics/slides/show');
    expect(key.face().text, id).toMatch(/^(?![^]*\$NA)[^]*\S/);
    await key.press();
    expect(companion.warnings, id).toEqual([]);
  }
  // Each side was given 1, 2 and 3 points, and had one taken off.
  expect(await show.get('/status')).toMatchObject({
    'game.homeScore': 5,
    'game.awayScore': 5,
    'game.period': 2,
  });
});

test('keys light for what is on air and next, and show texts, scores and a running clock', async () => {
  const show = await fullShow();
  const companion = await connected(show);
  const ids = ['cues:welcome', 'cues:guest', 'show:rundown.take', 'graphic:card:graphic.toggle'];
  const [welcome, guest, take, card] = await Promise.all(ids.map((id) => companion.drag(id)));
  const lights = () => [welcome, guest, card].map((key) => key.lit().join());
  await expect.poll(lights).toEqual(['cueNext', '', '']);
  await take.press();
  await card.press();
  await expect.poll(lights).toEqual(['cueCurrent', 'cueNext', 'onAir']);
  expect(take.face().text).toBe('TAKE\nFirst\nguest');

  await show.post('/graphics/board/score', { side: 'away', by: 2 });
  await show.patch('/variables', { venue: 'Hall $(internal:time_hms)' });
  await show.post('/graphics/card/set', { content: strap('In {{venue}}') });
  await expect
    .poll(() => companion.variables)
    .toMatchObject({
      'board.homeScore': 0,
      'board.awayScore': 2,
      'card.text': 'In Hall $\u2060(internal:time_hms)',
      'show.variable.venue': 'Hall $\u2060(internal:time_hms)',
    });

  const time = await companion.drag('graphic:break:time');
  await show.post('/graphics/break/set', { value: '1:01' });
  await expect.poll(() => [time.face().text, time.lit()]).toEqual(['01:01', []]);
  await show.post('/graphics/break/start');
  const { revision } = await show.get('/status');
  await expect
    .poll(() => [time.face().text, time.lit()])
    .toEqual([expect.stringMatching(/^00:5/), ['phase']]);
  expect(await show.get('/status')).toMatchObject({ revision, 'break.phase': 'warning' });
});

test('a refusal is logged in words, and shows on its key for a moment', async () => {
  const show = await fullShow();
  const companion = await connected(show);
  const [key, other] = [await companion.drag('cues:guest'), await companion.drag('cues:welcome')];
  await show.delete('/cues/guest');
  await key.press();
  await expect.poll(() => [key.lit(), other.lit()]).toEqual([['refused'], ['cueNext']]);
  await companion.run('timer.add', { by: 'abc' });
  await companion.run('commands', { commands: '{' });
  expect(companion.warnings).toEqual([
    expect.stringMatching(/^“Rundown: Take a cue” failed\. .*no cue "guest"/),
    '“Timer: Add time” failed. "by" takes 90, -01:30 or 1m30s, not "abc"',
    expect.stringContaining('Commands takes JSON'),
  ]);
  await expect.poll(key.lit).toEqual([]);
});

test('a wrong setting is explained, and the token is a secret', async () => {
  const settings = { address: server.origin, show: 'main', token };
  const companion = await started({ ...settings, token: 'wrong' });
  const tells = (status, words) =>
    expect.poll(() => [companion.status, companion.message]).toEqual([status, expect.stringMatching(words)]);
  await tells('authentication_failure', /token/);
  const viewer = (await server.call('POST', '/tokens', { role: 'viewer' })).token;
  await companion.configure({ ...settings, token: viewer });
  await tells('insufficient_permissions', /viewer/);
  await companion.configure({ ...settings, address: 'ftp://127.0.0.1' });
  await tells('bad_config', /^Address takes/);
  await companion.run('show.clear');
  expect(companion.warnings.at(-1)).toMatch(/dropped\. Address takes/);
  await companion.configure({
    ...settings,
    address: `${new URL(server.origin).host}/overlay/main`,
    show: 'soon',
  });
  await tells('bad_config', /no show "soon"/);
  await server.call('POST', '/shows', { id: 'soon' });
  await statusIs(companion, 'ok');

  const fields = await companion.call('getConfigFields');
  expect(fields.find(({ id }) => id === 'token').type).toBe('secret-text');
  expect(JSON.stringify(companion)).not.toContain(token);
});

test('a press into a silently dead connection is never carried out, however soon that comes back', async () => {
  const show = await fullShow();
  const relay = await relayTo(server);
  const companion = await connected(show, relay.origin);
  const key = await companion.drag('graphic:card:graphic.toggle');

  // Too short for the module to notice, so the press arrives, and it is the server that refuses it.
  relay.stall();
  const pressed = key.press();
  // Calls are answered in order, so the press has left when this returns.
  await companion.call('getConfigFields');
  await new Promise((resolve) => setTimeout(resolve, 1_300));
  relay.mend();
  await pressed;
  expect(companion.warnings.join()).toMatch(/held up|did not answer/);
  await statusIs(companion, 'ok');

  relay.stall();
  await key.press();
  await expect.poll(key.lit).toContain('lost');
  expect(companion.variables).toMatchObject({ connected: false, 'break.text': '' });
  await key.press();
  expect(companion.warnings.join()).toContain('The press was dropped');
  relay.mend();
  await statusIs(companion, 'ok');
  await companion.run('graphic.show', { graphic: 'break' });
  expect(await show.logged('graphic.shown')).toMatchObject([{ graphic: 'break' }]);
});

test('either side may restart, or start first', async () => {
  const own = await ownServer().start();
  const show = showOn(own, 'main');
  const first = await connected(show);
  const key = await first.drag('graphic:news:graphic.toggle');
  await own.stop();
  await expect.poll(key.lit).toEqual(['lost']);
  await key.press();

  const second = await started({ address: own.origin, show: 'main' });
  await statusIs(second, 'connection_failure');
  await second.run('graphic.hide', { graphic: 'news' });
  await own.start();
  await expect.poll(key.lit).toEqual(['onAir']);
  expect(await first.stop()).toBe(0);

  await statusIs(second, 'ok');
  expect(second.variables).toMatchObject({ 'news.onAir': true, nextCue: 'First guest' });
  await second.run('rundown.take');
  expect(await show.get('/status')).toMatchObject({ 'news.onAir': true, currentCue: 'First guest' });
});

test('a show of a later version, which the module cannot read, is explained', async () => {
  const { heard } = await connect(server, 'main', { auth: { show: 'main', token } });
  const [{ show }] = heard.snapshot;
  const http = createServer();
  const later = new Server(http);
  later.on('connection', (socket) => {
    socket.on('clock', (answer) => answer(Date.now()));
    socket.emit('snapshot', { show: { ...show, graphics: [{ ...show.graphics[0], kind: 'hologram' }] } });
  });
  onTestFinished(() => later.close());
  const companion = await started({ address: await listenOnLoopback(http), show: 'main' });
  await statusIs(companion, 'unknown_error');
  expect(companion.message).toContain('Build the module again');
  expect(await companion.stop()).toBe(0);
});
