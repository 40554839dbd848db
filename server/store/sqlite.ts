import { join } from 'node:path';
import Database from 'libsql';
import type { Step } from '../../core/history/step';
import { applyPatch } from '../../core/patch/apply';
import type { Change } from '../../schemas/events';
import type { LogEntry, Show } from '../../schemas/state';
import { codeOf, StartFailure } from '../start-failure';
import { claimFolder, unwritable } from './data-folder';
import { prepareFormat } from './format';
import type { Commit, Store, StoredShow } from './store';
import { groupWrites } from './write-group';

/** Patches fold into the snapshot once they outweigh it, so that writing stays in proportion to editing. */
const SMALLEST_FOLD = 64 * 1024;

const pollsOf = ({ sources, deletedAt }: Show): number => Number(sources.length > 0 && deletedAt === null);

function open(folder: string): Database.Database {
  const path = join(folder, 'strapline.db');
  try {
    const database = new Database(path);
    prepareFormat(database, path);
    return database;
  } catch (error) {
    if (error instanceof StartFailure) throw error;
    if (!/NOTADB|CORRUPT/.test(codeOf(error))) throw unwritable(folder, error);
    throw new StartFailure(`${path} is damaged or is not Strapline's; move it away to start afresh.`);
  }
}

export function openSqliteStore(folder: string): Store {
  const release = claimFolder(folder);
  const database = open(folder);
  const write = groupWrites(database);

  const statements = new Map<string, Database.Statement>();
  const sql = (source: string): Database.Statement => {
    const statement = statements.get(source) ?? database.prepare(source);
    statements.set(source, statement);
    return statement;
  };
  const run = (source: string, ...values: unknown[]) => sql(source).run(values);
  const rows = <Row>(source: string, ...values: unknown[]) => sql(source).all(values) as Row[];

  function saveSnapshot(show: Show): void {
    const state = JSON.stringify(show);
    run('INSERT OR REPLACE INTO snapshots (show, state) VALUES (?, ?)', show.id, state);
    run('DELETE FROM patches WHERE show = ?', show.id);
    run('UPDATE shows SET snapshot_bytes = ?, patch_bytes = 0 WHERE id = ?', state.length, show.id);
  }

  function saveEntries(show: string, entries: LogEntry[]): void {
    for (const entry of entries) {
      run('INSERT INTO log (show, at, entry) VALUES (?, ?, ?)', show, entry.at, JSON.stringify(entry));
    }
  }

  function create({ show, entries, dueAt }: Pick<Commit, 'show' | 'entries' | 'dueAt'>): boolean {
    const { id, settings, revision } = show;
    const row = [id, JSON.stringify(settings.name), revision, dueAt, pollsOf(show)];
    if (run('INSERT OR IGNORE INTO shows VALUES (?, ?, ?, ?, NULL, ?, 0, 0)', ...row).changes === 0)
      return false;
    saveSnapshot(show);
    saveEntries(id, entries);
    return true;
  }

  function commit({ show, patches, entries, steps, droppedSteps, dueAt }: Commit): boolean {
    const texts = patches.map(({ changes }) => JSON.stringify(changes));
    const [row] = rows<{ fold: number }>(
      `UPDATE shows SET name = ?, revision = ?, due_at = ?, deleted_at = ?, polls = ?, patch_bytes = patch_bytes + ?
       WHERE id = ? AND revision = ? RETURNING patch_bytes > max(snapshot_bytes, ${SMALLEST_FOLD}) AS fold`,
      JSON.stringify(show.settings.name),
      show.revision,
      dueAt,
      show.deletedAt,
      pollsOf(show),
      texts.reduce((sum, text) => sum + text.length, 0),
      show.id,
      show.revision - patches.length,
    );
    if (!row) return false;
    if (row.fold) saveSnapshot(show);
    else
      patches.forEach(({ revision }, index) =>
        run('INSERT INTO patches VALUES (?, ?, ?)', show.id, revision, texts[index]),
      );
    for (const [id, step] of steps)
      run('INSERT INTO steps VALUES (?, ?, ?)', show.id, id, JSON.stringify(step));
    for (const id of droppedSteps) run('DELETE FROM steps WHERE show = ? AND id = ?', show.id, id);
    saveEntries(show.id, entries);
    return true;
  }

  function erase(id: string): void {
    for (const table of ['snapshots', 'patches', 'steps', 'log', 'thumbnails'])
      run(`DELETE FROM ${table} WHERE show = ?`, id);
    run('DELETE FROM shows WHERE id = ?', id);
  }

  function load(id: string): Show | undefined {
    const [snapshot] = rows<{ state: string }>('SELECT state FROM snapshots WHERE show = ?', id);
    if (!snapshot) return undefined;
    return rows<{ revision: number; changes: string }>(
      'SELECT revision, changes FROM patches WHERE show = ? ORDER BY revision',
      id,
    ).reduce(
      (show, { revision, changes }) =>
        applyPatch(show, { revision, changes: JSON.parse(changes) as Change[] }),
      JSON.parse(snapshot.state) as Show,
    );
  }

  return {
    // Names are kept as JSON, since the driver cuts text at a NUL.
    list: async () =>
      rows<StoredShow>(
        'SELECT id, name, due_at AS dueAt, deleted_at AS deletedAt, polls FROM shows ORDER BY rowid',
      ).map((row) => ({
        ...row,
        name: JSON.parse(row.name) as string,
        polls: Boolean(row.polls),
      })),
    load: async (id) => load(id),
    create: (first) => write(() => create(first)),
    erase: (id) => write(() => erase(id)),
    commit: (next) => write(() => commit(next)),
    step: async (show, id) => {
      const [row] = rows<{ step: string }>('SELECT step FROM steps WHERE show = ? AND id = ?', show, id);
      return row && (JSON.parse(row.step) as Step);
    },
    log: async (show, { limit, before = Number.MAX_SAFE_INTEGER }) =>
      rows<{ id: number; entry: string }>(
        'SELECT id, entry FROM log WHERE show = ? AND id < ? ORDER BY id DESC LIMIT ?',
        show,
        before,
        limit,
      )
        .map(({ id, entry }) => ({ id, ...(JSON.parse(entry) as LogEntry) }))
        .reverse(),
    putFile: (hash, { mediaType, bytes }) =>
      write(
        () => void run('INSERT OR IGNORE INTO files VALUES (?, ?, ?)', hash, mediaType, Buffer.from(bytes)),
      ),
    putThumbnail: (show, hash, { mediaType, bytes }) =>
      write(
        () =>
          void run(
            'INSERT OR REPLACE INTO thumbnails VALUES (?, ?, 0, ?, ?)',
            hash,
            show,
            mediaType,
            Buffer.from(bytes),
          ),
      ),
    sweepThumbnails: (show, inUse) =>
      write(() => {
        const unused = 'hash NOT IN (SELECT value FROM json_each(?2))';
        run(`DELETE FROM thumbnails WHERE show = ?1 AND unused AND ${unused}`, show, JSON.stringify(inUse));
        run(
          `UPDATE thumbnails SET unused = NOT unused WHERE show = ?1 AND unused != (${unused})`,
          show,
          JSON.stringify(inUse),
        );
      }),
    getFile: async (hash) => {
      const [row] = rows<{ mediaType: string; bytes: ArrayBuffer }>(
        `SELECT media_type AS mediaType, bytes FROM files WHERE hash = ?1
         UNION ALL SELECT media_type, bytes FROM thumbnails WHERE hash = ?1 LIMIT 1`,
        hash,
      );
      return row && { mediaType: row.mediaType, bytes: new Uint8Array(row.bytes) };
    },
    close: async () => {
      await write(() => undefined).catch(() => undefined);
      database.close();
      release();
    },
  };
}
