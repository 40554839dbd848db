/** Faults where two features meet, each with its right result, on a running server. */
import { expect, test } from 'vitest';
import { host, rss } from '../support/host';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer({ node: ['--max-old-space-size=512'] });

/** A source that is read only when the test gives it something to say. */
async function sourceIn(show, id, settings) {
  const site = await host({});
  await show.put(`/sources/${id}`, { url: `${site.origin}/data`, paused: true, ...settings });
  return async (body) => {
    site.pages['/data'] = typeof body === 'string' ? body : JSON.stringify(body);
    expect((await show.post(`/sources/${id}/refresh`)).status.error).toBeNull();
  };
}

async function strapFedBy() {
  const show = await newShow(server);
  await show.air('strap', { kind: 'content', content: { template: 'lower-third' } });
  return {
    show,
    says: await sourceIn(show, 's', { content: 'strap' }),
    up: async () => (await show.get('/graphics/strap')).live.content,
  };
}

test('a text card stays over a strap that a sheet feeds, and the source says which template it fills', async () => {
  const { show, says, up } = await strapFedBy();
  await says('Name,Role\nAda,Mayor\n');
  await show.post('/graphics/strap/set', { content: { template: 'text', text: 'Back soon' } });
  for (const sheet of ['Name,Role\nAda,Mayor\n', 'Name,Role\nBo,Chef\n']) await says(sheet);
  expect([(await up()).text, (await show.get('/sources/s')).template]).toEqual(['Back soon', 'lower-third']);
  await show.post('/undo');
  expect(await up()).toMatchObject({ title: 'Bo', subtitle: 'Chef' });
});

test("a guest with no role, or with a picture's address, gets nothing of the guest before", async () => {
  const { show, says, up } = await strapFedBy();
  await show.put('/assets/ada', '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>');
  await says({ name: 'A', role: 'Mayor', image: 'ada' });
  await says({ name: 'B', image: 'https://example.org/b.png' });
  expect(await up()).toMatchObject({ title: 'B', subtitle: '', image: null });
});

test('a list that shrinks and an object that becomes null read as nothing, and a cell’s error changes nothing', async () => {
  const show = await newShow(server);
  const says = await sourceIn(show, 'api', { variables: true });
  await says({
    top: ['a', 'b', 'c'],
    track: { title: 'T', artist: 'A', album: 'L', year: 1999, label: 'X' },
  });
  await says({ top: ['a', 'b'], track: null });
  expect(await show.get('/variables')).toEqual({ 'top.0': 'a', 'top.1': 'b', track: '' });

  const sheet = await sourceIn(show, 'sheet', { variables: true });
  for (const home of ['2', '#REF!']) await sheet(`name,value\nhome,${home}\naway,1\n`);
  expect(await show.get('/variables')).toMatchObject({ home: '2', away: '1' });
});

test('two sources whose ids begin with the same 40 characters keep their rows apart', async () => {
  const show = await newShow(server);
  await show.put('/graphics/news', { kind: 'ticker' });
  for (const end of ['a', 'b']) {
    const says = await sourceIn(show, 'x'.repeat(40) + end, { ticker: 'news' });
    await says(`id,text\n1,Story from ${end}\n`);
  }
  expect((await show.get('/graphics/news/items')).items.map(({ text }) => text)).toEqual([
    'Story from a',
    'Story from b',
  ]);
});

test('an undo leaves a retracted headline away with no further poll', async () => {
  const show = await newShow(server);
  await show.put('/graphics/news', { kind: 'ticker' });
  const says = await sourceIn(show, 's', { ticker: 'news' });
  const story = (title) => `<guid>1</guid><title>${title}</title>`;
  await says(rss(story('Ten dead'), 'Other'));
  const [{ id }] = (await show.get('/graphics/news/items')).items;
  await show.delete(`/graphics/news/items/${id}`);
  await says(rss('Other'));
  expect((await show.post('/undo')).kept).toBe(1);
  expect((await show.get('/graphics/news/items')).items.map(({ text }) => text)).toEqual(['Other']);
});

