import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { sharedPostgres } from '../support/cluster';
import { newShow, ownServer } from '../support/server';

const postgres = sharedPostgres();

/** Two pools and the listener, as docs/cluster.md says. */
const MOST_CONNECTIONS = 13;

test('while "shows" is locked, statements end in the database too, and the node keeps within its pools', async () => {
  const url = await postgres.database();
  const server = await ownServer().start({ args: ['--database', url] });
  const show = await newShow(server);
  const locker = new pg.Client(url);
  await locker.connect();
  onTestFinished(() => locker.end());
  await locker.query('BEGIN; LOCK TABLE shows');

  for (let round = 0; round < 3; round++) {
    const answers = await Promise.all([
      ...Array.from({ length: 6 }, () => server.request('GET', '/shows')),
      ...Array.from({ length: 6 }, (_, n) => server.request('POST', '/shows', { id: `new${n}` })),
    ]);
    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([503]));
    const [{ count }] = await postgres.query(
      url,
      "SELECT count(*) FROM pg_stat_activity WHERE application_name = 'strapline'",
    );
    expect(Number(count)).toBeLessThanOrEqual(MOST_CONNECTIONS);
  }

  await locker.query('ROLLBACK');
  await expect.poll(async () => (await show.request('PATCH', '/variables', { a: 1 })).status).toBe(200);
});
