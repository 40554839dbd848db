import { expect, test } from 'vitest';
import { newShow, ownServer, sharedServer } from '../support/server';

const server = sharedServer();
const key = (value) => ({ 'idempotency-key': value });

test('a "+1" that is repeated under one key counts once: at the same moment, later, and after a kill', async () => {
  const own = await ownServer().start();
  const show = await newShow(own);
  const add = (name) => show.request('POST', '/variables/goals/add', {}, key(name));
  const together = await Promise.all([add('a'), add('a'), add('a')]);
  expect(together.filter(({ headers }) => headers.has('idempotent-replayed'))).toHaveLength(2);
  await add('b');
  await own.restart('SIGKILL');
  expect(await (await add('"a"')).json()).toEqual({ goals: 1 });
  expect(await show.get('/variables')).toEqual({ goals: 2 });
});

test('a repeat gets the first answer, with its status, whatever has happened since', async () => {
  const show = await newShow(server);
  await show.put('/graphics/news', { kind: 'ticker' });
  const add = () => show.request('POST', '/graphics/news/items', { text: 'Once' }, key('add'));
  const remove = () => show.request('DELETE', '/graphics/news/items/i1', undefined, key('remove'));
  const first = await (await add()).json();
  expect([(await remove()).status, (await remove()).status]).toEqual([204, 204]);
  const again = await add();
  expect([again.status, await again.json()]).toEqual([201, first]);
  expect((await show.get('/graphics/news/items')).items).toEqual([]);
});

test('a large answer, a batch and an undo are safe to repeat too', async () => {
  const show = await newShow(server);
  await show.put('/graphics/news', { kind: 'ticker' });
  const items = Array.from({ length: 100 }, () => ({ text: 'word '.repeat(200) }));
  const batch = [{ type: 'variable.add', name: 'n' }];
  for (const [path, body, name] of [
    ['/graphics/news/items/add', { items }, 'a'],
    ['/commands', batch, 'b'],
    ['/commands', batch, 'c'],
    ['/undo', {}, 'd'],
  ])
    for (let time = 0; time < 2; time++)
      expect((await show.request('POST', path, body, key(name))).status).toBe(200);
  const { graphics, variables } = await show.get();
  expect([graphics[0].items.length, variables]).toEqual([100, { n: 1 }]);
});

test('a key is spent by a request that changes nothing, not by one that is refused, and never on another', async () => {
  const show = await newShow(server);
  const hide = () => show.request('POST', '/graphics/t/hide', undefined, key('k'));
  expect((await hide()).status).toBe(404);
  await show.put('/graphics/t', { kind: 'timer' });
  expect((await hide()).status).toBe(200);
  await show.post('/graphics/t/show');
  await hide();
  expect((await show.get('/graphics/t')).onAir).toBe(true);
  expect((await show.request('POST', '/graphics/t/toggle', undefined, key('k'))).status).toBe(422);
});

test('of writers that read the same revision, If-Match lets one through', async () => {
  const show = await newShow(server);
  const etag = (await show.request('GET', '/variables')).headers.get('etag');
  const write = (value, tag) => show.request('PATCH', '/variables', { value }, { 'if-match': tag });
  const answers = await Promise.all([1, 2, 3].map((value) => write(value, etag)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 412, 412]);
  expect(answers.find(({ ok }) => ok).headers.get('etag')).toBe('"1"');
  const statuses = [];
  for (const [value, tag] of ['1', 'W/"2"', '"0", "3"', '*', 'abc'].entries())
    statuses.push((await write(value + 10, tag)).status);
  expect(statuses).toEqual([200, 200, 200, 200, 400]);
});
