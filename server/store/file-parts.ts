/**
 * A large upload is kept in parts, each written, read and deleted in a step of its own, so that a take waits for one part
 * at most. Its row in `files` has no bytes, and is written last: a file is served whole or not at all.
 */
import { Refusal } from '../../core/refusal';
import { letTakesPass } from '../time/slices';
import type { Database, Transaction } from './database';

export const PART_BYTES = 512 * 1024;

export function filePartTable({ rows, write, shared }: Database) {
  /** Keeps a node that is storing a file from one that is deleting what was left of it. */
  const lock = (sql: Transaction, hash: string) =>
    shared ? sql.rows('SELECT pg_advisory_xact_lock(hashtext($1))', hash) : undefined;

  return {
    /** `claim` runs with each part, so that the sweeper leaves a slow upload alone and frees one that a crash cut short. */
    async put(hash: string, bytes: Uint8Array, claim: (sql: Transaction) => Promise<unknown>): Promise<void> {
      for (let first = 0; first < bytes.length; first += PART_BYTES) {
        await write(async (sql) => {
          await lock(sql, hash);
          await claim(sql);
          const part = bytes.subarray(first, first + PART_BYTES);
          await sql.run(
            'INSERT INTO file_parts VALUES ($1, $2, $3) ON CONFLICT DO NOTHING',
            hash,
            first,
            part,
          );
        });
        await letTakesPass();
      }
    },

    async sizeOf(hash: string, sql: Pick<Transaction, 'rows'> = { rows }): Promise<number> {
      const [row] = await sql.rows<{ size: number | null }>(
        'SELECT sum(length(bytes)) AS size FROM file_parts WHERE hash = $1',
        hash,
      );
      return row?.size ?? 0;
    },

    /** From `start` up to but not including `end`. */
    async *read(hash: string, start: number, end: number): AsyncGenerator<Uint8Array> {
      for (let at = start; at < end;) {
        const first = at - (at % PART_BYTES);
        const [row] = await rows<{ bytes: ArrayBuffer }>(
          'SELECT bytes FROM file_parts WHERE hash = $1 AND first_byte = $2',
          hash,
          first,
        );
        const part = new Uint8Array(row?.bytes ?? []).subarray(at - first, end - first);
        if (part.length === 0)
          throw new Refusal('missing', 'The uploaded file was removed while it was read');
        yield part;
        at += part.length;
        // SQLite answers at once, and so may a socket on the same computer.
        await letTakesPass();
      }
    },

    /** Deletes the parts of files that no show keeps. */
    async dropUnused(): Promise<void> {
      const unused = 'hash NOT IN (SELECT hash FROM file_uses)';
      const parts = await rows<{ hash: string; first: number }>(
        `SELECT hash, first_byte AS first FROM file_parts WHERE ${unused}`,
      );
      for (const { hash, first } of parts) {
        await write(async (sql) => {
          await lock(sql, hash);
          await sql.run(
            `DELETE FROM file_parts WHERE hash = $1 AND first_byte = $2 AND ${unused}`,
            hash,
            first,
          );
        });
        await letTakesPass();
      }
    },
  };
}
