import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { listen } from '../support/events';
import { host } from '../support/host';
import { connect, newShow, ownServer, sharedServer } from '../support/server';

const server = sharedServer();
const say = (show, text) => show.post('/graphics/card/set', { content: { template: 'text', text } });

test('a listener hears each kind of event, in the order of the log', async () => {
  const show = await newShow(server);
  const { events } = await listen(show);
  const feed = await host({});
  await show.air('card', { kind: 'content' });
  await say(show, 'Line one\n\ndata: forged');
  await show.air('news', { kind: 'ticker', items: [{ text: 'Hello' }] });
  await show.put('/graphics/t', { kind: 'timer', duration: 0.4, warning: 0.2 });
  await show.put('/cues/go', {
    commands: [
      { type: 'timer.start', graphic: 't' },
      { type: 'graphic.hide', graphic: 'card' },
    ],
  });
  await show.post('/cues/go/take');
  await show.put('/sources/wire', { url: `${feed.origin}/gone`, variables: true });
  await expect
    .poll(() => events.map(({ type }) => type))
    .toEqual(
      expect.arrayContaining([
        'graphic.shown',
        'graphic.hidden',
        'content.changed',
        'timer.started',
        'timer.phase',
        'timer.completed',
        'item.aired',
        'cue.taken',
        'source.failed',
      ]),
    );
  const { entries } = await show.get('/log');
  expect(events.map(({ id, type }) => [id, type])).toEqual(
    entries.slice(0, events.length).map(({ id, type }) => [id, type]),
  );
  expect(events[1]).toMatchObject({
    show: show.id,
    by: 'API',
    content: { text: 'Line one\n\ndata: forged' },
  });
});

test('a listener that is cut off by a restart gets what it missed, once', async () => {
  const own = await ownServer().start();
  const show = await newShow(own);
  await show.air('card', { kind: 'content' });
  const { events } = await listen(show, '?type=content.changed');
  await say(show, 'Before');
  await expect.poll(() => events.length).toBe(1);
  await own.restart();
  await Promise.all(Array.from({ length: 450 }, (_, index) => say(show, `Text ${index}`)));
  await expect.poll(() => events.length).toBe(451);
  expect(events.map(({ id }) => id)).toEqual(Array.from({ length: 451 }, (_, index) => index + 2));
});

test('airings are counted for sponsors, and cost overlays no message and the show no revision', async () => {
  const show = await newShow(server);
  const items = [
    { id: 'ad', text: '=Acme', plays: 3 },
    { id: 'once', text: 'Once', plays: 1 },
  ];
  await show.air('news', { kind: 'ticker', rate: 2_000, items: [...items, { text: 'Filler' }] });
  const { heard } = await connect(server, show.id);
  const counts = async () => (await show.get('/airings')).items.map(({ item, airings }) => [item, airings]);
  await expect.poll(async () => (await counts())[0]?.[1]).toBeGreaterThan(4);
  expect((await counts()).slice(1)).toEqual([
    ['ad', 3],
    ['once', 1],
  ]);
  expect([heard.patch, (await show.get()).revision]).toEqual([[], 1]);
  const rows = parse(await (await show.request('GET', '/airings.csv?q=acme')).text(), { bom: true });
  expect(rows.slice(1).map((row) => row.slice(0, 4))).toEqual([['news', 'ad', "'=Acme", '3']]);
});

test('the log is paged both ways and searched, and in its CSV text stays text', async () => {
  const show = await newShow(server);
  await show.air('card', { kind: 'content' });
  for (const text of ['=HYPERLINK("x")', '+44 20, "call"\nnow', 'Köln']) await say(show, text);
  const page = async (query) => {
    const { entries, more } = await show.get(`/log?${query}`);
    return [entries.map(({ id }) => id), more];
  };
  expect(
    await Promise.all(
      ['limit=3', 'limit=3&before=2', 'limit=2&after=0', 'q=koln', 'type=graphic.shown'].map(page),
    ),
  ).toEqual([
    [[2, 3, 4], true],
    [[1], false],
    [[1, 2], true],
    [[4], false],
    [[1], false],
  ]);

  const [head, first, ...rows] = parse(
    await (await show.request('GET', '/log.csv?timeZone=Asia/Tokyo')).text(),
    { bom: true },
  );
  const [{ at, durationMs }] = (await show.get('/log')).entries;
  expect(head).toEqual(['id', 'time (Asia/Tokyo)', 'type', 'graphic', 'item', 'text', 'seconds', 'by']);
  expect(Date.parse(`${first[1]}+09:00`)).toBe(at - (at % 1_000));
  expect(Number(first[6])).toBeCloseTo(durationMs / 1_000, 0);
  expect(rows.map((row) => row[5])).toEqual([`'=HYPERLINK("x")`, `'+44 20, "call" now`, 'Köln']);
  expect((await (await show.request('GET', '/log?type=nope')).json()).detail).toContain('"graphic.shown"');
});

test('entries older than --keep-log go, and ids carry on', async () => {
  const show = await newShow(await ownServer().start({ args: ['--keep-log', '1s'] }));
  await show.air('card', { kind: 'content' });
  await expect.poll(async () => (await show.get('/log')).entries).toEqual([]);
  const { events } = await listen(show, '?after=0');
  await say(show, 'Later');
  await expect.poll(() => events).toMatchObject([{ id: 2 }]);
});
