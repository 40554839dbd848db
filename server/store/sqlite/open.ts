import { closeSync, openSync } from 'node:fs';
import Connection from 'libsql';
import { PROGRAM, StartFailure } from '../../errors/start-failure';
import type { Database } from '../database';
import { migrations, requireKnownFormat } from '../migrations';
import { FORMAT_VERSION, tables } from '../tables';
import { backUp, backupsIn } from './backups';
import { claimFolder, unwritable } from './data-folder';
import { sqliteDriver } from './driver';
import { databaseIn, formatOf, hasOnlyJournal, isDamage } from './file';

function damaged(folder: string, how: string): StartFailure {
  const [newest] = backupsIn(folder);
  const remedy = newest
    ? `To keep it aside and go back to the backup of ${new Date(newest.at).toLocaleString()}, run: ${PROGRAM} restore --data "${folder}"`
    : `There is no backup in this folder; run "${PROGRAM} restore FILE" with one from elsewhere, or move it away to start afresh.`;
  return new StartFailure(`${databaseIn(folder)} ${how}, and was left as it is. ${remedy}`);
}

async function migrate(database: Database, folder: string, from: number): Promise<void> {
  for (let version = from; version < FORMAT_VERSION; version++) {
    try {
      backUp({ folder, kind: `format-${version}`, at: Date.now() });
      await database.write(async (sql) => {
        await migrations[version]?.(sql, 'BLOB');
        await sql.run(`PRAGMA user_version = ${version + 1}`);
      });
    } catch (error) {
      throw new StartFailure(
        `Upgrading ${databaseIn(folder)} from format ${version} failed. ${(error as Error).message}.`,
      );
    }
  }
}

/** With `beside`, the database is opened next to a server that may be running, and so is not migrated. */
export async function openSqlite(folder: string, { beside = false } = {}): Promise<Database> {
  const release = beside ? undefined : claimFolder(folder);
  const path = databaseIn(folder);
  try {
    if (hasOnlyJournal(path)) throw damaged(folder, 'is empty or missing although its journal is there');
    // Only the owner may read a new database, since it holds webhooks' secrets and sources' keys.
    closeSync(openSync(path, 'a', 0o600));
    const connection = new Connection(path);
    connection.exec(`PRAGMA busy_timeout = ${beside ? 5_000 : 250}`);
    const version = formatOf(connection);
    if (version === undefined) throw damaged(folder, "is damaged or is not Strapline's");
    if (version === 0 && backupsIn(folder).length > 0)
      throw damaged(folder, 'is empty although the folder has backups (move those away to start afresh)');
    requireKnownFormat(version, path);
    if (beside && version !== FORMAT_VERSION)
      throw new StartFailure(`Start this Strapline once with the data folder ${folder}, and then try again.`);

    // In WAL mode only FULL syncs at each commit, and on macOS only fullfsync gets past the drive's cache.
    connection.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON');
    connection.exec(`PRAGMA journal_size_limit = ${8 * 1024 * 1024}`);
    const database = sqliteDriver(connection, release);
    if (version > 0) await migrate(database, folder, version);
    else
      connection.exec(
        `BEGIN; ${Object.values(tables('BLOB')).join(';')}; PRAGMA user_version = ${FORMAT_VERSION}; COMMIT`,
      );
    return database;
  } catch (error) {
    if (error instanceof StartFailure) throw error;
    throw isDamage(error) ? damaged(folder, "is damaged or is not Strapline's") : unwritable(folder, error);
  }
}
