import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { Refusal } from '../../core/refusal';
import { MINUTE, SECOND, type Instant } from '../../schemas/plain/duration';
import type { Errand, ErrandResult } from '../obs/errand';
import type { News } from '../store/database';
import type { Postgres } from '../store/postgres/driver';
import type { Clock } from '../time/clock';

const REPEAT_MS = 250;

/** An errand that was begun at the last moment may take this long to end. */
const GRACE_MS = 3 * SECOND;

type Asked = Extract<News, { kind: 'obs-errand' }>;
type Done = Extract<News, { kind: 'obs-done' }>;

/** Has a show's lease holder do something in OBS. News can be lost, so it is asked again and again, and does it once. */
export class ObsErrands {
  readonly #answers = new EventEmitter<Record<string, [Done]>>();
  /** Undefined for one that is still under way. */
  readonly #taken = new Map<string, Done | undefined>();

  constructor(
    private readonly database: Postgres,
    private readonly clock: Clock,
  ) {}

  /** Undefined as soon as this node turns out to be the lease holder. */
  async ask(show: string, errand: Errand, until: Instant, holdsLease: () => Promise<boolean>) {
    const id = randomUUID();
    const done = new AbortController();
    let answer: Done | undefined;
    const answered = once(this.#answers, id, { signal: done.signal }).then(
      ([given]) => (answer = given as Done),
      () => undefined,
    );
    try {
      while (!answer && this.clock() < until + GRACE_MS) {
        if (await holdsLease()) return undefined;
        this.database.announce({ kind: 'obs-errand', id, show, errand, until });
        await Promise.race([answered, new Promise((resolve) => setTimeout(resolve, REPEAT_MS))]);
      }
    } finally {
      done.abort();
    }
    if (!answer) throw new Refusal('unavailable', 'The node that is connected to OBS did not answer');
    if (answer.refusal) throw new Refusal(answer.refusal.reason, answer.refusal.detail, answer.refusal.field);
    return { result: answer.result ?? null };
  }

  async run({ id, until }: Asked, work: () => Promise<ErrandResult>): Promise<void> {
    if (!this.#taken.has(id)) {
      if (this.clock() > until) return;
      this.#taken.set(id, undefined);
      setTimeout(() => this.#taken.delete(id), MINUTE).unref();
      const outcome = await work().then(
        (result) => ({ result }),
        (error: unknown) => {
          if (!(error instanceof Refusal)) throw error;
          return { refusal: { reason: error.reason, detail: error.message, field: error.field } };
        },
      );
      this.#taken.set(id, { kind: 'obs-done', id, ...outcome });
    }
    const done = this.#taken.get(id);
    if (done) this.database.announce(done);
  }

  answered(done: Done): void {
    this.#answers.emit(done.id, done);
  }
}
