import type { AddressInfo } from 'node:net';
import { Refusal } from '../core/refusal';
import { listensEverywhere, originOf } from './access/addresses';
import { assemble } from './assemble';
import type { Options } from './cli/options';
import { alone } from './cluster/peers';
import { readBatch } from './commands/intake';
import { codeOf } from './errors/error-code';
import { StartFailure } from './errors/start-failure';
import { trackAnswers } from './http/answers-owed';
import { createApp } from './http/app';
import { version } from './monitoring/version';
import { attachSocket } from './realtime/socket';
import type { Services } from './services';
import { DEMO_SHOW, demoCommands } from './shows/demo';
import { startHousekeeping } from './store/housekeeping';
import { openSqlite } from './store/sqlite/open';
import { createStore } from './store/store';
import { Timebase } from './time/clock';

export interface RunningServer {
  origin: string;
  /** The path of the first show's overlay, with its token where it needs one. */
  overlay: string;
  /** Where other devices reach it, if the network switch is on. */
  networkOrigins: string[];
  oscPort: number | undefined;
  /** Made at this start, because nobody could have signed in without it. */
  adminSecret: string | undefined;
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

/** Another node that starts at the same moment may get there first. */
const unlessTaken = (error: unknown): undefined => {
  if (!(error instanceof Refusal && error.reason === 'conflict')) throw error;
};

async function firstOverlay({ shows, tokens, gate }: Services): Promise<string> {
  const known = await shows.list();
  if (known.length === 0) await shows.create(DEMO_SHOW, readBatch(demoCommands)).catch(unlessTaken);
  const show = known.find(({ deletedAt }) => deletedAt === null)?.id ?? DEMO_SHOW;
  return `/overlay/${show}${gate.guarded ? `?token=${await tokens.overlayLink(show)}` : ''}`;
}

async function firstAdmin({ tokens }: Services, { guarded, token }: Options): Promise<string | undefined> {
  if (!guarded || token || (await tokens.list()).some(({ role, show }) => role === 'admin' && show === null))
    return;
  return (await tokens.issue({ id: 'admin', name: 'Admin', role: 'admin', show: null }).catch(unlessTaken))
    ?.secret;
}

/** `dist` is the folder of built pages and fonts. */
export async function startServer(options: Options, dist: string): Promise<RunningServer> {
  const { host, publicOrigins } = options;
  const time = new Timebase();
  const cluster = options.database
    ? await (await import('./cluster/cluster')).joinCluster(options.database, time)
    : undefined;
  const store = createStore(cluster?.database ?? (await openSqlite(options.data)));
  const ownOrigin = (): string => originOf(host, (app.server.address() as AddressInfo).port);
  const publicOrigin = () => publicOrigins[0] ?? (listensEverywhere(host) ? ownOrigin() : null);
  const services = await assemble(options, {
    store,
    dist,
    clock: time.now,
    peers: cluster ?? alone,
    publicOrigin,
  });
  const { shows, sources, obs, webhookSender, network, log } = services;

  const app = await createApp(services);
  const dropPages = attachSocket(app.server, services);
  time.on('jumped', () => {
    log.info('The clock has jumped, as it does after a sleep');
    shows.scheduler.replan();
    webhookSender.wake();
    dropPages();
  });

  await shows.start();
  const overlay = await firstOverlay(services);
  const answersSent = trackAnswers(app.server);
  await app.listen({ host, port: options.port }).catch((error: unknown) => {
    throw cannotListen(error, options);
  });
  await network.start(app.server);
  const osc = options.osc && (await (await import('./osc/listen')).listenForOsc(host, options.osc, services));
  await sources.start();
  await obs.here.start(host, ownOrigin());
  webhookSender.wake();
  await cluster?.start(services, ownOrigin());
  const stopHousekeeping = startHousekeeping(services, options);
  log.info({ version, origin: ownOrigin(), guarded: options.guarded, node: cluster?.node }, 'Started');

  return {
    origin: publicOrigins[0] ?? ownOrigin(),
    overlay,
    networkOrigins: options.reachDecidedBy ? [] : (await network.read()).addresses,
    oscPort: osc?.port,
    adminSecret: await firstAdmin(services, options),
    async stop() {
      stopHousekeeping();
      for (const part of [osc, sources, obs.here, webhookSender, shows.scheduler]) part?.stop();
      await shows.close();
      await answersSent();
      // The socket's upgrades pass Fastify by, so a page that came straight back would hold the stop up.
      app.server.removeAllListeners('upgrade');
      dropPages();
      await network.stop();
      await app.close();
      await cluster?.leave();
      await store.database.close();
      log.info('Stopped');
    },
  };
}
