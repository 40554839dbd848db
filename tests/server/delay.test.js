/** What the socket gives an output that is delayed. */
import { expect, test } from 'vitest';
import { applyPatch } from '../../core/patch/apply';
import { sharedPostgres, twoNodes } from '../support/cluster';
import { connect, newShow, outputNamed, ownServer, sharedServer, showOn } from '../support/server';

const server = sharedServer();
const postgres = sharedPostgres();

const snapshotOf = async (node, show, auth = { delayMs: 60_000 }) =>
  (await connect(node, show.id, { auth: { show: show.id, ...auth } })).heard.snapshot[0];

/** The states that a past goes through. */
function statesOf(past) {
  let show;
  return past.map((moment) => (show = 'show' in moment ? moment.show : applyPatch(show, moment)));
}

const goalsIn = (past) => statesOf(past).map(({ variables }) => variables[0]?.value);

test('a delayed output is told each change with its time, though no page was open, and nothing that outputs are not', async () => {
  const show = await newShow(server);
  await show.patch('/variables', { goals: 0 });
  await show.put('/graphics/talk', { kind: 'timer', savedMessages: ['private saved'] });
  await show.post('/graphics/talk/message', { text: 'private message' });
  await show.put('/cues/c', { name: 'private cue', commands: [{ type: 'variable.add', name: 'goals' }] });
  await show.post('/graphics/talk/message', { text: '' });
  await show.post('/graphics/talk/show');
  await show.patch('/variables', { goals: 1 });

  const { show: present, past } = await snapshotOf(server, show);
  expect(goalsIn(past)).toEqual([undefined, 0, 0, 0, 0, 0, 0, 1]);
  expect(statesOf(past).at(-1)).toEqual(present);
  expect(past.at(-2).at).toBe((await show.logged('graphic.shown'))[0].at);
  expect(JSON.stringify(past)).not.toContain('private');

  for (const auth of [{}, { delayMs: '2s' }, { delayMs: 2_000, desk: true }])
    expect(Object.keys(await snapshotOf(server, show, auth))).toEqual(['show', 'build']);
});

test('after a restart the past begins no earlier than the last change, and an erased show leaves none', async () => {
  const own = await ownServer().start();
  const show = await newShow(own);
  await show.patch('/variables', { goals: 0 });
  await show.patch('/variables', { goals: 1 });
  const scoredAt = (await snapshotOf(own, show)).past.at(-1).at;
  await own.restart();
  const { past } = await snapshotOf(own, show);
  expect([goalsIn(past), past[0].at]).toEqual([[1], scoredAt]);

  await show.delete();
  await own.call('DELETE', `/bin/${show.id}`);
  await own.call('POST', '/shows', { id: show.id });
  expect(goalsIn((await snapshotOf(own, show)).past)).toEqual([undefined]);
});

test('a node that has no page of a show keeps its past for the delayed output of another', async () => {
  const [a, b] = await twoNodes(postgres);
  const show = await newShow(a);
  const { socket } = await connect(a, show.id);
  const loaded = async () =>
    Number(/^strapline_shows_in_memory (\d+)/m.exec(await (await fetch(`${b.origin}/metrics`)).text())[1]);
  const before = await loaded();
  socket.emit('output', { ...outputNamed('Late'), delayMs: 2_000 });
  await expect.poll(loaded).toBeGreaterThan(before);
  for (const goals of [0, 1, 2]) await show.patch('/variables', { goals });
  await showOn(b, show.id).get();

  const [here, there] = [await snapshotOf(a, show), await snapshotOf(b, show)];
  expect(goalsIn(there.past)).toEqual([undefined, 0, 1, 2]);
  // The nodes' clocks agree to a few milliseconds.
  there.past.forEach(({ at }, index) => expect(at).toBeGreaterThan(here.past[index].at - 20));
});
