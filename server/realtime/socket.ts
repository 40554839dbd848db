import type { Server as HttpServer } from 'node:http';
import { Server, type Socket } from 'socket.io';
import { isRecord } from '../../core/equal';
import { Refusal } from '../../core/refusal';
import type { PageEvents, Receipt, ServerEvents } from '../../schemas/events';
import { limits } from '../../schemas/plain/limits';
import { operatorReport, outputReport } from '../../schemas/reports';
import { readBatch, requireShallow } from '../intake';
import { problemOf } from '../problem';
import { callerOf } from '../rate-limit';
import { isSameOrigin } from '../same-origin';
import type { Services } from '../services';
import { patchFor, showFor, type Audience } from './audience';

type Page = Socket<PageEvents, ServerEvents>;

/** A press that was stuck in a stalled connection for longer than this must not fire when it clears. */
const STALE_MS = 4_000;

const ALL_DESKS = 'desks';
const AUDIENCES: Audience[] = ['output', 'desk'];
const roomOf = (audience: Audience, show: string): string => `${audience}:${show}`;

/** Those who have introduced themselves as operators. */
const desksOf = (show: string): string => `seated:${show}`;

async function takeOrder(page: Page, show: string, order: unknown, services: Services): Promise<Receipt> {
  try {
    const { commands, sentAt, name } = isRecord(order) ? order : ({} as Record<string, unknown>);
    if (typeof sentAt === 'number' && services.clock() - sentAt > STALE_MS) {
      throw new Refusal(
        'unavailable',
        'This was held up on its way to the server, so it was not carried out',
      );
    }
    requireShallow(commands);
    const batch = readBatch(commands);
    services.rateLimit(callerOf(page.handshake.address, page.id), batch.length);
    const by = { id: page.id, name: services.attendance.operatorName(show, page.id) ?? 'Socket' };
    const request = { commands: batch, by, name: typeof name === 'string' ? name.slice(0, 120) : undefined };
    const { after, reverted } = await services.shows.dispatch(show, request);
    return { revision: after.revision, kept: reverted?.kept };
  } catch (error) {
    return { problem: problemOf(error, services.report) };
  }
}

function serve(page: Page, services: Services): void {
  const { shows, attendance, sources, clock, build, report } = services;
  const named: unknown = page.handshake.auth.show;
  const show = typeof named === 'string' ? named : '';
  const audience = page.handshake.auth.desk === true ? 'desk' : 'output';

  const sendSnapshot = async (): Promise<void> => {
    // In the room first, so that a show created meanwhile is not missed. A page ignores patches until its snapshot.
    await page.join(roomOf(audience, show));
    const open = await shows.open(show);
    page.emit('snapshot', { show: showFor(audience, open?.show ?? null), build });
    if (audience === 'desk') page.emit('sources', sources.statusOf(show));
  };
  const seatAtDesk = async (): Promise<void> => {
    if (page.rooms.has(ALL_DESKS)) return;
    await page.join([ALL_DESKS, desksOf(show)]);
    page.emit('shows', await shows.list());
  };
  const connectedAt = shows.now();

  page.on('resync', () => void sendSnapshot().catch(report));
  page.on('output', (given) => {
    const { data } = outputReport.safeParse(given);
    const address = page.handshake.address.replace(/^::ffff:/, '');
    if (data) attendance.setOutput(show, { ...data, id: page.id, address, connectedAt });
  });
  page.on('operator', (given) => {
    const { data } = operatorReport.safeParse(given);
    if (!data) return;
    seatAtDesk().catch(report);
    attendance.setOperator(show, { ...data, id: page.id });
  });
  page.on('disconnect', () => attendance.leave(show, page.id));
  page.on('clock', (answer) => typeof answer === 'function' && answer(clock()));
  page.on('commands', (order, answer) => {
    void takeOrder(page, show, order, services).then(
      (receipt) => typeof answer === 'function' && answer(receipt),
    );
  });
  sendSnapshot().catch(report);
}

/** Serves pages over socket.io. The returned function drops them so that they keep trying to reconnect. */
export function attachSocket(http: HttpServer, services: Services): () => void {
  const { shows, attendance, sources, build, report } = services;
  const io = new Server<PageEvents, ServerEvents>(http, {
    serveClient: false,
    maxHttpBufferSize: limits.bodyBytes,
    // A page notices a dead network within their sum.
    pingInterval: 5_000,
    pingTimeout: 10_000,
    allowRequest: (request, done) => done(null, isSameOrigin(request.headers)),
  });
  io.on('connection', (page) => serve(page, services));

  for (const audience of AUDIENCES) {
    shows.on('patch', (id, patch) => io.to(roomOf(audience, id)).emit('patch', patchFor(audience, patch)));
    shows.on('snapshot', (id, show) =>
      io.to(roomOf(audience, id)).emit('snapshot', { show: showFor(audience, show), build }),
    );
  }
  sources.on('status', (show) => io.to(roomOf('desk', show)).emit('sources', sources.statusOf(show)));
  shows.on(
    'listChanged',
    () => void shows.list().then((list) => io.to(ALL_DESKS).emit('shows', list), report),
  );
  attendance.on('changed', (show) => io.to(desksOf(show)).emit('attendance', attendance.of(show)));
  attendance.on('reload', (output) => io.to(output).emit('reload'));
  return () => void io.engine.close();
}
