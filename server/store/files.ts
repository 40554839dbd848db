import { Refusal } from '../../core/refusal';
import type { Database, Transaction } from './database';
import { filePartTable, PART_BYTES } from './file-parts';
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

export interface OpenFile {
  mediaType: string;
  size: number;
  /** From `start` up to but not including `end`. Of a large file, only those parts are read. */
  read(start: number, end: number): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

async function claim(sql: Transaction, show: string, hash: string): Promise<void> {
  await unmark(sql, show, hash);
  await sql.run('INSERT INTO file_uses VALUES ($1, $2) ON CONFLICT DO NOTHING', hash, show);
}

async function putFile(database: Database, show: string, hash: string, { mediaType, bytes }: StoredFile) {
  const { write, shared } = database;
  async function putRow(sql: Transaction, content: Uint8Array): Promise<void> {
    // The update changes nothing, but locks the row against a node that is freeing it.
    const existing = shared ? '(hash) DO UPDATE SET media_type = files.media_type' : 'DO NOTHING';
    await sql.run(`INSERT INTO files VALUES ($1, $2, $3) ON CONFLICT ${existing}`, hash, mediaType, content);
    await claim(sql, show, hash);
  }
  if (bytes.length <= PART_BYTES) return write((sql) => putRow(sql, bytes));

  const isStored = await write(async (sql) => {
    const found = await sql.rows(`SELECT 1 FROM files WHERE hash = $1${shared ? ' FOR UPDATE' : ''}`, hash);
    if (found.length > 0) await claim(sql, show, hash);
    return found.length > 0;
  });
  if (isStored) return;
  const parts = filePartTable(database);
  await parts.put(hash, bytes, (sql) => claim(sql, show, hash));
  const isWhole = await write(async (sql) => {
    await claim(sql, show, hash);
    if ((await parts.sizeOf(hash, sql)) !== bytes.length) return false;
    await putRow(sql, Buffer.alloc(0));
    return true;
  });
  if (!isWhole)
    throw new Refusal('unavailable', 'Nothing was changed, because saving stalled; upload it again');
}

async function openFile(database: Database, hash: string): Promise<OpenFile | undefined> {
  const [row] = await database.rows<{ mediaType: string; bytes: ArrayBuffer }>(
    `SELECT media_type AS "mediaType", bytes FROM files WHERE hash = $1
     UNION ALL SELECT media_type, bytes FROM thumbnails WHERE hash = $1 LIMIT 1`,
    hash,
  );
  if (!row) return undefined;
  const { mediaType } = row;
  const bytes = new Uint8Array(row.bytes);
  if (bytes.length > 0)
    return { mediaType, size: bytes.length, read: (...range) => [bytes.subarray(...range)] };
  const parts = filePartTable(database);
  return { mediaType, size: await parts.sizeOf(hash), read: (...range) => parts.read(hash, ...range) };
}

export const fileTables = (database: Database) => ({
  /** An upload. It stays until server/assets/sweeper.ts finds that no show needs it. */
  put: (show: string, hash: string, file: StoredFile) => putFile(database, show, hash, file),

  dropUnusedParts: () => filePartTable(database).dropUnused(),

  dropUnowned: (show: string) => database.write((sql) => dropUnowned(sql, show)),

  /** A picture that a source fetched, kept only while a show uses it. */
  putThumbnail: (show: string, hash: string, { mediaType, bytes }: StoredFile) =>
    database.write((sql) =>
      sql.run(
        'INSERT INTO thumbnails VALUES ($1, $2, 0, $3, $4) ON CONFLICT (hash, show) DO UPDATE SET unused = 0',
        ...[hash, show, mediaType, bytes],
      ),
    ),

  /** Drops a show's thumbnails that were unused at the last sweep too; one just fetched is not in use yet. */
  sweepThumbnails: (show: string, inUse: string[]) =>
    database.write(async (sql) => {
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
  open: (hash: string) => openFile(database, hash),

  /** The whole of one, in memory that nothing else shares. */
  async get(hash: string): Promise<StoredFile | undefined> {
    const file = await openFile(database, hash);
    if (!file) return undefined;
    const bytes = new Uint8Array(file.size);
    let at = 0;
    for await (const part of file.read(0, file.size)) {
      bytes.set(part, at);
      at += part.length;
    }
    return { mediaType: file.mediaType, bytes };
  },
});
