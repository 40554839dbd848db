import type { Clock } from './clock';
import type { Reader } from './data/reader';
import type { RateLimit } from './rate-limit';
import type { Register } from './realtime/attendance';
import type { Shows } from './shows';
import type { Sources } from './sources/sources';
import type { Store } from './store/store';
import type { Typesetter } from './text/typesetter';

/** What the transports are given. */
export interface Services {
  clock: Clock;
  store: Store;
  shows: Shows;
  attendance: Register;
  sources: Sources;
  read: Reader;
  typesetter: Typesetter;
  rateLimit: RateLimit;
  /** The folder of built pages and fonts. */
  dist: string;
  /** Names the built pages. */
  build: string;
  report: (error: unknown) => void;
}
