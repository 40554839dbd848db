import { existsSync, mkdirSync, mkdtempSync, renameSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import Connection from 'libsql';
import { StartFailure } from '../errors/start-failure';
import { requireKnownFormat } from '../store/migrations';
import { backupsIn, stampOf } from '../store/sqlite/backups';
import { claimFolder } from '../store/sqlite/data-folder';
import { copyDatabase, databaseIn, formatOf, sizeOf } from '../store/sqlite/file';
import { folderAndFile } from './data-folder';

function versionOf(path: string): number | undefined {
  if (sizeOf(path) === 0) return undefined;
  const connection = new Connection(path);
  try {
    return formatOf(connection);
  } finally {
    connection.close();
  }
}

/** Moves the database aside. Its journal goes first, since a journal left behind would corrupt the next database. */
function keepAside(folder: string): string | undefined {
  const files = ['-wal', '-shm', ''].map((ending) => databaseIn(folder) + ending).filter(existsSync);
  if (files.length === 0) return undefined;
  mkdirSync(join(folder, 'kept-aside'), { recursive: true });
  const aside = mkdtempSync(join(folder, 'kept-aside', `${stampOf(Date.now())}-`));
  for (const file of files) renameSync(file, join(aside, basename(file)));
  return aside;
}

export function run(args: string[], env: NodeJS.ProcessEnv): void {
  const { folder, file } = folderAndFile(args, env);
  const release = claimFolder(folder, 'stop it, and then restore');
  if (file && !statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new StartFailure(`There is no file at ${file}.`);
  if (file?.endsWith('.zip'))
    throw new StartFailure(`${file} is a show's export, not a backup; import it under Shows in the panel.`);
  const candidates = file ? [file] : backupsIn(folder).map(({ path }) => path);
  if (candidates.length === 0)
    throw new StartFailure(`There is no backup in ${folder}; name a backup's file.`);
  const backup = candidates.find(versionOf);
  if (!backup)
    throw new StartFailure(`${candidates[0]} is damaged or is not a Strapline backup; nothing was changed.`);
  requireKnownFormat(versionOf(backup) ?? 0, backup);

  const arriving = `${databaseIn(folder)}.restoring`;
  try {
    // Copying the file would leave out a journal beside it, which a database that was kept aside may have.
    copyDatabase(backup, arriving);
  } catch (error) {
    throw new StartFailure(`Nothing was restored: ${(error as Error).message}`);
  }
  const aside = keepAside(folder);
  renameSync(arriving, databaseIn(folder));
  release();
  console.log(`Restored ${backup}${aside ? `\nThe database that was there is kept in ${aside}` : ''}`);
}
