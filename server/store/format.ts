import type Database from 'libsql';
import { StartFailure } from '../start-failure';

/**
 * The version of the tables, and of the JSON in them (schemas/state.ts, core/history/step.ts). Once a version is released,
 * a change to either needs a higher number and a step from the old one.
 */
export const FORMAT_VERSION = 1;

/** A show is its snapshot and the patches after it, so that one edit writes about one edit. */
const TABLES = `
  CREATE TABLE shows (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    revision INTEGER NOT NULL,
    due_at INTEGER,
    deleted_at INTEGER,
    polls INTEGER NOT NULL,
    snapshot_bytes INTEGER NOT NULL,
    patch_bytes INTEGER NOT NULL
  );
  CREATE TABLE snapshots (show TEXT PRIMARY KEY, state TEXT NOT NULL);
  CREATE TABLE patches (
    show TEXT NOT NULL,
    revision INTEGER NOT NULL,
    changes TEXT NOT NULL,
    PRIMARY KEY (show, revision)
  ) WITHOUT ROWID;
  CREATE TABLE steps (show TEXT NOT NULL, id INTEGER NOT NULL, step TEXT NOT NULL, PRIMARY KEY (show, id));
  CREATE TABLE log (id INTEGER PRIMARY KEY, show TEXT NOT NULL, at INTEGER NOT NULL, entry TEXT NOT NULL);
  CREATE INDEX log_by_show ON log (show, id);
  CREATE TABLE thumbnails (
    hash TEXT NOT NULL,
    show TEXT NOT NULL,
    unused INTEGER NOT NULL,
    media_type TEXT NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (hash, show)
  );
  CREATE TABLE files (hash TEXT PRIMARY KEY, media_type TEXT NOT NULL, bytes BLOB NOT NULL);
`;

export function prepareFormat(database: Database.Database, path: string): void {
  const { user_version: version } = database.prepare('PRAGMA user_version').get() as { user_version: number };
  if (version > FORMAT_VERSION) {
    throw new StartFailure(
      `${path} was saved by a newer Strapline (format ${version}, where this one reads ${FORMAT_VERSION}); upgrade to open it.`,
    );
  }
  // In WAL mode only FULL syncs at each commit, and on macOS only fullfsync gets past the drive's cache.
  database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON');
  if (version === 0) database.exec(`BEGIN; ${TABLES} PRAGMA user_version = ${FORMAT_VERSION}; COMMIT`);
}
