import { EventEmitter } from 'node:events';
import { uptime } from 'node:os';
import { SECOND, type Instant } from '../../schemas/plain/duration';

export type Clock = () => Instant;

/** The computer's three clocks, in milliseconds. */
export interface Readings {
  /** The monotonic clock. Nobody can set it, but on Linux and macOS it stands still while the computer sleeps. */
  steady: number;
  /** The time of day. It is correct after a sleep, but anyone may set it. */
  wall: number;
  /** The system's uptime. Nobody can set it and it counts sleep, but on macOS only to the second. */
  up: number;
}

const SLACK_MS = 2 * SECOND;

/** How long the computer slept between two readings, unseen by the steady clock. */
export function sleptBetween(before: Readings, after: Readings): number {
  const unseen = (clock: keyof Readings) => after[clock] - before[clock] - (after.steady - before.steady);
  if (unseen('up') < SLACK_MS) return 0;
  return Math.abs(unseen('wall') - unseen('up')) < SLACK_MS ? unseen('wall') : unseen('up');
}

const read = (): Readings => ({ steady: performance.now(), wall: Date.now(), up: uptime() * SECOND });

/** Unix time on a monotonic base, so that setting the computer's clock does not move a running countdown. */
export class Timebase extends EventEmitter<{ jumped: [] }> {
  #offset = performance.timeOrigin;
  #last: Readings | undefined = read();

  now: Clock = () => {
    const steady = performance.now();
    // The first request after a sleep must not be stamped with the time before it.
    if (this.#last && Math.abs(Date.now() - this.#last.wall - (steady - this.#last.steady)) > SLACK_MS) {
      const readings = read();
      const slept = sleptBetween(this.#last, readings);
      this.#last = readings;
      this.#move(this.#offset + slept);
    }
    return this.#offset + steady;
  };

  /** Switches from this computer's time to another clock's, such as a database's. */
  follow(offset: number): void {
    this.#last = undefined;
    this.#move(offset);
  }

  #move(offset: number): void {
    if (Math.abs(offset - this.#offset) > SECOND / 4) setImmediate(() => this.emit('jumped'));
    this.#offset = offset;
  }
}
