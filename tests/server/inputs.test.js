import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { xlsx } from '../support/files';
import { host } from '../support/host';
import { connect, newShow, ownServer, sharedServer } from '../support/server';

const server = sharedServer();
const input = (name) => readFileSync(new URL(`../inputs/${name}`, import.meta.url));
const cases = Object.entries(JSON.parse(input('expected.json'))).map(([name, own]) => ({ name, ...own }));

/** A show in which the source "s" fills a ticker, the variables or a template, and is polled when the test says so. */
async function feeding(target, url, settings, on = server) {
  const show = await newShow(on);
  if (target === 'ticker') await show.put('/graphics/g', { kind: 'ticker', timeZone: 'UTC' });
  else if (target !== 'variables')
    await show.put('/graphics/g', { kind: 'content', content: { template: target } });
  const aim = { ticker: { ticker: 'g' }, variables: { variables: true } }[target] ?? { content: 'g' };
  await show.put('/sources/s', { url, paused: true, ...aim, ...settings });
  async function aired() {
    if (target === 'variables') return show.get('/variables');
    const { items, content } = await show.get('/graphics/g');
    return items ?? content.rows?.map(({ label, text, value }) => [label, text, value]) ?? content;
  }
  return { ...show, aired, refresh: async () => (await show.post('/sources/s/refresh')).status };
}

const asItem = (right) =>
  typeof right === 'string'
    ? { text: right }
    : Object.fromEntries(
        Object.entries(right).map(([key, value]) => [key, key.endsWith('At') ? Date.parse(value) : value]),
      );

test.each(cases)(
  '$name airs what its program shows',
  async ({ name, target, right, settings, orRefuseNaming }) => {
    if (target !== 'import') {
      const show = await feeding(target, (await host({ '/': input(name) })).origin, settings);
      expect((await show.refresh()).error).toBeNull();
      if (target === 'variables' || target === 'list') expect(await show.aired()).toEqual(right);
      else expect(await show.aired()).toMatchObject(target === 'ticker' ? right.map(asItem) : right);
      return;
    }
    const show = await newShow(server);
    await show.put('/graphics/g', { kind: 'ticker', timeZone: 'UTC' });
    const send = async (query = '') =>
      (await show.request('POST', `/graphics/g/items/import${query}`, input(name))).json();
    let answer = await send();
    // A file whose encoding cannot be told is refused with samples, of which a person picks the one that reads.
    if (answer.field === orRefuseNaming && answer.choices)
      answer = await send(
        `?encoding=${answer.choices.find(({ sample }) => sample.includes(right[0])).value}`,
      );
    expect(answer.items ?? answer).toMatchObject(right.map(asItem));
  },
);

test("a workbook's #REF! leaves the score as it was", async () => {
  const site = await host({
    '/': xlsx([
      ['Home', 'Away', 'Home Score', 'Away Score'],
      ['Rovers', 'Harbour', 2, 0],
    ]),
  });
  const show = await feeding('scoreboard', site.origin);
  await show.refresh();
  site.pages['/'] = input('score-ref.xlsx');
  expect([(await show.refresh()).error, await show.aired()]).toMatchObject([
    null,
    { homeScore: 2, awayScore: 1 },
  ]);
});

test("a cell's line breaks reach a text card", async () => {
  const show = await feeding('text', (await host({ '/': input('multiline.xlsx') })).origin);
  await show.refresh();
  expect((await show.aired()).text).toBe('First line\nSecond line\nThird line');
});

test("a workbook's numbers still add, and keep their look", async () => {
  const show = await feeding('variables', (await host({ '/': input('number-formats.xlsx') })).origin);
  await show.refresh();
  await show.post('/variables/raised/add', { by: 50 });
  await show.post('/variables/share/add', { by: 1 });
  expect(await show.aired()).toMatchObject({ raised: '$1,300.00', share: '46%' });
});

