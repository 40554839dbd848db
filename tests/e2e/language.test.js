import { expect, test } from 'vitest';
import { inEachEngine, texts } from '../support/browser';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();

inEachEngine(({ overlay, engine }) => {
  async function showIn(language, word, text) {
    const show = await newShow(server);
    await show.patch('', { language });
    const updatedAt = Date.now() - 23.5 * 86_400_000;
    await show.air('news', {
      kind: 'ticker',
      mode: 'crawl',
      rate: 2_000,
      label: word,
      clock: '12h',
      items: [
        { text, tag: word, showAge: true, updatedAt },
        { text, breaking: true },
      ],
    });
    await show.air('clock', {
      kind: 'timer',
      mode: 'clock',
      format: 'dddd d MMMM h:mm',
      hour12: true,
      label: word,
      box: { x: 96, y: 820, width: 1_100, height: 124 },
    });
    const page = await overlay(show);
    await page.waitForSelector('.sl-age');
    await show.post('/graphics/news/pause');
    return { show, page };
  }

  test.each([
    ['tr', 'son dakika', 'SON DAKİKA', '23 gün önce'],
    ['el', 'έκτακτη είδηση', 'ΕΚΤΑΚΤΗ ΕΙΔΗΣΗ', 'πριν από 23 ημ.'],
    ['de', 'Straße', 'STRASSE', 'vor 23 Tagen'],
    // Chromium has no Welsh of its own.
    ['cy', 'newyddion', 'NEWYDDION', '23 diwrnod yn ôl'],
  ])('in %s, %s airs as %s beside its age, and is not squeezed', async (language, word, capitals, age) => {
    const { page } = await showIn(language, word, 'Rovers 2, City 1');
    expect(await page.locator('.sl-label').innerText()).toBe(capitals);
    expect(await page.locator('.sl-tag').allInnerTexts()).toContain(capitals);
    expect(await texts(page, '.sl-age')()).toContain(age);
    const shares = await page
      .locator('.sl-cell .line, .sl-clock .line')
      .evaluateAll((lines) => lines.map((line) => line.getBoundingClientRect().width / line.offsetWidth));
    // Chromium 103 rounds each letter on Linux.
    expect(Math.min(...shares)).toBeGreaterThan(engine === '103' ? 0.97 : 0.995);
  });

  test("a font's own letters for a language are the ones that were measured", async () => {
    const show = await newShow(server, { theme: { font: 'manrope' } });
    const text = 'Правителството одобри новия бюджет за тази година';
    await show.air('news', { kind: 'ticker', rate: 1, items: [{ text }] });
    await show.patch('', { language: 'bg' });
    const page = await overlay(show);
    const cell = await page.waitForSelector('.sl-cell', { state: 'attached' });
    const [room, natural] = await cell.evaluate((element) =>
      ['.content', '.sl-item'].map((part) => element.querySelector(part).offsetWidth),
    );
    expect(Math.abs(natural / room - 1)).toBeLessThan(engine === '103' ? 0.025 : 0.003);
  });

  test('an Arabic date reads from the right, and its numbers from the left', async () => {
    const { show, page } = await showIn('ar', 'عاجل', 'فاز الفريق بالكأس');
    await show.patch('/graphics/clock', { format: 'MMMM yyyy' });
    const digits = page.locator('[data-timer-text] .digit');
    await expect
      .poll(() => page.locator('[data-timer-text]').textContent())
      .toMatch(/^\s*\p{Script=Arabic}+ \d{4}\s*$/u);
    const lefts = await digits.evaluateAll((all) => all.map((digit) => digit.getBoundingClientRect().left));
    expect(lefts).toEqual([...lefts].sort((a, b) => a - b));
    expect(lefts[0]).toBeCloseTo((await page.locator('[data-timer-text]').boundingBox()).x, 0);
  });
});
