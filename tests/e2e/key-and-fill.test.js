import { expect, test } from 'vitest';
import { inEachEngine, pixel } from '../support/browser';
import { ografZip } from '../support/framed-packages';
import { newShow, sharedServer } from '../support/server';
import { addVideo } from '../support/videos';

const server = sharedServer();
const SIZE = { width: 640, height: 360 };
const BACKGROUND = [230, 120, 40];

async function pixelsOf(page, options) {
  const png = await page.screenshot(options);
  const raw = await page.evaluate(async (text) => {
    const picture = await createImageBitmap(
      new Blob([Uint8Array.from(atob(text), (one) => one.charCodeAt())]),
    );
    const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
    context.drawImage(picture, 0, 0);
    const { data } = context.getImageData(0, 0, picture.width, picture.height);
    return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
  }, png.toString('base64'));
  return Buffer.from(raw, 'base64');
}

inEachEngine(({ overlay, launcher, engine }) => {
  test('the fill through the key is the overlay, over shadows, text, a package, a video and custom CSS', async () => {
    const show = await newShow(server, {
      background: 'green',
      css: `[data-graphic="card"] { filter: drop-shadow(0 20px 30px #102080) }
        body { margin: 30px }
        html { background: #f0f !important }
        body::after { content: ''; position: fixed; inset: 300px 0 0; background: linear-gradient(90deg, #0af0, #0af) }`,
    });
    const cut = { airTransition: { name: 'cut' } };
    await show.air('card', {
      ...cut,
      kind: 'content',
      box: { x: 700, y: 100, width: 900, height: 200 },
      content: { template: 'text', text: 'Soft edges' },
    });
    await show.put('/templates/probe/package', ografZip({ colour: '#ff000080' }));
    const whole = { x: 0, y: 0, width: 1_920, height: 1_080 };
    await show.air('probe', { kind: 'content', box: whole, content: { template: 'probe' } });
    await addVideo(show, 'logo', 'soft.webm', {
      ...cut,
      onAir: true,
      box: { x: 300, y: 420, width: 720, height: 405 },
    });

    async function opened(query) {
      const page = await overlay(show, { ...SIZE, query });
      await page.waitForSelector('[data-drawing]');
      await page.waitForFunction(() => document.querySelector('video')?.style.opacity === '');
      return page;
    }
    const [plain, fill, key] = await Promise.all(
      ['?background=transparent', '?channel=fill', '?channel=key&background=blue'].map(opened),
    );
    await plain.addStyleTag({ content: `html { background: rgb(${BACKGROUND}) !important }` });
    const muted = (page) => page.locator('iframe[data-drawing]').getAttribute('allow');
    expect([await muted(fill), await muted(key)]).toEqual(['autoplay *', "autoplay 'none'"]);
    // Half of the way in the encoded values. In linear light it would be 188.
    expect([await pixel(key, 30, 30), await pixel(fill, 30, 30), await pixel(key, 630, 10)]).toEqual([
      [128, 128, 128, 255],
      [128, 0, 0, 255],
      [0, 0, 0, 255],
    ]);

    // The middle of the video.
    expect(Math.abs((await pixel(key, 220, 200))[0] - 128)).toBeLessThan(4);

    const [wanted, colour, alpha] = await Promise.all([plain, fill, key].map((page) => pixelsOf(page)));
    const levels = new Set();
    let [worst, tinted] = [0, 0];
    for (let at = 0; at < wanted.length; at += 4) {
      levels.add(alpha[at]);
      if (alpha[at] !== alpha[at + 1] || alpha[at] !== alpha[at + 2]) tinted++;
      for (const [part, behind] of BACKGROUND.entries()) {
        const mixed = colour[at + part] + behind * (1 - alpha[at] / 255);
        worst = Math.max(worst, Math.abs(mixed - wanted[at + part]));
      }
    }
    expect(worst).toBeLessThanOrEqual(2);
    expect(tinted).toBe(0);
    expect(levels.size).toBeGreaterThan(250);
  });

  test.runIf(engine !== '127')(
    'a launcher is black while it waits, and keeps the delay, the channel, the layout and the graphics',
    async () => {
      const show = await newShow(server);
      const query = '?channel=key&delay=100ms&only=a&layout=wide';
      const box = (x) => ({ x, y: 0, width: 300, height: 300 });
      const content = { template: 'custom', css: ':host { background: #123 }' };
      await show.air('a', { kind: 'content', box: box(0), content });
      await show.air('b', { kind: 'content', box: box(300), content });
      await show.put('/layouts/wide', { canvas: { width: 1_280, height: 720 } });
      await show.patch('/layouts/wide', {
        graphics: [
          { id: 'a', box: box(900) },
          { id: 'b', box: box(0) },
        ],
      });
      const html = await (await fetch(`${server.origin}/launcher/${show.id}${query}`)).text();
      const waiting = await launcher(html.replace(/<script>[^]*/, ''), SIZE);
      await expect.poll(() => pixel(waiting, 9, 9)).toEqual([0, 0, 0, 255]);

      const page = await launcher(html, SIZE);
      await page.waitForURL(`${server.origin}/overlay/${show.id}${query}`);
      await expect.poll(() => pixel(page, 500, 9)).toEqual([255, 255, 255, 255]);
      expect(await pixel(page, 9, 9)).toEqual([0, 0, 0, 255]);
    },
  );
});
