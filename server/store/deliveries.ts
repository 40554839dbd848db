/** Webhook messages. Each is stored by the commit that caused it, and stays until it is delivered or given up. */
import { randomUUID } from 'node:crypto';
import type { Instant } from '../../schemas/plain/duration';
import type { Logged } from '../../schemas/state';
import { insertAll, type Database, type Transaction } from './database';
import { recordsOf } from './records';

export interface Delivery {
  id: string;
  show: string;
  webhook: string;
  at: Instant;
  type: string;
  body: string;
  tries: number;
  /** Null once it is delivered or given up. */
  dueAt: Instant | null;
  /** Why the last try failed. */
  fault: string | null;
}

type Lane = Pick<Delivery, 'show' | 'webhook'>;
type Event = Pick<Logged, 'id' | 'at'> & { type: string };

/** How many messages are kept for each webhook. */
const KEPT = { finished: 100, waiting: 10_000 };

const COLUMNS = 'id, show, webhook, at, type, body, tries, due_at AS "dueAt", fault';

export const deliveryOf = ({ show, webhook }: Lane, event: Event, dueAt: Instant | null): Delivery => ({
  id: `msg_${randomUUID().replaceAll('-', '')}`,
  show,
  webhook,
  at: event.at,
  type: event.type,
  body: JSON.stringify({
    type: event.type,
    timestamp: new Date(event.at).toISOString(),
    data: { show, ...event },
  }),
  tries: 0,
  dueAt,
  fault: null,
});

const rowOf = ({ id, show, webhook, at, type, body, tries, dueAt, fault }: Delivery, entry: number) => [
  id,
  show,
  webhook,
  entry,
  at,
  type,
  body,
  tries,
  dueAt,
  fault,
];

/** Stores a message for each entry and each webhook that wants it, and gives the number of messages. */
export async function queueDeliveries(sql: Transaction, show: string, entries: Logged[], now: Instant) {
  if (entries.length === 0) return 0;
  const rows = (await recordsOf(sql, 'webhook', show)).flatMap(({ id, events, paused }) =>
    entries
      .filter(({ type }) => !paused && (events?.includes(type) ?? true))
      .map((entry) => rowOf(deliveryOf({ show, webhook: id }, entry, now), entry.id)),
  );
  await insertAll(sql, 'deliveries', rows);
  if (rows.length > 0) sql.announce({ kind: 'deliveries', show });
  return rows.length;
}

export const deliveryTable = ({ rows, write }: Database) => ({
  /** Each webhook that has something to send, and when. */
  lanes: () =>
    rows<Lane & { dueAt: Instant }>(
      'SELECT show, webhook, min(due_at) AS "dueAt" FROM deliveries WHERE due_at IS NOT NULL GROUP BY show, webhook',
    ),

  /** A new message goes ahead of one that has failed before, since the new one may still arrive in time. */
  async next({ show, webhook }: Lane, now: Instant): Promise<Delivery | undefined> {
    const [next] = await rows<Delivery>(
      `SELECT ${COLUMNS} FROM deliveries WHERE show = $1 AND webhook = $2 AND due_at <= $3
       ORDER BY tries, entry LIMIT 1`,
      ...[show, webhook, now],
    );
    return next;
  },

  /** Notes a try, unless another node has noted it first. */
  settle: ({ id, tries, dueAt, fault }: Delivery) =>
    write((sql) =>
      sql.run(
        'UPDATE deliveries SET tries = $1, due_at = $2, fault = $3 WHERE id = $4 AND tries < $1 AND due_at IS NOT NULL',
        ...[tries, dueAt, fault, id],
      ),
    ),

  add: (delivery: Delivery) => write((sql) => insertAll(sql, 'deliveries', [rowOf(delivery, 0)])),

  /** Newest first. */
  recent: ({ show, webhook }: Lane) =>
    rows<Delivery>(
      `SELECT ${COLUMNS} FROM deliveries WHERE show = $1 AND webhook = $2 ORDER BY at DESC, entry DESC LIMIT $3`,
      ...[show, webhook, KEPT.finished],
    ),

  async prune(): Promise<void> {
    const crowded = await rows<Lane>(
      'SELECT show, webhook FROM deliveries GROUP BY show, webhook HAVING count(*) > $1',
      KEPT.finished,
    );
    for (const { show, webhook } of crowded) {
      for (const [which, kept] of [
        ['IS NULL', KEPT.finished],
        ['IS NOT NULL', KEPT.waiting],
      ] as const) {
        await write((sql) =>
          sql.run(
            `DELETE FROM deliveries WHERE id IN (SELECT id FROM deliveries WHERE show = $1 AND webhook = $2
               AND due_at ${which} ORDER BY at DESC, entry DESC LIMIT 100000 OFFSET $3)`,
            ...[show, webhook, kept],
          ),
        );
      }
    }
  },
});
