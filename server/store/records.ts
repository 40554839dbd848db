/** Small things that hold a secret, or belong to the server. They are kept apart from shows, so that no page, undo step or export has them. */
import type { CommandInput } from '../../schemas/commands/table';
import type { EventType } from '../../schemas/event-types';
import type { Instant } from '../../schemas/plain/duration';
import type { Role } from '../../schemas/plain/roles';
import { inGroups, parameters, type Database, type Transaction } from './database';

interface Base {
  id: string;
  createdAt: Instant;
}

export interface Token extends Base {
  name: string;
  role: Role;
  /** The only show that the token is good for; null for every show. */
  show: string | null;
  /** Set if it runs only the actions of these graphics. */
  graphics?: string[];
  /** SHA-256 of the secret, which is not kept. */
  hash: string;
  /** For a show's overlay link: what its secret is worked out from, together with the installation's key. */
  seed?: string;
}

export interface Trigger extends Base {
  name: string;
  show: string;
  commands: CommandInput[];
  /** The role that the commands take. */
  role: Role;
  secret: string;
  hash: string;
}

export interface Webhook extends Base {
  url: string;
  /** The events to send; null for all. */
  events: EventType[] | null;
  paused: boolean;
  secret: string;
}

export interface ObsConnection extends Base {
  address: string;
  /** Empty for none. */
  password: string;
}

interface Kinds {
  obs: ObsConnection;
  token: Token;
  trigger: Trigger;
  webhook: Webhook;
  key: Base & { secret: string };
  switch: Base & { on: boolean };
}

/** Used in place of a show's id for records that belong to the whole server. */
export const SERVER = '';

const parsed = <Kind extends keyof Kinds>(found: { record: string }[]): Kinds[Kind][] =>
  found.map(({ record }) => JSON.parse(record) as Kinds[Kind]).sort((a, b) => a.createdAt - b.createdAt);

export const recordsOf = async <Kind extends keyof Kinds>(
  sql: Pick<Transaction, 'rows'>,
  kind: Kind,
  show: string,
) =>
  parsed<Kind>(
    await sql.rows('SELECT record FROM records WHERE kind = $1 AND show = $2 ORDER BY id', kind, show),
  );

export function recordTable<Kind extends keyof Kinds>(database: Database, kind: Kind) {
  const { rows, write } = database;
  const first = async (where: string, ...values: string[]) =>
    parsed<Kind>(await rows(`SELECT record FROM records WHERE kind = $1 AND ${where}`, kind, ...values))[0];
  const insert = (show: string, record: Kinds[Kind], onConflict: string) =>
    write((sql) =>
      sql.run(
        `INSERT INTO records VALUES ($1, $2, $3, $4, $5) ON CONFLICT ${onConflict}`,
        ...[kind, show, record.id, 'hash' in record ? record.hash : null, JSON.stringify(record)],
      ),
    );

  return {
    list: (show: string) => recordsOf(database, kind, show),
    get: (show: string, id: string) => first('show = $2 AND id = $3', show, id),
    /** With its show's id, for every show that is not in the bin. */
    async ofLiveShows(): Promise<[show: string, record: Kinds[Kind]][]> {
      const found = await rows<{ show: string; record: string }>(
        'SELECT show, record FROM records WHERE kind = $1 AND show IN (SELECT id FROM shows WHERE deleted_at IS NULL)',
        kind,
      );
      return found.map(({ show, record }) => [show, JSON.parse(record) as Kinds[Kind]]);
    },
    withHash: (hash: string) => first('hash = $2', hash),
    /** Gives the hashes, among those passed, that are still stored. */
    async storedHashes(hashes: string[]): Promise<string[]> {
      const found = inGroups(hashes).map((some) =>
        rows<{ hash: string }>(
          `SELECT hash FROM records WHERE hash IN (${parameters(some.length)})`,
          ...some,
        ),
      );
      return (await Promise.all(found)).flat().map(({ hash }) => hash);
    },
    /** False when the id is taken. */
    add: async (show: string, record: Kinds[Kind]) => (await insert(show, record, 'DO NOTHING')) > 0,
    put: (show: string, record: Kinds[Kind]) =>
      insert(show, record, '(kind, show, id) DO UPDATE SET record = excluded.record'),
    /** False when there is no record with its id. */
    replace: async (show: string, record: Kinds[Kind]) =>
      (await write((sql) =>
        sql.run(
          'UPDATE records SET record = $1 WHERE kind = $2 AND show = $3 AND id = $4',
          ...[JSON.stringify(record), kind, show, record.id],
        ),
      )) > 0,
    remove: (show: string, id: string) =>
      write(async (sql) => {
        if (kind === 'token') sql.announce({ kind: 'tokens' });
        if (kind === 'webhook')
          await sql.run('DELETE FROM deliveries WHERE show = $1 AND webhook = $2', show, id);
        return (
          (await sql.run('DELETE FROM records WHERE kind = $1 AND show = $2 AND id = $3', kind, show, id)) > 0
        );
      }),
  };
}
