/** Frees the uploads that neither a show, in the bin or not, nor its undo and redo steps need. */
import { setImmediate } from 'node:timers/promises';
import { MINUTE } from '../../schemas/plain/duration';
import { LONGEST_DELAY } from '../../schemas/plain/output-query';
import type { Show } from '../../schemas/state';
import type { Services } from '../services';
import type { FileUse } from '../store/file-uses';

/** Time for a file that was just stored to reach its show or a copy, and for the most delayed page to finish drawing one that has left. */
const GRACE_MS = LONGEST_DELAY + MINUTE;

/** An import stores all its files before it creates their show. */
const IMPORT_GRACE_MS = 30 * MINUTE;

export class UploadSweeper {
  /** For each show that has not changed since it was swept: the uses that it had then. */
  readonly #swept = new Map<string, string>();
  /** A step never changes, so each is read once. They are kept by show, and then by the step's id. */
  readonly #steps = new Map<string, { createdAt: number; hashes: Map<number, string[]> }>();

  constructor(private readonly parts: Pick<Services, 'shows' | 'store'>) {
    parts.shows.on('changed', ({ id }) => this.#swept.delete(id));
  }

  sweep = async (): Promise<void> => {
    const { shows, store } = this.parts;
    const byShow = new Map<string, FileUse[]>();
    for (const use of await store.fileUses.list()) {
      if (!byShow.has(use.show)) byShow.set(use.show, []);
      byShow.get(use.show)?.push(use);
    }
    for (const known of [this.#swept, this.#steps])
      for (const id of known.keys()) if (!byShow.has(id)) known.delete(id);

    for (const [id, uses] of byShow) {
      const seen = uses.map(({ hash }) => hash).join();
      const due = uses.some(
        ({ unusedSince }) => unusedSince !== null && shows.now() - unusedSince >= GRACE_MS,
      );
      if (!due && this.#swept.get(id) === seen) continue;
      this.#swept.set(id, seen);
      await this.#sweepShow(id, uses).catch((error: unknown) => {
        this.#swept.delete(id);
        throw error;
      });
      await setImmediate();
    }
    await store.files.dropUnusedParts();
  };

  /** A file goes only when it was found unneeded twice, with the grace between and no upload of it. */
  async #sweepShow(id: string, uses: FileUse[]): Promise<void> {
    const { shows, store } = this.parts;
    if (store.database.shared) await shows.catchUp(id);
    const head = (await shows.cache.peek(id))?.head ?? (await store.shows.load(id));
    const needed = head ? await this.#neededBy(head.show, head.createdAt, uses) : new Set<string>();
    if (!needed) return void this.#swept.delete(id);

    const now = shows.now();
    const unused = uses.filter(({ hash }) => !needed.has(hash));
    const toMark = unused.filter(({ unusedSince }) => unusedSince === null);
    const toUnmark = uses.filter(({ hash, unusedSince }) => needed.has(hash) && unusedSince !== null);
    if (toMark.length + toUnmark.length > 0) await store.fileUses.mark(toMark, toUnmark, now);
    // One at a time, so that a take waits for one file at most.
    for (const use of unused)
      if (now - (use.unusedSince ?? now) >= (head ? GRACE_MS : IMPORT_GRACE_MS))
        await store.fileUses.free(use);
  }

  /** Undefined if the show's history has moved on meanwhile. */
  async #neededBy(
    { id, assets, history }: Show,
    createdAt: number,
    uses: FileUse[],
  ): Promise<Set<string> | undefined> {
    const needed = new Set(assets.map(({ hash }) => hash));
    if (uses.every(({ hash }) => needed.has(hash))) return needed;
    const known = this.#steps.get(id);
    const hashes = new Map<number, string[]>();
    for (const step of [...history.undo, ...history.redo]) {
      const found =
        (known?.createdAt === createdAt ? known.hashes.get(step.id) : undefined) ??
        (await setImmediate().then(() => this.parts.store.fileUses.inStep(id, step.id)));
      if (!found) return undefined;
      hashes.set(step.id, found);
      for (const hash of found) needed.add(hash);
    }
    this.#steps.set(id, { createdAt, hashes });
    return needed;
  }
}
