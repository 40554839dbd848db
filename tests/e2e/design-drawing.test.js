import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import { engines, launchBrowser } from '../../scripts/browsers.js';
import { arbitraryTemplate, arbitraryValues } from '../support/arbitrary-designs';
import { drawn, inEachEngine, record, texts } from '../support/browser';
import { group, line, repeat, templateOf, words } from '../support/designs';
import { png } from '../support/files';
import { bytesOf, strap } from '../support/lottie';
import { setClockFast } from '../support/motion';
import { holds } from '../support/property';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();
const CUT = { name: 'cut' };
const box = { x: 100, y: 100, width: 900, height: 300 };
const layer = (id) => `[data-layer="${id}"]`;
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const wasm = createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm');
prepareZXingModule({ overrides: { wasmBinary: readFileSync(wasm) } });

/** A show with one graphic on air, of a built-in template or of the given fields and layers. */
async function airing(content, { fields, layers, ...settings } = {}) {
  const show = await newShow(server);
  await show.request('PUT', '/assets/logo', png(300, 100), { 'content-type': 'image/png' });
  if (layers)
    await show.put(
      '/templates/own',
      templateOf(fields, layers, { design: { width: 900, height: 300, layers } }),
    );
  const whole = (values) => ({ template: content.template ?? 'own', ...values });
  await show.air('g', {
    kind: 'content',
    content: whole(content),
    transition: CUT,
    airTransition: CUT,
    ...(layers && { box }),
    ...settings,
  });
  return { ...show, set: (values) => show.post('/graphics/g/set', { content: whole(values) }) };
}

const frames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** The box around a layer's letters. */
const lettersOf = (page, id) =>
  page.locator(layer(id)).evaluate((element) => {
    const range = document.createRange();
    range.selectNodeContents(element.querySelector('[dir]'));
    return range.getBoundingClientRect().toJSON();
  });

/** Where a rolling line is at an instant of the real clock, from one frame and the speed. */
const rolledTo = (page, text, speed, instant) =>
  page.getByText(text, { exact: true }).evaluate(
    (element, [pixelsPerSecond, at]) =>
      new Promise((resolve) =>
        requestAnimationFrame(() => {
          const frameAt = (window.trueOrigin ?? performance.timeOrigin) + document.timeline.currentTime;
          resolve(element.getBoundingClientRect().y - (pixelsPerSecond * (at - frameAt)) / 1_000);
        }),
      ),
    [speed, instant],
  );

const ROLL = {
  fields: [{ name: 'text', type: 'lines', longest: 20_000 }],
  layers: [
    {
      id: 'roll',
      type: 'roll',
      width: 'fill',
      speed: 60,
      layers: [repeat('lines', 'text', [words('line', '{{line}}')], { gap: 2 })],
    },
  ],
};
const names = many(500, (index) => `Name ${index}`);

