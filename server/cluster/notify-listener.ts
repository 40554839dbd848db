import type pg from 'pg';
import type { News } from '../store/database';
import { CHANNEL } from '../store/postgres/announcer';
import type { Postgres } from '../store/postgres/driver';

/** Listens for other nodes' news. News is only a hint, so what is missed while it reconnects is no loss. */
export class NotifyListener {
  #client: pg.Client | undefined;

  constructor(
    private readonly database: Postgres,
    private readonly onNews: (news: News) => void,
  ) {}

  /** Connects, or proves that the connection still works. True when the connection is new. */
  async check(): Promise<boolean> {
    const known = this.#client;
    const client = (this.#client ??= this.database.connection());
    try {
      if (!known) await this.#open(client);
      await client.query(`LISTEN ${CHANNEL}`);
      return !known;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  close(): void {
    this.#client?.end().catch(() => undefined);
    this.#client = undefined;
  }

  #open(client: pg.Client): Promise<unknown> {
    client.on('error', () => undefined);
    client.on('notification', ({ payload = '' }) => {
      if (payload.startsWith('{"kind"') && !payload.includes(this.database.sender))
        this.onNews(JSON.parse(payload) as News);
    });
    return client.connect();
  }
}
