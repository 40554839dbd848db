import { expect, test } from 'vitest';
import { button, drawn, field, inEachEngine, texts } from '../../support/browser';
import { eveningShow, offers, SMALL } from '../../support/evening-show';
import { sharedServer } from '../../support/server';

const server = sharedServer();

inEachEngine(({ overlay, panel }) => {
  test('a whole show runs from the keyboard', async () => {
    const show = await eveningShow(server);
    const [air, desk] = [await overlay(show, SMALL), await panel(show)];
    const { keyboard } = desk;
    const time = texts(air, '[data-timer-text]');
    const name = texts(air, '[data-slot]');

    await expect.poll(drawn(desk, '[data-monitor="preview"]')).toEqual(['count']);
    expect([await drawn(desk, '[data-monitor="program"]')(), await drawn(air)()]).toEqual([[], []]);
    await keyboard.press('Space');
    await expect.poll(time).toEqual([expect.stringMatching(/^09:[345]\d$/)]);
    await keyboard.press('+');
    await expect.poll(time).toEqual([expect.stringMatching(/^10:[345]\d$/)]);

    await keyboard.press('t');
    await expect.poll(name).toEqual(['The host']);
    await offers(desk, 'Take: Spare');
    await keyboard.press('n');
    await expect.poll(texts(desk, '[data-monitor="preview"] [data-slot]')).toEqual(['The guest']);
    expect(await name()).toEqual(['The host']);
    await keyboard.press('Space');
    await expect.poll(name).toEqual(['The guest']);

    await keyboard.press('1');
    await expect.poll(drawn(air)).toEqual(['news', 'count', 'names']);
    await keyboard.press('b');
    // Every letter here but the vowels is a shortcut when nobody is typing.
    await keyboard.type('Zeppelin strike next to exit 12');
    await keyboard.press('Enter');
    await expect.poll(texts(air, '.sl-breaking')).toContain('Breaking Zeppelin strike next to exit 12');
    await keyboard.press('Escape');

    await keyboard.press('r');
    await expect.poll(time).toEqual(['10:00']);
    await offers(desk, 'Undo: reset Countdown');
    await keyboard.press('z');
    await expect.poll(time).toEqual([expect.stringMatching(/^10:[1-5]\d$/)]);
    expect((await show.get('/graphics/count')).live.status).toBe('running');

    await keyboard.press('x');
    await expect.poll(drawn(air)).toEqual([]);
    expect((await show.logged('cue.taken')).map(({ cue }) => cue)).toEqual(['wait', 'host', 'guest']);
  });

  test('Space takes instead of pressing a clicked button again, a held key takes once, and ? lists the keys', async () => {
    const show = await eveningShow(server);
    const desk = await panel(show);
    await button(desk, 'Show News').click();
    await button(desk, 'On air: hide News').waitFor();
    await desk.keyboard.down('Space');
    await offers(desk, 'Take: Host');
    for (let repeat = 0; repeat < 3; repeat++) await desk.keyboard.down('Space');
    await desk.keyboard.up('Space');

    await desk.keyboard.press('?');
    expect(await desk.getByRole('dialog').textContent()).toContain('Take what is in preview');
    await button(desk, /^Undo: take “Wait”/).click();
    await offers(desk, 'Undo: show News');
    expect(await show.logged('cue.taken')).toHaveLength(1);
  });

  test('words that are typed outside a field take and clear nothing, and the desk says why', async () => {
    const show = await eveningShow(server);
    const desk = await panel(show);
    await offers(desk, 'Take: Wait');
    const { revision } = await show.get('');
    // All at once, so that a busy machine cannot put a pause between two of them.
    await desk.evaluate(() => {
      for (const key of 'fox next to exit 1')
        document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    });
    await desk.getByText('You are typing outside a field').waitFor();
    await button(desk, 'Show News').click();
    await button(desk, 'On air: hide News').waitFor();
    expect((await show.get('')).revision).toBe(revision + 1);
  });

  test('a first headline is on air in three actions', async () => {
    const demo = { server, id: `demo${Date.now()}` };
    await server.call('POST', '/shows', { id: demo.id, copyOf: 'main' });
    await server.call('PATCH', `/shows/${demo.id}/graphics/news`, { rate: 2_000, onAir: true });
    const [air, desk] = [await overlay(demo, SMALL), await panel(demo)];
    await field(desk, 'New headline').click();
    await desk.keyboard.type('My own headline');
    await desk.keyboard.press('Enter');
    await expect.poll(texts(air, '[data-item]')).toContain('My own headline');
  });
});
