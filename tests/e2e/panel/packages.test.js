import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { button, choose, drawn, drop, field, inEachEngine, texts } from '../../support/browser';
import { alerts } from '../../support/evening-show';
import { bytesOf, strap } from '../../support/lottie';
import { phoneFor } from '../../support/phone';
import { newShow, sharedServer } from '../../support/server';
import { addVideo, videoFile } from '../../support/videos';

const server = sharedServer();

const module = (load) => `export default class extends HTMLElement {
  async load() { ${load} }
  async playAction() {}
  async stopAction() {}
  async updateAction() {}
  async customAction() {}
  async dispose() {}
}`;

const graphic = (name, own = {}, load = '') => ({
  [`${name}/main.mjs`]: strToU8(module(load)),
  [`${name}/${name}.ograf.json`]: bytesOf({
    id: name,
    name,
    main: 'main.mjs',
    supportsRealTime: true,
    ...own,
  }),
});

const flash = {
  id: 'flash',
  name: 'Flash',
  schema: { type: 'object', properties: { row: { type: 'integer', title: 'Row', default: 1 } } },
};

const pack = zipSync({
  ...graphic('Broken', {}, 'throw new Error("No such team")'),
  ...graphic('Spare'),
  ...graphic('Table', { stepCount: 3, customActions: [flash] }),
  ...graphic('Unused'),
  ...graphic('Wipe'),
});

inEachEngine(({ open, panel }) => {
  test('of a dropped zip, only what is ticked is added, with its steps, its actions and its failure', async () => {
    const show = await newShow(server);
    const page = await panel(show, { view: 'log' });
    await drop(page, 'main', { 'Look.zip': pack });
    await page
      .getByRole('dialog')
      .getByText(/It draws nothing.*No such team/)
      .waitFor();
    await field(page, 'Table').check();
    await field(page, 'Broken').check();
    expect(await page.locator('[role="dialog"] [data-thumbnail]').count()).toBeLessThanOrEqual(3);
    await button(page, 'Add 2 to the show').click();
    await expect
      .poll(alerts(page), { timeout: 10_000 })
      .toMatch(/It draws nothing in this panel.*No such team/);
    expect((await show.get('/graphics')).graphics.map(({ id }) => id)).toEqual(['broken', 'table']);

    await button(page, 'Show Broken').click();
    await page.getByRole('region', { name: 'Program' }).getByText('Failed: Broken').waitFor();

    await button(page, /^Table/).click();
    await button(page, 'Show Table').click();
    await button(page, 'On air: hide Table').waitFor();
    await page.keyboard.press('.');
    const place = '[aria-label="Steps and actions"] [aria-live]';
    await expect.poll(texts(page, place)).toEqual(['Step 2 of 3']);
    await button(page, 'Values of Flash').click();
    await field(page, 'Row').fill('4');
    await button(page, 'Run Flash').click();

    const { page: phone } = await phoneFor(open, show, 'table');
    await button(phone, 'Values of Flash').tap();
    await expect.poll(() => field(phone, 'Row').inputValue()).toBe('4');
    await button(phone, 'Step').tap();
    await expect.poll(texts(page, place)).toEqual(['Step 3 of 3']);

    await drop(page, 'main', { 'Look.zip': pack });
    await button(page, 'Replace it').click();
    await button(page, 'Keep all for later').click();
    const { templates } = await show.get('/templates');
    expect(templates.filter(({ drawing }) => drawing === 'package')).toHaveLength(5);
  });

  test('a new edition is known by its id, a new row is in view, and steps count from 1', async () => {
    const show = await newShow(server);
    for (let count = 0; count < 12; count++) await show.put(`/graphics/t${count}`, { kind: 'timer' });
    const page = await panel(show);
    await drop(page, 'main', { 'Ladder.zip': zipSync(graphic('Ladder', { stepCount: 2 })) });
    await button(page, 'Add to the show').click();
    const isInView = (row) => {
      const { x, bottom } = row.getBoundingClientRect();
      return row.contains(document.elementFromPoint(x + 9, bottom - 4));
    };
    await expect.poll(() => button(page, 'Show Ladder').evaluate(isInView)).toBe(true);

    await drop(page, 'main', { 'Ladder v2.zip': zipSync(graphic('Ladder', { stepCount: 3 })) });
    await button(page, 'Replace it').click();
    await button(page, 'Done').click();
    expect((await show.get('/templates/ladder')).package.steps).toBe(3);

    await show.put('/cues/on', {
      name: 'On',
      commands: [{ type: 'content.step', graphic: 'ladder', to: 1 }],
    });
    await choose(page, 'More for On', 'Edit…');
    expect(await field(page, 'To step').inputValue()).toBe('2');
    await field(page, 'To step').fill('3');
    await button(page, 'Save cue').click();
    await expect.poll(async () => (await show.get('/cues/on')).commands[0].to).toBe(2);
  });

  test('a stinger that is playing is played again by its key and by Take this', async () => {
    const show = await newShow(server);
    await addVideo(show, 'stinger');
    const page = await panel(show);
    const live = async () => (await show.get('/graphics/stinger')).live;
    for (const press of [() => page.keyboard.press('1'), () => button(page, /^Take this/).click()]) {
      await show.post('/graphics/stinger/show');
      await button(page, /^On air: replay/).waitFor();
      const { changedAt } = await live();
      await press();
      await expect.poll(async () => (await live()).changedAt).not.toBe(changedAt);
    }
    await button(page, 'Cut it off').click();
    await button(page, /^Show stinger/i).waitFor();
  });

  test('after an import of cues, Take leaves the playlist that was in preview', async () => {
    const show = await newShow(server);
    await show.put('/graphics/names', { kind: 'content', content: { template: 'lower-third' } });
    const page = await panel(show);
    const previewed = page.getByRole('region', { name: 'Preview' });
    await drop(page, 'main', { 'Guests.csv': 'Name,Role\nAda,Analyst\nAlan,Logician\n' });
    await button(page, /^Replace with/).click();
    await previewed.getByText('“Ada”').waitFor();
    await drop(page, '[data-rundown-side]', { 'Day.csv': 'Start,Title\n09:30,Compilers\n10:00,Proofs\n' });
    await button(page, /^Replace with/).click();
    await previewed.getByText('Compilers').waitFor();
    expect(await previewed.innerText()).not.toContain('“Ada”');
  });

  test('a WebM and a Lottie file reach the air in 3 actions, and marks are set by hand', async () => {
    const show = await newShow(server);
    const page = await panel(show);
    for (const [name, bytes, how] of [
      ['Bug.webm', videoFile('numbered.webm'), 'Add as a looping logo'],
      ['Guest.json', bytesOf(strap()), 'Add to the show'],
    ]) {
      await drop(page, 'main', { [name]: bytes });
      await button(page, how).click();
      await page
        .getByRole('region', { name: 'Preview' })
        .getByText(name.split('.')[0], { exact: true })
        .waitFor();
      await button(page.locator('footer'), /^Take/).click();
    }
    await expect.poll(drawn(page, '[data-monitor="program"]')).toEqual(['bug', 'guest']);

    await button(page, 'Template settings').click();
    await page.getByRole('slider', { name: 'Frame' }).fill('70');
    await page.getByRole('img', { name: 'Frame 70' }).locator('svg').waitFor();
    await button(page, 'Loops until: this frame').click();
    await button(page, 'Save').click();
    await expect
      .poll(async () => (await show.get('/templates/guest')).package.marks)
      .toEqual({ in: 0, hold: 20, loop: 70, out: 80, end: 100 });
  });
});
