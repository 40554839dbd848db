import type { Logger } from 'pino';
import type { Gate } from './access/gate';
import type { Network } from './access/network';
import type { RateLimit } from './access/rate-limit';
import type { Site } from './access/site';
import type { Tokens } from './access/tokens';
import type { Peers } from './cluster/peers';
import type { Meter } from './monitoring/meter';
import type { Obs } from './obs/obs';
import type { AttendanceList } from './realtime/attendance';
import type { Shows } from './shows/shows';
import type { Sources } from './sources/sources';
import type { Store } from './store/store';
import type { Typesetter } from './text/typesetter';
import type { Clock } from './time/clock';
import type { WebhookSender } from './webhooks/sender';
import type { JobRunner } from './workers/job-runner';

/** What the transports are given. */
export interface Services {
  clock: Clock;
  store: Store;
  shows: Shows;
  attendance: AttendanceList;
  sources: Sources;
  obs: Obs;
  webhookSender: WebhookSender;
  peers: Peers;
  /** Reads users' files, off the main thread. */
  read: JobRunner;
  /** Does long work there, such as a backup, without holding up `read`. */
  runLongJob: JobRunner;
  typesetter: Typesetter;
  rateLimit: RateLimit;
  gate: Gate;
  network: Network;
  site: Site;
  tokens: Tokens;
  /** The folder of built pages and fonts. */
  dist: string;
  /** Names the built pages. */
  build: string;
  /** Where other computers reach this server, if that is not simply the address that they used. */
  publicOrigin: () => string | null;
  /** The OpenAPI document, as JSON. */
  reference: () => Promise<string>;
  /** Rejects with the cause while a change could not be saved. */
  canSave: () => Promise<unknown>;
  log: Logger;
  meter: Meter;
  report: (error: unknown) => void;
}
