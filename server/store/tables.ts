/**
 * The version of the tables, and of the JSON in them (schemas/state.ts, core/history/step.ts, records.ts). A change to
 * either needs the next number, a step in migrations.ts, and a fixture from scripts/format-fixture.js.
 * A new setting or template field needs none of that: see core/show/stored.ts.
 */
export const FORMAT_VERSION = 3;

export type BytesType = 'BLOB' | 'BYTEA';

/**
 * Users' text is kept as JSON throughout, since neither database takes a NUL. `shows.keeper` is the node that holds the
 * show's lease.
 */
export const tables = (bytes: BytesType): Record<string, string> => ({
  shows: `
    CREATE TABLE shows (
      id TEXT PRIMARY KEY,
      name TEXT NOT NULL,
      created_at BIGINT NOT NULL,
      revision BIGINT NOT NULL,
      last_entry BIGINT NOT NULL,
      logged_at BIGINT NOT NULL,
      due_at BIGINT,
      deleted_at BIGINT,
      polls INTEGER NOT NULL,
      keeper TEXT,
      snapshot_bytes BIGINT NOT NULL,
      patch_bytes BIGINT NOT NULL
    )`,
  snapshots: 'CREATE TABLE snapshots (show TEXT PRIMARY KEY, state TEXT NOT NULL)',
  patches: `
    CREATE TABLE patches (
      show TEXT NOT NULL,
      revision BIGINT NOT NULL,
      changes TEXT NOT NULL,
      PRIMARY KEY (show, revision)
    )${bytes === 'BLOB' ? ' WITHOUT ROWID' : ''}`,
  steps:
    'CREATE TABLE steps (show TEXT NOT NULL, id BIGINT NOT NULL, step TEXT NOT NULL, PRIMARY KEY (show, id))',
  log: `
    CREATE TABLE log (
      show TEXT NOT NULL,
      id BIGINT NOT NULL,
      at BIGINT NOT NULL,
      type TEXT NOT NULL,
      graphic TEXT,
      duration_ms BIGINT,
      words TEXT NOT NULL,
      entry TEXT NOT NULL,
      PRIMARY KEY (show, id)
    )${bytes === 'BLOB' ? ' WITHOUT ROWID' : ''};
    CREATE INDEX log_on_air ON log (show, graphic) WHERE duration_ms = -1`,
  receipts: `
    CREATE TABLE receipts (
      show TEXT NOT NULL,
      key TEXT NOT NULL,
      at BIGINT NOT NULL,
      receipt TEXT NOT NULL,
      PRIMARY KEY (show, key)
    );
    CREATE INDEX receipts_by_age ON receipts (at)`,
  records: `
    CREATE TABLE records (
      kind TEXT NOT NULL,
      show TEXT NOT NULL,
      id TEXT NOT NULL,
      hash TEXT UNIQUE,
      record TEXT NOT NULL,
      PRIMARY KEY (kind, show, id)
    )`,
  deliveries: `
    CREATE TABLE deliveries (
      id TEXT PRIMARY KEY,
      show TEXT NOT NULL,
      webhook TEXT NOT NULL,
      entry BIGINT NOT NULL,
      at BIGINT NOT NULL,
      type TEXT NOT NULL,
      body TEXT NOT NULL,
      tries INTEGER NOT NULL,
      due_at BIGINT,
      fault TEXT
    );
    CREATE INDEX deliveries_by_webhook ON deliveries (show, webhook, at, entry);
    CREATE INDEX deliveries_due ON deliveries (show, webhook, due_at) WHERE due_at IS NOT NULL`,
  thumbnails: `
    CREATE TABLE thumbnails (
      hash TEXT NOT NULL,
      show TEXT NOT NULL,
      unused INTEGER NOT NULL,
      media_type TEXT NOT NULL,
      bytes ${bytes} NOT NULL,
      PRIMARY KEY (hash, show)
    )`,
  files: `CREATE TABLE files (hash TEXT PRIMARY KEY, media_type TEXT NOT NULL, bytes ${bytes} NOT NULL)`,
  file_parts: `
    CREATE TABLE file_parts (
      hash TEXT NOT NULL,
      first_byte INTEGER NOT NULL,
      bytes ${bytes} NOT NULL,
      PRIMARY KEY (hash, first_byte)
    )`,
  file_uses: 'CREATE TABLE file_uses (hash TEXT NOT NULL, show TEXT NOT NULL, PRIMARY KEY (hash, show))',
});
