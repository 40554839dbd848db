import { expect, test } from 'vitest';
import { png } from '../support/files';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();
const [CREATE, REPLACE] = [{ 'if-none-match': '*' }, { 'if-match': '*' }];

/** Each gives a different body for each number. */
const bodies = {
  graphics: (n) => ({ kind: 'timer', name: `No. ${n}` }),
  cues: (n) => ({ name: `No. ${n}`, commands: [{ type: 'show.clear' }] }),
  rules: (n) => ({ name: `No. ${n}`, when: { event: 'timer.completed', graphic: 'clock' }, cue: 'go' }),
  sources: (n) => ({ url: `${server.origin}/${n}`, variables: true, paused: true }),
  assets: (n) => png(n + 1, 1),
  webhooks: (n) => ({ url: `${server.origin}/${n}`, paused: true }),
};

test.each(Object.keys(bodies))(
  'a PUT of one of the %s can ask only to create or only to replace',
  async (list) => {
    const show = await newShow(server);
    await show.put('/graphics/clock', { kind: 'timer' });
    await show.put('/cues/go', bodies.cues(0));
    const put = (n, headers) => show.request('PUT', `/${list}/one`, bodies[list](n), headers);
    const stored = async () => (await show.get(`/${list}`))[list].find(({ id }) => id === 'one');

    const missing = await put(0, REPLACE);
    expect(await missing.json()).toMatchObject({ status: 412, detail: expect.stringContaining('If-Match') });
    expect(await stored()).toBeUndefined();

    const race = await Promise.all([1, 2, 3, 4, 5, 6].map((n) => put(n, CREATE)));
    expect(race.map(({ status }) => status).sort()).toEqual([201, 412, 412, 412, 412, 412]);
    const { now: _, ...winner } = await race.find(({ ok }) => ok).json();
    expect(await stored()).toMatchObject(winner);

    expect((await put(7, { ...CREATE, ...REPLACE })).status).toBe(412);
    expect((await put(8, REPLACE)).status).toBe(200);
    expect(await stored()).not.toMatchObject(winner);
  },
);

test("a ticker's list of items exists, and a repeat of a creation gets its first answer", async () => {
  const show = await newShow(server);
  const create = () =>
    show.request('PUT', '/graphics/news', { kind: 'ticker' }, { ...CREATE, 'idempotency-key': 'a' });
  expect([(await create()).status, (await create()).status]).toEqual([201, 201]);
  const replace = (headers) => show.request('PUT', '/graphics/news/items', { items: [] }, headers);
  expect([(await replace(CREATE)).status, (await replace(REPLACE)).status]).toEqual([412, 200]);
});
