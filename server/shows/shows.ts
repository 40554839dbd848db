import { EventEmitter } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import type { World } from '../../core/context';
import { usesScriptFonts } from '../../core/look/script-fonts';
import { Refusal } from '../../core/refusal';
import { apply } from '../../core/show/apply';
import { copyOf } from '../../core/show/copy';
import { emptyShow } from '../../core/show/defaults';
import type { Command } from '../../schemas/commands/table';
import type { Patch, ShowSummary } from '../../schemas/events';
import type { Instant } from '../../schemas/plain/duration';
import type { Logged, Show } from '../../schemas/state';
import type { Head } from '../store/shows';
import type { Store } from '../store/store';
import { fontsNeeded } from '../text/fonts-needed';
import { Shaping } from '../text/shaping';
import type { Typesetter } from '../text/typesetter';
import type { Clock } from '../time/clock';
import { createScheduler, type Scheduler } from '../time/scheduler';
import { serverTimeZone } from '../time/time-zone';
import { ShowCache } from './cache';
import { Past } from './past';
import { dueOf, ShowQueue, type Applied, type Order } from './queue';

interface Events {
  patch: [show: string, patch: Patch];
  /** The whole show is new to its pages, or gone. It had come to be so by `at`. */
  snapshot: [id: string, show: Show | null, at: Instant];
  /** A change is saved, and its patches are about to be sent. */
  patching: [show: Show];
  /** After any change to its state, and for a new show. */
  changed: [show: Show];
  /** The log has grown: by these entries, or by some that another node wrote. */
  logged: [show: string, entries?: Logged[]];
  /** There are webhooks to send. */
  deliveries: [];
  /** With `here`, it was this node that changed it. */
  listChanged: [here: boolean];
  /** Due work failed, and will be tried again. */
  trouble: [error: unknown];
}

const RETRY_MS = 1_000;

const listingOf = ({ settings, deletedAt }: Show): string => `${deletedAt} ${settings.name}`;

