import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { button, field, inEachEngine, texts } from '../../support/browser';
import { alerts } from '../../support/evening-show';
import { newShow, sharedServer } from '../../support/server';

const server = sharedServer();

inEachEngine(({ panel, engine }) => {
  const options = (desk) => texts(desk, '[role="listbox"] [role="option"]');

  async function clockDesk(more) {
    const show = await newShow(server);
    await show.put('/graphics/clock', { kind: 'timer', mode: 'clock', timeZone: 'UTC' });
    return { show, desk: await panel(show, more) };
  }

  test('a time zone is found by its city, country or abbreviation, and picked with the keys', async () => {
    const { show, desk } = await clockDesk({ width: 1_280, height: 720 });
    const zone = field(desk, 'Time zone');
    await zone.fill('mumbai');
    await expect.poll(options(desk)).toEqual(['Kolkata, India UTC+5:30']);
    await zone.fill('nepal');
    await expect.poll(options(desk)).toEqual(['Kathmandu, Nepal UTC+5:45']);
    await zone.fill('BST');
    await expect
      .poll(options(desk))
      .toEqual([expect.stringMatching(/^London, United Kingdom UTC\+[01]$/), 'Dhaka, Bangladesh UTC+6']);
    for (const key of ['ArrowDown', 'Enter', 'Enter']) await zone.press(key);
    await expect.poll(() => show.get('/graphics/clock')).toMatchObject({ timeZone: 'Asia/Dhaka' });

    await zone.fill('Europe/Kyiv');
    await zone.press('Enter');
    await expect.poll(() => show.get('/graphics/clock')).toMatchObject({ timeZone: 'Europe/Kyiv' });

    await zone.fill('IST');
    await zone.blur();
    await expect.poll(alerts(desk)).toContain('"Asia/Kolkata", "Europe/Dublin" or "Asia/Jerusalem"');
  });

  test('on a phone the list fits the screen, and Escape closes it before its dialog', async () => {
    const { desk } = await clockDesk({ width: 390, height: 760, view: 'sources' });
    await button(desk, /^(New|Add( a)?) source/)
      .first()
      .click();
    await desk.getByText('How it is read').click();
    const zone = field(desk, 'Time zone of dates');
    await zone.click();
    const { x, y, width, height } = await desk.getByRole('listbox').boundingBox();
    expect([x >= 0, y >= 0, x + width <= 390, y + height <= 760]).toEqual([true, true, true, true]);
    await zone.press('Escape');
    await desk.getByRole('listbox').waitFor({ state: 'detached' });
    await zone.fill('japan');
    await desk.getByRole('option', { name: /Tokyo/ }).click();
    expect(await zone.inputValue()).toBe('Asia/Tokyo');
  });

  test('the language is picked by its name, and reaches the monitor and the show', async () => {
    const { show, desk } = await clockDesk({ view: 'layout', width: 1_280, height: 720 });
    await field(desk, 'Language').fill('turk');
    await desk.getByRole('option', { name: /Türkçe/ }).click();
    await desk.waitForSelector('.sl-canvas[lang="tr"]', { state: 'attached' });
    await button(desk, 'Apply the look').click();
    await expect.poll(() => show.get('')).toMatchObject({ language: 'tr' });
  });

  test('an export that holds BST imports, and the desk says what is wrong', async () => {
    const commands = [{ type: 'timer.put', graphic: 'clock', mode: 'clock', timeZone: 'BST' }];
    const id = `held-${engine}`;
    const zip = zipSync({ 'show.json': strToU8(JSON.stringify({ strapline: 1, id, assets: [], commands })) });
    const answer = await fetch(`${server.origin}/api/v1/import`, { method: 'POST', body: zip });
    expect((await answer.json()).warnings).toMatchObject([
      { part: 'graphic', id: 'clock', field: 'timeZone' },
    ]);
    const desk = await panel({ id, server }, { width: 1_280, height: 720 });
    await expect.poll(alerts(desk)).toContain('Choose "Europe/London" or "Asia/Dhaka"');
  });
});
