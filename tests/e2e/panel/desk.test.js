import { expect, test } from 'vitest';
import { button, field, inEachEngine } from '../../support/browser';
import { eveningShow, offers } from '../../support/evening-show';
import { png } from '../../support/files';
import { sharedServer } from '../../support/server';

const server = sharedServer();
const LAPTOP = { width: 1_280, height: 720 };

/** Whether a click on its middle would reach it, with no scrolling. */
const inReach = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

inEachEngine(({ open, panel }) => {
  test('a picture is picked from thumbnails and saved off air, and Take then airs the next cue', async () => {
    const show = await eveningShow(server);
    for (const id of ['logo', 'portrait']) await show.put(`/assets/${id}`, png(4, 4));
    await show.put('/graphics/photo', { kind: 'content', name: 'Photo', content: { template: 'image' } });
    const desk = await panel(show, LAPTOP);
    await button(desk, /^Photo/).click();
    await button(desk, 'Pick from thumbnails').click();
    await button(desk, 'portrait').locator('img').click();
    await offers(desk, 'Take: Photo');
    await button(desk, 'Save off air').click();
    await offers(desk, 'Take: Wait');
    await desk.keyboard.press('t');
    await offers(desk, 'Take: Host');
    expect(await show.get('/graphics/photo')).toMatchObject({ onAir: false, content: { image: 'portrait' } });
  });

  test('a word that starts with X clears nothing, AZERTY has number keys, and X alone leaves what is pinned', async () => {
    const show = await eveningShow(server);
    await show.patch('/graphics/news', { onAir: true, pinned: true });
    await show.post('/graphics/count/show');
    const onAir = async () => (await show.get('')).graphics.filter((one) => one.onAir).map(({ id }) => id);
    const desk = await panel(show);
    await desk.getByRole('img', { name: 'Pinned' }).waitFor();
    const press = (keys, code) =>
      desk.evaluate(
        ([all, place]) => {
          for (const key of all)
            document.body.dispatchEvent(new KeyboardEvent('keydown', { key, code: place, bubbles: true }));
        },
        [keys, code],
      );
    await press('Xtreme');
    await desk.getByText('You are typing outside a field').waitFor();
    // The keys rest for a second after a word.
    await desk.waitForTimeout(1_100);
    await press('"', 'Digit3');
    await expect.poll(onAir).toEqual(['news', 'count', 'names']);
    await press('x');
    await expect.poll(onAir).toEqual(['news']);
  });

  test('on a laptop the monitors give way and are remembered, and a conflict and Take this stay in view', async () => {
    const show = await eveningShow(server);
    await show.put('/graphics/board', {
      kind: 'content',
      name: 'Board',
      content: { template: 'scoreboard', home: 'A' },
    });
    const desk = await panel(show, LAPTOP);
    const height = async () =>
      Math.round((await desk.locator('[data-monitor="program"]').boundingBox()).height);
    await expect.poll(height).toBe(150);
    await desk.getByRole('separator').press('ArrowDown');
    await desk.reload();
    await expect.poll(height).toBe(170);

    await button(desk, /^Board/).click();
    await field(desk, 'Home').fill('Mine');
    await show.patch('/graphics/board', { content: { template: 'scoreboard', home: 'Theirs' } });
    for (const name of ['Keep mine', 'Use theirs', /^Take this/])
      expect(await inReach(button(desk, name))).toBe(true);
  });

  test('a speaker is told to wrap up, and left alone again, with one click each from any graphic', async () => {
    const show = await eveningShow(server);
    const [desk, stage] = [
      await panel(show, LAPTOP),
      await open(`${server.origin}/stage/${show.id}`, LAPTOP),
    ];
    await button(desk, 'Wrap up').click();
    await stage.getByText('Wrap up').waitFor();
    await button(desk, 'Clear the message of Countdown').click();
    await stage.getByText('Wrap up').waitFor({ state: 'detached' });

    await button(desk, /^Countdown/).click();
    await field(desk, 'Message for the speaker').fill('Take questions');
    await field(desk, 'Flash').check();
    await button(desk, 'Send').click();
    await expect
      .poll(async () => (await show.get('/graphics/count')).live.message)
      .toEqual({ text: 'Take questions', flash: true });
  });
});
