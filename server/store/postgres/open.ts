import { randomUUID } from 'node:crypto';
import { StartFailure } from '../../errors/start-failure';
import type { Transaction } from '../database';
import { migrations, requireKnownFormat } from '../migrations';
import { FORMAT_VERSION, tables } from '../tables';
import { postgresDriver, type Postgres } from './driver';

/** Any number that is Strapline's own among the database's advisory locks. */
const FORMAT_LOCK = 4_600;

/** The tables and indexes that only a cluster needs. Nothing in them matters once the nodes are gone. */
const CLUSTER_TABLES = [
  'CREATE TABLE nodes (id TEXT PRIMARY KEY, origin TEXT NOT NULL, alive_until TIMESTAMPTZ NOT NULL)',
  `CREATE TABLE presence (show TEXT NOT NULL, node TEXT NOT NULL, stamp BIGINT NOT NULL, presence TEXT NOT NULL,
     PRIMARY KEY (show, node))`,
  'CREATE INDEX shows_due ON shows (due_at) WHERE due_at IS NOT NULL',
  'CREATE INDEX shows_kept ON shows (keeper) WHERE keeper IS NOT NULL',
  'CREATE INDEX shows_polling ON shows (id) WHERE polls = 1',
];

/** Nodes that start together take turns here, and the later ones find it done. */
async function prepareFormat(sql: Transaction): Promise<void> {
  await sql.run('SELECT pg_advisory_xact_lock($1)', FORMAT_LOCK);
  await sql.run('CREATE TABLE IF NOT EXISTS strapline_format (version INTEGER NOT NULL)');
  const [{ version = 0 } = {}] = await sql.rows<{ version: number }>('SELECT version FROM strapline_format');
  requireKnownFormat(version, 'The database');
  if (version === FORMAT_VERSION) return;
  if (version === 0) await sql.run([...Object.values(tables('BYTEA')), ...CLUSTER_TABLES].join(';'));
  else for (let from = version; from < FORMAT_VERSION; from++) await migrations[from]?.(sql, 'BYTEA');
  await sql.run(`DELETE FROM strapline_format; INSERT INTO strapline_format VALUES (${FORMAT_VERSION})`);
}

export async function openPostgres(url: string): Promise<Postgres> {
  const database = postgresDriver(url, randomUUID());
  await database.writeWithoutTimeout(prepareFormat).catch((error: Error) => {
    if (error instanceof StartFailure) throw error;
    const cause = /\((.*)\)$/.exec(error.message)?.[1] ?? error.message;
    throw new StartFailure(`Cannot use the PostgreSQL database that --database names: ${cause}.`);
  });
  return database;
}
