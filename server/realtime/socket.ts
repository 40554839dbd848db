import type { Server as HttpServer } from 'node:http';
import { Server, type Socket } from 'socket.io';
import { isRecord } from '../../core/equal';
import { Refusal } from '../../core/refusal';
import type { PageEvents, Receipt, ServerEvents } from '../../schemas/events';
import { limits } from '../../schemas/plain/limits';
import { readBatch, requireShallow } from '../intake';
import { problemOf } from '../problem';
import { callerOf } from '../rate-limit';
import { isSameOrigin } from '../same-origin';
import type { Services } from '../services';

type Page = Socket<PageEvents, ServerEvents>;

/** A press that was stuck in a stalled connection for longer than this must not fire when it clears. */
const STALE_MS = 4_000;

const SHOW_LIST = 'shows';
const roomOf = (show: string): string => `show:${show}`;

async function takeOrder(page: Page, show: string, order: unknown, services: Services): Promise<Receipt> {
  try {
    const { commands, sentAt } = isRecord(order) ? order : ({} as Record<string, unknown>);
    if (typeof sentAt === 'number' && services.clock() - sentAt > STALE_MS) {
      throw new Refusal('unavailable', 'This was held up on its way to the server, so it was not carried out');
    }
    requireShallow(commands);
    const batch = readBatch(commands);
    services.rateLimit(callerOf(page.handshake.address, page.id), batch.length);
    return { revision: (await services.shows.dispatch(show, batch)).after.revision };
  } catch (error) {
    return { problem: problemOf(error, services.report) };
  }
}

function serve(page: Page, services: Services): void {
  const { shows, clock, build, report } = services;
  const named: unknown = page.handshake.auth.show;
  const show = typeof named === 'string' ? named : '';

  const sendSnapshot = async (): Promise<void> => {
    // In the room first, so that a show created meanwhile is not missed. A page ignores patches until its snapshot.
    await page.join(roomOf(show));
    const open = await shows.open(show);
    page.emit('snapshot', { show: open?.show ?? null, build });
  };
  const watchShows = async (): Promise<void> => {
    await page.join(SHOW_LIST);
    page.emit('shows', await shows.list());
  };

  page.on('resync', () => void sendSnapshot().catch(report));
  page.on('watchShows', () => void watchShows().catch(report));
  page.on('clock', (answer) => typeof answer === 'function' && answer(clock()));
  page.on('commands', (order, answer) => {
    void takeOrder(page, show, order, services).then((receipt) => typeof answer === 'function' && answer(receipt));
  });
  sendSnapshot().catch(report);
}

/** Serves pages over socket.io. The returned function drops them so that they keep trying to reconnect. */
export function attachSocket(http: HttpServer, services: Services): () => void {
  const { shows, build, report } = services;
  const io = new Server<PageEvents, ServerEvents>(http, {
    serveClient: false,
    maxHttpBufferSize: limits.bodyBytes,
    // A page notices a dead network within their sum.
    pingInterval: 5_000,
    pingTimeout: 10_000,
    allowRequest: (request, done) => done(null, isSameOrigin(request.headers)),
  });
  io.on('connection', (page) => serve(page, services));

  shows.on('patch', (show, patch) => io.to(roomOf(show)).emit('patch', patch));
  shows.on('snapshot', (show) => io.to(roomOf(show.id)).emit('snapshot', { show, build }));
  shows.on('listChanged', () => void shows.list().then((list) => io.to(SHOW_LIST).emit('shows', list), report));
  return () => void io.engine.close();
}
