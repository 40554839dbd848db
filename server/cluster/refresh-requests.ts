import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { Refusal } from '../../core/refusal';
import { SECOND } from '../../schemas/plain/duration';
import type { Postgres } from '../store/postgres/driver';

const ASKINGS = 45;

/** Asks the node that keeps a show to poll a source now. News can be lost and a keeper can die, so it asks each second. */
export class Errands {
  readonly #answers = new EventEmitter();
  readonly #doing = new Set<string>();

  constructor(private readonly database: Postgres) {}

  /** False as soon as this node turns out to be the keeper. */
  async ask(show: string, source: string, isKeeper: () => Promise<boolean>): Promise<boolean> {
    const errand = randomUUID();
    for (let asked = 0; asked < ASKINGS; asked++) {
      if (await isKeeper()) return false;
      const answered = once(this.#answers, errand, { signal: AbortSignal.timeout(SECOND) }).catch(
        () => undefined,
      );
      this.database.announce({ kind: 'refresh', show, source, errand });
      if (await answered) return true;
    }
    throw new Refusal('unavailable', 'The node that polls this source did not answer');
  }

  async run(errand: string, work: () => Promise<unknown>): Promise<void> {
    if (this.#doing.has(errand)) return;
    this.#doing.add(errand);
    await work().finally(() => this.#doing.delete(errand));
    this.database.announce({ kind: 'refreshed', errand });
  }

  answered(errand: string): void {
    this.#answers.emit(errand);
  }
}
