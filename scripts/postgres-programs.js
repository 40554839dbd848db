/** Finds the PostgreSQL that is installed on this computer. */
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

export const NO_POSTGRES =
  'PostgreSQL is not installed. Install version 15 or later, and put its bin folder on the PATH if it is not found.';

/** Debian's packages and the installers for Windows and macOS keep a folder for each version, off the PATH. */
const INSTALLED_UNDER = ['/usr/lib/postgresql', 'C:/Program Files/PostgreSQL', '/Library/PostgreSQL'];

/** @param {string} folder */
const newestFirst = (folder) =>
  readdirSync(folder)
    .sort((a, b) => parseFloat(b) - parseFloat(a))
    .map((version) => join(folder, version, 'bin'));

const initdb = [
  ...(process.env.PATH ?? '').split(delimiter),
  ...INSTALLED_UNDER.filter(existsSync).flatMap(newestFirst),
]
  .map((folder) => join(folder, process.platform === 'win32' ? 'initdb.exe' : 'initdb'))
  .find(existsSync);

/** The folder that holds initdb, postgres and pg_ctl. */
export const postgresPrograms = initdb && dirname(realpathSync(initdb));

export function requirePostgres() {
  if (!postgresPrograms) throw new Error(NO_POSTGRES);
  return postgresPrograms;
}
