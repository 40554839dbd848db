/** Lets pages in over socket.io, and tells them what changes. */
import type { Server as HttpServer } from 'node:http';
import { Server, type Socket } from 'socket.io';
import type { PageEvents, ServerEvents } from '../../schemas/events';
import { limits } from '../../schemas/plain/limits';
import { bearerIn } from '../access/gate';
import { listFor, permitRole } from '../access/grant';
import { readsKeys } from '../access/source-keys';
import { problemOf } from '../errors/problem';
import { withTally } from '../obs/tally';
import type { Services } from '../services';
import { audiences, isDesk, patchFor, showFor } from './audience';
import { boundBacklog, terminate } from './backlog';
import { tellCueNames } from './cue-names';
import { explainOversize, refuseOversizePost } from './oversize';
import { ALL_DESKS, tokenRoomOf, roomOf, serve, type Page, type PageSession } from './page';

async function sessionFor(
  { handshake: { auth, headers }, request }: Page,
  { gate, site }: Services,
): Promise<PageSession> {
  const text = (value: unknown) => (typeof value === 'string' && value !== '' ? value : undefined);
  const show = text(auth.show)?.slice(0, 100) ?? '';
  const address = site.addressOf(request);
  const grant = await gate.identify(address, text(auth.token) ?? bearerIn(headers), request);
  const output = auth.stage === true ? 'stage' : 'output';
  const audience = auth.desk !== true ? output : readsKeys(grant.role) ? 'admin-desk' : 'desk';
  permitRole(grant, isDesk(audience) ? 'editor' : 'viewer', show);
  const delayMs = audience === 'output' && typeof auth.delayMs === 'number' ? auth.delayMs : undefined;
  return { show, audience, grant, address, delayMs, guarded: gate.guards(request) };
}

/** The returned function drops every page, so that each reconnects and sets its clock again. */
export function attachSocket(http: HttpServer, services: Services): () => void {
  const { shows, attendance, sources, obs, site, tokens, meter, build, report } = services;
  const io = new Server<PageEvents, ServerEvents, Record<string, never>, PageSession>(http, {
    serveClient: false,
    transports: ['polling', 'websocket'],
    maxHttpBufferSize: limits.bodyBytes,
    // A page notices a dead network within their sum.
    pingInterval: 5_000,
    pingTimeout: 10_000,
    connectTimeout: 10_000,
    allowRequest({ headers }, done) {
      try {
        site.requireHost(headers);
        site.requireOrigin(headers);
      } catch (error) {
        return done((error as Error).message, false);
      }
      done(null, true);
    },
  });
  const connections = new Set<Socket['conn']>();
  io.engine.on('connection', (connection: Socket['conn']) => {
    connections.add(connection.once('close', () => connections.delete(connection)));
    boundBacklog(connection, () => meter.count('stalled_clients'));
  });
  let warned = false;
  io.use((page, next) => {
    sessionFor(page, services).then(
      (session) => {
        page.data = session;
        next();
      },
      (error: unknown) => {
        const data = problemOf(error, report);
        // An overlay shows no error, so this is the only place where its owner can learn why it is empty.
        if (data.status === 401 && !page.handshake.auth.desk && !page.handshake.auth.token && !warned) {
          warned = true;
          services.log.warn(
            'An overlay was turned away because its address has no token; copy the address from Outputs',
          );
        }
        next(Object.assign(new Error(data.detail), { data }));
      },
    );
  });
  io.engine.use(refuseOversizePost);
  io.on('connection', explainOversize);
  io.on('connection', (page) => serve(page, services));
  tellCueNames(io, services);

  const { adapter } = io.sockets;
  for (const audience of audiences) {
    // A message is encoded even for an empty room.
    const pagesOf = (id: string) =>
      adapter.rooms.has(roomOf(audience, id)) ? io.to(roomOf(audience, id)) : undefined;
    shows.on('patch', (id, patch) => pagesOf(id)?.emit('patch', patchFor(audience, patch)));
    shows.on('snapshot', (id, show, at) =>
      pagesOf(id)?.emit('snapshot', { show: showFor(audience, show), build, at }),
    );
  }
  shows.on('listChanged', () => {
    if (!adapter.rooms.has(ALL_DESKS)) return;
    Promise.all([shows.list(), io.in(ALL_DESKS).fetchSockets()]).then(([list, desks]) => {
      for (const desk of desks) desk.emit('shows', listFor(desk.data.grant, list));
    }, report);
  });
  const desksOf = (show: string) => io.to([roomOf('desk', show), roomOf('admin-desk', show)]);
  sources.on('status', (show) => desksOf(show).emit('sources', sources.statusOf(show)));
  const tellAttendance = (show: string) =>
    desksOf(show).emit('attendance', withTally(attendance.of(show), obs.known(show)));
  attendance.on('changed', tellAttendance);
  obs.on('changed', tellAttendance);
  obs.follow((show, state) => desksOf(show).emit('obs', state));
  obs.on('failed', (show, detail) => desksOf(show).emit('obsFailed', detail));
  attendance.on('reload', (output) => io.to(output).emit('reload'));
  tokens.on('revoked', (key) => io.in(tokenRoomOf(key)).disconnectSockets(true));
  return () => connections.forEach(terminate);
}
