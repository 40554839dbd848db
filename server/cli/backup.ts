import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { StartFailure } from '../errors/start-failure';
import { backUp } from '../store/sqlite/backups';
import { copyDatabase, databaseIn } from '../store/sqlite/file';
import { requireDatabaseIn, folderAndFile } from './data-folder';

export function run(args: string[], env: NodeJS.ProcessEnv): void {
  const { folder, file } = folderAndFile(args, env);
  requireDatabaseIn(folder);
  if (file && existsSync(file)) throw new StartFailure(`${file} is there already; name a new file.`);
  if (file && !existsSync(dirname(file))) throw new StartFailure(`There is no folder ${dirname(file)}.`);
  try {
    if (file) copyDatabase(databaseIn(folder), file);
    console.log(file ?? backUp({ folder, kind: 'manual', at: Date.now() }));
  } catch (error) {
    throw new StartFailure(`No backup was made: ${(error as Error).message}`);
  }
}