test('of two tokens that take one cue together, each adds or is told that it did not', async () => {
  const show = await newShow(server);
  await show.put('/cues/goal', { commands: [{ type: 'variable.add', name: 'goals' }] });
  const tokens = [];
  for (const name of ['a', 'b'])
    tokens.push((await server.call('POST', '/tokens', { name, role: 'operator' })).token);
  const answers = await Promise.all(
    tokens.map((token) =>
      show.request('POST', '/cues/goal/take', undefined, { authorization: `Bearer ${token}` }),
    ),
  );
  const statuses = answers.map(({ status }) => status);
  expect(statuses.filter((status) => status !== 200 && status !== 409)).toEqual([]);
  expect((await show.get('/variables')).goals).toBe(statuses.filter((status) => status === 200).length);
});

test.each([[{}], [{ 'idempotency-key': 'once' }]])(
  'a command whose rule removes its timer is answered as done, with %j',
  async (headers) => {
    const show = await newShow(server);
    await show.put('/graphics/t', { kind: 'timer' });
    await show.post('/graphics/t/start');
    await show.put('/cues/end', { commands: [{ type: 'graphic.remove', graphic: 't' }] });
    await show.put('/rules/r', { when: { event: 'timer.completed', graphic: 't' }, cue: 'end' });
    const answer = await show.request('POST', '/graphics/t/set', { value: 0 }, headers);
    expect([answer.status, (await answer.json()).live.status]).toEqual([200, 'complete']);
    expect((await show.get('/graphics')).graphics).toEqual([]);
  },
);

test('a show imports again after a huge box met a larger canvas, and a variable stops at its limit', async () => {
  const show = await newShow(server);
  await show.put('/graphics/wide', { kind: 'ticker', box: { x: -9_000, width: 9_000 } });
  await show.patch('', { canvas: { width: 3_840, height: 2_160 } });
  await show.patch('/variables', { n: 1e15 });
  const refused = await show.request('POST', '/variables/n/add', { by: 1e9 });
  expect([refused.status, (await refused.json()).detail]).toEqual([
    409,
    expect.stringContaining('1,000,000,000,000,000'),
  ]);
  const file = Buffer.from(await (await show.request('GET', '/export')).arrayBuffer());
  const imported = await server.call('POST', `/import?id=${show.id}-again`, file);
  expect([imported.graphics[0].box, imported.variables]).toEqual([
    (await show.get('/graphics/wide')).box,
    { n: 1e15 },
  ]);
});

test('a small request cannot fill the memory or the log with a large content', async () => {
  const show = await newShow(server);
  const large = (word) => ({
    template: 'custom',
    html: `<p>${word.repeat(49_000)}</p>`,
    css: `/*${word.repeat(49_000)}*/`,
  });
  await show.air('c', { kind: 'content', playlist: [large('a'), large('b')], dwell: '1h' });
  await show.put('/cues/spin', { commands: Array(499).fill({ type: 'content.next', graphic: 'c' }) });
  const refused = await show.request('POST', '/commands', Array(10).fill({ type: 'cue.take', cue: 'spin' }));
  expect([refused.status, (await refused.json()).detail]).toEqual([
    409,
    expect.stringContaining('at most 2 MB of contents'),
  ]);
  expect(await show.logged('cue.taken')).toEqual([]);
  expect((await show.post('/graphics/c/next')).live.index).toBe(1);
});

test.each([
  [{ variables: true }, { data: { home: 2, away: 1, clock: '9:00' } }, { data: null, errors: ['quota'] }],
  [{ variables: true }, { status: 'ok', data: { home: 2, away: 1 } }, { status: 'error' }],
  [
    { content: 'board' },
    { home: 'A', away: 'B', homeScore: 2, status: '1st' },
    { status: 'error', message: 'quota' },
  ],
  [{ content: 'board' }, { homeScore: 2, awayScore: 1, status: '1st' }, { status: 'error' }],
])("an API's error with status 200 blanks nothing: %j, %j, %j", async (target, good, bad) => {
  const show = await newShow(server);
  await show.put('/graphics/board', { kind: 'content', content: { template: 'scoreboard' } });
  const site = await host({ '/': JSON.stringify(good) });
  await show.put('/sources/s', { url: `${site.origin}/`, paused: true, ...target });
  async function afterPoll() {
    const { status } = await show.post('/sources/s/refresh');
    const { variables, graphics } = await show.get();
    return [status.error, variables, graphics[0].content];
  }
  const [error, ...aired] = await afterPoll();
  site.pages['/'] = JSON.stringify(bad);
  expect([error, await afterPoll()]).toEqual([null, [expect.stringContaining('lacks most'), ...aired]]);
});
