/** The database as a file: checking it, and copying it while it is in use. */
import { closeSync, fsyncSync, openSync, readSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Connection from 'libsql';
import { codeOf } from '../../errors/error-code';
import { syncingSteadily } from './steady-sync';

export const databaseIn = (folder: string): string => join(folder, 'strapline.db');

export const isDamage = (error: unknown): boolean => /NOTADB|CORRUPT/.test(codeOf(error));

export const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/**
 * A database with only a journal must not be opened: SQLite would delete the journal, which may hold all that is left.
 */
export const hasOnlyJournal = (path: string): boolean => sizeOf(path) === 0 && sizeOf(`${path}-wal`) > 0;

const valueOf = (connection: Connection.Database, source: string): unknown =>
  (connection.prepare(source).raw().all() as unknown[][])[0]?.[0];

/** The database's format version, 0 if it is empty, or undefined if it is damaged or is not Strapline's. */
export function formatOf(connection: Connection.Database): number | undefined {
  try {
    const version = Number(valueOf(connection, 'PRAGMA user_version'));
    if (version === 0) return valueOf(connection, 'SELECT 1 FROM sqlite_master') ? undefined : 0;
    return valueOf(connection, 'PRAGMA quick_check(1)') === 'ok' ? version : undefined;
  } catch (error) {
    if (isDamage(error)) return undefined;
    throw error;
  }
}

export function isSame(one: string, other: string): boolean {
  if (sizeOf(one) !== sizeOf(other)) return false;
  const readers = [one, other].map((path) => ({
    file: openSync(path, 'r'),
    part: Buffer.alloc(1024 * 1024),
  }));
  try {
    for (;;) {
      const [mine, theirs] = readers.map(({ file, part }) => part.subarray(0, readSync(file, part)));
      if (!theirs || !mine?.equals(theirs)) return false;
      if (mine.length === 0) return true;
    }
  } finally {
    for (const { file } of readers) closeSync(file);
  }
}

function syncFile(path: string): void {
  const file = openSync(path, 'r+');
  fsyncSync(file);
  closeSync(file);
}

/** Writes the database as it stands at one instant. The copy appears whole or not at all. */
export function copyDatabase(from: string, to: string): void {
  if (sizeOf(from) === 0) throw new Error(`there is no database at ${from}`);
  const partial = `${to}.partial`;
  for (const stale of [partial, `${partial}-journal`]) rmSync(stale, { force: true });
  // Only the owner may read the copy, since it holds webhooks' secrets and sources' keys.
  closeSync(openSync(partial, 'w', 0o600));
  const connection = new Connection(from);
  try {
    connection.exec('PRAGMA busy_timeout = 5000');
    // A prepared statement would keep the connection open until it is collected.
    syncingSteadily(partial, () => connection.exec(`VACUUM INTO '${partial.replaceAll("'", "''")}'`));
    syncFile(partial);
    renameSync(partial, to);
  } finally {
    connection.close();
    rmSync(partial, { force: true });
  }
}
