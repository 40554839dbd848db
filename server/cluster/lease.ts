import { DAY } from '../../schemas/plain/duration';
import type { Postgres } from '../store/postgres/driver';

/** A node that has not renewed for this long loses its shows. */
const TERM_MS = 1_800;

export const LIVE_NODES = 'SELECT id FROM nodes WHERE alive_until > now()';

/** A node's membership of the cluster, and the shows whose sources it polls, whose webhooks it sends and whose OBS it talks to. */
export class Lease {
  shows = new Set<string>();
  /** When the lease ends, by `performance.now()`, which keeps counting while the process is frozen. */
  #until = 0;

  constructor(private readonly database: Postgres) {}

  hasLease = (show: string): boolean => this.shows.has(show) && performance.now() < this.#until;

  /**
   * Renews the lease, claims the shows that have work and no live lease holder, and gives the origins of recent nodes.
   */
  async renew(origin: string): Promise<string[]> {
    const { rows, sender: node } = this.database;
    const asked = performance.now();
    await rows(
      `INSERT INTO nodes VALUES ($1, $2, now() + $3 * interval '1 ms')
       ON CONFLICT (id) DO UPDATE SET alive_until = excluded.alive_until`,
      ...[node, origin, TERM_MS],
    );
    await rows(
      `UPDATE shows SET keeper = $1 WHERE id IN (
         SELECT id FROM shows
         WHERE id IN (SELECT id FROM shows WHERE polls = 1 UNION SELECT show FROM deliveries WHERE due_at IS NOT NULL
                      UNION SELECT show FROM records WHERE kind = 'obs')
           AND (keeper IS NULL OR keeper NOT IN (${LIVE_NODES}))
         FOR UPDATE SKIP LOCKED)`,
      node,
    );
    const leased = await rows<{ id: string }>('SELECT id FROM shows WHERE keeper = $1', node);
    this.shows = new Set(leased.map(({ id }) => id));
    this.#until = asked + TERM_MS;
    return (await rows<{ origin: string }>('SELECT DISTINCT origin FROM nodes')).map((row) => row.origin);
  }

  /** A node that is down stays known for a while, so that pages may go back to it. */
  async forgetOldNodes(): Promise<void> {
    await this.database.rows(`DELETE FROM nodes WHERE alive_until < now() - $1 * interval '1 ms'`, 7 * DAY);
    await this.database.rows('DELETE FROM presence WHERE node NOT IN (SELECT id FROM nodes)');
  }

  /** Gives up the lease, so that other nodes can claim its shows at once. */
  async end(): Promise<void> {
    this.#until = 0;
    await this.database.rows('UPDATE nodes SET alive_until = now() WHERE id = $1', this.database.sender);
    await this.database.rows('DELETE FROM presence WHERE node = $1', this.database.sender);
  }
}
