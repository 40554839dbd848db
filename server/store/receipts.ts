/** What was answered to a request that carried an Idempotency-Key. It is stored in that request's own commit. */
import type { Instant } from '../../schemas/plain/duration';
import { insertAll, type Database, type Transaction } from './database';

export interface Receipt {
  /** Identifies the request, so that its key cannot be reused for a different one. */
  request: string;
  status: number;
  revision: number;
  /** The answer's body, which is left out when it is large. */
  body?: string;
}

export const saveReceipts = (sql: Transaction, show: string, receipts: Map<string, Receipt>, at: Instant) =>
  insertAll(
    sql,
    'receipts',
    [...receipts].map(([key, receipt]) => [show, key, at, JSON.stringify(receipt)]),
  );

export const receiptTable = ({ rows, write }: Database) => ({
  async find(show: string, key: string): Promise<Receipt | undefined> {
    const [row] = await rows<{ receipt: string }>(
      'SELECT receipt FROM receipts WHERE show = $1 AND key = $2',
      show,
      key,
    );
    return row && (JSON.parse(row.receipt) as Receipt);
  },

  async prune(before: Instant): Promise<void> {
    const old = 'SELECT show, key FROM receipts WHERE at < $1 LIMIT 2000';
    while ((await rows(old, before)).length > 0)
      await write((sql) => sql.run(`DELETE FROM receipts WHERE (show, key) IN (${old})`, before));
  },
});
