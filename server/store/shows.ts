/** A show is its snapshot and the patches after it, so that one edit writes about one edit. */
import type { Step } from '../../core/history/step';
import { applyPatch } from '../../core/patch/apply';
import { showWithDefaults } from '../../core/show/stored';
import type { Change, Patch, ShowSummary } from '../../schemas/events';
import type { Instant } from '../../schemas/plain/duration';
import type { Logged, Show } from '../../schemas/state';
import { isLarge, jsonText } from '../encoding/large-json';
import { letTakesPass } from '../time/slices';
import { serverTimeZone } from '../time/time-zone';
import { insertAll, parameters, type Database, type Transaction } from './database';
import { queueDeliveries } from './deliveries';
import { dropUnowned } from './files';
import { saveEntries } from './log';
import { saveReceipts, type Receipt } from './receipts';

/** Where a show stands. The log moves on without the revision, since an item's airing changes no state. */
export interface Head {
  show: Show;
  /** Tells it from an earlier show that had the same id. */
  createdAt: Instant;
  lastEntry: number;
  /** What time alone brought about before this is in the log. */
  loggedAt: Instant;
  /** When time alone next changes it or its log, so that the scheduler need not load it before. */
  dueAt: Instant | null;
  /**
   * Set while `show` holds defaults that the stored one lacks. A patch of it would not fit what is stored, so its next
   * change is saved as a snapshot.
   */
  filledIn?: true;
  /** The characters of patches after which the store will fold them, as of this node's last commit. Only a hint. */
  foldsAfter?: number;
}

export interface Commit {
  /** After the last patch and entry. */
  head: Head;
  /** Consecutive revisions, the first of which follows the stored one. */
  patches: Patch[];
  entries: Logged[];
  /** New undo steps, by id. */
  steps: Map<number, Step>;
  receipts: Map<string, Receipt>;
  /** The node that must still hold the show's lease, for what a poll brings. */
  leaseHolder?: string;
  /** For each order that expires, whether it has. If one has by the time that the row is free, nothing is saved. */
  expiries?: (() => boolean)[];
}

export interface StoredShow extends ShowSummary {
  dueAt: Instant | null;
  /** Whether it has sources to poll. */
  polls: boolean;
}

type Marks = Omit<Head, 'show'> & { revision: number; leaseHolder: string | null };
type Row = Marks & { patch: number | null; text: string | null };

/** Patches fold into the snapshot once they outweigh it, so that writing stays in proportion to editing. */
const SMALLEST_FOLD = 64 * 1024;

/** Revisions. */
const SWEEP_STEPS_EVERY = 64;

const MARKS = `s.revision, created_at AS "createdAt", last_entry AS "lastEntry", logged_at AS "loggedAt",
  due_at AS "dueAt", keeper AS "leaseHolder"`;

const lengthOf = (texts: string[]): number => texts.reduce((sum, text) => sum + text.length, 0);

const pollsOf = ({ sources, deletedAt }: Show): number => Number(sources.length > 0 && deletedAt === null);

const patchesIn = (rows: Row[]): Patch[] =>
  rows.flatMap(({ patch, text }) =>
    patch && text ? { revision: patch, changes: JSON.parse(text) as Change[] } : [],
  );

function headOf(stored: Show, { createdAt, lastEntry, loggedAt, dueAt }: Marks): Head {
  const show = showWithDefaults(stored, serverTimeZone);
  return { show, createdAt, lastEntry, loggedAt, dueAt, ...(show !== stored && { filledIn: true }) };
}

export async function saveSnapshot(
  sql: Transaction,
  show: Show,
  state = JSON.stringify(show),
): Promise<void> {
  await sql.run(
    'INSERT INTO snapshots VALUES ($1, $2) ON CONFLICT (show) DO UPDATE SET state = excluded.state',
    show.id,
    state,
  );
  await sql.run('DELETE FROM patches WHERE show = $1', show.id);
  await sql.run('UPDATE shows SET snapshot_bytes = $1, patch_bytes = 0 WHERE id = $2', state.length, show.id);
}

