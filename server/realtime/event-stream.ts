/** A show's log as server-sent events. An event's id is its entry's, so resuming is reading the log. */
import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND } from '../../schemas/plain/duration';
import type { Logged, Show } from '../../schemas/state';
import type { Grant } from '../access/grant';
import type { Services } from '../services';

export interface Listener {
  show: string;
  grant: Grant;
  /** The id of the last log entry that the listener has. Without one, the stream starts from now. */
  after: number | undefined;
  types: string[] | undefined;
}

/** Proxies close a connection that stays silent. */
const HEARTBEAT_MS = 15 * SECOND;

/** A listener that has taken nothing for this long, or is this far behind, is dropped. It loses nothing by resuming. */
const STALLED = { ms: 10 * SECOND, entries: 10_000 };

export async function streamEvents(
  services: Services,
  listener: Listener,
  open: () => ServerResponse,
): Promise<void> {
  const { shows, store, tokens, meter } = services;
  const { show, grant, types } = listener;
  const newest = (await shows.open(show))?.head.lastEntry ?? 0;
  let sent = Math.min(listener.after ?? newest, newest);
  let busy = false;
  let behind = false;
  let missed = 0;

  const response = open();
  if (response.destroyed) return;
  const close = (): void => void response.destroy();
  const drop = (): void => {
    if (!response.destroyed) meter.count('stalled_clients');
    close();
  };

  async function write(entries: Logged[]): Promise<void> {
    for (const entry of entries) {
      sent = entry.id;
      if (types && !types.includes(entry.type)) continue;
      if (
        response.write(
          `id: ${entry.id}\nevent: ${entry.type}\ndata: ${JSON.stringify({ show, ...entry })}\n\n`,
        )
      )
        continue;
      await once(response, 'drain', { signal: AbortSignal.timeout(STALLED.ms) });
      missed = 0;
    }
  }

  /** While the listener is slow nothing is held for it: what it missed is read from the log afterwards. */
  async function forward(entries?: Logged[]): Promise<void> {
    if (busy) {
      behind = true;
      return (missed += entries?.length ?? 0) > STALLED.entries && response.writableNeedDrain
        ? drop()
        : undefined;
    }
    busy = true;
    behind = entries?.[0]?.id !== sent + 1;
    if (entries && !behind) await write(entries);
    while (behind && !response.destroyed) {
      behind = false;
      // While the database is unreachable, the stream stays open and waits for it.
      const page = await store.log.page(show, { after: sent }, 200).catch(() => sleep(SECOND, undefined));
      behind ||= page?.length !== 0;
      await write(page ?? []);
    }
    busy = false;
  }

  const onLogged = (id: string, entries?: Logged[]) =>
    id === show &&
    void forward(entries).catch((error: Error) => (error.name === 'AbortError' ? drop() : close()));
  const onSnapshot = (id: string, state: Show | null) => id === show && !state && close();
  const onRevoked = (key: string) => key === grant.key && close();
  const heartbeat = setInterval(() => busy || response.write(':\n\n'), HEARTBEAT_MS);
  const unwatch = shows.cache.watch(show);
  shows.on('logged', onLogged).on('snapshot', onSnapshot);
  tokens.on('revoked', onRevoked);
  response.on('close', () => {
    clearInterval(heartbeat);
    unwatch();
    shows.off('logged', onLogged).off('snapshot', onSnapshot);
    tokens.off('revoked', onRevoked);
  });

  response.writeHead(200, {
    'content-type': 'text/event-stream; charset=utf-8',
    'cache-control': 'no-store, no-transform',
    // nginx would otherwise hold events back.
    'x-accel-buffering': 'no',
  });
  // The id alone sets a place to resume from, before any event has come.
  response.write(`retry: 1000\nid: ${sent}\n\n`);
  onLogged(show);
}
