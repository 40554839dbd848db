import { setTimeout as sleep } from 'node:timers/promises';
import { gatherAudience } from '../audience.js';
import { atMost, below } from '../goals.js';
import { interleave } from '../rounds.js';
import { lowerThird } from '../samples.js';
import { floor } from '../servers/floor.js';
import { launchSetUp } from '../servers/launch.js';
import { nodecg } from '../servers/nodecg.js';
import { strapline } from '../servers/strapline.js';
import { quantile } from '../statistics.js';

/** Lets a server finish with one POST before the next, and keeps the caller under Strapline's limit. */
const PAUSE_MS = 2;
const UNCOUNTED = 10;

const CASES = [
  {
    overlays: 1,
    rounds: 5,
    posts: 200,
    goals: { 50: [atMost(1, nodecg.name)], 99: [atMost(1, nodecg.name)] },
  },
  {
    overlays: 100,
    rounds: 5,
    posts: 100,
    goals: { 50: [below(1, nodecg.name)], 99: [below(1, nodecg.name)] },
  },
  {
    overlays: 1_000,
    rounds: 5,
    posts: 100,
    goals: { 50: [below(1, nodecg.name), atMost(1.1, floor.name)], 99: [below(1, nodecg.name)] },
  },
];

/**
 * Overlays stay for one turn only, so that one server's heartbeats never fall in another's time.
 * @param {import('../servers/launch.js').Server} server
 * @param {number} overlays
 * @param {number} posts
 */
async function timePosts({ origin, protocol, call, setPath }, overlays, posts) {
  const audience = await gatherAudience(origin, protocol, overlays);
  const times = [];
  while (times.length < UNCOUNTED + posts) {
    const content = lowerThird();
    times.push((await audience.time(() => call('POST', setPath, { content }), content.title)).ms);
    await sleep(PAUSE_MS);
  }
  audience.leave();
  // Closing takes the server about as long for each overlay.
  await sleep(100 + overlays * 0.3);
  return times.slice(UNCOUNTED);
}

/** @type {import('../measures.js').Measure} */
export async function measure(quick) {
  const servers = await Promise.all([strapline, nodecg, floor].map(launchSetUp));
  for (const server of servers) await timePosts(server, 5, quick ? 100 : 1_000);

  const rows = [];
  for (const { overlays, rounds, posts, goals } of CASES) {
    const seriesOf = await interleave(quick ? 1 : rounds, servers, (server) =>
      timePosts(server, overlays, quick ? posts / 4 : posts),
    );
    const audience =
      overlays === 1 ? 'one overlay' : `the last of ${overlays.toLocaleString('en-US')} overlays`;
    for (const [percentile, goalsThere] of Object.entries(goals)) {
      const series = seriesOf((times) => quantile(times, Number(percentile) / 100));
      rows.push({ name: `POST to ${audience}, p${percentile}`, unit: 'ms', series, goals: goalsThere });
    }
  }
  return rows;
}
