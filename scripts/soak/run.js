import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { engines, launchBrowser } from '../browsers.js';
import { memoryOf, PROBED } from '../server-memory.js';
import { ServerProcess } from '../server-process.js';
import { numberOf } from '../sqlite-rows.js';
import { requestsAt, setUp, SHOW } from './show.js';
import { openVenue } from './venue.js';

/**
 * @import { Sample } from './gauges.js'
 * @typedef {object} Plan
 * @property {number} showMinutes The log is kept for a twelfth of them.
 * @property {number} minuteMs The least that a minute of the show takes.
 * @property {number} sampleEvery In minutes of the show. The overlay's connection drops twice in that time.
 * @property {(sample: Sample, minute: number) => unknown} [onSample]
 */

/** With what is still in its journal, which has a bound of its own. */
const DATABASE_BYTES = 'SELECT page_count * page_size FROM pragma_page_count, pragma_page_size';

/**
 * @param {Plan} plan
 * @param {ServerProcess} server
 * @param {Awaited<ReturnType<typeof openVenue>>} venue
 * @param {import('playwright-core').Page} page
 */
async function play({ showMinutes, minuteMs, sampleEvery, onSample }, server, venue, page) {
  const done = { edits: 0, takes: 0, refreshes: 0, reconnects: 0 };
  /** @type {Error[]} */
  const faults = [];
  page.on('pageerror', (error) => faults.push(error));
  await setUp(server, venue.site);
  await page.goto(`${venue.relay}/overlay/day`);
  page
    .on('websocket', () => done.reconnects++)
    .on('load', () => faults.push(new Error('The overlay reloaded')));
  const devTools = await page.context().newCDPSession(page);

  /** @type {Sample[]} */
  const samples = [];
  for (let minute = 1; minute <= showMinutes; minute++) {
    const pace = sleep(minuteMs);
    for (const [kind, method, path, body] of requestsAt(minute)) {
      await server.call(method, SHOW + path, body);
      done[kind]++;
    }
    if (minute % (sampleEvery / 2) === 1) venue.dropConnections();
    await pace;
    if (minute % sampleEvery !== 0) continue;

    // A page that had stopped drawing would look level too.
    await page.locator('[data-graphic="promo"]', { hasText: `${minute}` }).waitFor({ state: 'attached' });
    await devTools.send('HeapProfiler.collectGarbage');
    const sample = {
      ...(await memoryOf(server)),
      database: numberOf(join(server.data, 'strapline.db'), DATABASE_BYTES),
      pageHeap: (await devTools.send('Runtime.getHeapUsage')).usedSize,
      nodes: (await devTools.send('Memory.getDOMCounters')).nodes,
    };
    samples.push(sample);
    onSample?.(sample, minute);
  }
  assert.deepEqual(faults, []);
  assert.doesNotMatch(server.output, /"level":"error"|Warning:/);
  const { fired } = await server.call('GET', `${SHOW}/variables`);
  return {
    samples,
    done: { ...done, 'rules fired': Number(fired), 'webhook messages': venue.heard.messages },
  };
}

/** @param {Plan} plan */
export async function soak(plan) {
  const server = new ServerProcess();
  const keepLogSeconds = Math.ceil((plan.showMinutes * plan.minuteMs) / 12 / 1_000);
  const browser = await launchBrowser(engines.at(-1) ?? '');
  let venue;
  try {
    await server.start({ node: PROBED, args: ['--keep-log', `${keepLogSeconds}s`] });
    venue = await openVenue(server.origin);
    return await play(plan, server, venue, await browser.newPage({ viewport: { width: 640, height: 360 } }));
  } finally {
    venue?.close();
    await Promise.all([browser.close(), server.dispose()]);
  }
}
