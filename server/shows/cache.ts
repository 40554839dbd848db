import { ID } from '../../schemas/plain/names';
import type { Head } from '../store/shows';
import type { ShowQueue } from './queue';

/** The shows that are in memory: each is loaded once, and let go when nothing uses it. */
export class ShowCache {
  readonly queues = new Map<string, ShowQueue>();
  readonly #loading = new Map<string, Promise<unknown>>();
  readonly #watchers = new Map<string, number>();
  readonly #used = new Set<string>();

  /** `load` puts the show into `queues`, if there is one. */
  constructor(private readonly load: (id: string, known?: Head) => Promise<unknown>) {}

  /** `known` is the show as it is stored, which spares reading it. */
  async get(id: string, known?: Head): Promise<ShowQueue | undefined> {
    if (!this.queues.has(id) && ID.test(id)) {
      const loading = this.#loading.get(id) ?? this.load(id, known).finally(() => this.#loading.delete(id));
      this.#loading.set(id, loading);
      await loading;
    }
    if (this.queues.has(id)) this.#used.add(id);
    return this.queues.get(id);
  }

  /** As `get`, but only for a show that is here, on its way or watched, and it does not count as a use. */
  async peek(id: string): Promise<ShowQueue | undefined> {
    return (
      this.queues.get(id) ?? (this.#loading.has(id) || this.#watchers.has(id) ? this.get(id) : undefined)
    );
  }

  /** Keeps a show in memory and level with other nodes, until the returned function is called. */
  watch(id: string): () => void {
    const count = (by: number): void => {
      const watchers = (this.#watchers.get(id) ?? 0) + by;
      if (watchers > 0) this.#watchers.set(id, watchers);
      else this.#watchers.delete(id);
    };
    count(1);
    return () => count(-1);
  }

  has(id: string): boolean {
    return this.queues.has(id) || this.#watchers.has(id);
  }

  /** The shows that are watched or in memory, the latter with where they stand. */
  heads(): Map<string, Head | undefined> {
    const ids = [...this.#watchers.keys(), ...this.queues.keys()].filter((id) => ID.test(id));
    return new Map(ids.map((id) => [id, this.queues.get(id)?.head]));
  }

  /** Lets go of each show that nobody has used since the last call. */
  forgetIdle(): void {
    for (const [id, { busy }] of this.queues)
      if (!busy && !this.#used.has(id) && !this.#watchers.has(id)) this.queues.delete(id);
    this.#used.clear();
  }
}
