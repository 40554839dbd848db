import { setTimeout as sleep } from 'node:timers/promises';
import { gatherAudience } from '../audience.js';
import { atMost } from '../goals.js';
import { interleave } from '../rounds.js';
import { counts } from '../samples.js';
import { launch } from '../servers/launch.js';
import { createShow, protocolOf, strapline } from '../servers/strapline.js';
import { median } from '../statistics.js';

const PAUSE_MS = 2;
const VARIABLES = 100;

/** @param {number} count */
async function runCrawl(count) {
  const { call, origin, stop } = await launch(strapline);
  await createShow(call, 'votes', { news: { kind: 'ticker', items: counts(count) } });
  const audience = await gatherAudience(origin, protocolOf('votes'), 1);
  let sent = 0;

  /** @param {number} times */
  async function change(times) {
    const results = [];
    while (results.length < times) {
      const name = `votes${(sent % VARIABLES) * (count / VARIABLES)}`;
      // Each value is longer or shorter than the variable's last, so that the item's width changes every time.
      const value = `v${sent}${'0'.repeat(3 * (Math.floor(sent++ / VARIABLES) % 2))}`;
      const send = () => call('PATCH', '/api/v1/shows/votes/variables', { [name]: value });
      results.push((await audience.time(send, value)).ms);
      await sleep(PAUSE_MS);
    }
    return results;
  }

  return { name: `${count} items`, change, stop };
}

/**
 * @param {boolean} quick
 * @returns {Promise<import('../goals.js').Row>}
 */
export async function oneVariable(quick) {
  const [long, short] = await Promise.all([runCrawl(10_000), runCrawl(100)]);
  for (const { change } of [long, short]) await change(quick ? VARIABLES : 3 * VARIABLES);
  const seriesOf = await interleave(quick ? 1 : 5, [long, short], ({ change }) => change(VARIABLES));
  await Promise.all([long.stop(), short.stop()]);
  return {
    name: 'One variable among 10,000 items with placeholders',
    unit: 'ms',
    series: seriesOf(median),
    goals: [atMost(1.5, short.name)],
  };
}
