import { expect, test } from 'vitest';
import { inEachEngine, record, texts } from '../support/browser';
import { png } from '../support/files';
import { BAND, expectNoJump, fullCrawl, headlines } from '../support/motion';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();
const CELLS = '[data-item]';

inEachEngine(({ overlay }) => {
  test('"remove now" blanks an item in place; an emptied ticker leaves, and returns with its next item', async () => {
    const show = await newShow(server);
    await fullCrawl(show, { items: headlines(20) });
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
