import { applyPatch } from '../../core/patch/apply';
import { showWithNotes } from '../../core/sources/before-notes';
import type { Change } from '../../schemas/events';
import type { Show } from '../../schemas/state';
import { StartFailure } from '../errors/start-failure';
import { insertAll, type Transaction } from './database';
import { wordsOf } from './log';
import { saveSnapshot } from './shows';
import { FORMAT_VERSION, type BytesType } from './tables';

/** Format 1 was only ever written by SQLite. */
async function toFormat2(sql: Transaction): Promise<void> {
  const statements = `
    ALTER TABLE shows RENAME TO old_shows;
    ALTER TABLE log RENAME TO old_log;
    CREATE TABLE shows (id TEXT PRIMARY KEY, name TEXT NOT NULL, created_at BIGINT NOT NULL, revision BIGINT NOT NULL,
      last_entry BIGINT NOT NULL, logged_at BIGINT NOT NULL, due_at BIGINT, deleted_at BIGINT, polls INTEGER NOT NULL,
      keeper TEXT, snapshot_bytes BIGINT NOT NULL, patch_bytes BIGINT NOT NULL);
    CREATE TABLE log (show TEXT NOT NULL, id BIGINT NOT NULL, at BIGINT NOT NULL, type TEXT NOT NULL, graphic TEXT,
      duration_ms BIGINT, words TEXT NOT NULL, entry TEXT NOT NULL, PRIMARY KEY (show, id)) WITHOUT ROWID;
    CREATE INDEX log_on_air ON log (show, graphic) WHERE duration_ms = -1;
    CREATE TABLE receipts (show TEXT NOT NULL, key TEXT NOT NULL, at BIGINT NOT NULL, receipt TEXT NOT NULL,
      PRIMARY KEY (show, key));
    CREATE INDEX receipts_by_age ON receipts (at);
    CREATE TABLE records (kind TEXT NOT NULL, show TEXT NOT NULL, id TEXT NOT NULL, hash TEXT UNIQUE,
      record TEXT NOT NULL, PRIMARY KEY (kind, show, id));
    CREATE TABLE deliveries (id TEXT PRIMARY KEY, show TEXT NOT NULL, webhook TEXT NOT NULL, entry BIGINT NOT NULL,
      at BIGINT NOT NULL, type TEXT NOT NULL, body TEXT NOT NULL, tries INTEGER NOT NULL, due_at BIGINT, fault TEXT);
    CREATE INDEX deliveries_by_webhook ON deliveries (show, webhook, at, entry);
    CREATE INDEX deliveries_due ON deliveries (show, webhook, due_at) WHERE due_at IS NOT NULL;
    CREATE TABLE file_uses (hash TEXT NOT NULL, show TEXT NOT NULL, PRIMARY KEY (hash, show));
    INSERT INTO shows SELECT id, name, rowid, revision, coalesce((SELECT max(id) FROM old_log WHERE show = s.id), 0),
      0, 0, deleted_at, polls, NULL, snapshot_bytes, patch_bytes FROM old_shows s;
    INSERT INTO file_uses SELECT hash, id FROM files, shows`;
  for (const statement of statements.split(';')) await sql.run(statement);

  for (const { show, state } of await sql.rows<{ show: string; state: string }>('SELECT * FROM snapshots')) {
    const withRules = JSON.stringify({ ...(JSON.parse(state) as object), rules: [] });
    await sql.run('UPDATE snapshots SET state = $1 WHERE show = $2', withRules, show);
  }
  type Old = { id: number; show: string; entry: string };
  const page = (after = 0) =>
    sql.rows<Old>('SELECT * FROM old_log WHERE id > $1 ORDER BY id LIMIT 5000', after);
  for (let old = await page(); old.length > 0; old = await page(old.at(-1)?.id)) {
    const rows = old.map(({ id, show, entry: text }) => {
      const entry = JSON.parse(text) as Parameters<typeof wordsOf>[0];
      return [show, id, entry.at, entry.type, entry.graphic ?? null, null, wordsOf(entry), text];
    });
    await insertAll(sql, 'log', rows);
  }
  for (const table of ['old_shows', 'old_log']) await sql.run(`DROP TABLE ${table}`);
}

/**
 * Adds the table for large files, and writes down people's removals and corrections of sources' items. Undo steps are
 * converted when they are read.
 */
async function toFormat3(sql: Transaction, bytes: BytesType): Promise<void> {
  await sql.run(`CREATE TABLE IF NOT EXISTS file_parts (hash TEXT NOT NULL, first_byte INTEGER NOT NULL,
    bytes ${bytes} NOT NULL, PRIMARY KEY (hash, first_byte))`);
  for (const { id } of await sql.rows<{ id: string }>('SELECT id FROM shows')) {
    const [snapshot] = await sql.rows<{ state: string }>('SELECT state FROM snapshots WHERE show = $1', id);
    if (!snapshot) continue;
    const patches = await sql.rows<{ revision: number; changes: string }>(
      'SELECT revision, changes FROM patches WHERE show = $1 ORDER BY revision',
      id,
    );
    const show = patches.reduce(
      (state, { revision, changes }) =>
        applyPatch(state, { revision, changes: JSON.parse(changes) as Change[] }),
      JSON.parse(snapshot.state) as Show,
    );
    await saveSnapshot(sql, showWithNotes(show));
  }
}

/** The step from each format to the next, by the format that it starts from. Each runs in one transaction. */
export const migrations: Record<number, (sql: Transaction, bytes: BytesType) => Promise<void>> = {
  1: toFormat2,
  2: toFormat3,
};

export function requireKnownFormat(version: number, place: string): void {
  if (version <= FORMAT_VERSION) return;
  throw new StartFailure(
    `${place} was saved by a newer Strapline (format ${version}, where this one reads ${FORMAT_VERSION}); upgrade to open it.`,
  );
}