/** Every show on this server. All transports end in `dispatch`. */
export class Shows extends EventEmitter<Events> {
  readonly cache = new ShowCache((id, known) => this.#load(id, known));
  readonly past = new Past(() => this.now());

  #closed = false;
  readonly scheduler: Scheduler;

  constructor(
    private readonly store: Store,
    private readonly typesetter: Typesetter,
    private readonly clock: Clock,
  ) {
    super();
    this.scheduler = createScheduler(clock, (id) => void this.advance(id));
  }

  now = (): Instant => Math.floor(this.clock());

  /** Does what came due while the server was down, and plans the rest. */
  async start(): Promise<void> {
    for (const { id, dueAt } of await this.store.shows.list()) {
      if (dueAt !== null && dueAt <= this.now()) await this.advance(id);
      else this.scheduler.plan(id, dueAt);
    }
  }

  /** Refuses new orders, and waits until those that it has taken are saved and answered. */
  async close(): Promise<void> {
    this.#closed = true;
    await Promise.allSettled(
      [...this.cache.queues.values()].filter(({ busy }) => busy).map((queue) => queue.finish()),
    );
    await setImmediate();
  }

  async list(): Promise<ShowSummary[]> {
    return (await this.store.shows.list()).map(({ id, name, deletedAt }) => ({ id, name, deletedAt }));
  }

  /** For a caller that must read the show and subscribe to it with no commit in between. It may lag another node. */
  async open(id: string): Promise<{ readonly head: Head } | undefined> {
    return this.cache.get(id);
  }

  /** Brings in what other nodes have done to a show, if it matters here. */
  async catchUp(id: string): Promise<void> {
    const queue = await this.cache.peek(id);
    await queue?.dispatch().catch((error: Refusal) => error.reason === 'missing' || Promise.reject(error));
  }

  /** With all that any node has acknowledged. */
  async read(id: string): Promise<Show> {
    return (await this.#required(id, true)).show;
  }

  async dispatch(id: string, order: Order): Promise<Applied> {
    if (this.#closed) throw new Refusal('unavailable', 'Nothing was changed, because Strapline is stopping');
    const known = this.cache.queues.get(id)?.show.deletedAt === null;
    return (await this.#required(id, !known)).dispatch(order);
  }

  /** Stores a new show, empty or a copy of another, together with what the commands put in it. */
  async create(id: string, commands: Command[], sourceId?: string): Promise<Show> {
    const source = sourceId === undefined ? undefined : await this.read(sourceId);
    const { fonts, knownWidth } = this.typesetter;
    const world = this.#world();
    const { show, entries } = await fonts.during(fontsNeeded(source ?? emptyShow(id), commands), () =>
      new Shaping(knownWidth).carryOut(world, (own) =>
        apply(source ? copyOf(source, id, own) : emptyShow(id), commands, own),
      ),
    );
    const { now } = world;
    const head = { show, createdAt: now, lastEntry: entries.length, loggedAt: now, dueAt: dueOf(show, now) };
    const numbered = entries.map((entry, index) => ({ id: index + 1, ...entry }));
    if (!(await this.store.shows.create(head, numbered))) throw await this.taken(id);
    this.scheduler.plan(id, head.dueAt);
    if (this.cache.queues.has(id)) await this.catchUp(id);
    // In a cluster, another node may have changed it already.
    else await this.cache.get(id, this.store.database.shared ? undefined : head);
    this.emit('changed', show);
    this.emit('listChanged', true);
    return show;
  }

  async taken(id: string): Promise<Refusal> {
    const binned = (await this.cache.get(id))?.show.deletedAt
      ? ' in the bin; restore it, or erase it for good'
      : '';
    return new Refusal('conflict', `There is already a show "${id}"${binned}`, 'id');
  }

  async restore(id: string): Promise<Show> {
    const queue = await this.binned(id);
    return (await queue.dispatch({ commands: [{ type: 'show.bin', deleted: false }], by: null })).after;
  }

  async erase(id: string): Promise<void> {
    await this.binned(id);
    await this.store.shows.erase(id);
    this.#gone(id);
    this.emit('listChanged', true);
  }

  async binned(id: string): Promise<ShowQueue> {
    if (this.store.database.shared) await this.catchUp(id);
    const queue = await this.cache.get(id);
    if (!queue?.show.deletedAt)
      throw new Refusal('missing', `There is no show "${id.slice(0, 64)}" in the bin`, 'show');
    return queue;
  }

  /** Does a show's due work. If other nodes try too, the store's revision check lets one of them. */
  async advance(id: string): Promise<void> {
    try {
      const queue = await this.cache.get(id);
      await queue?.dispatch({ commands: [{ type: 'show.advance' }], by: null });
      if (queue) this.scheduler.plan(id, queue.head.dueAt);
    } catch (error) {
      this.emit('trouble', error);
      this.scheduler.plan(id, this.now() + RETRY_MS);
    }
  }

  #world(): World {
    return { now: this.now(), timeZone: serverTimeZone, measure: this.typesetter.measure };
  }

  #worldFor = async (show: Show, fonts: string[]): Promise<World> => {
    await this.typesetter.fonts.hold(show.id, fonts);
    return this.#world();
  };

  async #required(id: string, level: boolean): Promise<ShowQueue> {
    if (level && this.store.database.shared) await this.catchUp(id);
    const queue = await this.cache.get(id);
    if (!queue) throw new Refusal('missing', `There is no show "${id.slice(0, 64)}"`, 'show');
    if (queue.show.deletedAt !== null)
      throw new Refusal('missing', `The show "${id}" is in the bin; restore it first`, 'show');
    return queue;
  }

  async #load(id: string, known?: Head): Promise<void> {
    const loaded = known ?? (await this.store.shows.load(id));
    if (!loaded) return;
    let listing = listingOf(loaded.show);
    const tell = (head: Head, given: Patch[] | undefined, here: boolean): void => {
      const { show } = head;
      const at = this.#reachedBy(head);
      // The store keeps no time for a patch, so another node's has that of the last commit.
      const patches = given?.map((patch) => ({ at, ...patch }));
      this.past.add(head, at, patches);
      if (patches?.length) this.emit('patching', show);
      for (const patch of patches ?? []) this.emit('patch', id, patch);
      if (!patches) this.emit('snapshot', id, show, at);
      if (patches?.length !== 0) this.emit('changed', show);
      if (listing !== listingOf(show)) this.emit('listChanged', here);
      listing = listingOf(show);
    };
    const queue = new ShowQueue(loaded, {
      store: this.store,
      worldFor: this.#worldFor,
      withFonts: (fonts, work) => this.typesetter.fonts.during(fonts, work),
      knownWidth: this.typesetter.knownWidth,
      committed: ({ head, patches, entries }, deliveries) => {
        tell(head, patches, true);
        this.scheduler.plan(id, head.dueAt);
        if (entries.length > 0) this.emit('logged', id, entries);
        if (deliveries > 0) this.emit('deliveries');
      },
      overtaken: (head, patches) => {
        if (!head) return this.#gone(id);
        tell(head, patches, false);
        this.emit('logged', id);
      },
    });
    this.cache.queues.set(id, queue);
    this.past.begin(loaded, this.#reachedBy(loaded));
    // Pages may have been waiting for it to be created, or for the database to come back.
    this.emit('snapshot', id, loaded.show, this.#reachedBy(loaded));
    this.#correctWidths(queue);
  }

  /** No change of the show is later than this. */
  #reachedBy({ loggedAt }: Head): Instant {
    return Math.min(loggedAt, this.now());
  }

  /** The show may have been stored by a Strapline that lacked a font. Nothing changes where the widths are right. */
  #correctWidths(queue: ShowQueue): void {
    const { graphics, variables } = queue.show;
    if (this.#closed || !usesScriptFonts([graphics, variables])) return;
    queue
      .dispatch({ commands: [{ type: 'show.remeasure' }], by: null })
      .catch((error: unknown) => this.emit('trouble', error));
  }

  #gone(id: string): void {
    this.cache.queues.delete(id);
    this.past.drop(id);
    this.emit('snapshot', id, null, this.now());
  }
}
