/** The backups in a data folder, which are named by when they were made. */
import { existsSync, mkdirSync, readdirSync, rmSync, statfsSync } from 'node:fs';
import { join } from 'node:path';
import { DAY, type Instant } from '../../../schemas/plain/duration';
import { copyDatabase, databaseIn, isSame, sizeOf } from './file';

export interface Backup {
  path: string;
  at: Instant;
  /** `auto`, `manual`, or `format-N` for one made before a migration. */
  kind: string;
}

const NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z-([\w-]+)\.db$/;
const KEPT = { newest: 6, days: 7 };

/** A time for a file's name. It has no colon, which Windows does not take in a name. */
export const stampOf = (at: Instant): string =>
  `${new Date(at).toISOString().slice(0, 19).replaceAll(':', '-')}Z`;

/** Newest first. Backups dated after `now` were made under a wrong clock, and come last. */
export function backupsIn(folder: string, now = Date.now()): Backup[] {
  const place = join(folder, 'backups');
  return (existsSync(place) ? readdirSync(place) : [])
    .flatMap((name) => {
      const [match, hour, minute, second, kind = ''] = NAME.exec(name) ?? [];
      return match ? { path: join(place, name), at: Date.parse(`${hour}:${minute}:${second}Z`), kind } : [];
    })
    .sort((a, b) => Number(a.at > now) - Number(b.at > now) || b.at - a.at);
}

/**
 * The automatic backups to delete. The newest few stay, and so does the last of each of the latest days that have a
 * backup.
 */
export function surplus(backups: Backup[]): Backup[] {
  const days = new Set<number>();
  return backups
    .filter(({ kind }) => kind === 'auto')
    .filter(({ at }, index) => {
      const day = Math.floor(at / DAY);
      const standsForItsDay = !days.has(day) && days.add(day).size <= KEPT.days;
      return index >= KEPT.newest && !standsForItsDay;
    });
}

/** Gives the backup's path. */
export function backUp({ folder, kind, at }: { folder: string; kind: string; at: Instant }): string {
  const place = join(folder, 'backups');
  mkdirSync(place, { recursive: true });
  const path = join(place, `${stampOf(at)}-${kind}.db`);
  // A crash may have left a backup half written.
  for (const name of readdirSync(place)) if (name.includes(`-${kind}.db.partial`)) rmSync(join(place, name));
  const { bavail, bsize } = statfsSync(place);
  if (kind === 'auto' && bavail * bsize < 2 * sizeOf(databaseIn(folder)))
    throw new Error('the disk is nearly full, and the show needs what room is left');
  copyDatabase(databaseIn(folder), path);
  const backups = backupsIn(folder, at);
  // An upgrade that keeps failing must not fill the disk with copies of the same data.
  const repeats = backups.filter(
    (other) =>
      kind.startsWith('format') && other.kind === kind && other.path !== path && isSame(other.path, path),
  );
  for (const old of [...surplus(backups), ...repeats]) rmSync(old.path);
  return path;
}
