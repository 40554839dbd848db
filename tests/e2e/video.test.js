import { expect, test } from 'vitest';
import { framesApart, watchVideo } from '../../scripts/video-frames.js';
import { drawn, inEachEngine, pixel, setSourceVisible } from '../support/browser';
import { newShow, ownServer, sharedServer } from '../support/server';
import { addVideo, videoFile } from '../support/videos';

const server = sharedServer();
const SMALL = { width: 640, height: 360 };

/** Gathers a page's notes until a frame that is seen satisfies `enough`, and gives those of frames that were seen. */
async function seenUntil(notes, enough) {
  const seen = [];
  await expect
    .poll(async () => {
      seen.push(...(await notes()).filter(({ frame }) => frame !== null));
      return seen.some(({ frame }) => enough(frame, seen));
    })
    .toBe(true);
  return seen;
}

const median = (numbers) => numbers.sort((a, b) => a - b)[numbers.length >> 1];

/** Once the page holds the whole file. */
async function ready(overlay, show) {
  let fetched;
  const before = (page) =>
    void (fetched = page.waitForEvent('request', (one) => one.url().startsWith('blob:')));
  const page = await overlay(show, { ...SMALL, before });
  await fetched;
  return page;
}

inEachEngine(({ overlay, panel }) => {
  test('a stinger plays from its start at each take with no other frame between, and ends without the server', async () => {
    const own = await ownServer().start();
    const show = await newShow(own);
    await addVideo(show, 'stinger');
    const page = await ready(overlay, show);
    const notes = await watchVideo(page);

    await show.post('/graphics/stinger/show');
    const first = await seenUntil(notes, (frame) => frame > 30);
    await show.post('/graphics/stinger/show');
    const second = await seenUntil(notes, (frame) => frame < 30);
    await own.stop();
    second.push(...(await seenUntil(notes, (frame) => frame > 90)));
    await expect.poll(drawn(page)).toEqual([]);

    const frames = [...first, ...second].map(({ frame }) => frame);
    const starts = frames.filter((frame, index) => frame < (frames[index - 1] ?? Infinity));
    expect(frames).not.toContain(-1);
    expect(starts).toHaveLength(2);
    // A busy computer may draw no frame of the page for a moment.
    expect(Math.max(...starts)).toBeLessThan(15);
  });

  test('a loop keeps its alpha, and a page that is late or was hidden shows the frame that another does', async () => {
    const show = await newShow(server);
    await addVideo(show, 'logo', 'numbered.webm', {
      box: { x: 0, y: 0, width: 1_920, height: 1_080 },
      onAir: true,
    });
    const early = await overlay(show, SMALL);
    const ofEarly = await watchVideo(early);
    await seenUntil(ofEarly, (frame) => frame > 15);
    expect([(await pixel(early, 600, 60))[3], (await pixel(early, 600, 300))[3]]).toEqual([255, 0]);

    const late = await overlay(show, SMALL);
    const ofLate = await watchVideo(late);
    async function expectInStep() {
      const seen = await seenUntil(ofLate, (_, all) => all.length > 60);
      expect(median(framesApart(seen, await ofEarly(), 120))).toBeLessThanOrEqual(2);
      return seen;
    }
    const stoppedAt = (await expectInStep()).at(-1).frame;

    await setSourceVisible(late, false);
    await seenUntil(
      ofEarly,
      (frame) => (frame - stoppedAt + 120) % 120 > 45 && (stoppedAt - frame + 120) % 120 > 20,
    );
    await ofLate();
    await setSourceVisible(late, true);
    const [{ frame: resumedAt }] = await expectInStep();
    expect((resumedAt - stoppedAt + 120) % 120).toBeGreaterThan(30);
  });

  test('AV1 plays too', async () => {
    const show = await newShow(server);
    await addVideo(show, 'logo', 'av1.webm', {
      box: { x: 0, y: 0, width: 1_920, height: 1_080 },
      onAir: true,
    });
    const page = await overlay(show, SMALL);
    await expect
      .poll(async () => (await pixel(page, 320, 180)).map((part) => part > 200))
      .toEqual([true, false, false, true]);
  });

  test('one that cannot be decoded is reported before its take and on air, until it is replaced', async () => {
    const show = await newShow(server);
    await addVideo(show, 'logo', 'opaque.webm');
    const mislabelled = videoFile('opaque.webm');
    mislabelled.write('V_VP8', mislabelled.indexOf('V_VP9'));
    await show.put('/assets/logo', mislabelled);
    await overlay(show, SMALL);
    const faults = async () => (await show.get('/outputs')).outputs.flatMap((one) => one.packageFaults);
    const reason = expect.stringContaining('Its video "logo" cannot be played');
    const fault = (graphic) => ({ graphic, template: 'logo', reason, stopped: true });
    await expect.poll(faults).toEqual([fault(null)]);
    await show.post('/graphics/logo/show');
    await expect.poll(faults).toEqual([fault(null), fault('logo')]);

    await show.put('/assets/logo', videoFile('opaque.webm'));
    await expect.poll(faults).toEqual([]);
  });

  test('only an output with its sound on is heard', async () => {
    const show = await newShow(server);
    await addVideo(show, 'logo', 'vp8-sound.webm', { onAir: true });
    const heard = async (opening) => {
      const page = await opening;
      await page.waitForFunction(() => [...document.querySelectorAll('video')].some(({ paused }) => !paused));
      const any = await page.locator('video').evaluateAll((all) => all.some(({ muted }) => !muted));
      await page.close();
      return any;
    };
    expect(await heard(overlay(show, SMALL))).toBe(true);
    expect(await heard(overlay(show, { ...SMALL, query: '?sound=off' }))).toBe(false);
    expect(await heard(panel(show))).toBe(false);
  });
});
