import { EventEmitter } from 'node:events';
import type { Request } from '../core/history/perform';
import type { Step } from '../core/history/step';
import { Refusal } from '../core/refusal';
import type { World } from '../core/scene';
import { nextDue } from '../core/show/advance';
import { apply } from '../core/show/apply';
import { copyOf } from '../core/show/copy';
import { emptyShow } from '../core/show/defaults';
import type { Command } from '../schemas/commands';
import type { Patch, ShowSummary } from '../schemas/events';
import { ID } from '../schemas/plain/names';
import type { Instant, Show } from '../schemas/state';
import type { Clock } from './clock';
import { createScheduler, type Scheduler } from './scheduler';
import { ShowQueue, type Applied } from './show-queue';
import type { Store } from './store/store';
import type { Typesetter } from './text/typesetter';

interface Events {
  patch: [show: string, patch: Patch];
  /** The whole show is new to its pages, or gone. */
  snapshot: [id: string, show: Show | null];
  /** After any commit, and for a new show. */
  changed: [show: Show];
  listChanged: [];
  /** Due work failed, and will be tried again. */
  trouble: [error: unknown];
}

const RETRY_MS = 1_000;

/** Every show on this server, loaded when first asked for. All transports end in `dispatch`. */
export class Shows extends EventEmitter<Events> {
  readonly #queues = new Map<string, ShowQueue>();
  readonly #scheduler: Scheduler;
  readonly #timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone || 'UTC';

  constructor(
    private readonly store: Store,
    private readonly typesetter: Typesetter,
    private readonly clock: Clock,
  ) {
    super();
    this.#scheduler = createScheduler(clock, (id) => void this.#advance(id));
  }

  now = (): Instant => Math.floor(this.clock());

  /** Does what came due while the server was down, and plans the rest. */
  async start(): Promise<void> {
    for (const { id, dueAt } of await this.store.list()) {
      if (dueAt !== null && dueAt <= this.now()) await this.#advance(id);
      else this.#scheduler.plan(id, dueAt);
    }
  }

  stop(): void {
    this.#scheduler.stop();
  }

  async list(): Promise<ShowSummary[]> {
    return (await this.store.list()).map(({ id, name, deletedAt }) => ({ id, name, deletedAt }));
  }

  /** For a caller that must read the show and subscribe to it with no commit in between. */
  async open(id: string): Promise<{ readonly show: Show } | undefined> {
    return this.#queue(id);
  }

  async read(id: string): Promise<Show> {
    return (await this.#required(id)).show;
  }

  async dispatch(id: string, request: Request): Promise<Applied> {
    return (await this.#required(id)).dispatch(request);
  }

  /** Stores a new show, empty or a copy of another, together with what the commands put in it. */
  async create(id: string, commands: Command[], sourceId?: string): Promise<Show> {
    const source = sourceId === undefined ? undefined : await this.read(sourceId);
    const world = await this.#worldFor(source ?? emptyShow(id));
    const { show, entries } = apply(source ? copyOf(source, id, world) : emptyShow(id), commands, world);
    const dueAt = nextDue(show);
    if (!(await this.store.create({ show, entries, dueAt }))) {
      const binned = (await this.#queue(id))?.show.deletedAt
        ? ' in the bin; restore it, or erase it for good'
        : '';
      throw new Refusal('conflict', `There is already a show "${id}"${binned}`, 'id');
    }
    this.#scheduler.plan(id, dueAt);
    this.emit('snapshot', id, show);
    this.emit('changed', show);
    this.emit('listChanged');
    return show;
  }

  async restore(id: string): Promise<Show> {
    return (
      await (await this.#binned(id)).dispatch({ commands: [{ type: 'show.bin', deleted: false }], by: null })
    ).after;
  }

  async erase(id: string): Promise<void> {
    await this.#binned(id);
    await this.store.erase(id);
    this.#queues.delete(id);
    this.emit('snapshot', id, null);
    this.emit('listChanged');
  }

  #worldFor = async (show: Show, step?: Step): Promise<World> => {
    const returning = step?.assets?.displaced.flatMap(({ entry }) => entry ?? []) ?? [];
    const fonts = [...show.assets, ...returning]
      .filter(({ kind }) => kind === 'font')
      .map(({ hash }) => hash);
    const replaced = step?.assets?.edited.map(([, { hash }]) => String(hash?.before)) ?? [];
    await this.typesetter.prepare([...fonts, ...replaced]);
    return { now: this.now(), timeZone: this.#timeZone, measure: this.typesetter.measure };
  };

  async #advance(id: string): Promise<void> {
    try {
      const queue = await this.#queue(id);
      await queue?.dispatch({ commands: [{ type: 'show.advance' }], by: null });
      if (queue) this.#scheduler.plan(id, nextDue(queue.show));
    } catch (error) {
      this.emit('trouble', error);
      this.#scheduler.plan(id, this.now() + RETRY_MS);
    }
  }

  async #required(id: string): Promise<ShowQueue> {
    const queue = await this.#queue(id);
    if (!queue) throw new Refusal('missing', `There is no show "${id.slice(0, 64)}"`, 'show');
    if (queue.show.deletedAt !== null)
      throw new Refusal('missing', `The show "${id}" is in the bin; restore it first`, 'show');
    return queue;
  }

  async #binned(id: string): Promise<ShowQueue> {
    const queue = await this.#queue(id);
    if (!queue?.show.deletedAt)
      throw new Refusal('missing', `There is no show "${id.slice(0, 64)}" in the bin`, 'show');
    return queue;
  }

  async #queue(id: string): Promise<ShowQueue | undefined> {
    const show = this.#queues.has(id) || !ID.test(id) ? undefined : await this.store.load(id);
    if (show && !this.#queues.has(id)) this.#queues.set(id, this.#newQueue(show));
    return this.#queues.get(id);
  }

  #newQueue(loaded: Show): ShowQueue {
    const listingOf = ({ settings, deletedAt }: Show) => `${deletedAt} ${settings.name}`;
    let listing = listingOf(loaded);
    return new ShowQueue(loaded, {
      store: this.store,
      worldFor: this.#worldFor,
      reloaded: (show) => this.emit('snapshot', show.id, show),
      committed: ({ show, patches, dueAt }) => {
        for (const patch of patches) this.emit('patch', show.id, patch);
        this.#scheduler.plan(show.id, dueAt);
        this.emit('changed', show);
        if (listing !== listingOf(show)) this.emit('listChanged');
        listing = listingOf(show);
      },
    });
  }
}
