/** How many frames apart an output in the oldest engine and one in the newest show a video. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { engines, launchBrowser } from '../../scripts/browsers.js';
import { root } from '../../scripts/stamp.js';
import { framesApart, watchVideo } from '../../scripts/video-frames.js';
import { atMost } from '../goals.js';
import { launch } from '../servers/launch.js';
import { createShow, strapline } from '../servers/strapline.js';

/** Longer than Chromium lets a paused player keep its decoder. */
const IDLE_MS = 20_000;

const VIDEOS = {
  stinger: { file: 'numbered.webm', frames: 120, hideAfter: 4 },
  sound: { file: 'vp8-sound.webm', frames: 25, hideAfter: 1 },
  loop: { file: 'numbered.webm', frames: 120, hideAfter: null },
};

/** @type {import('../measures.js').Measure} */
export async function measure(quick) {
  const { origin, call } = await launch(strapline);
  const show = '/api/v1/shows/video';
  await createShow(call, 'video', {});
  for (const [id, { file, hideAfter }] of Object.entries(VIDEOS)) {
    const body = readFileSync(join(root, 'tests/videos', file));
    await fetch(`${origin}${show}/assets/${id}`, { method: 'PUT', body });
    const layers = [{ id, type: 'video', video: id, width: 'fill', height: 'fill', loop: !hideAfter }];
    await call('PUT', `${show}/templates/${id}`, { name: id, design: { width: 1920, height: 1080, layers } });
    const content = { template: id };
    await call('PUT', `${show}/graphics/${id}`, {
      kind: 'content',
      content,
      hideAfter,
      airTransition: { name: 'cut' },
    });
  }

  /**
   * @param {string | undefined} engine
   * @param {string} query
   */
  async function openOutput(engine, query) {
    const page = await (await launchBrowser(engine ?? '')).newPage({ viewport: { width: 640, height: 360 } });
    const output = {
      /** @type {Awaited<ReturnType<typeof watchVideo>>} */
      notes: async () => [],
      async load() {
        await page.goto(`${origin}/overlay/video${query}`);
        output.notes = await watchVideo(page);
      },
    };
    await output.load();
    return output;
  }
  const [oldest, newest] = [await openOutput(engines[0], '?sound=off'), await openOutput(engines.at(-1), '')];

  /** @type {Map<string, number[][]>} */
  const apart = new Map();
  /**
   * @param {string} name
   * @param {keyof typeof VIDEOS} id
   * @param {number} ms
   * @param {() => Promise<unknown>} [begin]
   */
  async function watch(name, id, ms, begin = () => call('POST', `${show}/graphics/${id}/show`)) {
    await Promise.all([oldest.notes(), newest.notes()]);
    await begin();
    await sleep(ms);
    const moments = framesApart(await oldest.notes(), await newest.notes(), VIDEOS[id].frames);
    if (moments.length === 0) throw new Error(`${name}: the two outputs never showed it together`);
    apart.set(name, [...(apart.get(name) ?? []), moments]);
  }

  for (let round = 0; round < (quick ? 1 : 3); round++) {
    await sleep(quick ? 2_000 : IDLE_MS);
    await watch('A stinger', 'stinger', 4_300);
    await watch('A stinger that one output plays with sound', 'sound', 1_300);
    await watch('A loop, over two turns', 'loop', 8_500);
    for (const late of [oldest, newest])
      await watch('A loop that one output joins late', 'loop', 3_000, late.load);
    await call('POST', `${show}/graphics/loop/hide`);
  }

  /** @param {number} share */
  const atShare = (share) => (/** @type {number[]} */ moments) =>
    moments.sort((a, b) => a - b)[Math.ceil(share * moments.length) - 1] ?? NaN;
  return [...apart].map(([name, rounds]) => ({
    name: `${name}: two outputs apart`,
    unit: 'frames',
    series: [
      { name: 'At most', samples: rounds.map(atShare(1)) },
      { name: '95% of moments', samples: rounds.map(atShare(0.95)) },
    ],
    goals: [atMost(2)],
  }));
}
