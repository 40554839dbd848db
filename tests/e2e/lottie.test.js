import { expect, test } from 'vitest';
import { drawn, inEachEngine, texts } from '../support/browser';
import { animation, bytesOf, fontNamed, glyph, layer, marker, strap } from '../support/lottie';
import { connect, newShow, sharedServer } from '../support/server';

const server = sharedServer();
const CUT = { name: 'cut' };
const box = { x: 0, y: 0, width: 800, height: 200 };
const WORDS = '.sl-lottie text';

async function showWith(file, content = {}, settings = {}) {
  const show = await newShow(server);
  await show.put('/templates/strap/package', bytesOf(file));
  await show.put('/graphics/g', {
    kind: 'content',
    content: { template: 'strap', ...content },
    box,
    ...settings,
  });
  return { ...show, set: (name) => show.post('/graphics/g/set', { content: { template: 'strap', name } }) };
}

/** Notes the left edge of the blue plate on each frame that has it. The function gives the list. */
async function watchPlate(page) {
  const edges = await page.evaluateHandle(() => {
    const list = [];
    requestAnimationFrame(function note() {
      const plate = document.querySelector('[data-frame] [fill="rgb(0,0,127)"]');
      if (plate) list.push(Math.round(plate.getBoundingClientRect().left));
      requestAnimationFrame(note);
    });
    return list;
  });
  return () => edges.jsonValue();
}

const rightEdgeOf = (page, words) =>
  page.locator(WORDS, { hasText: words }).evaluate((element) => element.getBoundingClientRect().right);

inEachEngine(({ overlay }) => {
  test('a template comes in, stands with nothing running, and plays its way out', async () => {
    const show = await showWith(strap(), { name: '<b>Zoë</b>' });
    const page = await overlay(show);
    await show.post('/graphics/g/show');
    await page.waitForSelector('[data-frame="20.00"]');
    expect((await texts(page, WORDS)()).sort()).toEqual(['<b>Zoë</b>', 'ON']);
    await page.waitForSelector('[data-moving]', { state: 'detached' });
    const asked = await page.evaluate(async () => {
      const request = window.requestAnimationFrame;
      let count = 0;
      window.requestAnimationFrame = (callback) => (count++, request(callback));
      for (let frame = 0; frame < 10; frame++) await new Promise(request);
      return count;
    });
    expect(asked).toBe(0);

    const edges = await watchPlate(page);
    await expect.poll(edges).toContain(100);
    await show.post('/graphics/g/hide');
    await expect.poll(drawn(page)).toEqual([]);
    const seen = await edges();
    expect(seen).toEqual([...seen].sort((a, b) => b - a));
    expect(seen.filter((left) => left < 100 && left > -600).length).toBeGreaterThan(1);
  });

  test("a page that opens late has the loop's frame for the server's time", async () => {
    const show = await showWith(strap({ markers: [marker('loop', 20, 50)] }), {}, { airTransition: CUT });
    await show.post('/graphics/g/show');
    const { airChangedAt } = (await connect(server, show.id)).heard.snapshot[0].show.graphics[0];
    const page = await overlay(show);
    const [frame, now] = await page.locator('[data-frame]').evaluate(async (element) => {
      let time = 0;
      while (Number(element.dataset.frame) <= 20 || !time) time = await new Promise(requestAnimationFrame);
      return [Number(element.dataset.frame), Date.now() - (performance.now() - time)];
    });
    const off = Math.abs(frame - 20 - (((now - airChangedAt) / 40 - 20) % 50));
    expect(Math.min(off, 50 - off)).toBeLessThan(2);
  });

  test('letters that were exported as shapes are used while they suffice, and a long name stays on its plate', async () => {
    const file = strap({ fonts: fontNamed('Gotham'), chars: [...'AnaON'].map((ch) => glyph(ch, 'Gotham')) });
    const show = await showWith(file, { name: 'Ana' }, { airTransition: CUT, transition: CUT });
    await show.post('/graphics/g/show');
    const page = await overlay(show);
    await page.waitForSelector('[data-frame="20.00"]');
    expect([await page.locator(WORDS).count(), await page.locator('[aria-label="Ana"] > g').count()]).toEqual(
      [0, 3],
    );

    const long = 'Maximiliane Featherstonehaugh-Cholmondeley';
    await show.set(long);
    await expect.poll(texts(page, WORDS)).toEqual([long]);
    await page.waitForSelector('[data-frame="20.00"]');
    // The plate ends at 600, and the text keeps the 20 that it has at the start.
    expect(await rightEdgeOf(page, long)).toBeCloseTo(580, -1);
  });

  test("a layer's text follows the design's field and a variable, in place", async () => {
    const show = await newShow(server);
    await show.put('/assets/strap', bytesOf(strap()));
    await show.patch('/variables', { town: 'Oslo' });
    const moving = {
      id: 'moving',
      type: 'lottie',
      lottie: 'strap',
      width: 800,
      texts: { name: '{{who}}, {{town}}' },
    };
    await show.put('/templates/own', {
      name: 'Own',
      fields: [{ name: 'who', type: 'line' }],
      design: { width: 800, height: 200, layers: [moving] },
    });
    await show.air('g', { kind: 'content', content: { template: 'own', who: 'Kari' }, box });
    const page = await overlay(show);
    await page.waitForSelector('[data-layer="moving"] [data-frame="20.00"]');
    expect(await texts(page, WORDS)()).toContain('Kari, Oslo');
    await show.patch('/variables', { town: 'Bergen' });
    await expect.poll(async () => (await texts(page, WORDS)()).sort()).toEqual(['Kari, Bergen', 'ON']);
    expect(await rightEdgeOf(page, 'Bergen')).toBeGreaterThan(300);
  });

  test('a file that the player cannot draw leaves nothing in the picture, and is reported until it is replaced', async () => {
    const show = await showWith(animation([layer(4, 'Broken', { shapes: [{ ty: 'sh' }] })]));
    await show.post('/graphics/g/show');
    await show.air('other', { kind: 'content', content: { template: 'text', text: 'Still here' } });
    const page = await overlay(show);
    await expect.poll(texts(page, '[data-graphic="other"]')).toEqual(['Still here']);
    const faults = async () => (await show.get('/outputs')).outputs.flatMap((one) => one.packageFaults);
    await expect.poll(faults).toMatchObject([{ graphic: 'g', template: 'strap', stopped: true }]);
    expect(await page.locator('svg').count()).toBe(0);

    await show.put('/templates/strap/package', bytesOf(strap()));
    // The new edition's fixed word. Its new field begins empty, without the maker's sample.
    await expect.poll(texts(page, WORDS)).toEqual(['ON']);
    await expect.poll(faults).toEqual([]);
  });
});
