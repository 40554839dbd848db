import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { graphicPath } from '../servers/strapline.js';

/** Takes go on for this long before and after the work, so that what it leaves behind is counted too. */
const MARGIN_MS = 100;

/** @param {string} origin */
export function openTakers(origin) {
  const thread = new Worker(new URL('takers-thread.js', import.meta.url), { workerData: origin });

  /**
   * How long each take in the graphic "card" of each of two shows took while some work ran.
   * @param {[string, string]} shows
   * @param {() => Promise<unknown>} work
   * @returns {Promise<[number[], number[]]>}
   */
  return async function takesDuring(shows, work) {
    thread.postMessage(shows.map((show) => `${graphicPath(show, 'card')}/set`));
    const done = sleep(MARGIN_MS)
      .then(work)
      .then(() => sleep(MARGIN_MS))
      .finally(() => thread.postMessage(null));
    const [[times]] = await Promise.all([once(thread, 'message'), done]);
    return times;
  };
}
