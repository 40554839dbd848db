import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { listenOnLoopback } from '../../scripts/loopback.js';
import { openBrowser, withPage } from '../browser.js';
import { atMost } from '../goals.js';
import { launchNodes, startPostgres } from '../nodes.js';
import { interleave } from '../rounds.js';
import { lowerThird } from '../samples.js';
import { createShow, graphicPath } from '../servers/strapline.js';

const SHOW = '/api/v1/shows/live';
const GOAL_MS = 3_000;

/** A script that ends at the first frame with this text. Playwright's own waiting looks only twice a second. */
const seen = (/** @type {string} */ text) => `(async () => {
  while (!document.body.textContent.includes(${JSON.stringify(text)})) await new Promise(requestAnimationFrame);
})()`;

/**
 * One node keeps the show, serves its overlay and has a countdown about to end. Then it is killed, or frozen.
 * @param {import('../../scripts/postgres-process.js').PostgresProcess} postgres
 * @param {import('playwright-core').Page} page
 * @param {NodeJS.Signals} signal
 */
async function loseNode(postgres, page, signal) {
  const feed = createServer((_, response) => response.end('Headline\n'));
  const url = `${await listenOnLoopback(feed)}/`;
  const [lost, other] = await launchNodes(postgres, 2);
  if (!lost || !other) throw new Error('Two nodes were asked for');
  await createShow(lost.call, 'live', {
    news: { kind: 'ticker' },
    card: { kind: 'content', transition: { name: 'cut' } },
  });
  // In a show of its own, since a node that changes a show takes on its due work at once.
  await createShow(lost.call, 'quiet', { count: { kind: 'timer', duration: 0.1 } });
  // The other node is held still, so that this one takes the lease.
  other.child.kill('SIGSTOP');
  await lost.call('PUT', `${SHOW}/sources/wire`, { url, ticker: 'news', interval: '1h' });
  await lost.call('POST', `${SHOW}/sources/wire/refresh`);
  other.child.kill('SIGCONT');
  await sleep(500);
  await page.goto(`${lost.origin}/overlay/live?nodes=${other.origin}`);
  await page.waitForSelector('[data-graphic="card"]', { state: 'attached' });
  // At any point between two of the nodes' beats.
  await sleep(500 + Math.random() * 500);

  await lost.call('POST', `${graphicPath('quiet', 'count')}/start`);
  const began = performance.now();
  if (signal === 'SIGKILL') void lost.stop();
  else lost.child.kill(signal);
  const timeOf = (/** @type {Promise<unknown>} */ event) => event.then(() => performance.now() - began);
  async function completed() {
    while (!(await other?.call('GET', '/api/v1/shows/quiet/log'))?.includes('timer.completed'))
      await sleep(20);
  }
  const content = lowerThird();
  const [polling, due, overlay] = await Promise.all([
    timeOf(once(feed, 'request')),
    timeOf(completed()),
    timeOf(
      other
        .call('POST', `${graphicPath('live', 'card')}/set`, { content })
        .then(() => page.evaluate(seen(content.title))),
    ),
  ]);
  await Promise.all([other, ...(signal === 'SIGKILL' ? [] : [lost])].map((node) => node.stop()));
  feed.close();
  return { polling, due, overlay };
}

/** @type {import('../measures.js').Measure} */
export async function measure(quick) {
  const [postgres, browser] = await Promise.all([startPostgres(), openBrowser()]);
  const faults = /** @type {const} */ ([
    { name: 'killed', signal: 'SIGKILL' },
    { name: 'frozen', signal: 'SIGSTOP' },
  ]);
  const seriesOf = await interleave(quick ? 1 : 5, [...faults], ({ signal }) =>
    withPage(browser, (page) => loseNode(postgres, page, signal)),
  );
  const parts = /** @type {const} */ ([
    ['overlay', 'its overlay shows a change from the other'],
    ['due', 'the other has logged a countdown’s end'],
    ['polling', 'the other polls its source'],
  ]);
  return parts.flatMap(([part, words]) =>
    seriesOf((times) => times[part]).map((series) => ({
      name: `Node ${series.name}, until ${words}`,
      unit: 'ms',
      series: [series],
      goals: [atMost(GOAL_MS)],
    })),
  );
}
