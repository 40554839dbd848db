import { expect, test } from 'vitest';
import { inEachEngine, record, texts } from '../support/browser';
import { png } from '../support/files';
import { BAND, expectNoJump, fullCrawl, headlines, placeOf, setClockFast, speedOf } from '../support/motion';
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

  test('"remove now" blanks an item in place; an emptied ticker leaves, and returns with its next item', async () => {
    const show = await crawling({ items: headlines(20) });
    const page = await overlay(show);
    const { item } = (await show.get('/graphics/news')).live.cells[2];
    const stop = await record(page, `${CELLS}:not([data-item="${item}"])`);
    await show.post(`/graphics/news/items/${item}/remove-now`);
    await page.waitForSelector(`[data-item="${item}"]`, { state: 'detached' });
    expectNoJump(await stop(200), -60);

    await show.patch('/graphics/news', { rate: 3_000, items: [] });
    await page.waitForSelector('[data-graphic="news"]', { state: 'detached' });
    await show.post('/graphics/news/items', { text: 'Back again' });
    await expect.poll(texts(page, CELLS)).toContain('Back again');
  });

  test('ages, variables and timers in an item change in place and move nothing', async () => {
    const show = await newShow(server);
    await show.put('/graphics/t', { kind: 'timer', duration: '10:00', format: 'm:ss' });
    await show.patch('/variables', { score: 1 });
    await fullCrawl(show, {
      ageFormat: 'mm:ss',
      items: [{ text: 'Score {{score}} with {{timer.t}} left', showAge: true }],
    });
    const page = await overlay(show);
    const stop = await record(page, CELLS);
    await show.post('/commands', [
      { type: 'timer.start', graphic: 't' },
      { type: 'variables.set', values: { score: 'twenty-one' } },
    ]);
    await expect
      .poll(async () => (await texts(page, CELLS)())[1])
      .toMatch(/^Score twenty-one with 9:5\d left 00:\d\d$/);
    const frames = await stop(1_200);
    expect(new Set(frames.map(({ elements }) => elements[0].text.slice(-5))).size).toBeGreaterThan(1);
    expectNoJump(
      frames.map((frame) => ({ ...frame, elements: frame.elements.map((cell) => ({ ...cell, text: '' })) })),
      -60,
    );
  });

  test.each([
    ['top', ({ y }) => y],
    ['center', ({ y, height }) => y + height / 2],
    ['bottom', ({ y, height }) => y + height],
  ])('pictures of mixed heights align at the %s, with a picture between them', async (align, edgeOf) => {
    const show = await newShow(server);
    await show.put('/assets/logo', png(30, 10));
    const items = [40, 80].map((imageHeight) => ({ id: `h${imageHeight}`, image: 'logo', imageHeight }));
    await fullCrawl(show, { align, separatorImage: 'logo', rate: 1, box: { ...BAND, height: 100 }, items });
    const page = await overlay(show);
    const [small, large] = await Promise.all(
      items.map(({ id }) => page.locator(`[data-item="${id}"] .sl-item img`).first().boundingBox()),
    );
    expect([small.height, large.height, large.width].map(Math.round)).toEqual([40, 80, 240]);
    expect(edgeOf(small)).toBeCloseTo(edgeOf(large), 0);
    expect(await page.locator('.sl-separator img').count()).toBeGreaterThan(1);
  });

  test('a flip shows one item at a time, and a long one in pages that fit', async () => {
    const show = await newShow(server);
    const long = Array.from({ length: 25 }, (_, index) => `word${index}`).join(' ');
    await show.air('news', {
      kind: 'ticker',
      mode: 'flip',
      dwell: 1.4,
      transition: { name: 'fade', duration: 0.2 },
      items: [{ text: 'Short' }, { text: long }],
    });
    const page = await overlay(show);
    const stop = await record(page, `${CELLS} .sl-item`);
    const drawn = (await stop(8_000)).flatMap(({ elements }) => elements);
    const seen = [...new Map(drawn.map(({ serial, text }) => [serial, text])).values()];
    expect(seen.slice(seen.indexOf('Short'), seen.indexOf('Short') + 3).join(' ')).toBe(`Short ${long}`);
    expect(drawn.filter(({ x, width }) => x < 96 || x + width > 1_824)).toEqual([]);
  });
});