inEachEngine(({ overlay, engine }) => {
  test('plates grow with their text, close up when a field is empty, and are mirrored by Arabic', async () => {
    const plate = { fill: 'accent', padding: 20, height: 100 };
    const layers = [
      group(
        'row',
        [
          { id: 'logo', type: 'picture', picture: '{{image}}', height: 50 },
          words('tag', '{{tag}}', plate),
          words('name', '{{name}}', plate),
        ],
        { layout: 'row', gap: 10 },
      ),
      words('body', '{{body}}', { y: 150, maxWidth: 400, lines: 2, lineHeight: 1.5, fill: 'surface' }),
    ];
    const fields = [line('tag'), line('name'), line('body'), { name: 'image', type: 'picture' }];
    const show = await airing({ name: 'Ada', body: 'Short' }, { fields, layers });
    const page = await overlay(show);
    const at = (id) => page.locator(layer(id)).boundingBox();
    const change = async (values) => {
      await show.set(values);
      await expect.poll(texts(page, layer('name'))).toEqual([values.name]);
      await frames(page);
    };
    expect(await at('name')).toMatchObject({
      x: 100,
      width: expect.closeTo((await lettersOf(page, 'name')).width + 40, 0),
    });
    expect((await at('body')).height).toBe(60);

    await change({
      image: 'logo',
      tag: 'Live',
      name: 'Lovelace '.repeat(20).trim(),
      body: 'Many words here '.repeat(10),
    });
    expect(await at('logo')).toMatchObject({ x: 100, width: 150, height: 50 });
    const [tag, name, body] = [await at('tag'), await at('name'), await at('body')];
    // The short text keeps its size, and the long one gives way.
    expect((await lettersOf(page, 'tag')).height).toBeGreaterThan(45);
    expect([tag.x, name.x - tag.width, name.x + name.width].map(Math.round)).toEqual([260, 270, 1_000]);
    expect((await lettersOf(page, 'name')).right).toBeLessThan(980.5);
    const wrapped = await lettersOf(page, 'body');
    expect(body.width).toBeLessThanOrEqual(400);
    expect(wrapped.height).toBeLessThan(120);
    expect([wrapped.right < body.x + body.width + 1, wrapped.bottom < body.y + body.height + 1]).toEqual([
      true,
      true,
    ]);

    await change({ image: 'logo', name: 'ليلى' });
    expect((await at('logo')).x).toBe(850);
    const mirrored = await at('name');
    expect(mirrored.x + mirrored.width).toBeCloseTo(840, 0);

    await change({ name: '<img src=x onerror=oops()><b>Bold</b>' });
    expect(await page.locator('.sl-design :is(img, b)').count()).toBe(0);
  });

  test('a picture that fills a row’s height takes the width that suits it', async () => {
    const row = [
      { id: 'logo', type: 'picture', picture: 'logo', height: 'fill' },
      words('name', 'Ada', { height: 80 }),
    ];
    const page = await overlay(
      await airing({}, { fields: [], layers: [group('row', row, { layout: 'row' })] }),
    );
    await frames(page);
    expect(await page.locator(layer('logo')).boundingBox()).toEqual({
      x: 100,
      y: 100,
      width: 240,
      height: 80,
    });
    expect((await page.locator(layer('name')).boundingBox()).x).toBe(340);
  });

  test('a QR code can be read from a screenshot', async () => {
    const text = 'https://example.org/café?名前=😀';
    const page = await overlay(await airing({ template: 'qr', text }), { width: 1_280, height: 720 });
    await page.waitForSelector('.sl-design svg');
    const found = await readBarcodes(await page.screenshot(), { formats: ['QRCode'] });
    expect(found.map((code) => code.text)).toEqual([text]);
  });

  test('a QR code that is told to be white on white can still be read', async () => {
    const layers = [{ id: 'code', type: 'qr', text: 'hello', colour: 'on-surface' }];
    const page = await overlay(await airing({}, { fields: [], layers }), { width: 1_280, height: 720 });
    await page.waitForSelector('.sl-design svg');
    const found = await readBarcodes(await page.screenshot(), { formats: ['QRCode'], tryInvert: false });
    expect(found.map((code) => code.text)).toEqual(['hello']);
  });

  test('a number rolls and its bar glides, while the words beside it stay', async () => {
    const layers = [
      words('sum', 'Raised {{raised}}'),
      { id: 'bar', type: 'bar', value: '{{raised}}', of: '900', y: 100 },
    ];
    const show = await airing({}, { fields: [], layers });
    await show.patch('/variables', { raised: 100 });
    const page = await overlay(show);
    await expect.poll(texts(page, layer('sum'))).toEqual(['Raised 100']);
    const stop = await record(page, `${layer('sum')}, .sl-figure > *, .sl-bar-fill`);
    await show.patch('/variables', { raised: 800 });
    await expect.poll(async () => (await page.locator('.sl-bar-fill').boundingBox()).x).toBe(0);
    const seen = await stop(50);
    const ends = seen.map(({ elements }) => elements.at(-1).x + 800);
    expect(ends[0]).toBeCloseTo(100, 1);
    expect(ends).toEqual([...ends].sort((a, b) => a - b));
    expect(new Set(ends).size).toBeGreaterThan(3);
    expect(new Set(seen.map(({ elements: [sum] }) => `${sum.serial} ${sum.x} ${sum.y}`)).size).toBe(1);
    const rolling = seen.filter(({ elements }) => elements.length === 4);
    expect(rolling.length).toBeGreaterThan(0);
    for (const {
      elements: [, fresh, old],
    } of rolling)
      expect([fresh.text, old.text, fresh.y > old.y]).toEqual(['800', '100', true]);
  });

  test('a table turns its pages by the server’s clock, and its columns stay', async () => {
    const row = group('row', [words('team', '{{team}}'), words('points', '{{points}}')], {
      layout: 'row',
      height: 50,
      gap: 10,
    });
    const layers = [
      group(
        'card',
        [
          repeat('rows', 'rows', [row], { dwell: 1, table: {} }),
          words('count', '{{page}}/{{pages}}', { height: 50 }),
        ],
        { layout: 'column' },
      ),
    ];
    const fields = [{ name: 'rows', type: 'rows', fields: [line('team'), line('points')] }];
    const rows = many(11, (index) => ({
      team: index === 10 ? 'The longest name' : `T${index}`,
      points: `P${index}`,
    }));
    const before = Date.now();
    const show = await airing({ rows }, { fields, layers });
    const after = Date.now();
    const page = await overlay(show, { before: setClockFast });
    const stop = await record(page, `${layer('count')}, ${layer('points')}`);
    const turnTo = (number) =>
      page
        .waitForFunction((wanted) => {
          const [, arriving] = document.querySelectorAll('[data-page]');
          if (arriving?.dataset.page !== wanted) return false;
          const rows = [...arriving.querySelectorAll('[data-layer="points"]')].map((cell) =>
            cell.textContent.trim(),
          );
          return { at: window.trueOrigin + arriving.getAnimations({ subtree: true })[0].startTime, rows };
        }, String(number))
        .then((handle) => handle.jsonValue());
    const { at, rows: last } = await turnTo(3);
    expect(last).toEqual(['P8', 'P9', 'P10']);
    // The third page comes two seconds after the take, and every three from then.
    expect((at - 2_000 - before + 50) % 3_000).toBeLessThan(after - before + 100);
    await expect.poll(texts(page, layer('count'))).toEqual(['1/3']);

    const seen = await stop();
    expect(
      new Set(seen.flatMap(({ elements }) => elements.map(({ layer: id, x }) => `${id} ${x}`))).size,
    ).toBe(2);
    expect(new Set(seen.map(({ elements }) => elements.at(-1).y)).size).toBe(1);
  });

  test('a list of more than 20 rows is drawn a page at a time', async () => {
    const rows = many(500, (index) => ({ text: `Row ${index + 1}` }));
    const show = await airing({ template: 'list', title: 'Day', rows, highlight: 495 });
    const page = await overlay(show);
    await show.set({ title: 'All day', rows, highlight: 495 });
    await expect.poll(texts(page, '.sl-highlight')).toEqual(['Row 495']);
    await expect.poll(texts(page, '.sl-list-title')).toEqual(['All day 50/50']);
    expect(await page.locator('.sl-row').count()).toBe(10);
  });

  test('a roll goes on through a correction, and a late page in the other engine has it in the same place', async () => {
    const show = await airing({ text: names.slice(1).join('\n') }, ROLL);
    const page = await overlay(show);
    await expect
      .poll(async () => (await page.getByText('Name 1', { exact: true }).boundingBox()).y)
      .toBeLessThan(390);
    const start = Date.now();
    const place = await rolledTo(page, 'Name 400', 60, start);
    await show.set({ text: names.slice(1).with(2, 'Corrected').join('\n') });
    await page.getByText('Corrected').waitFor({ state: 'attached' });
    expect(Math.abs((await rolledTo(page, 'Name 400', 60, start)) - place)).toBeLessThan(2);

    const browser = await launchBrowser(engines.find((other) => other !== engine) ?? engine);
    onTestFinished(() => browser.close());
    const other = await browser.newPage({ viewport: { width: 1_920, height: 1_080 } });
    await setClockFast(other);
    await other.goto(`${server.origin}/overlay/${show.id}`);
    expect(Math.abs((await rolledTo(other, 'Name 400', 60, start)) - place)).toBeLessThan(2);
  });

  test('a line that is put before those on screen does not jerk the roll', async () => {
    const layers = [{ ...ROLL.layers[0], layers: [words('all', '{{text}}', { lines: 0 })] }];
    const show = await airing({ text: names.slice(1, 50).join('\n') }, { ...ROLL, layers });
    const page = await overlay(show);
    await expect
      .poll(async () => (await page.getByText('Name 1', { exact: true }).boundingBox()).y)
      .toBeLessThan(330);
    const stop = await record(page, '.sl-typed-line:last-child');
    await show.set({ text: names.slice(0, 50).join('\n') });
    await page.getByText('Name 0').waitFor({ state: 'attached' });
    const seen = await stop(300);
    for (const [index, { at, elements }] of seen.slice(1).entries()) {
      const step = seen[index].elements[0].y - elements[0].y;
      expect(step).toBeGreaterThan(-1);
      expect(step).toBeLessThan((60 * (at - seen[index].at)) / 1_000 + 2);
    }
  });

  test('while the script for designs cannot be fetched, the rest is drawn, and then it is asked for again', async () => {
    const show = await airing({ template: 'goal', value: 7 });
    await show.air('words', { kind: 'content', content: { template: 'text', text: 'Hello' } });
    let refusing = true;
    const page = await overlay(show, {
      before: (fresh) =>
        fresh.route('**/assets/design-*', (route) => (refusing ? route.abort() : route.continue())),
    });
    await expect.poll(drawn(page)).toEqual(['words']);
    refusing = false;
    await expect.poll(texts(page, layer('value'))).toEqual(['7']);
  });

  test('any design is refused, or drawn without an error', async () => {
    const show = await airing({ template: 'text', text: 'First' });
    await show.patch('/variables', { v: 40 });
    await show.put('/graphics/t', { kind: 'timer' });
    expect((await show.request('PUT', '/assets/motion', bytesOf(strap()))).status).toBe(201);
    const page = await overlay(show, { width: 480, height: 270 });
    const faults = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    const counts = { refused: 0, drawn: 0 };
    let serial = 0;
    await holds(
      fc.asyncProperty(arbitraryTemplate, arbitraryValues, arbitraryValues, async (body, values, next) => {
        const template = `any${++serial}`;
        const { status } = await show.request('PUT', `/templates/${template}`, body);
        counts[status === 400 ? 'refused' : 'drawn']++;
        if (status === 400) return;
        const transition = { name: 'build' };
        await show.air(template, {
          kind: 'content',
          box,
          content: { template, ...values },
          airTransition: transition,
          transition: CUT,
        });
        await page.waitForSelector(`[data-template="${template}"] .sl-design`, { state: 'attached' });
        await show.post(`/graphics/${template}/set`, {
          content: { template, ...values, n: next.n, rows: next.rows },
        });
        await frames(page);
        const markup = await page.locator(`[data-graphic="${template}"]`).innerHTML();
        expect(
          /.{0,60}(?:NaN|Infinity|undefined|<img src=).{0,20}/.exec(
            markup.replace(/<img src="http| aria-label="[^"]*"/g, ''),
          )?.[0],
        ).toBeUndefined();
        expect(faults.splice(0)).toEqual([]);
        await show.patch(`/graphics/${template}`, { airTransition: CUT });
        await show.delete(`/graphics/${template}`);
        await show.delete(`/templates/${template}`);
      }),
      40,
    );
    expect(counts.drawn).toBeGreaterThan(counts.refused / 2);
    expect(counts.refused).toBeGreaterThan(0);
  });
});
