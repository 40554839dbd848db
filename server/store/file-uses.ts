/**
 * Which show keeps which upload, and since when it has not needed it. That mark is a row of `records`, so that every
 * node of a cluster sees it, and an upload of the same bytes clears it.
 */
import type { Instant } from '../../schemas/plain/duration';
import { hashesIn } from '../encoding/bytes';
import type { Database, Transaction } from './database';

export interface FileUse {
  show: string;
  hash: string;
  unusedSince: Instant | null;
}

const MARK = "kind = 'unused-upload'";

export const unmark = (sql: Transaction, show: string, hash: string): Promise<number> =>
  sql.run(`DELETE FROM records WHERE ${MARK} AND show = $1 AND id = $2`, show, hash);

export const unmarkAll = (sql: Transaction, show: string): Promise<number> =>
  sql.run(`DELETE FROM records WHERE ${MARK} AND show = $1`, show);

export const fileUseTable = ({ rows, write, shared }: Database) => ({
  async list(): Promise<FileUse[]> {
    const found = await rows<{ show: string; hash: string; record: string | null }>(
      `SELECT u.show, u.hash, record FROM file_uses u
       LEFT JOIN records r ON ${MARK} AND r.show = u.show AND r.id = u.hash ORDER BY u.show, u.hash`,
    );
    return found.map(({ show, hash, record }) => ({
      show,
      hash,
      unusedSince: record ? Number(record) : null,
    }));
  },

  /** The uploads that an undo step could bring back; undefined once the step is gone. */
  async inStep(show: string, id: number): Promise<string[] | undefined> {
    const [row] = await rows<{ step: string }>(
      `SELECT CASE WHEN step LIKE '%"hash"%' THEN step ELSE '' END AS step FROM steps WHERE show = $1 AND id = $2`,
      show,
      id,
    );
    return row && hashesIn(row.step);
  },

  mark: (unused: FileUse[], needed: FileUse[], now: Instant) =>
    write(async (sql) => {
      for (const { show, hash } of needed) await unmark(sql, show, hash);
      for (const { show, hash } of unused)
        await sql.run(
          "INSERT INTO records VALUES ('unused-upload', $1, $2, NULL, $3) ON CONFLICT DO NOTHING",
          ...[show, hash, String(now)],
        );
    }),

  /** Ends a use whose mark still stands, and drops the file if no other show keeps it. */
  free: ({ show, hash, unusedSince }: FileUse) =>
    write(async (sql) => {
      // An upload of the same bytes takes this lock too, so it is either seen here or stores the file anew.
      if (shared) await sql.rows('SELECT 1 FROM files WHERE hash = $1 FOR UPDATE', hash);
      const stood = await sql.run(
        `DELETE FROM records WHERE ${MARK} AND show = $1 AND id = $2 AND record = $3`,
        ...[show, hash, String(unusedSince)],
      );
      if (!stood) return;
      await sql.run('DELETE FROM file_uses WHERE hash = $1 AND show = $2', hash, show);
      await sql.run(
        'DELETE FROM files WHERE hash = $1 AND NOT EXISTS (SELECT 1 FROM file_uses WHERE hash = $1)',
        hash,
      );
    }),
});
