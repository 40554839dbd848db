import type { Server, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

/** A caller who has stopped reading must not hold a stop up for longer. */
const PATIENCE_MS = 2_000;

/** The returned function waits for the answers to changes, which for a large one are written a little at a time. */
export function trackAnswers(server: Server): () => Promise<void> {
  const owed = new Set<ServerResponse>();
  server.on('request', ({ method }, response) => {
    if (method !== 'GET') owed.add(response.once('close', () => owed.delete(response)));
  });
  return async () => {
    const sent = [...owed]
      .filter(({ req }) => req.complete)
      .map((response) => new Promise((resolve) => response.once('close', resolve)));
    await Promise.race([Promise.all(sent), sleep(PATIENCE_MS, undefined, { ref: false })]);
  };
}
