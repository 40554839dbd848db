import { nextTimedEvent } from '../../core/as-run/timed-events';
import type { World } from '../../core/context';
import { perform, stepWanted } from '../../core/history/perform';
import type { Request, RequestOutcome } from '../../core/history/request';
import { diff } from '../../core/patch/diff';
import { Refusal } from '../../core/refusal';
import { nextDue } from '../../core/show/advance';
import { earliest } from '../../core/time/earliest';
import type { Patch } from '../../schemas/events';
import { SECOND, type Instant } from '../../schemas/plain/duration';
import type { Show } from '../../schemas/state';
import { isLarge } from '../encoding/large-json';
import type { Receipt } from '../store/receipts';
import type { Commit, Head } from '../store/shows';
import type { Store } from '../store/store';
import { fontsNeeded } from '../text/fonts-needed';
import { Shaping, type KnownWidth } from '../text/shaping';
import { letTakesPass } from '../time/slices';
import { requireNothingShown, requireOutOfBin, requireSameShow } from './meanwhile';
import { Sidings } from './sidings';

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
  /** The order is refused if this comes to hold before it can be saved. */
  hasExpired?: () => boolean;
  /** Orders with the same caller are carried out in the order sent. It is `by.id` where left out. */
  caller?: string | object;
}

interface Job {
  /** A job without an order only waits until the queue is level with the store. */
  order: Order | undefined;
  caller: unknown;
  shaping: Shaping;
  /** The uploaded fonts that its last attempt could measure with. */
  fonts?: string[];
  /** Set once it has stood aside: the show as it first found it, and the count of clears then. */
  found?: { head: Head; clears: number };
  resolve: (applied: Applied) => void;
  reject: (error: unknown) => void;
}

export interface QueueParts {
  store: Pick<Store, 'database' | 'shows' | 'receipts'>;
  /** Gives the world as it is now, ready to measure with these uploaded fonts. */
  worldFor: (show: Show, fonts: string[]) => Promise<World>;
  /** Keeps uploaded fonts loaded while some work goes on outside the queue. */
  withFonts: (fonts: string[], work: () => Promise<void>) => Promise<void>;
  knownWidth?: KnownWidth;
  /** Called with each commit once it is on disk, and before its callers hear. */
  committed: (commit: Commit, deliveries: number) => void;
  /** Called with what another node did: patches where they are to be had, and no head if it erased the show. */
  overtaken: (head: Head | undefined, patches?: Patch[]) => void;
}

export const dueOf = (show: Show, loggedAt: Instant): Instant | null =>
  earliest(nextDue(show), nextTimedEvent(show, loggedAt));

/** An undo or redo that waits must not take back a change that has passed it meanwhile. */
const heldToStep = (order: Order, step: number): Order => ({
  ...order,
  commands: order.commands.map((command) =>
    command.type === 'show.undo' || command.type === 'show.redo' ? { ...command, step } : command,
  ),
});

/** The one road for every change to a show: apply, store, broadcast, answer, in one order. */
export class ShowQueue {
  #waiting: Job[] = [];
  #leaseHolder: string | null = null;
  #draining = false;
  /** How many times Clear all has been carried out here. */
  #clears = 0;
  /** Orders whose texts are being shaped. */
  readonly #sidings = new Sidings<Job>(() => this.#wake());

  constructor(
    /** As it is on disk. Nobody sees a state that is not. */
    public head: Head,
    private readonly parts: QueueParts,
  ) {}

  get show(): Show {
    return this.head.show;
  }

  get busy(): boolean {
    return this.#draining || !this.#sidings.isEmpty;
  }

  dispatch(order?: Order): Promise<Applied> {
    return new Promise((resolve, reject) => {
      const caller = order?.caller ?? order?.by?.id ?? {};
      this.#waiting.push({ order, caller, shaping: new Shaping(this.parts.knownWidth), resolve, reject });
      this.#wake();
    });
  }

