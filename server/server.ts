import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { listensEverywhere, originOf } from './addresses';
import { serverClock as clock } from './clock';
import { createReader } from './data/reader';
import { DEMO_SHOW, demoCommands } from './demo';
import { createApp } from './http/app';
import { buildOf } from './http/pages';
import { readBatch } from './intake';
import type { Options } from './options';
import { createRateLimit } from './rate-limit';
import { Register } from './realtime/attendance';
import { attachSocket } from './realtime/socket';
import type { Services } from './services';
import { Shows } from './shows';
import { Sources } from './sources/sources';
import { codeOf, StartFailure } from './start-failure';
import { openSqliteStore } from './store/sqlite';
import { createTypesetter } from './text/typesetter';

export interface RunningServer {
  origin: string;
  firstShow: string;
  stop: () => Promise<void>;
}

function cannotListen(error: unknown, { host, port }: Options): unknown {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return new StartFailure(
        `Port ${port} is already in use; stop the program that has it, or choose another with --port.`,
      );
    case 'EACCES':
      return new StartFailure(`This user may not listen on port ${port}; choose another with --port.`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new StartFailure(`"${host}" is not an address of this computer; choose another with --host.`);
    default:
      return error;
  }
}

/** `dist` is the folder of built pages and fonts. */
export async function startServer(options: Options, dist: string): Promise<RunningServer> {
  const store = openSqliteStore(options.data);
  const typesetter = createTypesetter(join(dist, 'fonts'), store);
  const shows = new Shows(store, typesetter, clock);
  const report = (error: unknown): void => console.error(new Date().toISOString(), error);
  const rateLimit = createRateLimit(clock);
  const attendance = new Register();
  const read = createReader(join(dist, 'server/worker.js'));
  const sources = new Sources({ shows, store, typesetter, read, report, watched: options.watch });
  const services: Services = {
    sources,
    read,
    clock,
    store,
    shows,
    attendance,
    typesetter,
    rateLimit,
    dist,
    build: buildOf(dist),
    report,
  };
  shows.on('trouble', report);

  const origin = (): string => originOf(options.host, (app.server.address() as AddressInfo).port);
  const app = await createApp(services, () => (listensEverywhere(options.host) ? origin() : null));
  const dropPages = attachSocket(app.server, services);

  await shows.start();
  const known = await shows.list();
  if (known.length === 0) await shows.create(DEMO_SHOW, readBatch(demoCommands));
  // Fastify would open "localhost" as two servers, of which only one has the socket.
  const host = options.host === 'localhost' ? '127.0.0.1' : options.host;
  await app.listen({ host, port: options.port }).catch((error: unknown) => {
    throw cannotListen(error, options);
  });

  await sources.start();

  return {
    origin: origin(),
    firstShow: known.find(({ deletedAt }) => deletedAt === null)?.id ?? DEMO_SHOW,
    async stop() {
      sources.stop();
      shows.stop();
      dropPages();
      await app.close();
      await store.close();
    },
  };
}
