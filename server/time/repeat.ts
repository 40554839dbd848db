import type { Milliseconds } from '../../schemas/plain/duration';

/** Runs work at an interval, and skips a run while the previous one is still under way. */
export class Repeater {
  readonly #timers: NodeJS.Timeout[] = [];

  /** The returned function runs the work at once. */
  every(ms: Milliseconds, work: () => unknown, report: (error: unknown) => void): () => Promise<void> {
    let busy = false;
    const turn = async (): Promise<void> => {
      if (busy) return;
      busy = true;
      await Promise.resolve().then(work).catch(report);
      busy = false;
    };
    this.#timers.push(setInterval(() => void turn(), ms));
    return turn;
  }

  stop = (): void => this.#timers.forEach(clearInterval);
}
