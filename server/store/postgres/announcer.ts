import type { News, Transaction } from '../database';

export const CHANNEL = 'strapline';

/**
 * Sends notifications in batches, outside the transactions that caused them: PostgreSQL commits transactions that
 * notify one by one, so they could not share a disk sync. A notification is a hint, and is dropped if sending fails.
 */
export function announcer(sql: Pick<Transaction, 'run'>, sender: string): (news: News) => void {
  const unsent = new Set<string>();
  let sending = false;

  async function send(): Promise<void> {
    sending = true;
    while (unsent.size > 0) {
      const payloads = [...unsent];
      unsent.clear();
      await sql.run('SELECT pg_notify($1, unnest($2::text[]))', CHANNEL, payloads).catch(() => undefined);
    }
    sending = false;
  }

  return (news) => {
    unsent.add(JSON.stringify({ ...news, sender }));
    if (!sending) void send();
  };
}