/** Steps that the history no longer lists go together, which spares most commits a page. */
async function sweepSteps(sql: Transaction, { id, history }: Show): Promise<void> {
  const listed = [0, ...[...history.undo, ...history.redo].map((step) => step.id)];
  await sql.run(
    `DELETE FROM steps WHERE show = $1 AND id NOT IN (${parameters(listed.length, 1)})`,
    id,
    ...listed,
  );
}

async function create(sql: Transaction, head: Head, entries: Logged[], state: string): Promise<boolean> {
  const { show, createdAt, lastEntry, loggedAt, dueAt } = head;
  const added = await sql.run(
    'INSERT INTO shows VALUES ($1, $2, $3, $4, $5, $6, $7, NULL, $8, NULL, 0, 0) ON CONFLICT DO NOTHING',
    ...[show.id, JSON.stringify(show.settings.name), createdAt, show.revision],
    ...[lastEntry, loggedAt, dueAt, pollsOf(show)],
  );
  if (added === 0) return false;
  await saveSnapshot(sql, show, state);
  await saveEntries(sql, show.id, entries);
  const hashes = [...new Set(show.assets.map(({ hash }) => hash))];
  for (const hash of hashes)
    await sql.run('INSERT INTO file_uses VALUES ($1, $2) ON CONFLICT DO NOTHING', hash, show.id);
  sql.announce({ kind: 'show', show: show.id });
  return true;
}

/** A commit's JSON, which is made before its transaction so that other shows do not wait for that. */
interface Texts {
  patches: string[];
  steps: [id: number, step: string][];
  /** Given where the commit is likely to fold. */
  snapshot?: string;
}

async function textsOf({ head, patches, steps }: Commit): Promise<Texts> {
  const { foldsAfter = SMALLEST_FOLD } = head;
  const texts: Texts = { patches: [], steps: [] };
  for (const { changes } of patches) texts.patches.push(await jsonText(changes));
  for (const [id, step] of steps) texts.steps.push([id, await jsonText(step)]);
  if (patches.length > 0 && lengthOf(texts.patches) > foldsAfter && isLarge(head.show)) {
    texts.snapshot = await jsonText(head.show);
    await letTakesPass();
  }
  return texts;
}

async function commit(
  sql: Transaction,
  change: Commit,
  texts: Texts,
): Promise<{ head: Head; deliveries: number } | undefined> {
  const { head, patches, entries, steps, receipts, leaseHolder = '' } = change;
  const { show } = head;
  if (change.expiries) {
    // This waits for whoever has locked the row, and changes nothing.
    await sql.run('UPDATE shows SET revision = revision WHERE id = $1', show.id);
    if (change.expiries.some((hasExpired) => hasExpired())) return undefined;
  }
  const [sizes] = await sql.rows<{ patches: number; snapshot: number; webhooks: number }>(
    `UPDATE shows SET name = $1, revision = $2, last_entry = $3, logged_at = $4, due_at = $5, deleted_at = $6,
       polls = $7, patch_bytes = patch_bytes + $8
     WHERE id = $9 AND created_at = $10 AND revision = $11 AND last_entry = $12 AND $13 IN ('', keeper)
     RETURNING patch_bytes AS patches, snapshot_bytes AS snapshot,
       (SELECT count(*) FROM records WHERE kind = 'webhook' AND show = $9) AS webhooks`,
    ...[JSON.stringify(show.settings.name), show.revision, head.lastEntry, head.loggedAt, head.dueAt],
    ...[show.deletedAt, pollsOf(show), lengthOf(texts.patches)],
    ...[
      show.id,
      head.createdAt,
      show.revision - patches.length,
      head.lastEntry - entries.length,
      leaseHolder,
    ],
  );
  if (!sizes) return undefined;

  // Only together with a new revision, which makes every other node load the snapshot before it writes a patch.
  const room = Math.max(sizes.snapshot, SMALLEST_FOLD) - sizes.patches;
  const folds = patches.length > 0 && (head.filledIn || room < 0);
  if (folds) await saveSnapshot(sql, show, texts.snapshot);
  else
    await insertAll(
      sql,
      'patches',
      patches.map(({ revision }, index) => [show.id, revision, texts.patches[index]]),
    );
  await insertAll(
    sql,
    'steps',
    texts.steps.map((step) => [show.id, ...step]),
  );
  if ([...steps.keys()].some((id) => id % SWEEP_STEPS_EVERY === 0) || folds) await sweepSteps(sql, show);
  await saveEntries(sql, show.id, entries);
  await saveReceipts(sql, show.id, receipts, head.loggedAt);
  sql.announce({ kind: 'show', show: show.id });
  return {
    head: folds
      ? { ...head, filledIn: undefined, foldsAfter: Math.max(texts.snapshot?.length ?? 0, SMALLEST_FOLD) }
      : { ...head, foldsAfter: room },
    deliveries: sizes.webhooks > 0 ? await queueDeliveries(sql, show.id, entries, head.loggedAt) : 0,
  };
}

