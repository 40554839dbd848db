import { statSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { sourceDefaults } from '../../core/sources/defaults';
import { delayAfter } from '../../server/sources/timing';
import { png } from '../support/files';
import { answer, host, rss } from '../support/host';
import { isPosix } from '../support/platform';
import { connect, newShow, ownServer, servedFile, sharedServer } from '../support/server';

const shared = sharedServer();

/** A ticker with a source that is polled only when the test says so. */
async function feeding(url, settings = {}, server = shared) {
  const show = await newShow(server);
  await show.put('/graphics/news', { kind: 'ticker' });
  await show.put('/sources/s', { url, ticker: 'news', paused: true, ...settings });
  const texts = async () => (await show.get('/graphics/news/items')).items.map(({ text }) => text);
  const refresh = async () => (await show.post('/sources/s/refresh')).status.error ?? texts();
  return { ...show, texts, refresh };
}

test('it polls by itself, asks conditionally, and for an unchanged feed writes and sends nothing', async () => {
  let etag = '"1"';
  const site = await host({
    '/': (request, response) =>
      answer(
        request.headers['if-none-match'] === etag ? 304 : 200,
        { etag },
        rss(`Edition ${etag}`),
      )(request, response),
  });
  const show = await feeding(site.origin, { paused: false, interval: 1 });
  await expect.poll(show.texts).toEqual(['Edition "1"']);
  const [{ heard }, { revision }] = [await connect(shared, show.id), await show.get()];
  expect(await show.refresh()).toEqual(['Edition "1"']);
  expect([site.requests.at(-1).headers['if-none-match'], (await show.get()).revision, heard.patch]).toEqual([
    '"1"',
    revision,
    [],
  ]);
  etag = '"2"';
  await expect.poll(show.texts).toEqual(['Edition "2"']);
  await show.delete('/sources/s');
  expect(await show.texts()).toEqual([]);
});

test('picky hosts, compression, redirects and a home page all lead to the feed', async () => {
  const feed = rss('Found');
  const picky = (refuses, status) => (request, response) =>
    answer(refuses(request.headers) ? status : 200, {}, feed)(request, response);
  const site = await host({
    '/agent': picky((headers) => !headers['user-agent']?.includes('Strapline'), 403),
    '/accept': picky((headers) => !headers.accept.includes('*/*'), 406),
    '/zipped': answer(200, { 'content-encoding': 'gzip' }, gzipSync(feed)),
    '/old': answer(301, { location: '/new.xml' }),
    '/new.xml': feed,
    '/': '<!doctype html><link rel="stylesheet" href="a.css"><link rel="alternate" type="application/rss+xml" href="old">',
  });
  for (const path of ['/agent', '/accept', '/zipped', '/old', '/'])
    expect(await (await feeding(site.origin + path)).refresh()).toEqual(['Found']);
});

test('through every kind of outage, and a restart, the last good items stay and the cause is given', async () => {
  const server = await ownServer().start();
  const site = await host({ '/': rss('One', 'Two'), '/other': rss('Not ours') });
  const show = await feeding(site.origin, {}, server);
  await show.refresh();
  const { succeededAt } = (await show.post('/sources/s/refresh')).status;
  const outages = [
    [answer(500), 'The host answered 500 Internal Server Error'],
    ['', 'The answer is empty'],
    [rss('One', 'Two').slice(0, -50), 'The feed is cut off'],
    [
      (_, response) =>
        response.writeHead(200, { 'content-length': 999 }).write(rss('Three'), () => response.destroy()),
      'The answer was cut off',
    ],
    [
      '<html><link rel="alternate" type="application/rss+xml" href="/other"><form>Sign in</form></html>',
      'It may be a login or an error page',
    ],
    ['Service unavailable', 'used to be a feed and is now plain text'],
    [answer(302, { location: '/' }), 'redirects in a loop'],
    [answer(302, { location: 'file:///etc/hostname' }), 'not http or https'],
    [
      answer(200, { 'content-encoding': 'gzip' }, gzipSync(Buffer.alloc(21 * 1024 * 1024))),
      'over the limit of 20 MB, unpacked',
    ],
  ];
  for (const [page, cause] of outages) {
    site.pages['/'] = page;
    expect([await show.refresh(), await show.texts()]).toEqual([
      expect.stringContaining(cause),
      ['One', 'Two'],
    ]);
  }
  await server.restart('SIGKILL');
  expect([await show.texts(), (await show.get('/sources/s')).status]).toMatchObject([
    ['One', 'Two'],
    { error: expect.any(String), succeededAt },
  ]);
  site.pages['/'] = rss('Back');
  expect(await show.refresh()).toEqual(['Back']);
  expect(
    [await show.logged('source.failed'), await show.logged('source.recovered')].map(({ length }) => length),
  ).toEqual([1, 1]);
});

test('a source with over 10,000 rows fills the ticker in order, a part at a time', async () => {
  const lines = Array.from({ length: 10_050 }, (_, index) => `Headline ${index}`);
  const site = await host({ '/': lines.join('\n') });
  const show = await feeding(site.origin);
  const { heard } = await connect(shared, show.id);
  expect(await show.refresh()).toEqual(lines.slice(0, 10_000));
  await expect.poll(() => heard.patch.length).toBe(20);
});

test.each([
  ['{"stories":[{"title":"A"}]}', '{"errors":[{"title":"Rate limit exceeded"}]}'],
  ['{"stories":[{"title":"A"}]}', '{"message":"Forbidden"}'],
  ['[{"title":"A"}]', '{"title":"Not Found","status":404}'],
  ['[{"title":"A"}]', '[{"message":"Session expired"}]'],
  ['Headline,Tag\nA,B\n', 'Service unavailable'],
  ['Headline,Tag\nA,B\n', 'Headline,Tag\nErr:502,B\n'],
])('after %j, the answer %j with status 200 is an outage', async (good, bad) => {
  const site = await host({ '/': good });
  const show = await feeding(site.origin);
  await show.refresh();
  site.pages['/'] = bad;
  expect([await show.refresh(), await show.texts()]).toEqual([expect.any(String), ['A']]);
});

test('the column that was taken for the text stays the text, and a row that is repeated airs once', async () => {
  const site = await host({ '/': 'Wording,Memo\nThe mayor resigns after a long night,ok\n' });
  const show = await feeding(site.origin);
  await show.refresh();
  site.pages['/'] = 'Wording,Memo\nMayor resigns,Not before legal has checked this twice\nmayor resigns ,\n';
  expect(await show.refresh()).toEqual(['Mayor resigns']);
});

test("neither an API's error nor a sheet's reaches variables or a playlist", async () => {
  const site = await host({
    '/json': '{"status":"2nd half","home":1,"away":0}',
    '/csv': 'Name,Title\nGuest,Mayor\n',
  });
  const show = await newShow(shared);
  await show.put('/graphics/c', { kind: 'content', content: { template: 'lower-third' } });
  await show.put('/sources/json', { url: `${site.origin}/json`, paused: true, variables: true });
  await show.put('/sources/csv', { url: `${site.origin}/csv`, paused: true, content: 'c', playlist: true });
  const errors = () =>
    Promise.all(['json', 'csv'].map(async (id) => (await show.post(`/sources/${id}/refresh`)).status.error));
  expect(await errors()).toEqual([null, null]);
  Object.assign(site.pages, {
    '/json': '{"status":"error","message":"Quota exceeded"}',
    '/csv': 'Name,Title\n#REF!,#REF!\n',
  });
  expect(await errors()).not.toContain(null);
  expect(await show.get()).toMatchObject({
    variables: { status: '2nd half' },
    graphics: [{ playlist: [{ title: 'Guest', subtitle: 'Mayor' }] }],
  });
});

test('a source that hangs holds up no take', async () => {
  const held = [];
  const site = await host({ '/': (_, response) => held.push(response) });
  const show = await feeding(site.origin);
  const refreshed = show.refresh();
  await expect.poll(() => held.length).toBe(1);
  expect((await show.post('/graphics/news/show')).onAir).toBe(true);
  held[0].end(rss('At last'));
  expect(await refreshed).toEqual(['At last']);
});

test("failures back off, and a host's Retry-After is obeyed", async () => {
  const settings = { ...sourceDefaults, url: 'https://example.com/', interval: 60 };
  expect([0, 1, 2, 3, 9].map((failures) => delayAfter(settings, failures, null, 0) / 1_000)).toEqual([
    60, 60, 120, 240, 300,
  ]);
  expect(delayAfter(settings, 1, 'Thu, 01 Jan 1970 01:00:00 GMT', 0)).toBe(3_600_000);
  const site = await host({ '/': answer(429, { 'retry-after': '900' }) });
  const { status } = await (await feeding(site.origin, { paused: false })).post('/sources/s/refresh');
  expect(status.nextAt - status.checkedAt).toBe(900_000);
});

test('a request header goes to its own host only, and to no page, answer or log', async () => {
  const elsewhere = await host({ '/': rss('Moved') });
  const site = await host({ '/?key=in-the-address': answer(302, { location: elsewhere.origin }) });
  const show = await feeding(site.origin);
  const [output, desk] = [
    await connect(shared, show.id),
    await connect(shared, show.id, { auth: { show: show.id, desk: true } }),
  ];
  const answers = [
    await show.patch('/sources/s', {
      url: `${site.origin}/?key=in-the-address`,
      headers: { 'X-Key': 'hush-hush' },
    }),
  ];
  await show.patch('/sources/s', { limit: 5 });
  expect(await show.refresh()).toEqual(['Moved']);
  expect([site, elsewhere].map(({ requests }) => requests.at(-1).headers['x-key'])).toEqual([
    'hush-hush',
    undefined,
  ]);

  answers.push(...(await Promise.all(['', '/sources', '/log', '/history'].map((path) => show.get(path)))));
  answers.push(
    await (await show.request('PATCH', '/sources/s', { headers: { 'X-Key': 'hush-hush\n' } })).json(),
  );
  const late = await connect(shared, show.id);
  await expect.poll(() => JSON.stringify(desk.heard)).toContain('Moved');
  expect(JSON.stringify([answers, desk.heard, shared.output])).not.toContain('hush-hush');
  expect(JSON.stringify([output.heard, late.heard])).not.toMatch(/hush-hush|in-the-address/);
  expect(await show.patch('/sources/s', { url: elsewhere.origin })).toMatchObject({ headerNames: [] });
});

test('thumbnails are fetched once, checked, and served by Strapline; a bad one leaves its story without', async () => {
  const item = (title, url) => `<title>${title}</title><media:thumbnail url="${url}"/>`;
  const site = await host({
    '/': rss(item('Good', '/a.png'), item('Bad', '/b.png')),
    '/a.png': png(4, 2),
    '/b.png': '<html>Not found</html>',
  });
  const show = await feeding(site.origin, { thumbnails: true });
  await show.refresh();
  site.pages['/'] = rss('New {{braces}}', item('Good', '/a.png'), item('Bad', '/b.png'));
  await show.refresh();
  await show.patch(`/graphics/news/items/${(await show.get('/graphics/news')).items[1].id}`, {
    text: 'Corrected',
  });
  const [braces, good, bad] = (await show.get('/graphics/news')).items;
  expect([braces.text.replace('\u2060', ''), braces.text.includes('{{'), bad.image]).toEqual([
    'New {{braces}}',
    false,
    undefined,
  ]);
  expect(await servedFile(shared, good.image)).toEqual(png(4, 2));
  expect(site.requests.filter(({ url }) => url === '/a.png')).toHaveLength(1);
});

test('variables, fields, a list and a playlist are filled, and a correction stands until the source changes', async () => {
  const site = await host({
    '/match.json': '{"home":{"name":"Harbour","score":2},"clock":"67:12"}',
    '/board.csv': 'Home,Away,Home score\nHarbour,Summit,3\n',
    '/people.csv': 'Time;Name;Role\n10:00;First speaker;Host\n11:00;Second speaker;Guest\n',
  });
  const show = await newShow(shared);
  const fill = async (id, path, template, settings) => {
    if (template) await show.put(`/graphics/${id}`, { kind: 'content', content: { template } });
    await show.put(`/sources/${id}`, {
      url: site.origin + path,
      paused: true,
      ...(template ? { content: id } : { variables: true }),
      ...settings,
    });
    expect((await show.post(`/sources/${id}/refresh`)).status.error).toBeNull();
    return show.get(template ? `/graphics/${id}` : '/variables');
  };
  expect(await fill('all', '/match.json')).toEqual({
    'home.name': 'Harbour',
    'home.score': '2',
    clock: '67:12',
  });
  expect(await fill('one', '/match.json', null, { columns: { goals: 'home.score' } })).toMatchObject({
    goals: '2',
  });
  expect((await fill('list', '/people.csv', 'list')).content.rows[1]).toEqual({
    label: '11:00',
    text: 'Second speaker',
    value: '',
  });
  expect(await fill('names', '/people.csv', 'lower-third', { playlist: true })).toMatchObject({
    rotate: true,
    playlist: [{ subtitle: 'Host' }, { title: 'Second speaker' }],
  });

  const { content } = await fill('board', '/board.csv', 'scoreboard');
  await show.post('/graphics/board/set', { content: { ...content, away: 'Summit FC' } });
  site.pages['/board.csv'] = 'Home,Away,Home score\nHarbour,Summit,4\n';
  await show.post('/sources/board/refresh');
  expect((await show.get('/graphics/board')).content).toMatchObject({
    home: 'Harbour',
    away: 'Summit FC',
    homeScore: 4,
  });
});

test('a file in the watched folder is followed, and none outside it can be read', async () => {
  const [server, folder] = [ownServer(), ownServer().data];
  writeFileSync(join(folder, 'Home Score.txt'), '\uFEFF1\r\n');
  writeFileSync(join(server.data, 'private.txt'), 'Private');
  if (isPosix) symlinkSync(join(server.data, 'private.txt'), join(folder, 'link.txt'));
  await server.start({ args: ['--watch', folder] });
  const show = await newShow(server);
  await show.put('/sources/home', { url: 'file:Home Score.txt', variables: true });
  await expect.poll(() => show.get('/variables')).toEqual({ home: '1' });
  writeFileSync(join(folder, 'Home Score.txt'), '12');
  await expect.poll(() => show.get('/variables')).toEqual({ home: '12' });
  for (const name of [`../${basename(server.data)}/private.txt`, ...(isPosix ? ['link.txt'] : [])]) {
    expect(await (await feeding(`file:${name}`, {}, server)).refresh()).toBe(
      'That file is outside the watched folder',
    );
  }
  expect(await (await feeding('file:score.txt')).refresh()).toContain('start Strapline with --watch');
});

test("a scoreboard program's files drive a match, whose clock stops when its file does", async () => {
  const [server, folder] = [ownServer(), ownServer().data];
  const write = (name, text) => writeFileSync(join(folder, name), text);
  write('Home Score.txt', '12');
  write('Clock.txt', '7:05');
  await server.start({ args: ['--watch', folder] });
  const show = await newShow(server);
  await show.put('/graphics/game', { kind: 'match', sport: 'basketball' });
  await show.put('/sources/a', { url: 'file:Home Score.txt', match: 'game' });
  await show.put('/sources/b', { url: 'file:Clock.txt', match: 'game' });
  const live = async () => (await show.get('/graphics/game')).live;
  await expect.poll(live).toMatchObject({ home: { score: 12 }, clock: { text: '7:05' } });
  write('Home Score.txt', '');
  write('Clock.txt', '7:04');
  await expect.poll(live).toMatchObject({ home: { score: 12 }, clock: { text: '7:04', status: 'paused' } });
});

test('a fed clock stops when its source is paused or removed, or fails after a restart', async () => {
  const server = await ownServer().start();
  const began = Date.now();
  let isDown = false;
  const site = await host({
    '/': (_, response) =>
      isDown
        ? response.writeHead(503).end()
        : response.end(JSON.stringify({ clock: 480 - Math.floor((Date.now() - began) / 1000) })),
  });
  const status = (show) =>
    expect.poll(async () => (await show.get('/graphics/game')).live.clock.status, { timeout: 15_000 });
  const [paused, removed, restarted] = await Promise.all(
    [0, 1, 2].map(async () => {
      const show = await newShow(server);
      await show.put('/graphics/game', { kind: 'match', sport: 'basketball' });
      await show.put('/sources/s', { url: site.origin, match: 'game' });
      await status(show).toBe('running');
      return show;
    }),
  );
  await paused.patch('/sources/s', { paused: true });
  await removed.delete('/sources/s');
  await status(paused).toBe('paused');
  await status(removed).toBe('paused');
  await server.stop('SIGTERM');
  isDown = true;
  await server.start();
  await status(restarted).toBe('paused');
});

const REFRESHES = 10_000;

test(
  `over ${REFRESHES} refreshes of a changing feed, memory, state and database level off`,
  { timeout: 400_000 },
  async () => {
    const server = await ownServer().start();
    let edition = 0;
    const site = await host({
      '/': (_, response) =>
        response.end(rss(...[0, 1, 2].map((age) => `Story ${(edition++ >> 5) + 100_000 - age}`))),
    });
    const shows = await Promise.all(
      Array.from({ length: REFRESHES / 400 }, () => feeding(site.origin, {}, server)),
    );
    await Promise.all(shows.map((show) => show.post('/graphics/news/show')));
    const sizeAfter = async (rounds) => {
      await Promise.all(
        shows.map(async (show) => {
          for (let round = 0; round < rounds; round++) await show.post('/sources/s/refresh');
        }),
      );
      const { heard } = await connect(server, shows[0].id, { auth: { show: shows[0].id, desk: true } });
      const stored = ['strapline.db', 'strapline.db-wal'].reduce(
        (sum, name) => sum + statSync(join(server.data, name)).size,
        0,
      );
      return {
        state: JSON.stringify(heard.snapshot[0]).length,
        stored,
        ...(await server.call('GET', '/health')),
      };
    };
    const [halfway, end] = [await sizeAfter(200), await sizeAfter(200)];
    expect(site.requests).toHaveLength(REFRESHES);
    expect(end.state).toBeLessThan(halfway.state * 1.5);
    expect(end.memoryBytes).toBeLessThan(halfway.memoryBytes * 1.5);
    expect(end.stored).toBeLessThan(halfway.stored * 1.2);
  },
);
