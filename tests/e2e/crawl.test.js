import { expect, test } from 'vitest';
import { inEachEngine, record, texts } from '../support/browser';
import { expectNoJump, fullCrawl, headlines, placeOf, setClockFast, speedOf } from '../support/motion';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();
const CELLS = '[data-item]';

async function crawling(settings) {
  const show = await newShow(server);
  await fullCrawl(show, settings);
  return show;
}

inEachEngine(({ overlay }) => {
  test.each([
    ['west', 60, 3, -60],
    ['east', 450, 10_000, 450],
  ])(
    'heading %s at %d px/s with %d items, the speed is within 0.5%, with few cells in the page',
    async (direction, rate, count, speed) => {
      const page = await overlay(await crawling({ direction, rate, items: headlines(count) }));
      const frames = await (await record(page, CELLS))(2_500);
      expect(Math.abs(speedOf(frames) / speed - 1)).toBeLessThan(0.005);
      expectNoJump(frames, speed);
      expect(Math.max(...frames.map(({ elements }) => elements.length))).toBeLessThan(12);
    },
  );

  test('a page opened late with its clock a minute wrong is within 2 px of the first, and of the API', async () => {
    const show = await crawling({ rate: 100, items: headlines(200) });
    const pages = [await overlay(show), await overlay(show, { before: setClockFast })];
    const spread = async () => {
      const { now, live } = await show.get('/graphics/news');
      const { item, x } = live.cells.at(-1);
      const places = [x, ...(await Promise.all(pages.map((page) => placeOf(page, item, -100, now))))];
      return Math.max(...places) - Math.min(...places);
    };
    await expect.poll(spread).toBeLessThan(2);
  });

  test('replacing, adding, editing, moving and removing items moves no visible one by a pixel, and the new ones follow', async () => {
    const show = await crawling({ rate: 300, items: headlines(2) });
    const page = await overlay(show);
    const stop = await record(page, CELLS);
    await show.patch('/graphics/news/items/n0', { text: 'Edited while on screen' });
    await show.post('/graphics/news/items', { text: 'Added', before: 'n0' });
    await show.post('/graphics/news/items/n0/move');
    await show.delete('/graphics/news/items/n1');
    await show.put('/graphics/news/items', { items: headlines(200, 'much-longer-') });
    await expect
      .poll(async () => (await page.locator('[data-item="much-longer-0"]').boundingBox()).x)
      .toBeLessThan(1_800);
    const frames = await stop();
    expectNoJump(frames, -300);
    expect(Math.abs(speedOf(frames) / -300 - 1)).toBeLessThan(0.005);
  });

  test('a new speed, a turn, a pause and a resume make no jump, and it rests where the API says', async () => {
    const show = await crawling({ rate: 100, items: headlines(30) });
    const page = await overlay(show);
    const stop = await record(page, CELLS);
    const speedNow = async () => Math.round(speedOf(await (await record(page, CELLS))(200))) + 0;
    for (const [change, speed] of [
      [{ rate: 200 }, -200],
      [{ direction: 'east' }, 200],
    ]) {
      await show.patch('/graphics/news', change);
      await expect.poll(speedNow).toBe(speed);
    }
    await show.post('/graphics/news/pause');
    await expect.poll(speedNow).toBe(0);
    const { item, x, width } = (await show.get('/graphics/news')).live.cells[1];
    expect(await page.locator(`[data-item="${item}"]`).boundingBox()).toMatchObject({
      x: expect.closeTo(x, 0),
      width: expect.closeTo(width, 1),
    });
    await show.post('/graphics/news/resume');
    // A page that hears of a turn late, on a busy machine, makes up the distance by a glide.
    expectNoJump(await stop(400), -200 - 270, 200 + 270);

    await show.post('/graphics/news/stop');
    await expect.poll(texts(page, CELLS)).toEqual([]);
  });

  test('one short item fills the box at even spacing, with no seam at any lap or after a long way', async () => {
    const show = await crawling({ rate: 5_000, items: [{ text: 'Hi' }] });
    const page = await overlay(show, { width: 960, height: 540 });
    // Past 32,768 px the strip's base moves.
    const frames = await (await record(page, CELLS))(6_500);
    expect(Math.abs(speedOf(frames) / -2_500 - 1)).toBeLessThan(0.005);
    for (const { elements } of frames) {
      expect(elements[0].x).toBeLessThanOrEqual(0);
      expect(elements.at(-1).x).toBeGreaterThan(960);
      expect(
        elements.filter(
          (cell, index) => index > 0 && Math.abs(cell.x - elements[index - 1].x - cell.width) > 0.05,
        ),
      ).toEqual([]);
    }
  });

  test('it keeps moving while the script is blocked', async () => {
    const page = await overlay(await crawling({ rate: 300, items: headlines(30) }), {
      width: 640,
      height: 360,
    });
    const session = await page.context().newCDPSession(page);
    const pictures = [];
    session.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
      pictures.push({ data, at: metadata.timestamp * 1_000 });
      session.send('Page.screencastFrameAck', { sessionId }).catch(() => undefined);
    });
    await session.send('Page.startScreencast', { format: 'png' });
    await expect.poll(() => pictures.length).toBeGreaterThan(2);
    const [from, to] = await page.evaluate(() => {
      const start = Date.now();
      while (Date.now() < start + 1_500);
      return [start, Date.now()];
    });
    const during = () =>
      new Set(pictures.filter(({ at }) => at > from + 100 && at < to).map(({ data }) => data)).size;
    await expect.poll(during).toBeGreaterThan(2);
  });
});
