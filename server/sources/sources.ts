import { EventEmitter } from 'node:events';
import { equal } from '../../core/equal';
import { findSource } from '../../core/sources/rules';
import { isFetched } from '../../core/ticker/layout';
import type { SourceStatus } from '../../schemas/events';
import { MINUTE } from '../../schemas/plain/duration';
import type { Show } from '../../schemas/state';
import { Poll, type PollParts } from './poll';

const SWEEP_MS = 10 * MINUTE;

const picturesIn = ({ sources, graphics }: Show): string[] =>
  [
    ...sources.flatMap(({ entries }) => entries.map(({ story }) => story)),
    ...graphics.flatMap((graphic) =>
      graphic.kind === 'ticker'
        ? [...graphic.items, ...(graphic.tape?.frozen.map(({ item }) => item) ?? [])]
        : [],
    ),
  ].flatMap(({ image }) => (image && isFetched(image) ? image : []));

/** Keeps a poll going for each source of each show. How a poll went is for desks, and is not stored. */
export class Sources extends EventEmitter<{ status: [show: string] }> {
  readonly #polls = new Map<string, Map<string, { poll: Poll; recipe: unknown }>>();
  #sweeper: NodeJS.Timeout | undefined;

  constructor(private readonly parts: PollParts) {
    super();
  }

  async start(): Promise<void> {
    const { shows, store, report } = this.parts;
    shows.on('changed', (show) => this.#follow(show));
    for (const { id, polls } of await store.list()) if (polls) this.#follow(await shows.read(id));
    this.#sweeper = setInterval(() => void this.#sweep().catch(report), SWEEP_MS);
  }

  stop(): void {
    clearInterval(this.#sweeper);
    for (const polls of this.#polls.values()) for (const { poll } of polls.values()) poll.stop();
  }

  statusOf(show: string): [source: string, status: SourceStatus][] {
    return [...(this.#polls.get(show) ?? [])].map(([id, { poll }]) => [id, poll.status]);
  }

  /** If the source's settings change meanwhile, it waits for a poll under the new ones. */
  async refresh(show: string, source: string): Promise<void> {
    findSource(await this.parts.shows.read(show), source);
    const current = () => this.#polls.get(show)?.get(source)?.poll;
    for (let poll; poll !== current();) await (poll = current())?.refresh();
  }

  #follow(show: Show): void {
    const polls = this.#polls.get(show.id) ?? new Map<string, { poll: Poll; recipe: unknown }>();
    const sources = show.deletedAt === null ? show.sources : [];
    for (const [id, { poll }] of polls) {
      if (sources.some((source) => source.id === id)) continue;
      poll.stop();
      polls.delete(id);
    }
    for (const { id, settings } of sources) {
      const recipe = [settings, show.secrets.find((secret) => secret.id === id)];
      const old = polls.get(id);
      if (equal(old?.recipe, recipe)) continue;
      old?.poll.stop();
      const poll = new Poll(show.id, id, this.parts, () => this.emit('status', show.id));
      poll.status.succeededAt = old?.poll.status.succeededAt ?? null;
      polls.set(id, { poll, recipe });
      if (!settings.paused) void poll.refresh();
    }
    if (polls.size > 0) this.#polls.set(show.id, polls);
    else this.#polls.delete(show.id);
  }

  async #sweep(): Promise<void> {
    const { shows, store } = this.parts;
    for (const id of this.#polls.keys()) await store.sweepThumbnails(id, picturesIn(await shows.read(id)));
  }
}
