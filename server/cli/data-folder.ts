import { existsSync } from 'node:fs';
import { StartFailure, UsageFailure } from '../errors/start-failure';
import { databaseIn } from '../store/sqlite/file';
import { pathOf, readArguments } from './arguments';

export function requireDatabaseIn(folder: string): void {
  if (!existsSync(databaseIn(folder)))
    throw new StartFailure(`There is no database in ${folder}; name the data folder with --data.`);
}

/** The data folder and the one file that `backup` and `restore` take. */
export function folderAndFile(
  args: string[],
  env: NodeJS.ProcessEnv,
): { folder: string; file: string | undefined } {
  const { words, read } = readArguments(args, ['data', 'database'], env);
  if (read('database'))
    throw new UsageFailure("A cluster's data is in PostgreSQL; use pg_dump and pg_restore.");
  if (words.length > 1) throw new UsageFailure('This takes one file; put a name with spaces in quotes.');
  return { folder: pathOf(read('data'), env), file: words[0] && pathOf(words[0], env) };
}
