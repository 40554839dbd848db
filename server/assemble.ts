import { join } from 'node:path';
import { MINUTE } from '../schemas/plain/duration';
import { Gate } from './access/gate';
import { Network } from './access/network';
import { createRateLimit } from './access/rate-limit';
import { Site } from './access/site';
import { Tokens } from './access/tokens';
import type { Options } from './cli/options';
import { buildOf } from './http/pages';
import { createLog, reporterFor } from './monitoring/log';
import { Meter } from './monitoring/meter';
import { createReadiness } from './monitoring/readiness';
import { Obs } from './obs/obs';
import { AttendanceList } from './realtime/attendance';
import type { Services } from './services';
import { Shows } from './shows/shows';
import { Sources } from './sources/sources';
import { createTypesetter } from './text/typesetter';
import type { Clock } from './time/clock';
import { WebhookSender } from './webhooks/sender';
import { createFileReader } from './workers/file-reader';
import { createJobRunner } from './workers/job-runner';

type Given = Pick<Services, 'store' | 'peers' | 'dist' | 'publicOrigin'> & { clock: Clock };

/** Makes the services and ties them together. None of them is started. */
export async function assemble(options: Options, given: Given): Promise<Services> {
  const { store, clock, dist } = given;
  const log = createLog(options.logLevel);
  const meter = new Meter();
  const typesetter = createTypesetter(join(dist, 'fonts'), store.files);
  const worker = join(dist, 'server/worker.js');
  const parts = {
    ...given,
    log,
    meter,
    typesetter,
    report: reporterFor(log, meter),
    shows: new Shows(store, typesetter, clock),
    tokens: await Tokens.open(store, clock),
    read: createFileReader(worker),
  };
  const network = new Network(options, parts);
  const gate = new Gate(options.guarded, options.token, { ...parts, network });
  const site = new Site(options.host, options.publicOrigins, options.guarded);
  const webhookSender = new WebhookSender(parts);
  // Each listener to the event stream is one to these too.
  parts.tokens.setMaxListeners(0);
  parts.shows.setMaxListeners(0).on('trouble', parts.report).on('deliveries', webhookSender.wake);
  const attendance = new AttendanceList();
  return {
    ...parts,
    webhookSender,
    sources: new Sources({ ...parts, watched: options.watch }),
    runLongJob: createJobRunner(worker, 30 * MINUTE),
    attendance,
    rateLimit: createRateLimit(() => performance.now()),
    gate,
    network,
    site,
    obs: new Obs({ ...parts, gate, network, site, attendance }),
    canSave: createReadiness(store, clock),
    reference: async () => (await import('./reference/openapi')).openApi(),
    build: buildOf(dist),
  };
}