test('a refusal has choices, in the answer, the preview and the status, and one of them settles it', async () => {
  const text = 'Headline,Starts\nRovers win the cup,01/02/2027\n';
  const fault = {
    field: 'dateOrder',
    choices: [{ value: 'day-first', sample: '1 February 2027' }, { value: 'month-first' }],
  };
  const show = await feeding('ticker', (await host({ '/': text })).origin);
  const send = async (mode) =>
    (await show.request('POST', `/graphics/g/items/import?mode=${mode}`, text)).json();
  expect([await send('replace'), (await send('preview')).fault, await show.refresh()]).toMatchObject([
    fault,
    fault,
    fault,
  ]);
  await show.patch('/sources/s', { dateOrder: 'day-first' });
  expect(await show.refresh()).not.toHaveProperty('choices');
  expect(await show.aired()).toMatchObject([{ startsAt: Date.UTC(2027, 1, 1) }]);
});

test("the preview and a source's status say how the file was read, and never repeat a key", async () => {
  const site = await host({
    '/tab': input('hidden-sheet.xlsx'),
    '/?apiKey=hush-hush': 'Text\nOne\n/?apiKey=hush-hush\n',
  });
  const show = await feeding('ticker', `${site.origin}/tab`);
  expect((await show.refresh()).report).toMatchObject({
    sheet: expect.any(String),
    leftOut: [{ part: 'tab', reason: 'hidden' }],
  });
  const { report } = await show.post('/graphics/g/items/import?mode=preview', input('title-block.csv'));
  expect([report.encoding, report.leftOut.map(({ name }) => name)]).toEqual([
    'utf-8',
    ['Row 1', 'Row 2', 'Row 3'],
  ]);
  const { leftOut } = (await (await feeding('text', `${site.origin}/?apiKey=hush-hush`)).refresh()).report;
  expect(leftOut).toMatchObject([{ sample: expect.stringMatching(/^\/\?apiKey=(?!hush)/) }]);
});

test.each([
  ['ticker', 'One,Two - Band', [{ text: 'One,Two - Band' }], []],
  ['lower-third', 'RIFF Raff - Song', { title: 'RIFF Raff - Song' }, { title: '' }],
  ['text', '{"text":"<3 you"}', { text: '<3 you' }, { text: '' }],
  ['list', '1,Rovers,45\n', [['1', 'Rovers', '45']], []],
  ['variables', '{"song":"Name"}', { song: 'Name' }, expect.not.objectContaining({ song: 'Name' })],
])('an emptied file is an outage for a %s, until empty means nothing', async (target, text, full, empty) => {
  const [own, folder] = [ownServer(), ownServer().data];
  const write = (content) => writeFileSync(join(folder, 'now.txt'), content);
  write(text);
  await own.start({ args: ['--watch', folder] });
  const show = await feeding(target, 'file:now.txt', { paused: false }, own);
  await expect.poll(show.aired).toMatchObject(full);
  write('');
  await expect.poll(show.refresh).toMatchObject({ error: 'The answer is empty', field: 'mayBeEmpty' });
  expect(await show.aired()).toMatchObject(full);
  await show.patch('/sources/s', { mayBeEmpty: true });
  await expect.poll(show.aired).toMatchObject(empty);
  write(text);
  await expect.poll(show.aired).toMatchObject(full);
});

test('an unchanged file with a report writes and sends nothing', async () => {
  const [own, folder] = [ownServer(), ownServer().data];
  writeFileSync(join(folder, 'table.csv'), input('league-pos-pts.csv'));
  await own.start({ args: ['--watch', folder] });
  const show = await feeding('list', 'file:table.csv', { paused: false }, own);
  await expect
    .poll(async () => (await show.refresh()).report?.leftOut.map(({ name }) => name))
    .toEqual(['P', 'W', 'D', 'L', 'GD']);
  const [{ socket }, { revision }] = [
    await connect(own, show.id, { auth: { show: show.id, desk: true } }),
    await show.get(),
  ];
  await socket.emitWithAck('clock');
  const sent = [];
  socket.onAny((event) => sent.push(event));
  for (let polls = 0; polls < 3; polls++) await show.refresh();
  await socket.emitWithAck('clock');
  expect([sent.filter((event) => event !== 'attendance'), (await show.get()).revision]).toEqual([
    [],
    revision,
  ]);
});
