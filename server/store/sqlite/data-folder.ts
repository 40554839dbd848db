import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { codeOf } from '../../errors/error-code';
import { StartFailure } from '../../errors/start-failure';

const CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  SQLITE_FULL: 'the disk is full',
  SQLITE_IOERR_SHMSIZE: 'the disk is full',
  EEXIST: 'it is a file',
  ENOTDIR: 'part of its path is a file',
};

export function unwritable(folder: string, error: unknown): StartFailure {
  const cause = CAUSES[codeOf(error)];
  return new StartFailure(
    `Cannot write to the data folder ${folder}${cause ? ` (${cause})` : ''}; choose another with --data.`,
  );
}

/** Node's recursive mkdir never returns where a parent exists and the child cannot, as under /proc. */
function makeFolder(folder: string): void {
  try {
    mkdirSync(folder);
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return accessSync(join(folder, '/'), constants.W_OK);
    if (codeOf(error) !== 'ENOENT' || join(folder, '..') === folder) throw error;
    makeFolder(join(folder, '..'));
    mkdirSync(folder);
  }
}

/**
 * Makes the folder and claims it, until the returned function is called. The claim is SQLite's lock on
 * an empty file: the system drops it when the process dies, so a crash leaves nothing stale.
 */
export function claimFolder(
  folder: string,
  advice = 'stop it, or choose another folder with --data',
): () => void {
  try {
    makeFolder(folder);
    const lock = new Database(join(folder, 'strapline.lock'));
    lock.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
    return () => void lock.close();
  } catch (error) {
    if (codeOf(error) !== 'SQLITE_BUSY') throw unwritable(folder, error);
    throw new StartFailure(`Another Strapline is using the data folder ${folder}; ${advice}.`);
  }
}
