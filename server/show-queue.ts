import { perform, stepWanted, type Performance, type Request } from '../core/history/perform';
import type { Step } from '../core/history/step';
import { diff } from '../core/patch/diff';
import { Refusal } from '../core/refusal';
import type { World } from '../core/scene';
import { nextDue } from '../core/show/advance';
import type { Show } from '../schemas/state';
import type { Commit, Store } from './store/store';

export interface Applied {
  before: Show;
  after: Show;
  reverted: Performance['reverted'];
}

interface Job {
  request: Request;
  resolve: (applied: Applied) => void;
  reject: (error: unknown) => void;
}

export interface QueueParts {
  store: Pick<Store, 'commit' | 'load' | 'step'>;
  /** Gives the world as it is now, ready to measure with the show's fonts and any that a step brings back. */
  worldFor: (show: Show, step?: Step) => Promise<World>;
  /** Called with each commit once it is on disk, and before its callers hear. */
  committed: (commit: Commit) => void;
  /** Called when the store turned out to hold a later revision. */
  reloaded: (show: Show) => void;
}

const stepIds = ({ history: { undo, redo } }: Show): number[] => [...undo, ...redo].map(({ id }) => id);

/** The one road for every change to a show: apply, store, broadcast, answer, in one order. */
export class ShowQueue {
  #waiting: Job[] = [];
  #draining = false;

  constructor(
    /** As it is on disk. Nobody sees a state that is not. */
    public show: Show,
    private readonly parts: QueueParts,
  ) {}

  dispatch(request: Request): Promise<Applied> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ request, resolve, reject });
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
        for (const { reject } of jobs)
          reject(new Refusal('unavailable', `Nothing was changed, because saving failed: ${cause}`));
      }
    }
    this.#draining = false;
  }

  /** Adds one request to a commit that is being put together. */
  async #stage(request: Request, commit: Commit): Promise<Applied> {
    const before = commit.show;
    const wanted = stepWanted(before, request);
    const step =
      wanted && (commit.steps.get(wanted.id) ?? (await this.parts.store.step(before.id, wanted.id)));
    const world = await this.parts.worldFor(before, step);
    const { show, entries, saved, reverted } = perform(before, request, world, step);
    const changes = diff(before, show);
    if (changes.length > 0 || entries.length > 0) {
      commit.show = { ...show, revision: before.revision + 1 };
      commit.patches.push({ revision: commit.show.revision, changes });
      for (const entry of entries) commit.entries.push(entry);
      if (saved) commit.steps.set(saved.id, saved.step);
    }
    return { before, after: commit.show, reverted };
  }

  /** False when another writer got there first, and the jobs must be applied again. */
  async #commit(jobs: Job[]): Promise<boolean> {
    const commit: Commit = {
      show: this.show,
      patches: [],
      entries: [],
      steps: new Map(),
      droppedSteps: [],
      dueAt: null,
    };
    const answers: (() => void)[] = [];
    for (const { request, resolve, reject } of jobs) {
      answers.push(
        await this.#stage(request, commit).then(
          (applied) => () => resolve(applied),
          (error: unknown) => () => reject(error),
        ),
      );
    }
    if (commit.patches.length > 0) {
      const listed = new Set(stepIds(commit.show));
      commit.droppedSteps = stepIds(this.show).filter((id) => !listed.has(id));
      for (const id of commit.steps.keys()) if (!listed.has(id)) commit.steps.delete(id);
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
    if (!stored || stored.revision === this.show.revision)
      throw new Error('the stored show is gone or damaged');
    this.show = stored;
    this.parts.reloaded(stored);
  }
}
