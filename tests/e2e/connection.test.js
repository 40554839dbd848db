import { appendFileSync, cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/stamp.js';
import { inEachEngine, pixel, record, texts } from '../support/browser';
import { expectNoJump, fullCrawl, headlines, placeOf } from '../support/motion';
import { newShow, ownServer } from '../support/server';

const text = (words) => ({ template: 'text', text: words });

inEachEngine(({ overlay, launcher }) => {
  test('the picture holds while the server is killed and restarted, and the page catches up unaided', async () => {
    const server = await ownServer().start();
    const show = await newShow(server);
    await fullCrawl(show, { rate: 200, items: headlines(50) });
    await show.air('t', { kind: 'timer', mode: 'up' });
    await show.post('/graphics/t/start');
    await show.air('c', { kind: 'content', content: text('Before') });
    const page = await overlay(show);
    const stop = await record(page, '[data-item]');

    await server.stop('SIGKILL');
    const [atLoss] = await texts(page, '[data-timer-text]')();
    await expect.poll(texts(page, '[data-timer-text]')).not.toEqual([atLoss]);
    expect(await texts(page, '[data-slot]')()).toEqual(['Before']);
    await server.start();
    await show.post('/graphics/c/set', { content: text('After') });
    await expect.poll(texts(page, '[data-slot]')).toEqual(['After']);
    expectNoJump(await stop(300), -200);
  });

  test('a page that misses a patch asks for the whole show', async () => {
    const server = await ownServer().start();
    const show = await newShow(server);
    await show.air('c', { kind: 'content', content: text('One') });
    const dropOne = (page) =>
      page.addInitScript(() => {
        const { set } = Object.getOwnPropertyDescriptor(WebSocket.prototype, 'onmessage');
        Object.defineProperty(WebSocket.prototype, 'onmessage', {
          set(handler) {
            set.call(this, (event) =>
              event.data.includes('"patch"') && event.data.includes('Lost') ? undefined : handler(event),
            );
          },
        });
      });
    const page = await overlay(show, { before: dropOne });
    await show.post('/graphics/c/set', { content: text('Lost') });
    await show.put('/graphics/t', { kind: 'timer' });
    await expect.poll(texts(page, '[data-slot]')).toEqual(['Lost']);
  });

  test('an upgrade under an open overlay reloads it once, onto the same picture; a plain restart does not', async () => {
    const server = await ownServer().start();
    const show = await newShow(server);
    await fullCrawl(show, { rate: 20, items: headlines(50) });
    const page = await overlay(show);
    let loads = 0;
    page.on('framenavigated', () => loads++);
    const mark = (words) =>
      show
        .air('c', { kind: 'content', content: text(words) })
        .then(() => expect.poll(texts(page, '[data-slot]')).toEqual([words]));
    await page.evaluate(() => (window.original = true));
    await server.restart('SIGTERM');
    await mark('Restarted');
    expect(loads).toBe(0);

    const upgrade = join(root, `.cache/upgrade-${process.pid}`);
    cpSync(join(root, 'dist'), upgrade, { recursive: true });
    onTestFinished(() => rmSync(upgrade, { recursive: true }));
    appendFileSync(join(upgrade, 'pages/overlay/index.html'), '<!-- A later release -->');
    const { now, live } = await show.get('/graphics/news');
    let documents = 0;
    page.on('request', (request) => request.isNavigationRequest() && documents++);
    await server.stop('SIGTERM');
    const reloaded = page.waitForEvent('load');
    await server.start({ main: join(upgrade, 'server/main.js') });
    await reloaded;
    await mark('Upgraded');
    expect([documents, await page.evaluate(() => window.original)]).toEqual([1, undefined]);
    const { item, x } = live.cells.at(-1);
    expect(Math.abs((await placeOf(page, item, -20, now)) - x)).toBeLessThan(2);
  });

  test('the launcher stays transparent while the server is down, then brings the overlay up', async () => {
    const server = await ownServer().start();
    const body = await (await fetch(`${server.origin}/launcher/main?only=card`)).text();
    await server.stop();
    const page = await launcher(body);
    for (let attempt = 0; attempt < 3; attempt++) await page.waitForEvent('requestfailed');
    expect((await pixel(page, 9, 9))[3]).toBe(0);
    await server.start();
    await page.waitForSelector('[data-graphic="card"]');
    expect(page.url()).toBe(`${server.origin}/overlay/main?only=card`);
  });
});
