/** What the store needs of SQLite or PostgreSQL. Statements are written once, in the SQL that both speak, with `$1`. */
import type { Refusal } from '../../core/refusal';
import type { Instant } from '../../schemas/plain/duration';
import type { Errand, ErrandResult } from '../obs/errand';

/** A hint to the other nodes of a cluster. `errand` is the id of a refresh request, under the name that released nodes read. */
export type News =
  | { kind: 'show' | 'presence' | 'deliveries' | 'delayed'; show: string }
  | { kind: 'list' | 'tokens' }
  | { kind: 'reload'; output: string }
  | { kind: 'refresh'; show: string; source: string; errand: string }
  | { kind: 'refreshed'; errand: string }
  | { kind: 'obs-errand'; id: string; show: string; errand: Errand; until: Instant }
  | {
      kind: 'obs-done';
      id: string;
      result?: ErrandResult;
      refusal?: { reason: Refusal['reason']; detail: string; field?: string };
    }
  | { kind: 'obs-failed'; show: string; detail: string };

export interface Transaction {
  rows: <Row>(source: string, ...values: unknown[]) => Promise<Row[]>;
  /** Gives the number of rows that it changed. */
  run: (source: string, ...values: unknown[]) => Promise<number>;
  /** Notifies the other nodes once the transaction has committed. */
  announce: (news: News) => void;
}

export interface Database {
  /** Whether other nodes write to this database too. */
  shared: boolean;
  rows: Transaction['rows'];
  /**
   * Runs a transaction, which is whole or absent after a crash, and resolves only once it is on disk. `work` must
   * wait for nothing but its own statements.
   */
  write: <Result>(work: (sql: Transaction) => Promise<Result>) => Promise<Result>;
  /** How many writes the disk has refused so far, where that is known. */
  failures?: () => number;
  close: () => Promise<void>;
}

const ROWS_AT_ONCE = 64;

/** `$3, $4, $5` for three values after two others. */
export const parameters = (count: number, after = 0): string =>
  Array.from({ length: count }, (_, index) => `$${after + index + 1}`).join(', ');

export const inGroups = <Entry>(entries: Entry[]): Entry[][] =>
  Array.from({ length: Math.ceil(entries.length / ROWS_AT_ONCE) }, (_, index) =>
    entries.slice(index * ROWS_AT_ONCE, (index + 1) * ROWS_AT_ONCE),
  );

const inserts = new Map<string, string>();

/** Each row holds a value for every column, in the table's order. */
export async function insertAll(sql: Transaction, table: string, rows: unknown[][]): Promise<void> {
  for (const group of inGroups(rows)) {
    const shape = `${table} ${group.length}`;
    const values = () =>
      group.map((row, index) => `(${parameters(row.length, index * row.length)})`).join(', ');
    const statement = inserts.get(shape) ?? `INSERT INTO ${table} VALUES ${values()}`;
    inserts.set(shape, statement);
    await sql.run(statement, ...([] as unknown[]).concat(...group));
  }
}
