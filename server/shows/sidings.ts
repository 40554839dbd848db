interface Siding<Job> {
  jobs: Job[];
  ready: boolean;
  /** Settles when it becomes ready. */
  wait: Promise<void>;
}

/** Jobs that stand aside from a queue while others pass. A caller's later jobs stand behind its first. */
export class Sidings<Job extends { caller: unknown }> {
  readonly #byCaller = new Map<unknown, Siding<Job>>();

  /** `wake` is called when there are jobs to release. */
  constructor(private readonly wake: () => void) {}

  get isEmpty(): boolean {
    return this.#byCaller.size === 0;
  }

  holds(caller: unknown): boolean {
    return this.#byCaller.has(caller);
  }

  /** Sets a job aside until `work` has ended, which must not fail. */
  open(job: Job, work: Promise<void>): void {
    const wait = work.then(() => {
      siding.ready = true;
      this.wake();
    });
    const siding = { jobs: [job], ready: false, wait };
    this.#byCaller.set(job.caller, siding);
  }

  follow(job: Job): void {
    this.#byCaller.get(job.caller)?.jobs.push(job);
  }

  /** Takes out the jobs whose wait is over. Until then their callers count as held. */
  release(): Job[] {
    if (this.isEmpty) return [];
    const ready = [...this.#byCaller].filter(([, siding]) => siding.ready);
    for (const [caller] of ready) this.#byCaller.delete(caller);
    return ready.flatMap(([, { jobs }]) => jobs);
  }

  async ready(): Promise<void> {
    await Promise.all([...this.#byCaller.values()].map(({ wait }) => wait));
  }
}
