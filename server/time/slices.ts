/** Long work on the main thread, done a little at a time so that requests are served in between. */
import { setImmediate } from 'node:timers/promises';

/** A take needs about four turns of the event loop, and may wait for a slice in each. */
const SLICE_MS = 1;

export async function inSlices<Entry>(entries: Iterable<Entry>, work: (entry: Entry) => void): Promise<void> {
  let breakAt = performance.now() + SLICE_MS;
  for (const entry of entries) {
    work(entry);
    if (performance.now() < breakAt) continue;
    await setImmediate();
    breakAt = performance.now() + SLICE_MS;
  }
}
