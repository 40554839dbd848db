/** Sends the takes from a thread of its own, so that the benchmark's other work cannot delay them. */
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { openCaller } from '../caller.js';
import { lowerThird } from '../samples.js';

const EVERY_MS = 10;

const callers = [openCaller(workerData), openCaller(workerData)];
let taking = false;

/**
 * @param {string} path
 * @param {number} index
 */
async function takeUntilStopped(path, index) {
  const times = [];
  await sleep((index * EVERY_MS) / callers.length);
  do {
    const began = performance.now();
    await callers[index]?.('POST', path, { content: lowerThird() });
    const ms = performance.now() - began;
    times.push(ms);
    await sleep(Math.max(0, EVERY_MS - ms));
  } while (taking);
  return times;
}

parentPort?.on('message', async (/** @type {string[] | null} */ paths) => {
  taking = paths !== null;
  if (paths) parentPort?.postMessage(await Promise.all(paths.map(takeUntilStopped)));
});
