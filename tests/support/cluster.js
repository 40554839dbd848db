import { afterAll, beforeAll, beforeEach, expect } from 'vitest';
import { PostgresProcess } from '../../scripts/postgres-process.js';
import { NO_POSTGRES, postgresPrograms } from '../../scripts/postgres-programs.js';
import { ownServer } from './server';

/** Skips each test that asks for a database, and leaves the file's others to run. */
function absentPostgres() {
  let running;
  beforeEach((context) => void (running = context));
  // The summary counts skipped tests but does not name them.
  process.stderr.write(`Skipping the tests of the cluster. ${NO_POSTGRES}\n`);
  return { database: () => running.skip(NO_POSTGRES) };
}

/** A PostgreSQL for all the tests of a file. */
export function sharedPostgres() {
  if (!postgresPrograms) return absentPostgres();
  const postgres = new PostgresProcess();
  beforeAll(() => postgres.create());
  afterAll(() => postgres.dispose());
  return postgres;
}

/** Makes a node's computer a minute fast. */
const FAST_CLOCK = `data:text/javascript,const { now } = Date; Date.now = () => now() + 60000;
  Object.defineProperty(performance, 'timeOrigin', { value: performance.timeOrigin + 60000 })`;

/** The two nodes, with the show's lease holder first. Either may claim a show, whichever one was asked. */
export async function byKeeper(postgres, nodes, id) {
  const keeper = async () =>
    (await postgres.query(nodes.url, 'SELECT keeper FROM shows WHERE id = $1', [id]))[0].keeper;
  await expect.poll(keeper).not.toBeNull();
  return nodes[0].log.includes(await keeper()) ? [...nodes] : [...nodes].reverse();
}

/** Two nodes that start at the same moment on a new database. The second one's clock is wrong. */
export async function twoNodes(postgres, more = []) {
  const url = await postgres.database();
  const args = ['--database', url, ...more];
  const nodes = await Promise.all([
    ownServer().start({ args }),
    ownServer().start({ args, node: ['--import', FAST_CLOCK] }),
  ]);
  return Object.assign(nodes, { url, args });
}
