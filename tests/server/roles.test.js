/** Every route and every command, against every role. */
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { Client } from 'node-osc';
import { commands, commandTypes } from '../../schemas/commands/table';
import { commandExamples, usualParams } from '../../server/reference/examples';
import { examplesIn } from '../support/operations';
import { connect, sharedServer } from '../support/server';

const server = sharedServer({ args: ['--osc-port', '0'], token: 'root-secret' });
const ROLES = ['viewer', 'editor', 'operator', 'admin'];

/** Written out here, so that a change of permission has to be made twice. */
const LEAST = {
  anyone: 'health.read ready.read openapi.read session.create session.remove trigger.fire trigger.post',
  viewer: `graphics.list graphic.read items.list item.read variables.read assets.list templates.list template.read status.read status.rows status.xml status.text
    status.value session.read metrics.read layouts.list layout.read`,
  editor: `items.replace items.add items.update items.remove item.add item.update item.move item.remove item.removeNow
    items.import playlist.import rows.import items.export content.set content.next content.score content.update variables.set variable.add asset.put
    content.action content.previous content.go playlist.replace playlist.add playlist.update playlist.move playlist.remove
    source.approve source.reject source.restore source.refresh show.undo show.redo show.read shows.list rundown.read
    cues.list cues.export template.export cue.read rules.list rule.read history.read sources.list source.read outputs.list link.read events.listen
    obs.read log.read log.export airings.read airings.export match.score match.set-score`,
  operator: `show.clear graphic.show graphic.hide graphic.toggle content.step graphic.remove ticker.put ticker.update ticker.start
    ticker.stop ticker.pause ticker.resume timer.put timer.update timer.start timer.pause timer.reset timer.add timer.set timer.message
    content.put cues.import cue.put cue.update cue.remove cue.move cue.take rundown.take rundown.pick rundown.correct rundown.remember rundown.hold rundown.rewind
    rule.put rule.update rule.remove output.reload trigger.create triggers.list trigger.remove commands.send
    match.put match.update match.start match.pause match.add match.set match.shot-clock match.added-time
    match.possession match.swap match.next-period match.period match.count match.card match.penalty
    match.substitute match.amend match.retract match.shoot-out match.kick match.finish match.reset
    layout.update obs.switch obs.add obs.mend home-squad.import away-squad.import`,
  admin: `show.update template.put template.remove template.import package.put asset.remove source.put source.update source.remove source.preview show.create show.remove show.export show.import
    bin.list bin.restore bin.erase webhook.put webhooks.list webhook.read webhook.test deliveries.list webhook.remove
    layout.put layout.remove obs.connect obs.disconnect network.read network.put token.create tokens.list token.revoke`,
};
const leastFor = (name) => Object.keys(LEAST).find((role) => LEAST[role].split(/\s+/).includes(name));
const may = (role, name) =>
  leastFor(name) === 'anyone' || (role !== 'nobody' && ROLES.indexOf(role) >= ROLES.indexOf(leastFor(name)));

const tokens = {};
beforeAll(async () => {
  await server.call('POST', '/shows', { id: 'other' });
  for (const role of ROLES) tokens[role] = (await server.call('POST', '/tokens', { role, name: role })).token;
  tokens.stranger = (await server.call('POST', '/tokens', { role: 'admin', show: 'other' })).token;
});

const as = (role) => ({ authorization: tokens[role] ? `Bearer ${tokens[role]}` : '' });

/** The examples' addresses are on this computer, but are nobody's. */
const harmless = (body) =>
  JSON.parse(
    JSON.stringify(body)
      .replace('http://127.0.0.1:8080', `${server.origin}/nowhere`)
      .replace('127.0.0.1:4455', new URL(server.origin).host),
  );

test('every route lets in exactly the roles that it should, and a token for another show only where no show is at stake', async () => {
  const examples = examplesIn(await server.call('GET', '/openapi.json'));
  expect(examples.filter(({ name }) => !leastFor(name)).map(({ name }) => name)).toEqual([]);
  const unscoped = ['shows.list', 'tokens.list', 'token.revoke', 'session.read', 'network.read'];
  const wrong = [];
  for (const { name, method, path, body } of examples) {
    for (const role of ['nobody', 'stranger', ...ROLES]) {
      // An undo takes the role of the step that it meets, so it meets an editor's.
      if (/^show\.(un|re)do/.test(name)) await server.call('POST', '/shows/main/variables/n/add');
      const sent = name === 'session.create' ? { token: tokens.viewer } : body && harmless(body);
      const response = await server.request(method, path, sent, as(role));
      await response.body?.cancel();
      const allowed =
        role === 'stranger' ? leastFor(name) === 'anyone' || unscoped.includes(name) : may(role, name);
      const refusal = role === 'nobody' ? 401 : 403;
      if (
        allowed ? [401, 403].includes(response.status) || response.status >= 500 : response.status !== refusal
      )
        wrong.push(`${name} as ${role}: ${response.status}`);
    }
  }
  expect(wrong).toEqual([]);
});

function exampleOf(type) {
  const named = [...commands[type].route.path.matchAll(/:(\w+)/g)].map(([, key]) => [key, usualParams[key]]);
  return harmless({ type, ...Object.fromEntries(named), ...commandExamples[type] });
}

test.each(ROLES)(
  'every command is let in or refused alike for the %s in a batch and on the socket',
  async (role) => {
    const { socket } = await connect(server, 'main', { auth: { show: 'main', token: tokens[role] } });
    const wrong = [];
    for (const type of commandTypes) {
      const send = {
        batch: async (batch) =>
          (await server.request('POST', '/shows/main/commands', batch, as(role))).status,
        socket: async (batch) => (await socket.emitWithAck('commands', { commands: batch })).problem?.status,
      };
      for (const [way, statusOf] of Object.entries(send)) {
        if (/^show\.(un|re)do/.test(type)) await server.call('POST', '/shows/main/variables/n/add');
        const status = await statusOf([exampleOf(type)]);
        if ((status === 403) === may(role, type) || status === 400)
          wrong.push(`${type} by ${way}: ${status}`);
      }
    }
    expect(wrong.filter((fault) => !/^(?:rule|source)\.put.*400/.test(fault))).toEqual([]);
  },
);

