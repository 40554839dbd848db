import { EventEmitter } from 'node:events';
import { Refusal } from '../core/refusal';
import type { World } from '../core/scene';
import { nextDue } from '../core/show/advance';
import { apply } from '../core/show/apply';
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
  /** The whole show is new to its pages. */
  snapshot: [show: Show];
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
    return (await this.store.list()).map(({ id, name }) => ({ id, name }));
  }

  /** For a caller that must read the show and subscribe to it with no commit in between. */
  async open(id: string): Promise<{ readonly show: Show } | undefined> {
    return this.#queue(id);
  }

  async read(id: string): Promise<Show> {
    return (await this.#required(id)).show;
  }

  async dispatch(id: string, commands: Command[]): Promise<Applied> {
    return (await this.#required(id)).dispatch(commands);
  }

  /** Stores a new show together with what the commands put in it. */
  async create(id: string, commands: Command[]): Promise<Show> {
    const empty = emptyShow(id);
    const { show, entries } = apply(empty, commands, await this.#worldFor(empty));
    const dueAt = nextDue(show);
    if (!(await this.store.create({ show, entries, dueAt }))) {
      throw new Refusal('conflict', `There is already a show "${id}"`, 'id');
    }
    this.#scheduler.plan(id, dueAt);
    this.emit('snapshot', show);
    this.emit('listChanged');
    return show;
  }

  #worldFor = async (show: Show): Promise<World> => {
    await this.typesetter.prepare(show);
    return { now: this.now(), timeZone: this.#timeZone, measure: this.typesetter.measure };
  };

  async #advance(id: string): Promise<void> {
    try {
      await this.dispatch(id, [{ type: 'show.advance' }]);
      this.#scheduler.plan(id, nextDue(await this.read(id)));
    } catch (error) {
      this.emit('trouble', error);
      this.#scheduler.plan(id, this.now() + RETRY_MS);
    }
  }

  async #required(id: string): Promise<ShowQueue> {
    const queue = await this.#queue(id);
    if (!queue) throw new Refusal('missing', `There is no show "${id.slice(0, 64)}"`, 'show');
    return queue;
  }

  async #queue(id: string): Promise<ShowQueue | undefined> {
    const show = this.#queues.has(id) || !ID.test(id) ? undefined : await this.store.load(id);
    if (show && !this.#queues.has(id)) this.#queues.set(id, this.#newQueue(show));
    return this.#queues.get(id);
  }

  #newQueue(loaded: Show): ShowQueue {
    let { name } = loaded.settings;
    return new ShowQueue(loaded, {
      store: this.store,
      worldFor: this.#worldFor,
      reloaded: (show) => this.emit('snapshot', show),
      committed: ({ show, patches, dueAt }) => {
        for (const patch of patches) this.emit('patch', show.id, patch);
        this.#scheduler.plan(show.id, dueAt);
        if (name !== show.settings.name) this.emit('listChanged');
        name = show.settings.name;
      },
    });
  }
}
