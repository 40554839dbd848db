import type Connection from 'libsql';
import { Refusal } from '../../../core/refusal';
import { bufferOf } from '../../encoding/bytes';
import { codeOf } from '../../errors/error-code';
import { letTakesPass } from '../../time/slices';
import type { Database, Transaction } from '../database';

interface Write {
  work: (sql: Transaction) => Promise<unknown>;
  resolve: (result: never) => void;
  reject: (error: unknown) => void;
}

/** The cache of prepared statements is capped, since searches of the log come in many shapes. */
const MOST_STATEMENTS = 500;

/** A transaction that writes this much is copied from the journal in a step of its own, which halves the wait of others. */
const LARGE_BYTES = 1024 * 1024;

/** SQLite's own default. */
const CHECKPOINT_PAGES = 1_000;

const CAUSES: [RegExp, string][] = [
  [/FULL/, 'the disk is full'],
  [/READONLY|CANTOPEN|PERM/, 'the disk is read-only'],
  [/IOERR/, 'the disk is full, read-only or failing'],
  [/CORRUPT|NOTADB/, 'the database is damaged'],
  [/BUSY|LOCKED/, 'another program has locked the database'],
];

function refusalOf(error: unknown): Refusal {
  const cause = CAUSES.find(([code]) => code.test(codeOf(error)))?.[1] ?? (error as Error).message;
  return new Refusal('unavailable', `Nothing was changed, because saving failed: ${cause}`);
}

const bindable = (value: unknown): unknown => (value instanceof Uint8Array ? bufferOf(value) : value);

const sizeOf = (value: unknown): number =>
  typeof value === 'string' || value instanceof Uint8Array ? value.length : 0;

/** `release` gives up the data folder, where this process has claimed it. */
export function sqliteDriver(connection: Connection.Database, release?: () => void): Database {
  const statements = new Map<string, Connection.Statement>();
  function prepared(source: string): Connection.Statement {
    if (statements.size > MOST_STATEMENTS) statements.clear();
    const statement = statements.get(source) ?? connection.prepare(source.replace(/\$(?=\d)/g, '?'));
    statements.set(source, statement);
    return statement;
  }
  let written = 0;
  const sql: Transaction = {
    rows: async <Row>(source: string, ...values: unknown[]) =>
      prepared(source).all(values.map(bindable)) as Row[],
    async run(source, ...values) {
      for (const value of values) written += sizeOf(value);
      return prepared(source).run(values.map(bindable)).changes;
    },
    announce: () => undefined,
  };

  let waiting: Write[] = [];
  let failures = 0;

  /**
   * Runs a clean-up statement without throwing: a failing disk may refuse it, and the next write or start does it
   * again.
   */
  function attempt(source: string): void {
    try {
      connection.exec(source);
    } catch {
      failures++;
    }
  }

  /** The first commit after this does the checkpoint. */
  async function putOffCheckpoint(): Promise<void> {
    attempt('PRAGMA wal_autocheckpoint = 0');
    await letTakesPass();
    if (connection.open) attempt(`PRAGMA wal_autocheckpoint = ${CHECKPOINT_PAGES}`);
  }

  /** Every statement is done by the time that it is awaited, so nothing else runs between BEGIN and COMMIT. */
  async function flush(): Promise<void> {
    const group = waiting;
    waiting = [];
    written = 0;
    try {
      prepared('BEGIN IMMEDIATE').run();
      const results: unknown[] = [];
      for (const { work } of group) results.push(await work(sql));
      if (written > LARGE_BYTES) void putOffCheckpoint();
      prepared('COMMIT').run();
      group.forEach(({ resolve }, index) => resolve(results[index] as never));
    } catch (error) {
      failures++;
      for (const { reject } of group) reject(refusalOf(error));
      // A statement that failed may hold its error, and SQLite rolls back by itself after some, such as a full disk.
      statements.clear();
      if (connection.open && connection.inTransaction) attempt('ROLLBACK');
    }
  }

  /** Writes that are asked for in one turn of the event loop share a transaction, and so a sync. */
  const write: Database['write'] = (work) =>
    new Promise((resolve, reject) => {
      if (waiting.push({ work, resolve, reject }) === 1) setImmediate(() => void flush());
    });

  return {
    shared: false,
    rows: sql.rows,
    write,
    failures: () => failures,
    async close() {
      await write(async () => undefined).catch(() => undefined);
      // `close` checkpoints only once every statement is garbage-collected, and until then the main file lacks the last
      // changes.
      if (release) attempt('PRAGMA wal_checkpoint(TRUNCATE)');
      connection.close();
      release?.();
    },
  };
}