  /** Resolves once every order that it has taken is answered. */
  async finish(): Promise<void> {
    do {
      await this.#sidings.ready();
      await this.dispatch();
    } while (!this.#sidings.isEmpty);
  }

  #wake(): void {
    if (this.#draining) return;
    this.#draining = true;
    // Requests that were read in this turn of the event loop join the same commit.
    setImmediate(() => void this.#drain());
  }

  async #drain(): Promise<void> {
    for (let jobs; (jobs = [...this.#sidings.release(), ...this.#waiting.splice(0)]).length > 0;) {
      try {
        // An order that is refused or changes nothing never meets the revision check, so it must not see a stale show.
        if (this.parts.store.database.shared) await this.#catchUp();
        while (!(await this.#commit(jobs))) await this.#catchUp();
      } catch (error) {
        // The waiting jobs are refused too, since each would wait for the same failure.
        for (const { reject } of [...jobs, ...this.#waiting.splice(0)]) reject(error);
      }
    }
    this.#draining = false;
  }

  async #replay({ once }: Order, commit: Commit): Promise<Receipt | undefined> {
    const { store } = this.parts;
    const spent =
      once && (commit.receipts.get(once.key) ?? (await store.receipts.find(this.show.id, once.key)));
    if (spent && spent.request !== once.request)
      throw new Refusal('key-reused', 'This Idempotency-Key was used for another request; send a new one');
    return spent;
  }

  /** Adds one order to a commit that is being put together; or gives undefined, if its texts must be shaped first. */
  async #stage(job: Job, commit: Commit): Promise<Applied | undefined> {
    const { order, shaping } = job;
    const { show: before, loggedAt, lastEntry } = commit.head;
    const replay = order?.once && (await this.#replay(order, commit));
    if (!order || replay) return { before, after: before, replay };
    requireOutOfBin(commit.head, order.commands);
    if (job.found) requireSameShow(job.found.head, commit.head, order.commands);
    if (order.hasExpired?.())
      throw new Refusal('unavailable', 'This would have come late, so it was not carried out');
    order.precondition?.(before);
    if (order.revisions && !order.revisions.includes(before.revision))
      throw new Refusal(
        'outdated',
        `The show has changed since it was read; it is at revision ${before.revision}`,
      );
    if (order.leaseHolder && order.leaseHolder !== this.#leaseHolder)
      throw new Refusal('unavailable', 'Another node has taken over the polling of this show');

    // It has only just been parsed and checked, which took long too.
    if (isLarge(order.commands)) await letTakesPass();
    const wanted = stepWanted(before, order);
    const step =
      wanted && (commit.steps.get(wanted.id) ?? (await this.parts.store.shows.step(before.id, wanted.id)));
    job.fonts = fontsNeeded(before, order.commands, step);
    const world = await this.parts.worldFor(before, job.fonts);
    // Another node's clock may be a little ahead of this one's.
    const now = loggedAt - world.now < SECOND ? Math.max(loggedAt, world.now) : world.now;

    const outcome = shaping.attempt({ ...world, now }, (own) => perform(before, loggedAt, order, own, step));
    if (!outcome) {
      if (wanted && order.group === undefined) job.order = heldToStep(order, wanted.id);
      job.found ??= { head: commit.head, clears: this.#clears };
      return undefined;
    }
    if (order.by && job.found && job.found.clears !== this.#clears) requireNothingShown(outcome);
    if (order.commands.some(({ type }) => type === 'show.clear')) this.#clears++;
    const { show, entries, saved, reverted, commanded } = outcome;
    const changes = diff(before, show);
    const after = changes.length > 0 ? { ...show, revision: before.revision + 1 } : before;
    const applied = { before, after, reverted, commanded };

    if (order.once) commit.receipts.set(order.once.key, order.once.receiptOf(applied));
    if (changes.length > 0) commit.patches.push({ revision: after.revision, changes, at: now });
    if (saved) commit.steps.set(saved.id, saved.step);
    entries.forEach((entry, index) => commit.entries.push({ id: lastEntry + index + 1, ...entry }));
    commit.head = { ...commit.head, show: after, loggedAt: now, lastEntry: lastEntry + entries.length };
    commit.leaseHolder ??= order.leaseHolder;
    if (order.hasExpired) (commit.expiries ??= []).push(order.hasExpired);
    return applied;
  }

  /** Gives what is to be done for each job once the commit is saved. */
  async #stageAll(jobs: Job[], commit: Commit): Promise<(() => void)[]> {
    const answers: (() => void)[] = [];
    const held = new Set<unknown>();
    for (const job of jobs) {
      if (held.has(job.caller) || this.#sidings.holds(job.caller)) {
        answers.push(() => this.#sidings.follow(job));
        continue;
      }
      try {
        const applied = await this.#stage(job, commit);
        if (!applied) held.add(job.caller);
        answers.push(() => (applied ? job.resolve(applied) : this.#setAside(job)));
      } catch (error) {
        answers.push(() => job.reject(error));
      }
    }
    return answers;
  }

  #setAside(job: Job): void {
    // A text that cannot be shaped fails again in the last attempt, and its caller hears of it then.
    this.#sidings.open(
      job,
      this.parts.withFonts(job.fonts ?? [], () => job.shaping.shapeMissing()).catch(() => undefined),
    );
  }

  /** False when another writer got there first or an order has expired, and the jobs must be applied again. */
  async #commit(jobs: Job[]): Promise<boolean> {
    const commit: Commit = {
      head: this.head,
      patches: [],
      entries: [],
      steps: new Map(),
      receipts: new Map(),
    };
    const answers = await this.#stageAll(jobs, commit);
    const { head, patches, entries, receipts } = commit;
    if (head !== this.head) head.dueAt = dueOf(head.show, head.loggedAt);
    const wasDue = (this.head.dueAt ?? Infinity) <= head.loggedAt && head !== this.head;
    if (patches.length + entries.length + receipts.size > 0 || wasDue) {
      // Working out a large change, saving it and sending it each take long.
      const large = isLarge(patches);
      if (large) await letTakesPass();
      const saved = await this.parts.store.shows.commit(commit);
      if (!saved) return false;
      if (large) await letTakesPass();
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
