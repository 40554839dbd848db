/**
 * The last minute of each show as outputs saw it, for one that is delayed. It is the patches, and every few seconds a
 * state to start from. States share their parts, so nothing is copied, and forgetting applies no patch.
 */
import type { Moment, Patch } from '../../schemas/events';
import { SECOND, type Instant, type Milliseconds } from '../../schemas/plain/duration';
import { LONGEST_DELAY } from '../../schemas/plain/output-query';
import type { Show } from '../../schemas/state';
import { leastLength } from '../encoding/large-json';
import { patchFor, showFor } from '../realtime/audience';
import type { Head } from '../store/shows';

/** For a page whose clock is a little behind. */
const MARGIN_MS = SECOND;
const KEPT_MS = LONGEST_DELAY + MARGIN_MS;
const STATE_EVERY_MS = 5 * SECOND;

/** Characters of JSON, for one show and for all. An entry costs some memory of its own. */
const MOST = { show: 8_000_000, all: 64_000_000 };
const ENTRY_SIZE = 200;

type Stand = Pick<Head, 'show' | 'createdAt'>;

interface Entry {
  at: Instant;
  /** What leads to it from the entry before, where that is known. */
  patch?: Patch | undefined;
  /** The first entry has it, and so has each without a patch. */
  show?: Show | null;
  size: number;
}

interface Trail {
  entries: Entry[];
  latest: Stand;
  /** The time of the last entry with a state. */
  stateAt: Instant;
  size: number;
  /** When the show was last found in memory. */
  usedAt: Instant;
}

export class Past {
  readonly #trails = new Map<string, Trail>();
  #size = 0;

  constructor(
    private readonly now: () => Instant,
    private readonly most = MOST,
  ) {}

  /** A show has come into memory, and has been as it is since `at` or earlier. */
  begin(latest: Stand, at: Instant): void {
    const { id, revision } = latest.show;
    const known = this.#trails.get(id)?.latest;
    if (known?.createdAt === latest.createdAt && known.show.revision === revision) return;
    this.drop(id);
    const entries = [{ at, show: showFor('output', latest.show), size: 0 }];
    this.#trails.set(id, { entries, latest, stateAt: at, size: 0, usedAt: this.now() });
  }

  /** Without patches, it got there by changes that are not known, the last of them no later than `at`. */
  add(latest: Stand, at: Instant, patches: Patch[] | undefined): void {
    const trail = this.#trails.get(latest.show.id);
    if (trail?.latest.createdAt !== latest.createdAt) return this.begin(latest, at);
    trail.latest = latest;
    trail.usedAt = this.now();
    for (const patch of patches ?? [])
      this.#push(trail, { at: patch.at ?? at, patch: patchFor('output', patch) });
    if (!patches) this.#push(trail, { at, show: showFor('output', latest.show) });
    if (at - trail.stateAt >= STATE_EVERY_MS) this.#expire(trail);
    while (trail.entries.length > 1 && (trail.size > this.most.show || this.#size > this.most.all)) {
      const next = trail.entries.findIndex(({ show }, index) => index > 0 && show);
      if (next < 0) this.#noteState(trail);
      else this.#beginAt(trail, next);
    }
  }

  /** A state from that long ago, or else the oldest that is known, and all that has followed it. */
  recall(id: string, delay: Milliseconds): Moment[] | undefined {
    const entries = this.#trails.get(id)?.entries;
    return entries
      ?.slice(this.#startFor(entries, delay + MARGIN_MS))
      .map(({ at, patch, show = null }, index) => (patch && index > 0 ? { ...patch, at } : { at, show }));
  }

  drop(id: string): void {
    this.#size -= this.#trails.get(id)?.size ?? 0;
    this.#trails.delete(id);
  }

  /** A show's past outlasts its stay in memory, which a reload of its only output may end. */
  forgetOld(isInMemory: (id: string) => boolean): void {
    for (const [id, trail] of this.#trails) {
      if (isInMemory(id)) trail.usedAt = this.now();
      if (this.now() - trail.usedAt > KEPT_MS) this.drop(id);
      else this.#expire(trail);
    }
  }

  #startFor(entries: Entry[], ago: Milliseconds): number {
    const since = this.now() - ago;
    return entries.reduce((start, { at, show }, index) => (show && at <= since ? index : start), 0);
  }

  #push(trail: Trail, entry: Omit<Entry, 'size'>): void {
    const size = ENTRY_SIZE + leastLength(entry.patch ?? entry.show, this.most.show);
    trail.entries.push({ ...entry, size });
    trail.size += size;
    this.#size += size;
  }

  #noteState(trail: Trail): void {
    const last = trail.entries.at(-1);
    if (!last) return;
    last.show ??= showFor('output', trail.latest.show);
    trail.stateAt = last.at;
  }

  #expire(trail: Trail): void {
    this.#noteState(trail);
    this.#beginAt(trail, this.#startFor(trail.entries, KEPT_MS));
  }

  #beginAt(trail: Trail, index: number): void {
    const first = trail.entries[index];
    if (!first) return;
    const gone = trail.entries.splice(0, index + 1, { ...first, patch: undefined, size: 0 });
    const freed = gone.reduce((sum, { size }) => sum + size, 0);
    trail.size -= freed;
    this.#size -= freed;
  }
}
