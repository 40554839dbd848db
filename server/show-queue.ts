import { diff } from '../core/patch/diff';
import { Refusal } from '../core/refusal';
import type { World } from '../core/scene';
import { nextDue } from '../core/show/advance';
import { apply } from '../core/show/apply';
import type { Command } from '../schemas/commands';
import type { Show } from '../schemas/state';
import type { Commit, Store } from './store/store';

export interface Applied {
  before: Show;
  after: Show;
}

interface Job {
  commands: Command[];
  resolve: (applied: Applied) => void;
  reject: (error: unknown) => void;
}

export interface QueueParts {
  store: Pick<Store, 'commit' | 'load'>;
  /** Gives the world as it is now, ready to measure this show's text. */
  worldFor: (show: Show) => Promise<World>;
  /** Called with each commit once it is on disk, and before its callers hear. */
  committed: (commit: Commit) => void;
  /** Called when the store turned out to hold a later revision. */
  reloaded: (show: Show) => void;
}

/** The one road for every change to a show: apply, store, broadcast, answer, in one order. */
export class ShowQueue {
  #waiting: Job[] = [];
  #draining = false;

  constructor(
    /** As it is on disk. Nobody sees a state that is not. */
    public show: Show,
    private readonly parts: QueueParts,
  ) {}

  dispatch(commands: Command[]): Promise<Applied> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ commands, resolve, reject });
      if (this.#draining) return;
      this.#draining = true;
      // Requests that were read in this turn of the event loop join the same commit.
      setImmediate(() => void this.#drain());
    });
  }

  async #drain(): Promise<void> {
    while (this.#waiting.length > 0) {
      const jobs = this.#waiting.splice(0);
      try {
        while (!(await this.#commit(jobs))) await this.#reload();
      } catch (error) {
        const cause = error instanceof Error ? error.message : String(error);
        for (const { reject } of jobs) reject(new Refusal('unavailable', `Nothing was changed, because saving failed: ${cause}`));
      }
    }
    this.#draining = false;
  }

  /** False when another writer got there first, and the jobs must be applied again. */
  async #commit(jobs: Job[]): Promise<boolean> {
    const commit: Commit = { show: this.show, patches: [], entries: [], dueAt: null };
    const answers: (() => void)[] = [];
    for (const { commands, resolve, reject } of jobs) {
      const before = commit.show;
      try {
        const { show, entries } = apply(before, commands, await this.parts.worldFor(before));
        const changes = diff(before, show);
        if (changes.length > 0 || entries.length > 0) {
          commit.show = { ...show, revision: before.revision + 1 };
          commit.patches.push({ revision: commit.show.revision, changes });
          commit.entries.push(...entries);
        }
        const after = commit.show;
        answers.push(() => resolve({ before, after }));
      } catch (error) {
        answers.push(() => reject(error));
      }
    }
    if (commit.patches.length > 0) {
      commit.dueAt = nextDue(commit.show);
      if (!(await this.parts.store.commit(commit))) return false;
      this.show = commit.show;
      this.parts.committed(commit);
    }
    for (const answer of answers) answer();
    return true;
  }

  async #reload(): Promise<void> {
    const stored = await this.parts.store.load(this.show.id);
    if (!stored || stored.revision === this.show.revision) throw new Error('the stored show is gone or damaged');
    this.show = stored;
    this.parts.reloaded(stored);
  }
}
