import { expect, test } from 'vitest';
import { button, field, inEachEngine, pixel, saved, texts } from '../../support/browser';
import { alerts, eveningShow, offers, SMALL } from '../../support/evening-show';
import { png } from '../../support/files';
import { newShow, sharedServer } from '../../support/server';

const server = sharedServer();

inEachEngine(({ open, overlay, panel, engine }) => {
  test('a box is dragged with snapping, resized, nudged and layered', async () => {
    const show = await eveningShow(server);
    const desk = await panel(show, { view: 'layout' });
    const read = (id = 'count') => show.get(`/graphics/${id}`);
    const scale = (await desk.locator('[data-monitor="layout"]').boundingBox()).width / 1_920;
    async function drag(locator, x, y) {
      const box = await locator.boundingBox();
      const from = [box.x + box.width / 2, box.y + box.height / 2];
      await desk.mouse.move(...from);
      await desk.mouse.down();
      await desk.mouse.move(from[0] + x * scale, from[1] + y * scale, { steps: 3 });
      await desk.mouse.up();
    }
    // To 6 px from the title-safe edge, and from the middle of the canvas.
    await drag(button(desk, 'Box of Countdown'), 102 - 1_484, 484 - 54);
    await expect.poll(read).toMatchObject({ box: { x: 96, y: 478, width: 340 } });
    await offers(desk, 'Undo: place Countdown');
    await drag(desk.locator('[data-edge="1 0"]'), 530, 0);
    await expect.poll(read).toMatchObject({ box: { x: 96, width: 864, height: 124 } });
    await desk.keyboard.press('Shift+ArrowDown');
    await desk.keyboard.press('ArrowLeft');
    await expect.poll(read).toMatchObject({ box: { x: 95, y: 488 } });
    await button(desk, 'Bring forward').click();
    await expect.poll(async () => (await read()).layer - (await read('names')).layer).toBeGreaterThan(0);
  });

  test('a look is tried on the desk before it airs, its CSS stays in the monitors, and a broken upload is named', async () => {
    const show = await eveningShow(server);
    const [air, desk] = [await overlay(show, SMALL), await panel(show, { view: 'layout' })];
    const theme = (page) => () => page.locator('.sl-canvas').getAttribute('data-theme');
    await field(desk, 'Theme').selectOption('sport');
    await field(desk, 'Custom CSS').fill('button, footer, nav { display: none } body { background: #f0f }');
    await expect.poll(theme(desk)).toBe('sport');
    expect(await theme(air)()).toBe('news');
    const { x, y } = await desk.locator('[data-monitor]').boundingBox();
    expect([await pixel(desk, x + 5, y + 5), await pixel(desk, 3, 300)]).toEqual([
      [255, 0, 255, 255],
      [14, 16, 20, 255],
    ]);
    await button(desk, 'Apply the look').click();
    await expect.poll(theme(air)).toBe('sport');

    const files = { 'good.png': png(4, 4), 'cut.png': png(90, 90).subarray(0, 50) };
    await desk
      .getByRole('region', { name: 'Library' })
      .locator('input[multiple]')
      .setInputFiles(
        Object.entries(files).map(([name, buffer]) => ({ name, buffer, mimeType: 'image/png' })),
      );
    await expect.poll(alerts(desk)).toContain('"cut.png" is not a usable PNG image');
    await button(desk, 'Remove good').waitFor();
  });

  test('it warns of no output, gives the address, ticks when one connects, shows its tally and reloads it', async () => {
    const show = await newShow(server, { canvas: { width: 1_280, height: 720 } });
    await show.air('t', { kind: 'timer' });
    const desk = await panel(show, { view: 'outputs' });
    await expect.poll(alerts(desk)).toContain('no output is connected');
    await desk.getByText('Set its width to 1280 and its height to 720.').waitFor();
    await button(desk, 'Copy the address of the overlay').click();
    await field(desk, 'Name').press('Control+V');
    expect(await field(desk, 'Name').inputValue()).toBe(`${server.origin}/overlay/${show.id}`);

    const air = await overlay(show, {
      ...SMALL,
      query: '?name=Stream',
      before: (page) => page.addInitScript('window.obsstudio = {}'),
    });
    await desk.getByText('Connected: OBS').waitFor();
    expect(await alerts(desk)()).toBe('Set this source to 1280 × 720 for the sharpest picture.');
    const facts = [
      `OBS at 127.0.0.1`,
      engine === 'installed' ? expect.any(String) : `Chromium ${engine}`,
      '640 × 360',
      expect.stringMatching(/^[\d.]+ ms$/),
      expect.stringMatching(/^within [\d.]+ ms$/),
    ];
    expect(await texts(desk, 'dd')()).toEqual(facts);
    await air.evaluate(() =>
      window.dispatchEvent(new CustomEvent('obsSourceActiveChanged', { detail: { active: true } })),
    );
    await desk.getByText('Live in OBS').waitFor();
    await Promise.all([air.waitForEvent('load'), button(desk, 'Reload Stream').click()]);
    await air.close();
    await expect.poll(alerts(desk)).toContain('no output is connected');
  });

  test('a show is made from a starter, renamed, duplicated, deleted and restored', async () => {
    const desk = await panel(await newShow(server), { view: 'shows' });
    const id = `cup-${engine}`;
    await field(desk, 'Name of the new show').fill(`Cup ${engine}`);
    await desk.getByRole('radio', { name: /^Match/ }).check();
    await button(desk, 'Create and open').click();
    await desk.waitForURL(`**/?show=${id}*`);
    await offers(desk, 'Take: Kick-off');

    const name = `Final ${engine}`;
    await desk.getByRole('link', { name: 'Shows' }).click();
    await field(desk, `Name of /overlay/${id}`).fill(name);
    await desk.keyboard.press('Enter');
    await button(desk, `Duplicate ${name}`).click();
    await desk.getByRole('link', { name: `Open ${name} copy` }).waitFor();
    await button(desk, `Delete ${name}`).click();
    await button(desk, 'Move to the bin').click();
    await desk.locator('footer').waitFor({ state: 'detached' });
    await button(desk, `Restore ${name}`).click();
    await offers(desk, 'Take: Kick-off');
  });

  test('a show is exported, and imported under another id when its own is taken', async () => {
    const show = await eveningShow(server);
    const desk = await panel(show, { view: 'shows' });
    const upload = (file) =>
      desk.locator('input[type="file"]').setInputFiles({ ...file, mimeType: 'application/zip' });
    await upload({ name: 'notes.zip', buffer: Buffer.from('not a show') });
    await expect.poll(alerts(desk)).toMatch(/zip|show/i);
    await upload(await saved(desk, `Export ${show.id}`));
    expect(await field(desk, 'Id of the imported show').inputValue()).toBe(`${show.id}-2`);
    await button(desk, 'Import').click();
    await desk.getByRole('link', { name: `Open ${show.id}-2` }).waitFor();
    expect(await server.call('GET', `/shows/${show.id}-2/cues`)).toEqual(await show.get('/cues'));
  });

  test('a delayed key and fill are built under Outputs, and named in its list', async () => {
    const show = await newShow(server);
    const desk = await panel(show, { view: 'outputs' });
    const late = field(desk.getByRole('region', { name: 'Another output' }), 'Late by');
    await field(desk, 'Signals').selectOption('Key and fill');
    await late.fill('90');
    await desk.getByText('A delay is at most 60 s, and "90" is 90 s').waitFor();
    await late.fill('1500ms');
    const linked = (name) => desk.getByRole('link', { name }).getAttribute('href');
    expect(await linked('Open the fill')).toBe(`${server.origin}/overlay/${show.id}?delay=1.5s&channel=fill`);
    expect((await saved(desk, 'Download key launcher')).name).toBe(`strapline-${show.id}-key.html`);
    await open(await linked('Open the key'), { width: 320, height: 180 });
    await desk.getByText(/Overlay\s+Key\s+1\.5 s late/).waitFor();
  });

  test("a cluster's nodes can be added to an output's address and launcher", async () => {
    const show = await newShow(server);
    const nodes = [server.origin, 'http://127.0.0.1:1'];
    const asNode = async (route) => {
      const response = await route.fetch();
      const body = (await response.text()).replace('"nodes":[]', `"nodes":${JSON.stringify(nodes)}`);
      await route.fulfill({ response, body });
    };
    const desk = await panel(show, { view: 'outputs', before: (page) => page.route(/\/\?show=/, asNode) });
    await desk.getByRole('checkbox', { name: /another of the 2 nodes/ }).check();
    const query = `?nodes=http%3A%2F%2F127.0.0.1%3A${new URL(server.origin).port}%2Chttp%3A%2F%2F127.0.0.1%3A1`;
    const linked = (name) => desk.getByRole('link', { name }).getAttribute('href');
    expect(await linked('Open the output')).toBe(`${server.origin}/overlay/${show.id}${query}`);
    expect(await linked('Download launcher')).toBe(`/launcher/${show.id}${query}`);
  });
});
