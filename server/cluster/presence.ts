import type { Attendance, SourceStatus } from '../../schemas/events';
import type { ObsState } from '../../schemas/obs';
import type { Services } from '../services';
import type { Postgres } from '../store/postgres/driver';
import { LIVE_NODES } from './lease';

type Shared = Attendance & { sources: [string, SourceStatus][]; obs?: ObsState[] };

/** Shares what a node holds only in memory: its pages, how its polls went, and what it knows of OBS. */
export class Presence {
  readonly #unpublished = new Set<string>();
  /** For each show that other nodes have published, a digest of the rows that this node last loaded. */
  readonly #loaded = new Map<string, string>();
  #stamp = 0;
  #publishing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly database: Postgres,
    private readonly services: Pick<Services, 'attendance' | 'sources' | 'obs'>,
  ) {}

  /** Writes this node's presence for a show. With no show, it only retries the writes that an outage made fail. */
  publish(show?: string): Promise<unknown> {
    if (show) this.#unpublished.add(show);
    return (this.#publishing = this.#publishing.catch(() => undefined).then(() => this.#write()));
  }

  /** Loads other nodes' presence for the `wanted` shows. With `only`, it also forgets that of every other show. */
  async load(wanted: string[], only = false): Promise<void> {
    try {
      await this.#read(wanted, only);
    } catch (error) {
      for (const show of wanted.filter((id) => this.#loaded.has(id))) {
        // No rows have this digest, so they are read again.
        this.#loaded.set(show, '');
        this.services.obs.doubtElsewhere(show);
      }
      throw error;
    }
  }

  async #read(wanted: string[], only: boolean): Promise<void> {
    const { rows, sender } = this.database;
    const others = `FROM presence WHERE show = ANY($1) AND node <> $2 AND node IN (${LIVE_NODES})`;
    const found = await rows<{ show: string; digest: string }>(
      `SELECT show, string_agg(node || stamp, ' ' ORDER BY node) AS digest ${others} GROUP BY show`,
      wanted,
      sender,
    );
    const digests = new Map(found.map(({ show, digest }) => [show, digest]));
    for (const show of new Set(only ? [...wanted, ...this.#loaded.keys()] : wanted)) {
      const digest = digests.get(show);
      if (digest === this.#loaded.get(show)) continue;
      const published = digest
        ? await rows<{ presence: string }>(`SELECT presence ${others} ORDER BY node`, [show], sender)
        : [];
      const all = published.map(({ presence }) => JSON.parse(presence) as Shared);
      this.services.attendance.setElsewhere(show, all);
      this.services.sources.setElsewhere(
        show,
        all.flatMap(({ sources }) => sources),
      );
      this.services.obs.setElsewhere(show, all.flatMap(({ obs = [] }) => obs)[0]);
      if (digest) this.#loaded.set(show, digest);
      else this.#loaded.delete(show);
    }
  }

  async #write(): Promise<void> {
    const { attendance, sources, obs } = this.services;
    const { rows, announce, sender } = this.database;
    for (const show of this.#unpublished) {
      this.#unpublished.delete(show);
      const state = obs.here.stateOf(show);
      const shared: Shared = {
        ...attendance.here(show),
        sources: sources.statusHere(show),
        obs: state ? [state] : [],
      };
      const saved = Object.values(shared).every((list) => list.length === 0)
        ? rows('DELETE FROM presence WHERE show = $1 AND node = $2', show, sender)
        : rows(
            `INSERT INTO presence VALUES ($1, $2, $3, $4)
             ON CONFLICT (show, node) DO UPDATE SET stamp = excluded.stamp, presence = excluded.presence`,
            ...[show, sender, ++this.#stamp, JSON.stringify(shared)],
          );
      await saved.catch((error: unknown) => {
        this.#unpublished.add(show);
        throw error;
      });
      announce({ kind: 'presence', show });
    }
  }
}
