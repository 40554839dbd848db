import { expect, test } from 'vitest';
import { atRest, button, drawn, field, inEachEngine } from '../support/browser';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();
const TALL = { width: 1_080, height: 1_920 };

inEachEngine(({ overlay, panel, engine }) => {
  test('a layout draws the one tape at its own size, and nothing once it is removed', async () => {
    const show = await newShow(server);
    await show.put('/graphics/news', { kind: 'ticker', onAir: true, rate: 2_000, items: [{ text: 'One' }] });
    await show.put('/graphics/clock', { kind: 'timer', onAir: true });
    const box = { x: 40, y: 900, width: 1_000, height: 128 };
    const graphics = [
      { id: 'news', box },
      { id: 'clock', hidden: true },
    ];
    await show.put('/layouts/tall', { canvas: TALL, graphics });
    const page = await overlay(show, { query: '?layout=tall', ...TALL });
    await expect.poll(drawn(page)).toEqual(['news']);
    expect(await page.locator('[data-graphic="news"]').boundingBox()).toEqual(box);

    // Twice as high, so the last 500 px of the main band's 1,728 fill it.
    await show.post('/graphics/news/pause');
    const placeOfLast = async () => {
      const cell = (await show.get('/graphics/news')).live.cells.at(-1);
      const x = 40 + 2 * (cell.x - 96 - 1_228);
      const boxes = await page
        .locator('.sl-cell')
        .evaluateAll((cells) => cells.map((one) => one.getBoundingClientRect().toJSON()));
      const own = boxes.find((one) => Math.abs(one.x - x) < 1);
      return own && [Math.round(own.width / cell.width), Math.round(own.y), Math.round(own.height)];
    };
    await expect.poll(placeOfLast).toEqual([2, 900, 128]);

    await show.delete('/layouts/tall');
    await expect.poll(drawn(page)).toEqual([]);
    await show.post('/undo');
    await expect.poll(drawn(page)).toEqual(['news']);
  });

  test.runIf(engine !== '103')(
    'the panel adds, arranges and watches a layout, and warns of one that is missing',
    async () => {
      const show = await newShow(server);
      await show.put('/graphics/clock', { kind: 'timer', name: 'Clock', onAir: true });
      const air = await overlay(show, { query: '?layout=vertical', width: 270, height: 480 });
      const desk = await panel(show, { view: 'outputs' });
      await desk.getByText('asks for the layout “vertical”').waitFor();
      expect(await drawn(air)()).toEqual([]);

      await button(desk, 'Add a 9:16 layout').click();
      await button(desk, 'Copy the address of the layout Vertical').waitFor();
      await desk.getByText('Set this source to 1080 × 1920').waitFor();
      await expect.poll(drawn(air)).toEqual(['clock']);

      await desk.getByRole('link', { name: 'Arrange Vertical' }).click();
      await desk.getByText('Chat and captions').waitFor();
      await button(desk, 'Box of Clock').press('Shift+ArrowDown');
      await expect.poll(async () => (await show.get('/layouts/vertical')).graphics[0].box.y).toBe(260);
      expect((await show.get('/graphics/clock')).box.y).toBe(54);

      await desk.evaluate(() => (location.hash = 'desk'));
      await field(desk, 'Layout on the monitors').selectOption('Vertical');
      await atRest(desk);
      for (const name of ['preview', 'program']) {
        const { width, height } = await desk.locator(`[data-monitor="${name}"]`).boundingBox();
        expect(width / height).toBeCloseTo(9 / 16, 1);
      }
    },
  );
});
