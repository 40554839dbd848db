import { join } from 'node:path';
import { MINUTE, SECOND } from '../schemas/plain/duration';
import { Gate } from './access/gate';
import { Site } from './access/site';
import { Tokens } from './access/tokens';
import type { Clock } from './time/clock';
import { createReader } from './workers/job-runner';
import { buildOf } from './http/pages';
import { createLog, reporterFor } from './monitoring/log';
import { Meter } from './monitoring/meter';
import type { Options } from './cli/options';
import { createRateLimit } from './access/rate-limit';
import { createReadiness } from './monitoring/readiness';
import { Register } from './realtime/attendance';
import type { Services } from './services';
import { Shows } from './shows/shows';
import { Sources } from './sources/sources';
import { createTypesetter } from './text/typesetter';
import { Courier } from './webhooks/sender';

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
    read: createReader(worker, 30 * SECOND),
  };
  const courier = new Courier(parts);
  // Each listener to the event stream is one to these too.
  parts.tokens.setMaxListeners(0);
  parts.shows.setMaxListeners(0).on('trouble', parts.report).on('deliveries', courier.wake);
  return {
    ...parts,
    courier,
    sources: new Sources({ ...parts, watched: options.watch }),
    chore: createReader(worker, 30 * MINUTE),
    attendance: new Register(),
    rateLimit: createRateLimit(() => performance.now()),
    gate: new Gate(options.guarded, options.token, parts),
    site: new Site(options.host, options.publicOrigins, options.guarded),
    canSave: createReadiness(store, clock),
    build: buildOf(dist),
  };
}