async function erase(sql: Transaction, id: string): Promise<void> {
  await sql.run('DELETE FROM shows WHERE id = $1', id);
  await dropUnowned(sql, id);
  const owned = ['snapshots', 'patches', 'steps', 'log', 'receipts', 'records', 'deliveries', 'thumbnails'];
  for (const table of owned) await sql.run(`DELETE FROM ${table} WHERE show = $1`, id);
  sql.announce({ kind: 'show', show: id });
}

export function showTables({ rows, write }: Database) {
  /** In one statement, so that it cannot fall between another node's fold and its patches. */
  async function load(id: string): Promise<Head | undefined> {
    const found = await rows<Row>(
      `SELECT ${MARKS}, 0 AS patch, state AS text FROM shows s JOIN snapshots ON show = id WHERE id = $1
       UNION ALL SELECT 0, 0, 0, 0, 0, NULL, revision, changes FROM patches WHERE show = $1 ORDER BY patch`,
      id,
    );
    const [first] = found;
    if (!first?.text || first.patch !== 0) return undefined;
    return headOf(patchesIn(found).reduce(applyPatch, JSON.parse(first.text) as Show), first);
  }

  return {
    load,

    async list(): Promise<StoredShow[]> {
      const found = await rows<StoredShow>(
        'SELECT id, name, due_at AS "dueAt", deleted_at AS "deletedAt", polls FROM shows ORDER BY created_at, id',
      );
      return found.map((row) => ({
        ...row,
        name: JSON.parse(row.name) as string,
        polls: Boolean(row.polls),
      }));
    },

    /**
     * Where the show stands now, given where it stood; undefined once it is erased. `patches` lead from the one to
     * the other, unless they have been folded away or an earlier release wrote them without some default.
     */
    async since(
      known: Head,
    ): Promise<{ head: Head; patches?: Patch[]; leaseHolder: string | null } | undefined> {
      const { id, revision } = known.show;
      const found = await rows<Row>(
        `SELECT ${MARKS}, p.revision AS patch, changes AS text FROM shows s
         LEFT JOIN patches p ON show = id AND p.revision > $2 WHERE id = $1 ORDER BY patch`,
        id,
        revision,
      );
      const [marks] = found;
      if (!marks) return undefined;
      const patches = patchesIn(found);
      const { leaseHolder } = marks;
      const follows = marks.createdAt === known.createdAt && revision + patches.length === marks.revision;
      if (follows && patches.length === 0)
        return { head: { ...headOf(known.show, marks), filledIn: known.filledIn }, patches, leaseHolder };
      if (follows && !known.filledIn) {
        const head = headOf(patches.reduce(applyPatch, known.show), marks);
        return { head, patches: head.filledIn ? undefined : patches, leaseHolder };
      }
      const head = await load(id);
      return head && { head, leaseHolder };
    },

    /** False when the id is taken. */
    async create(head: Head, entries: Logged[]) {
      const state = await jsonText(head.show);
      return write((sql) => create(sql, head, entries, state));
    },

    /** Undefined, with nothing written, when the stored show is not the one that the commit follows. */
    async commit(change: Commit) {
      const texts = await textsOf(change);
      return write((sql) => commit(sql, change, texts));
    },

    /** Removes a show with its history, log and files, for good. */
    erase: (id: string) => write((sql) => erase(sql, id)),

    async step(show: string, id: number): Promise<Step | undefined> {
      const [row] = await rows<{ step: string }>(
        'SELECT step FROM steps WHERE show = $1 AND id = $2',
        show,
        id,
      );
      return row && (JSON.parse(row.step) as Step);
    },
  };
}
