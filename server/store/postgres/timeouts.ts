/**
 * How long a statement may take. The database must end it before the node gives up: one that is only abandoned goes on
 * waiting there, and holds a connection that the pool has already replaced.
 */
import type pg from 'pg';
import type { Milliseconds } from '../../../schemas/plain/duration';

/** A query to a frozen database fails after this long. */
export const QUERY_MS = 3_000;

/** How much sooner the database ends a statement, so that its answer arrives first. */
const HEAD_START_MS = 500;

const LOCK_MS = 2_000;

/** How fast a large value can be counted on to travel, in bytes a millisecond. */
const SLOWEST_LINK = 2_000;

/** In whole seconds, so that nearly every statement has the limit that its connection has already. */
export function timeFor(text: string, values: unknown[]): Milliseconds {
  const bytes = values.reduce<number>(
    (sum, value) => sum + ((value as { length?: number } | null)?.length ?? 0),
    0,
  );
  // Rows of files and snapshots may be large, so reading them gets more time.
  const large = /FROM files|JOIN snapshots/.test(text) ? 10 : 1;
  return QUERY_MS * large + Math.round(bytes / SLOWEST_LINK / 1_000) * 1_000;
}

const limits = new WeakMap<pg.PoolClient, Milliseconds>();

/** Zero is no limit. It is set by a statement, since a pooler refuses settings in a connection's first message. */
export async function limitStatements(client: pg.PoolClient, ms: Milliseconds): Promise<void> {
  if (limits.get(client) === ms) return;
  const text = `SET statement_timeout = ${ms && ms - HEAD_START_MS}; SET lock_timeout = ${ms && LOCK_MS}`;
  await client.query({ text, ...{ query_timeout: QUERY_MS } });
  limits.set(client, ms);
}

/** Also takes back any limit that was set in the transaction. */
export async function rollBack(client: pg.PoolClient): Promise<void> {
  limits.delete(client);
  await client.query({ text: 'ROLLBACK', ...{ query_timeout: QUERY_MS } });
}
