import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { Refusal } from '../../core/refusal';
import { SECOND } from '../../schemas/plain/duration';
import type { Postgres } from '../store/postgres/driver';

const MOST_TRIES = 45;

/** Asks a show's lease holder to poll a source now. News can be lost and a node can die, so it asks each second. */
export class RefreshRequests {
  readonly #answers = new EventEmitter();
  readonly #running = new Set<string>();

  constructor(private readonly database: Postgres) {}

  /** False as soon as this node turns out to be the lease holder. */
  async ask(show: string, source: string, holdsLease: () => Promise<boolean>): Promise<boolean> {
    const id = randomUUID();
    for (let asked = 0; asked < MOST_TRIES; asked++) {
      if (await holdsLease()) return false;
      const answered = once(this.#answers, id, { signal: AbortSignal.timeout(SECOND) }).catch(
        () => undefined,
      );
      this.database.announce({ kind: 'refresh', show, source, errand: id });
      if (await answered) return true;
    }
    throw new Refusal('unavailable', 'The node that polls this source did not answer');
  }

  async run(id: string, work: () => Promise<unknown>): Promise<void> {
    if (this.#running.has(id)) return;
    this.#running.add(id);
    await work().finally(() => this.#running.delete(id));
    this.database.announce({ kind: 'refreshed', errand: id });
  }

  answered(id: string): void {
    this.#answers.emit(id);
  }
}
