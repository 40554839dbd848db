import { expect, test } from 'vitest';
import { inEachEngine, pixel, record, settled, texts } from '../support/browser';
import { png } from '../support/files';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();
const SLOTS = '[data-slot]';
const box = { x: 500, y: 300, width: 800, height: 200 };
const text = (words) => ({ template: 'text', text: words });

/** The curve as the contract gives it. */
const curve = (t) => 1 - ((1 - t) ** 3 - 0.5 * (1 - t) * Math.sin(Math.PI * (1 - t)));

async function card(content, settings = {}) {
  const show = await newShow(server);
  await show.air('card', { kind: 'content', box, content, ...settings });
  return { ...show, set: (next) => show.post('/graphics/card/set', { content: next }) };
}

const arrives = async (page, words) => {
  await expect.poll(texts(page, SLOTS)).toEqual([words]);
  await settled(page, SLOTS);
};

inEachEngine(({ overlay }) => {
  test('both layers are within 4 px of the curve on every frame, and the old one is then removed', async () => {
    const show = await card(text('Old'));
    const page = await overlay(show);
    const stop = await record(page, SLOTS);
    await show.set(text('New'));
    await arrives(page, 'New');
    const frames = await stop(50);
    const moving = frames.filter(({ elements }) => elements.length === 2);
    expect(moving.length).toBeGreaterThan(3);
    expect(
      moving.map(({ elements }) => elements.map(({ slot, text: words }) => `${slot} ${words}`).join()),
    ).toEqual(moving.map(() => 'outgoing Old,current New'));

    // The one unknown is when it began.
    const errorFor = (start) =>
      Math.max(
        ...moving.flatMap(({ at, elements: [outgoing, current] }) => {
          const progress = curve(Math.min(1, Math.max(0, (at - start) / 500)));
          return [
            Math.abs(outgoing.x - (500 - 800 * progress)),
            Math.abs(current.x - (1_300 - 800 * progress)),
          ];
        }),
      );
    const errors = Array.from({ length: 4_000 }, (_, step) => errorFor(moving[0].at + 100 - step / 10));
    expect(Math.min(...errors)).toBeLessThan(4);
    expect(frames.filter(({ elements }) => elements.length === 1 && elements[0].x !== 500)).toEqual([]);
  });

  test('the box clips both layers', async () => {
    const show = await card(text('Old'), { transition: { duration: 10, easing: 'linear' } });
    const page = await overlay(show);
    await show.set(text('New'));
    await expect
      .poll(async () => (await page.locator('[data-slot="outgoing"]').boundingBox()).x)
      .toBeLessThan(470);
    const alphas = await Promise.all(
      [495, 505, 1_295, 1_305].map(async (x) => (await pixel(page, x, 310))[3]),
    );
    expect(alphas).toEqual([0, 255, 255, 0]);
  });

  test('a fade between two cards never lets the video through', async () => {
    const show = await card(text('Old'), { transition: { name: 'fade', duration: 10 } });
    const page = await overlay(show);
    await show.set(text('New'));
    await page.waitForSelector('[data-slot="outgoing"]');
    await page.evaluate(() =>
      document.getAnimations().forEach((animation) => (animation.currentTime = 5_000)),
    );
    expect((await pixel(page, 1_200, 310))[3]).toBeGreaterThan(252);
  });

  test('changes faster than the transition end on the last, with no empty frame and no layer left', async () => {
    const show = await card(text('0'));
    const page = await overlay(show);
    const stop = await record(page, SLOTS);
    for (let count = 1; count <= 25; count++) await show.set(text(String(count)));
    await arrives(page, '25');
    const frames = await stop(100);
    const shown = frames.map(({ elements }) => Number(elements.at(-1).text));
    expect(shown).toEqual([...shown].sort((a, b) => a - b));
    for (const { elements } of frames) {
      expect(elements.map(({ x }) => Math.round(x - elements[0].x))).toEqual(
        elements.length === 1 ? [0] : [0, 800],
      );
    }
  });

  test('the same content again, a variable and a ticking timer move nothing; what leaves is frozen', async () => {
    const content = text('{{who}} in {{timer.t}}');
    const show = await card(content);
    await show.post('/commands', [
      { type: 'timer.put', graphic: 't', format: 'm:ss.ff' },
      { type: 'timer.start', graphic: 't' },
    ]);
    const page = await overlay(show);
    let stop = await record(page, SLOTS);
    await show.set(content);
    await show.patch('/variables', { who: 'Kick-off' });
    await expect.poll(texts(page, SLOTS)).toEqual([expect.stringMatching(/^Kick-off in 4:/)]);
    const still = (await stop(300)).flatMap(({ elements }) => elements);
    expect(new Set(still.map(({ serial, x }) => `${serial} ${x}`))).toEqual(new Set(['0 500']));
    expect(new Set(still.map(({ text: words }) => words)).size).toBeGreaterThan(2);

    stop = await record(page, '[data-slot="outgoing"]');
    await show.post('/commands', [
      { type: 'content.set', graphic: 'card', content: text('Next') },
      { type: 'variables.set', values: { who: 'Changed' } },
    ]);
    await arrives(page, 'Next');
    const leaving = new Set(
      (await stop()).flatMap(({ elements }) => elements.map(({ text: words }) => words)),
    );
    expect([...leaving]).toEqual([expect.stringMatching(/^Kick-off in/)]);
  });

  test('on a scoreboard only the changed number moves', async () => {
    const show = await card({ template: 'scoreboard', home: 'A', away: 'B', homeScore: 1 });
    const page = await overlay(show);
    const stop = await record(page, `${SLOTS}, .sl-team, .sl-score .sl-layer`);
    await show.post('/graphics/card/score', { side: 'home' });
    await expect.poll(texts(page, '.sl-score')).toEqual(['2', '0']);
    const seen = (await stop()).flatMap(({ elements }) => elements);
    const moved = seen.filter((element) =>
      seen.some(({ serial, x, y }) => serial === element.serial && (x !== element.x || y !== element.y)),
    );
    expect(new Set(moved.map(({ text: words }) => words))).toEqual(new Set(['1', '2']));
  });

  test('every template replaces another, by every transition, and a playlist turns by itself', async () => {
    const show = await card(text('First'));
    const page = await overlay(show);
    const keyframes = { in: [{ rotate: 90, opacity: 0 }, {}], out: [{}, { cropTop: 100 }] };
    const steps = [
      [{ name: 'fade' }, { template: 'lower-third', title: 'A' }, 'A', ['opacity']],
      [{ name: 'wipe' }, { template: 'image', caption: 'B' }, 'B', ['clipPath']],
      [{ name: 'flip' }, { template: 'list', title: 'C' }, 'C', ['transform']],
      [
        { name: 'zoom' },
        { template: 'scoreboard', home: 'D', homeScore: '', awayScore: '' },
        'D',
        ['opacity', 'transform'],
      ],
      [{ name: 'slide', direction: 'down' }, text('E'), 'E', ['transform']],
      [{ name: 'custom', keyframes }, text('F'), 'F', ['opacity', 'transform']],
      [{ name: 'cut' }, text('G'), 'G', undefined],
    ];
    await page.evaluate(() => {
      const { animate } = Element.prototype;
      Element.prototype.animate = function (frames, options) {
        if (this.dataset.slot === 'current')
          window.moved = Object.keys(frames[0])
            .filter((key) => key !== 'offset')
            .sort();
        return animate.call(this, frames, options);
      };
    });
    for (const [transition, content, words, properties] of steps) {
      await page.evaluate(() => delete window.moved);
      await show.patch('/graphics/card', { transition: { duration: 0.2, ...transition }, content });
      await arrives(page, words);
      expect(await page.evaluate(() => window.moved)).toEqual(properties);
    }
    await show.patch('/graphics/card', { playlist: ['One', 'Two'].map(text), dwell: 0.6 });
    for (const words of ['One', 'Two', 'One']) await arrives(page, words);
  });

  test('an image is decoded before it slides in', async () => {
    const show = await card(text('Before'));
    const held = [];
    const holdFirst = (route) => (held.push(route) > 1 ? route.continue() : undefined);
    const page = await overlay(show, { before: (own) => own.route('**/files/*', holdFirst) });
    await show.put('/assets/photo', png(800, 200));
    await show.set({ template: 'image', image: 'photo' });
    await expect.poll(() => held.length).toBe(1);
    const waiting = await (await record(page, SLOTS))(700);
    expect(
      new Set(waiting.flatMap(({ elements }) => elements.map(({ x, text: words }) => `${x} ${words}`))),
    ).toEqual(new Set(['500 Before']));

    const stop = await record(page, SLOTS);
    await held[0].continue();
    await arrives(page, '');
    expect((await stop()).some(({ elements }) => elements.length === 2)).toBe(true);
    await expect.poll(() => pixel(page, 900, 400)).toEqual([128, 128, 128, 255]);
  });

  test("a custom template's values stay text, and its styles stay inside it", async () => {
    const attack = '"><img src=x onerror="window.ran=1">';
    const show = await card(text('Before'));
    await show.put('/assets/logo', png(4, 4));
    await show.set({
      template: 'custom',
      html: '<p title="{{name}}" style="color: {{colour}}">{{name}} {{score}}</p><img src="asset:{{logo}}">',
      css: 'div, span, p { font-size: 77px } p { background: {{bad}} } :host { position: fixed; inset: 0; background: #00f }',
      fields: { name: attack, colour: 'rgb(1, 2, 3)', bad: 'red } p { display: none', logo: 'logo' },
    });
    await show.air('other', { kind: 'content', content: { template: 'lower-third', title: 'Other' } });
    const page = await overlay(show);
    await show.patch('/variables', { score: 7 });
    await expect.poll(texts(page, '[data-graphic="card"] p')).toEqual([`${attack} 7`]);
    const styleOf = (selector) =>
      page.locator(selector).evaluate((element) => ({
        ...Object.fromEntries(
          ['color', 'fontSize', 'display'].map((key) => [key, getComputedStyle(element)[key]]),
        ),
        title: element.title,
      }));
    expect(await styleOf('[data-graphic="card"] p')).toEqual({
      color: 'rgb(1, 2, 3)',
      fontSize: '77px',
      display: 'block',
      title: attack,
    });
    expect((await styleOf('.sl-title span')).fontSize).toBe('50px');
    await expect
      .poll(() => page.locator('img').evaluateAll((images) => images.map(({ naturalWidth }) => naturalWidth)))
      .toEqual([4]);
    expect([await pixel(page, 1_290, 490), (await pixel(page, 20, 20))[3]]).toEqual([[0, 0, 255, 255], 0]);
  });
});
