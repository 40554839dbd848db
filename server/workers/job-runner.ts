import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../../core/refusal';
import type { Milliseconds } from '../../schemas/plain/duration';
import type { ReadFault } from '../../schemas/plain/read-report';
import { WebPage } from '../data/table';
import { largeBuffersIn } from './hand-over';
import type { Jobs } from './worker';

export interface Reply {
  result?: unknown;
  page?: { feed: string | undefined };
  refusal?: ReadFault & { reason: Refusal['reason'] };
}

const IDLE_MS = 20_000;
const START_MS = 30_000;
const HEAP_MB = 400;

/** The caller of one of these jobs has no more use for the files that it gives. */
const KEEP_THEIR_INPUT: (keyof Jobs)[] = ['pack', 'unpack', 'readDesignFile'];

/** A job took more time or memory than its worker is given. */
export class Overrun extends Refusal {
  constructor() {
    super('too-large', 'The file takes too much time or memory to read');
  }
}

export type JobRunner = <Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
) => ReturnType<Jobs[Name]>;

/** Runs the jobs one at a time in a worker, which lives only while it has work, and within bounds of time and memory. */
export function createJobRunner(script: string, timeoutMs: Milliseconds, heapMb = HEAP_MB): JobRunner {
  let worker: Worker | undefined;
  let idle: NodeJS.Timeout | undefined;
  let last: Promise<unknown> = Promise.resolve();

  function stopWorker(): void {
    void worker?.terminate();
    worker = undefined;
  }

  async function nextMessage(from: Worker, withinMs: Milliseconds): Promise<unknown> {
    try {
      return (await once(from, 'message', { signal: AbortSignal.timeout(withinMs) }))[0];
    } catch {
      stopWorker();
      throw new Overrun();
    }
  }

  /** Waits until it has loaded, so that a slow start is not held against its first job. */
  async function startWorker(): Promise<Worker> {
    const started = new Worker(script, { resourceLimits: { maxOldGenerationSizeMb: heapMb } });
    worker = started.on('error', () => worker === started && stopWorker());
    await nextMessage(started, START_MS);
    return started;
  }

  async function run(name: keyof Jobs, input: unknown): Promise<unknown> {
    clearTimeout(idle);
    const ready = worker ?? (await startWorker());
    ready.postMessage({ name, input }, KEEP_THEIR_INPUT.includes(name) ? largeBuffersIn(input) : []);
    const reply = (await nextMessage(ready, timeoutMs)) as Reply;
    idle = setTimeout(stopWorker, IDLE_MS).unref();
    if (reply.page) throw new WebPage(reply.page.feed);
    const { refusal } = reply;
    if (refusal) throw new Refusal(refusal.reason, refusal.detail, refusal.field, refusal.choices);
    return reply.result;
  }

  return ((name, input) => {
    const result = last.then(() => run(name, input));
    last = result.catch(() => undefined);
    return result;
  }) as JobRunner;
}