/** All that a token for some graphics may do, written out like the roles. */
const OWN_ACTIONS = `graphic.show graphic.hide graphic.toggle ticker.start ticker.stop ticker.pause ticker.resume timer.start
  timer.pause timer.reset timer.add timer.set timer.message content.set content.score content.next content.previous content.go
  content.step content.action
  match.start match.pause match.add match.set match.shot-clock match.added-time match.possession match.swap match.next-period
  match.period match.shoot-out match.kick match.finish match.reset match.score match.set-score match.count match.card
  match.penalty match.substitute match.amend match.retract`;
const OWN_OTHERWISE = `layouts.list layout.read graphics.list graphic.read items.list item.read variables.read assets.list templates.list template.read
  status.read status.rows status.xml status.text status.value session.read history.read show.undo show.redo`;
const among = (names, name) => names.split(/\s+/).includes(name);

/** Two tokens for a show: one for every graphic that the examples name, and one for another graphic. */
async function tokensForGraphics(show) {
  const named = new Set(commandTypes.flatMap((type) => exampleOf(type).graphic ?? []));
  await server.call('POST', '/shows', { id: show });
  for (const id of [...named, 'apart'])
    await server.call('PUT', `/shows/${show}/graphics/${id}`, { kind: 'timer' });
  const make = async (graphics) => (await server.call('POST', '/tokens', { show, graphics })).token;
  return { own: await make([...named]), apart: await make(['apart']) };
}

test('every route lets a token for some graphics run their actions and read its part, and do nothing else', async () => {
  const held = await tokensForGraphics('routes');
  const wrong = [];
  for (const { name, method, path, params, body } of examplesIn(await server.call('GET', '/openapi.json'))) {
    if (leastFor(name) === 'anyone' || name === 'commands.send') continue;
    for (const [who, token] of Object.entries(held)) {
      const address = path.replace(/^\/(shows|bin)\/[^/?]+/, '/$1/routes');
      const response = await server.request(method, address, body && harmless(body), {
        authorization: `Bearer ${token}`,
      });
      await response.body?.cancel();
      const allowed = among(`${OWN_ACTIONS} ${OWN_OTHERWISE}`, name) && (who === 'own' || !params.graphic);
      if ((response.status === 403) === allowed || response.status >= 500)
        wrong.push(`${name} as ${who}: ${response.status}`);
    }
  }
  expect(wrong).toEqual([]);
});

test('every command is held to a token for some graphics in a batch and on the socket', async () => {
  const wrong = [];
  for (const [who, token] of Object.entries(await tokensForGraphics('batches'))) {
    const { socket } = await connect(server, 'batches', { auth: { show: 'batches', token, desk: true } });
    for (const type of commandTypes) {
      const batch = [exampleOf(type)];
      const statuses = [
        (await server.request('POST', '/shows/batches/commands', batch, { authorization: `Bearer ${token}` }))
          .status,
        (await socket.emitWithAck('commands', { commands: batch })).problem?.status,
      ];
      const allowed = among(OWN_OTHERWISE, type) || (who === 'own' && among(OWN_ACTIONS, type));
      for (const status of statuses)
        if ((status === 403) === allowed) wrong.push(`${type} as ${who}: ${status}`);
    }
  }
  expect(wrong.filter((fault) => !/^(?:rule|source)\.put.*400/.test(fault))).toEqual([]);
});

test('OSC is held to the same roles', async () => {
  await server.call('POST', '/shows', { id: 'osc', starter: 'news' });
  const client = new Client('127.0.0.1', server.oscPort);
  onTestFinished(() => client.close());
  for (const role of ['stranger', ...ROLES]) {
    await client.send(`/${tokens[role]}/strapline/osc/variables/${role}`, 1);
    await client.send(`/${tokens[role]}/strapline/osc/break/toggle`);
  }
  const toggles = async () => (await server.call('GET', '/shows/osc/log')).entries.map(({ by }) => by);
  await expect.poll(toggles).toEqual(['OSC (operator)', 'OSC (admin)']);
  expect(await server.call('GET', '/shows/osc/variables')).toEqual({ editor: 1, operator: 1, admin: 1 });
});

test('no role gets past its own by way of a cue, a setting or an undo', async () => {
  await server.call('POST', '/shows', { id: 'sly', starter: 'news' });
  const statusOf = async (role, method, path, body) =>
    (await server.request(method, `/shows/sly${path}`, body, as(role))).status;
  expect(
    await statusOf('operator', 'PUT', '/cues/c', { commands: [{ type: 'show.update', css: 'body{}' }] }),
  ).toBe(403);
  expect(await statusOf('editor', 'PATCH', '/graphics/names', { rotate: false, onAir: true })).toBe(403);
  expect(
    await statusOf('editor', 'POST', '/commands', [
      { type: 'variable.add', name: 'n' },
      { type: 'show.clear' },
    ]),
  ).toBe(403);
  await statusOf('operator', 'POST', '/graphics/news/show');
  expect([await statusOf('editor', 'POST', '/undo'), await statusOf('operator', 'POST', '/undo')]).toEqual([
    403, 200,
  ]);
  expect(await statusOf('editor', 'POST', '/redo')).toBe(403);
  expect(await server.call('GET', '/shows/sly/variables')).toEqual({});
});
