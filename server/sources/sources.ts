import { EventEmitter } from 'node:events';
import { equal } from '../../core/equal';
import { isFetched } from '../../core/graphics/ticker/layout';
import { findSource } from '../../core/sources/edit';
import { fieldsReadBy, hasTarget, rulesReadBy } from '../../core/sources/targets';
import type { SourceStatus } from '../../schemas/events';
import { MINUTE } from '../../schemas/plain/duration';
import type { ImportPreview } from '../../schemas/plain/import-preview';
import type { SourceSettings } from '../../schemas/sources';
import type { Show, Source } from '../../schemas/state';
import { Poll, type PollParts } from './poll';
import { previewAddress } from './preview';

type Statuses = [source: string, status: SourceStatus][];

interface Polling {
  polls: Map<string, { poll: Poll; recipe: unknown; match: string | null }>;
  unwatch: () => void;
}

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

const matchFedBy = ({ settings }: Source): string | null => (settings.paused ? null : settings.match);

/** Keeps a poll going for each source of each show whose lease this node holds. How a poll went is for desks. */
export class Sources extends EventEmitter<{ status: [show: string, here: boolean] }> {
  readonly #shows = new Map<string, Polling>();
  readonly #elsewhere = new Map<string, Statuses>();
  #sweeper: NodeJS.Timeout | undefined;

  constructor(private readonly parts: PollParts) {
    super();
  }

  async start(): Promise<void> {
    const { shows, store, peers, report } = this.parts;
    shows.on('changed', this.#changed);
    for (const { id, polls } of await store.shows.list())
      if (polls && peers.isAssigned(id)) await this.adopt(id);
    this.#sweeper = setInterval(() => void this.#sweep().catch(report), SWEEP_MS);
  }

  stop(): void {
    clearInterval(this.#sweeper);
    this.parts.shows.off('changed', this.#changed);
    for (const id of this.#shows.keys()) this.release(id);
  }

  async adopt(id: string): Promise<void> {
    const open = await this.parts.shows.open(id);
    if (open) this.#changed(open.head.show);
  }

  release(id: string): void {
    const polling = this.#shows.get(id);
    if (!polling) return;
    for (const { poll } of polling.polls.values()) poll.stop();
    polling.unwatch();
    this.#shows.delete(id);
    this.emit('status', id, true);
  }

  statusHere(show: string): Statuses {
    return [...(this.#shows.get(show)?.polls ?? [])].map(([id, { poll }]) => [id, poll.status]);
  }

  statusOf(show: string): Statuses {
    return this.#shows.has(show) ? this.statusHere(show) : (this.#elsewhere.get(show) ?? []);
  }

  /** What the show's lease holder says of its polls. */
  setElsewhere(show: string, statuses: Statuses): void {
    if (statuses.length > 0) this.#elsewhere.set(show, statuses);
    else this.#elsewhere.delete(show);
    this.emit('status', show, false);
  }

  /** If the source's settings change meanwhile, it waits for a poll under the new ones. */
  async refresh(id: string, source: string): Promise<void> {
    const show = await this.parts.shows.read(id);
    findSource(show, source);
    this.#changed(show);
    const current = () => this.#shows.get(id)?.polls.get(source)?.poll;
    for (let poll; poll !== current();) await (poll = current())?.refresh();
  }

  preview(show: Show, settings: SourceSettings, headers: Record<string, string>): Promise<ImportPreview> {
    return previewAddress(show, settings, headers, this.parts);
  }

  #changed = (show: Show): void => {
    const { shows, peers } = this.parts;
    for (const [id, { poll, match }] of this.#shows.get(show.id)?.polls ?? []) {
      const source = show.sources.find((own) => own.id === id);
      if (!source || (match !== null && match !== matchFedBy(source))) poll.retire();
    }
    if (show.sources.length === 0 || show.deletedAt !== null) return this.release(show.id);
    if (!this.#shows.has(show.id) && !peers.isAssigned(show.id)) return;
    const polling: Polling = this.#shows.get(show.id) ?? {
      polls: new Map(),
      unwatch: shows.cache.watch(show.id),
    };
    this.#shows.set(show.id, polling);
    const { polls } = polling;
    for (const id of polls.keys()) if (!show.sources.some((source) => source.id === id)) polls.delete(id);
    for (const source of show.sources) {
      const { id, settings } = source;
      // A graphic that comes back holds what its source said when it went, so the source is read again at once.
      const secrets = show.secrets.find((secret) => secret.id === id);
      const recipe = [
        settings,
        secrets,
        hasTarget(source, show),
        show.settings.language,
        fieldsReadBy(source, show),
        rulesReadBy(source, show),
      ];
      const old = polls.get(id);
      if (!settings.paused) old?.poll.noteUploads(show);
      if (equal(old?.recipe, recipe)) continue;
      old?.poll.stop();
      const poll = new Poll(show.id, id, this.parts, () => this.emit('status', show.id, true));
      poll.status.succeededAt = old?.poll.status.succeededAt ?? null;
      poll.noteUploads(show);
      poll.takeOverClocks(source);
      polls.set(id, { poll, recipe, match: matchFedBy(source) });
      if (!settings.paused) void poll.refresh();
    }
  };

  async #sweep(): Promise<void> {
    const { shows, store } = this.parts;
    for (const id of this.#shows.keys())
      await store.files.sweepThumbnails(id, picturesIn(await shows.read(id)));
  }
}
