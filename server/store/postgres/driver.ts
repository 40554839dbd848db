import pg from 'pg';
import { Refusal } from '../../../core/refusal';
import { codeOf } from '../../errors/error-code';
import { StartFailure } from '../../errors/start-failure';
import type { Database, News, Transaction } from '../database';
import { announcer } from './announcer';
import { limitStatements, QUERY_MS, rollBack, timeFor } from './timeouts';

/** A frozen node loses its locks after `idleMs`. */
const TIMEOUTS = { idleMs: 1_500, connectMs: 1_500 };

export interface Postgres extends Database {
  /** A write with no limit on its time, for a migration or a move. */
  writeWithoutTimeout: Database['write'];
  announce: Transaction['announce'];
  /** Creates a client outside the pool, not yet connected. */
  connection: () => pg.Client;
  /** The id on this process's notifications, by which it ignores its own. */
  sender: string;
}

/** Instants and revisions are BIGINT, and well within a double. */
const types: pg.CustomTypesConfig = {
  getTypeParser: ((id: number) =>
    id === pg.types.builtins.INT8 ? Number : pg.types.getTypeParser(id)) as typeof pg.types.getTypeParser,
};

/** An error that PostgreSQL reports is a bug of ours, unless its class says that it cannot serve just now. */
const isOutage = (error: unknown): boolean =>
  !(error instanceof pg.DatabaseError) || /^(?:08|25|28|3D|40|53|55|57|58)/.test(codeOf(error));

/** The database ended the statement, for its time or for its wait for a lock. */
const timedOut = (error: unknown): boolean => ['57014', '55P03'].includes(codeOf(error));

const causeOf = (error: unknown): string => (error as Error).message || codeOf(error);

/** A named statement is planned once for each connection. Names are capped, as log searches come in too many shapes. */
const MOST_NAMED = 300;
const names = new Map<string, string>();

function nameOf(text: string): string | undefined {
  if (!names.has(text) && names.size < MOST_NAMED) names.set(text, `s${names.size}`);
  return names.get(text);
}

type Query = (text: string, values: unknown[]) => Promise<pg.QueryResult>;

const queryOn =
  (client: pg.PoolClient, timed: boolean): Query =>
  async (text, values) => {
    const ms = timed ? timeFor(text, values) : 0;
    await limitStatements(client, ms);
    const name = timed && values.length > 0 ? nameOf(text) : undefined;
    return client.query({ text, values, name, ...(timed && { query_timeout: ms }) });
  };

const statementsBy = (query: Query): Omit<Transaction, 'announce'> => ({
  rows: async <Row>(text: string, ...values: unknown[]) => (await query(text, values)).rows as Row[],
  run: async (text, ...values) => (await query(text, values)).rowCount ?? 0,
});

export function postgresDriver(url: string, sender: string, connections = 10): Postgres {
  const config = {
    connectionString: url,
    types,
    connectionTimeoutMillis: TIMEOUTS.connectMs,
    application_name: 'strapline',
    keepAlive: true,
  };
  // A connection that dies while idle is replaced at its next use.
  const pool = new pg.Pool({ ...config, max: connections }).on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));

  /** A connection on which the database itself has ended a statement is sound, and is kept. */
  const queryAlone: Query = async (text, values) => {
    const client = await pool.connect();
    try {
      const result = await queryOn(client, true)(text, values);
      client.release();
      return result;
    } catch (error) {
      client.release(!timedOut(error));
      throw error;
    }
  };

  const outside = statementsBy(queryAlone);
  const announce = announcer(outside, sender);

  const refusing =
    (words: string) =>
    (error: unknown): never => {
      if (error instanceof StartFailure || !isOutage(error)) throw error;
      throw new Refusal('unavailable', `${words} (${causeOf(error)})`);
    };
  const unchanged = refusing('Nothing was changed, because the database cannot be reached');

  const writer =
    (timed: boolean): Database['write'] =>
    async (work) => {
      const client = await pool.connect().catch(unchanged);
      const news: News[] = [];
      const sql = { ...statementsBy(queryOn(client, timed)), announce: (one: News) => void news.push(one) };
      let sound = false;
      try {
        const idle = `SET LOCAL idle_in_transaction_session_timeout = ${timed ? TIMEOUTS.idleMs : 0}`;
        const result = await sql
          .run(`BEGIN; ${idle}`)
          .then(() => work(sql))
          .catch(async (error: unknown) => {
            if (timedOut(error))
              sound = await rollBack(client).then(
                () => true,
                () => false,
              );
            return unchanged(error);
          });
        await sql
          .run('COMMIT')
          .catch(
            refusing(
              'This may or may not have been saved, because the database went away; look before you try again',
            ),
          );
        client.release();
        news.forEach(announce);
        return result;
      } catch (error) {
        // Closing the connection rolls back, even where the database no longer answers.
        client.release(!sound);
        throw error;
      }
    };

  return {
    shared: true,
    sender,
    rows: <Row>(text: string, ...values: unknown[]) => outside.rows<Row>(text, ...values).catch(unchanged),
    announce,
    write: writer(true),
    writeWithoutTimeout: writer(false),
    connection: () => new pg.Client({ ...config, query_timeout: QUERY_MS }),
    close: () => pool.end(),
  };
}
