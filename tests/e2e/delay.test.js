import { expect, test } from 'vitest';
import { drawn, inEachEngine, texts } from '../support/browser';
import { wav } from '../support/files';
import { listener, ografZip } from '../support/framed-packages';
import { newShow, ownServer, sharedServer } from '../support/server';

const server = sharedServer();
const SMALL = { width: 480, height: 270 };
const card = (text, settings) => ({ kind: 'content', content: { template: 'text', text }, ...settings });
const score = (text) => card(text, { transition: { name: 'cut' }, airTransition: { name: 'cut' } });

/** Notes each text of a graphic, with the computer's date at which it entered the page. */
const noteTexts = (page) =>
  page.addInitScript(() => {
    const seen = (window.seen = []);
    new MutationObserver(() => {
      const text = document.querySelector('[data-graphic="score"]')?.textContent.trim();
      if (text && text !== seen.at(-1)?.text) seen.push({ text, at: Date.now() });
    }).observe(document, { childList: true, subtree: true, characterData: true });
  });

const notePlays = (page) =>
  page.addInitScript(() => {
    window.plays = [];
    HTMLAudioElement.prototype.play = async () => void window.plays.push(Date.now());
  });

/** When an element's animation ends, by the computer's date. */
const endOf = (page, selector) =>
  page
    .waitForFunction((wanted) => {
      const [animation] = document.querySelector(wanted)?.getAnimations({ subtree: true }) ?? [];
      if (!animation || animation.startTime === null) return false;
      const { duration, delay } = animation.effect.getComputedTiming();
      return performance.timeOrigin + animation.startTime + delay + duration;
    }, selector)
    .then((handle) => handle.jsonValue());

inEachEngine(({ overlay, open, engine }) => {
  test('an entrance, a crawl, a timer, a sound and a package are where the live output had them, that much later', async () => {
    const show = await newShow(server);
    await show.put('/templates/probe/package', ografZip());
    await show.put('/graphics/probe', { kind: 'content', content: { template: 'probe', name: 'Ada' } });
    await show.put(
      '/graphics/c',
      card('Goal', { airTransition: { name: 'slide', easing: 'linear', duration: 10 } }),
    );
    await show.air('news', {
      kind: 'ticker',
      rate: 100,
      airTransition: { name: 'cut' },
      items: [{ text: 'A long story '.repeat(40) }],
    });
    await show.air('t', { kind: 'timer', mode: 'up', airTransition: { name: 'cut' } });
    await show.put('/assets/gong', wav());
    await show.air('end', { kind: 'timer', duration: 0.2, sound: 'gong', airTransition: { name: 'cut' } });
    const { calls, before: listen } = listener();
    const before = (page) => (listen(page), notePlays(page));
    const live = await overlay(show, { ...SMALL, before: notePlays });
    const late = await overlay(show, { ...SMALL, before, query: '?delay=2s' });
    await expect.poll(() => calls).toEqual(['load Ada']);

    await show.post('/commands', [
      { type: 'graphic.show', graphic: 'c' },
      { type: 'graphic.show', graphic: 'probe' },
      { type: 'timer.start', graphic: 't' },
      { type: 'timer.start', graphic: 'end' },
    ]);
    await expect.poll(() => calls).toEqual(['load Ada', 'play 0 moving']);

    /** On the canvas, in the frame that has this date. */
    const places = (page) =>
      page.evaluate(async () => {
        await new Promise(requestAnimationFrame);
        const x = (selector) => document.querySelector(selector).getBoundingClientRect().x * 4;
        return {
          at: performance.timeOrigin + document.timeline.currentTime,
          crawl: x('[data-graphic="news"] [data-item]'),
          seconds: Number(document.querySelector('[data-graphic="t"]').textContent.trim().slice(-2)),
        };
      });
    const [now, then] = await Promise.all([places(live), places(late)]);
    const behind = now.at - then.at + 2_000;
    expect(Math.abs(then.crawl - now.crawl - behind / 10)).toBeLessThan(2);
    expect(Math.abs(now.seconds - then.seconds - behind / 1_000)).toBeLessThan(1.1);

    // A page that hears late closes the gap by speed, and its entrance then ends when all others' do.
    const gap = async () =>
      (await endOf(late, '[data-graphic="c"]')) - (await endOf(live, '[data-graphic="c"]'));
    await expect.poll(async () => Math.abs((await gap()) - 2_000)).toBeLessThan(17);

    await expect.poll(() => late.evaluate('plays')).toHaveLength(1);
    const [{ at: endedAt }] = await show.logged('timer.completed');
    expect((await late.evaluate('plays'))[0] - endedAt).toBeGreaterThan(2_000 - 17);
  });

  test.runIf(engine !== '127')(
    'a goal never airs early: after a reload of the only output, or across a restart',
    async () => {
      const own = await ownServer().start();
      const show = await newShow(own);
      await show.air('score', score('0-0'));
      const page = await overlay(show, { ...SMALL, before: noteTexts, query: '?delay=3s' });
      const shown = texts(page, '[data-graphic="score"]');
      await expect.poll(shown).toEqual(['0-0']);

      const scored = {};
      async function goal(text) {
        scored[text] = Date.now();
        await show.patch('/graphics/score', { content: { template: 'text', text } });
      }
      await goal('1-0');
      await page.reload({ waitUntil: 'commit' });
      await page.waitForSelector('[data-graphic="score"]');
      const reloadedIn = Date.now() - scored['1-0'];
      await goal('2-0');
      await own.restart();
      await goal('3-0');
      await expect.poll(shown).toEqual(['3-0']);

      const seen = await page.evaluate('seen');
      if (reloadedIn < 3_000) expect(seen.map(({ text }) => text)).toEqual(['0-0', '1-0', '2-0', '3-0']);
      for (const { text, at } of seen) expect(at - (scored[text] ?? 0)).toBeGreaterThan(3_000 - 17);
    },
  );

  test.runIf(engine !== '103')(
    'the list of outputs says what is wrong with an address, and that the past is not known',
    async () => {
      const show = await newShow(server);
      await show.air('score', score('0-0'));
      const page = await overlay(show, { ...SMALL, query: '?name=a&delay=soon&channel=alpha' });
      const longest = await open(`${server.origin}/overlay/${show.id}?name=b&delay=5m`, SMALL);
      await expect
        .poll(async () => (await show.get('/outputs')).outputs)
        .toMatchObject([
          { addressFaults: [expect.stringContaining('"soon"'), expect.stringContaining('"alpha"')] },
          { delayMs: 60_000, awaitsPast: true, addressFaults: [expect.stringContaining('at most 60 s')] },
        ]);
      expect([(await page.locator('body').innerText()).trim(), await drawn(longest)()]).toEqual(['0-0', []]);
    },
  );
});
