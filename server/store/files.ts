import type { Database, Transaction } from './database';
import { unmark, unmarkAll } from './file-uses';

export interface StoredFile {
  mediaType: string;
  bytes: Uint8Array;
}

/** If the show does not exist, drops the uploads that no other show has had. */
export async function dropUnowned(sql: Transaction, show: string): Promise<void> {
  if ((await sql.rows('SELECT 1 FROM shows WHERE id = $1', show)).length > 0) return;
  await sql.run(
    `DELETE FROM files WHERE hash IN (SELECT hash FROM file_uses WHERE show = $1)
       AND hash NOT IN (SELECT hash FROM file_uses WHERE show <> $1)`,
    show,
  );
  await sql.run('DELETE FROM file_uses WHERE show = $1', show);
  await unmarkAll(sql, show);
}

export const fileTables = ({ rows, write, shared }: Database) => ({
  /** An upload. It stays until server/assets/sweeper.ts finds that no show needs it. */
  put: (show: string, hash: string, { mediaType, bytes }: StoredFile) =>
    write(async (sql) => {
      // The update changes nothing, but locks the row against a node that is freeing it.
      const existing = shared ? '(hash) DO UPDATE SET media_type = files.media_type' : 'DO NOTHING';
      await sql.run(`INSERT INTO files VALUES ($1, $2, $3) ON CONFLICT ${existing}`, hash, mediaType, bytes);
      await unmark(sql, show, hash);
      await sql.run('INSERT INTO file_uses VALUES ($1, $2) ON CONFLICT DO NOTHING', hash, show);
    }),

  dropUnowned: (show: string) => write((sql) => dropUnowned(sql, show)),

  /** A picture that a source fetched, kept only while a show uses it. */
  putThumbnail: (show: string, hash: string, { mediaType, bytes }: StoredFile) =>
    write((sql) =>
      sql.run(
        'INSERT INTO thumbnails VALUES ($1, $2, 0, $3, $4) ON CONFLICT (hash, show) DO UPDATE SET unused = 0',
        ...[hash, show, mediaType, bytes],
      ),
    ),

  /** Drops a show's thumbnails that were unused at the last sweep too; one just fetched is not in use yet. */
  sweepThumbnails: (show: string, inUse: string[]) =>
    write(async (sql) => {
      const used = new Set(inUse);
      const kept = await sql.rows<{ hash: string; unused: number }>(
        'SELECT hash, unused FROM thumbnails WHERE show = $1',
        show,
      );
      for (const { hash, unused } of kept.filter((row) => row.unused || !used.has(row.hash))) {
        const change =
          used.has(hash) || !unused ? 'UPDATE thumbnails SET unused = 1 - unused' : 'DELETE FROM thumbnails';
        await sql.run(`${change} WHERE hash = $1 AND show = $2`, hash, show);
      }
    }),

  /** An upload or a thumbnail. */
  async get(hash: string): Promise<StoredFile | undefined> {
    const [row] = await rows<{ mediaType: string; bytes: ArrayBuffer }>(
      `SELECT media_type AS "mediaType", bytes FROM files WHERE hash = $1
       UNION ALL SELECT media_type, bytes FROM thumbnails WHERE hash = $1 LIMIT 1`,
      hash,
    );
    return row && { mediaType: row.mediaType, bytes: new Uint8Array(row.bytes) };
  },
});
