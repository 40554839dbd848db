import { MINUTE, type Instant } from '../../schemas/plain/duration';

const TRIES = 10;
const MOST_ADDRESSES = 10_000;

/**
 * Counts each address's wrong credentials for a minute. A credential that is tried over and over, as a revoked
 * overlay's is, counts once.
 */
export class Throttle {
  /** Each address's counting window, in the order in which the windows end. */
  readonly #windows = new Map<string, { until: Instant; tried: Set<string> }>();

  /** Milliseconds until the address may try again; 0 when it may now. */
  waitOf(address: string, now: Instant): number {
    const window = this.#windows.get(address);
    return window && window.tried.size >= TRIES ? Math.max(0, window.until - now) : 0;
  }

  /** Records a wrong credential. True if it is new in the address's window, and so was counted. */
  failed(address: string, hash: string, now: Instant): boolean {
    for (const [key, { until }] of this.#windows) {
      if (until > now && this.#windows.size < MOST_ADDRESSES) break;
      this.#windows.delete(key);
    }
    const window = this.#windows.get(address) ?? { until: now + MINUTE, tried: new Set() };
    this.#windows.set(address, window);
    return window.tried.size < TRIES && !window.tried.has(hash) && !!window.tried.add(hash);
  }
}
