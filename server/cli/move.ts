import { StartFailure, UsageFailure } from '../errors/start-failure';
import { insertAll, parameters, type Database, type Transaction } from '../store/database';
import { openPostgres } from '../store/postgres/open';
import { openSqlite } from '../store/sqlite/open';
import { tables } from '../store/tables';
import { requireDatabaseIn } from './data-folder';
import { readOptions } from './options';

/** Tables in which one row can be many megabytes. */
const HEAVY = ['files', 'file_parts', 'thumbnails', 'snapshots', 'steps'];

/** libsql gives bytes in a form that pg does not take. */
const forPostgres = (value: unknown) => (value instanceof ArrayBuffer ? Buffer.from(value) : value);

async function copy(table: string, from: Database, to: Transaction): Promise<number> {
  const columns = await from.rows<{ name: string; pk: number }>(`PRAGMA table_info(${table})`);
  const key = columns
    .filter(({ pk }) => pk > 0)
    .sort((a, b) => a.pk - b.pk)
    .map(({ name }) => name);
  const select = (where: string) =>
    `SELECT * FROM ${table} ${where} ORDER BY ${key.join()} LIMIT ${HEAVY.includes(table) ? 2 : 1_000}`;
  const after = `WHERE (${key.join()}) > (${parameters(key.length)})`;

  let count = 0;
  type Row = Record<string, unknown>;
  for (let rows = await from.rows<Row>(select('')); rows.length > 0;) {
    await insertAll(
      to,
      table,
      rows.map((row) => columns.map(({ name }) => forPostgres(row[name]))),
    );
    count += rows.length;
    const last = rows.at(-1);
    rows = await from.rows<Row>(select(after), ...key.map((name) => last?.[name]));
  }
  return count;
}

/** Copies in one transaction, so that PostgreSQL gets all of the data or none. The data folder stays as it is. */
export async function run(args: string[], env: NodeJS.ProcessEnv): Promise<void> {
  const { data, database: url } = readOptions(args, env);
  if (!url)
    throw new UsageFailure('move takes --database, with the address of an empty PostgreSQL database.');
  requireDatabaseIn(data);
  const from = await openSqlite(data);
  const to = await openPostgres(url);
  const counts = await to.writeWithoutTimeout(async (sql) => {
    await sql.run('LOCK shows, records');
    if ((await sql.rows('SELECT 1 FROM shows UNION ALL SELECT 1 FROM records LIMIT 1')).length > 0)
      throw new StartFailure('That database has been used by a Strapline already; move into an empty one.');
    const copied = new Map<string, number>();
    for (const table of Object.keys(tables('BYTEA'))) copied.set(table, await copy(table, from, sql));
    return copied;
  });
  await Promise.all([from.close(), to.close()]);
  console.log(
    `Moved everything (shows: ${counts.get('shows')}, uploads: ${counts.get('files')}, log entries: ${counts.get('log')}). Start each node with the same --database; ${data} is no longer used.`,
  );
}
