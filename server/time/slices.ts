/** Long work on the main thread, done a little at a time so that requests are served in between. */
import { setImmediate } from 'node:timers/promises';

const TURNS_OF_A_TAKE = 4;

/** A take may wait for a slice in each of its turns of the event loop. */
const SLICE_MS = { least: 1, most: 8 };

export async function inSlices<Entry>(entries: Iterable<Entry>, work: (entry: Entry) => void): Promise<void> {
  let breakAt = performance.now() + SLICE_MS.least;
  for (const entry of entries) {
    work(entry);
    if (performance.now() < breakAt) continue;
    const pausedAt = performance.now();
    await setImmediate();
    // A slice is as long as the pause before it, or a busy server with a slow disk would hardly get on with the work.
    const now = performance.now();
    breakAt = now + Math.min(SLICE_MS.most, Math.max(SLICE_MS.least, now - pausedAt));
  }
}

/**
 * Called between two long steps that cannot be sliced, so that a take waits for one of them and not for both. One turn of
 * the event loop would only let it be read.
 */
export async function letTakesPass(): Promise<void> {
  for (let turn = 0; turn < TURNS_OF_A_TAKE; turn++) await setImmediate();
}
