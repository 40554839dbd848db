import { nextTimedEvent } from '../../core/as-run/timed-events';
import type { World } from '../../core/context';
import { perform, stepWanted, type Request, type RequestOutcome } from '../../core/history/perform';
import type { Step } from '../../core/history/step';
import { diff } from '../../core/patch/diff';
import { Refusal } from '../../core/refusal';
import { nextDue } from '../../core/show/advance';
import { earliest } from '../../core/time/earliest';
import type { Patch } from '../../schemas/events';
import { SECOND, type Instant } from '../../schemas/plain/duration';
import type { Show } from '../../schemas/state';
import type { Receipt } from '../store/receipts';
import type { Commit, Head } from '../store/shows';
import type { Store } from '../store/store';

export interface Applied {
  before: Show;
  after: Show;
  reverted?: RequestOutcome['reverted'];
  commanded?: RequestOutcome['commanded'];
  /** Where its key was spent before, and so nothing was done: what was answered then. */
  replay?: Receipt;
}

export interface Order extends Request {
  /** The order is carried out only at one of these revisions. */
  revisions?: number[];
  /** Sees the show as the order finds it, and may throw a refusal. */
  precondition?: (show: Show) => void;
  /** The order is carried out only once for its key. */
  once?: { key: string; request: string; receiptOf: (applied: Applied) => Receipt };
  /** The order is carried out only while this node holds the show's lease. */
  leaseHolder?: string;
}

interface Job {
  /** A job without an order only waits until the queue is level with the store. */
  order: Order | undefined;
  resolve: (applied: Applied) => void;
  reject: (error: unknown) => void;
}

export interface QueueParts {
  store: Pick<Store, 'database' | 'shows' | 'receipts'>;
  /** Gives the world as it is now, ready to measure with any font that the show, a step or the commands may need. */
  worldFor: (show: Show, step?: Step, commands?: Order['commands']) => Promise<World>;
  /** Called with each commit once it is on disk, and before its callers hear. */
  committed: (commit: Commit, deliveries: number) => void;
  /** Called with what another node did: patches where they are to be had, and no head if it erased the show. */
  overtaken: (head: Head | undefined, patches?: Patch[]) => void;
}

export const dueOf = (show: Show, loggedAt: Instant): Instant | null =>
  earliest(nextDue(show), nextTimedEvent(show, loggedAt));

/** The one road for every change to a show: apply, store, broadcast, answer, in one order. */
export class ShowQueue {
  #waiting: Job[] = [];
  #leaseHolder: string | null = null;
  busy = false;

  constructor(
    /** As it is on disk. Nobody sees a state that is not. */
    public head: Head,
    private readonly parts: QueueParts,
  ) {}

  get show(): Show {
    return this.head.show;
  }

  dispatch(order?: Order): Promise<Applied> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ order, resolve, reject });
      if (this.busy) return;
      this.busy = true;
      // Requests that were read in this turn of the event loop join the same commit.
      setImmediate(() => void this.#drain());
    });
  }

  async #drain(): Promise<void> {
    while (this.#waiting.length > 0) {
      const jobs = this.#waiting.splice(0);
      try {
        // An order that is refused or changes nothing never meets the revision check, so it must not see a stale show.
        if (this.parts.store.database.shared) await this.#catchUp();
        while (!(await this.#commit(jobs))) await this.#catchUp();
      } catch (error) {
        // The waiting jobs are refused too, since each would wait for the same failure.
        for (const { reject } of [...jobs, ...this.#waiting.splice(0)]) reject(error);
      }
    }
    this.busy = false;
  }

  async #replay({ once }: Order, commit: Commit): Promise<Receipt | undefined> {
    const { store } = this.parts;
    const spent =
      once && (commit.receipts.get(once.key) ?? (await store.receipts.find(this.show.id, once.key)));
    if (spent && spent.request !== once.request)
      throw new Refusal('key-reused', 'This Idempotency-Key was used for another request; send a new one');
    return spent;
  }

  /** Adds one order to a commit that is being put together. */
  async #stage(order: Order | undefined, commit: Commit): Promise<Applied> {
    const { show: before, loggedAt, lastEntry } = commit.head;
    const replay = order?.once && (await this.#replay(order, commit));
    if (!order || replay) return { before, after: before, replay };
    order.precondition?.(before);
    if (order.revisions && !order.revisions.includes(before.revision))
      throw new Refusal(
        'outdated',
        `The show has changed since it was read; it is at revision ${before.revision}`,
      );
    if (order.leaseHolder && order.leaseHolder !== this.#leaseHolder)
      throw new Refusal('unavailable', 'Another node has taken over the polling of this show');

    const wanted = stepWanted(before, order);
    const step =
      wanted && (commit.steps.get(wanted.id) ?? (await this.parts.store.shows.step(before.id, wanted.id)));
    const world = await this.parts.worldFor(before, step, order.commands);
    // Another node's clock may be a little ahead of this one's.
    const now = loggedAt - world.now < SECOND ? Math.max(loggedAt, world.now) : world.now;
    const { show, entries, saved, reverted, commanded } = perform(
      before,
      loggedAt,
      order,
      { ...world, now },
      step,
    );
    const changes = diff(before, show);
    const after = changes.length > 0 ? { ...show, revision: before.revision + 1 } : before;
    const applied = { before, after, reverted, commanded };

    if (order.once) commit.receipts.set(order.once.key, order.once.receiptOf(applied));
    if (changes.length > 0) commit.patches.push({ revision: after.revision, changes });
    if (saved) commit.steps.set(saved.id, saved.step);
    entries.forEach((entry, index) => commit.entries.push({ id: lastEntry + index + 1, ...entry }));
    commit.head = { ...commit.head, show: after, loggedAt: now, lastEntry: lastEntry + entries.length };
    commit.leaseHolder ??= order.leaseHolder;
    return applied;
  }

  /** False when another writer got there first, and the jobs must be applied again. */
  async #commit(jobs: Job[]): Promise<boolean> {
    const commit: Commit = {
      head: this.head,
      patches: [],
      entries: [],
      steps: new Map(),
      receipts: new Map(),
    };
    const answers: (() => void)[] = [];
    for (const { order, resolve, reject } of jobs) {
      answers.push(
        await this.#stage(order, commit).then(
          (applied) => () => resolve(applied),
          (error: unknown) => () => reject(error),
        ),
      );
    }
    const { head, patches, entries, receipts } = commit;
    if (head !== this.head) head.dueAt = dueOf(head.show, head.loggedAt);
    const wasDue = (this.head.dueAt ?? Infinity) <= head.loggedAt && head !== this.head;
    if (patches.length + entries.length + receipts.size > 0 || wasDue) {
      const saved = await this.parts.store.shows.commit(commit);
      if (!saved) return false;
      this.head = saved.head;
      this.parts.committed(commit, saved.deliveries);
    }
    for (const answer of answers) answer();
    return true;
  }

  async #catchUp(): Promise<void> {
    const known = this.head;
    const stored = await this.parts.store.shows.since(known);
    if (!stored) {
      this.parts.overtaken(undefined);
      throw new Refusal('missing', `There is no show "${known.show.id}"`, 'show');
    }
    this.head = stored.head;
    this.#leaseHolder = stored.leaseHolder;
    if (stored.patches?.length !== 0 || stored.head.lastEntry !== known.lastEntry)
      this.parts.overtaken(stored.head, stored.patches);
  }
}
