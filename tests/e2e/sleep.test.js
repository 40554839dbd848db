import { expect, test } from 'vitest';
import { inEachEngine, texts } from '../support/browser';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();

/** Lets a test take an hour from the steady clock. The 30 s measurement never comes, so it cannot be what helps. */
function withSleep() {
  const [now, later] = [performance.now.bind(performance), window.setTimeout];
  Object.assign(window, { slept: 0, settled: false });
  performance.now = () => now() - window.slept;
  window.setTimeout = (work, ms, ...rest) =>
    ms === 30_000 ? void (window.settled = true) : later(work, ms, ...rest);
}

inEachEngine(({ overlay }) => {
  test('a page whose steady clock has missed an hour asks the server at once', async () => {
    const show = await newShow(server);
    await show.air('t', { kind: 'timer', duration: '5h30m' });
    await show.post('/graphics/t/start');
    const page = await overlay(show, { before: (opened) => opened.addInitScript(withSleep) });
    await expect.poll(() => page.evaluate(() => window.settled), { timeout: 40_000 }).toBe(true);

    await page.evaluate(() => (window.slept = 3_600_000));
    await show.post('/graphics/t/add', { by: '-2h' });
    await expect.poll(texts(page, '[data-timer-text]')).toEqual([expect.stringMatching(/^0?3:2\d:/)]);
  });
});
