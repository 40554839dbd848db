import { originOf } from '../access/addresses';
import { signInNotice } from '../access/sign-in-notice';
import { Tokens } from '../access/tokens';
import { openSqlite } from '../store/sqlite/open';
import { createStore } from '../store/store';
import { requireDatabaseIn } from './data-folder';
import { readOptions } from './options';

/** Whoever can open the database is its admin already, so this asks for no credential. */
export async function run(args: string[], env: NodeJS.ProcessEnv): Promise<void> {
  const { data, database: url, publicOrigins, port, host } = readOptions(args, env);
  if (!url) requireDatabaseIn(data);
  const database = url
    ? await (await import('../store/postgres/open')).openPostgres(url)
    : await openSqlite(data, { beside: true });
  const tokens = await Tokens.open(createStore(database), Date.now);
  const { secret } = await tokens.issue({ name: 'Admin', role: 'admin', show: null });
  await database.close();
  console.log(await signInNotice(publicOrigins[0] ?? originOf(host, port), secret));
}
