import { expect, test } from 'vitest';
import { button, drawn, field, inEachEngine, texts } from '../../support/browser';
import { alerts, eveningShow, offers, SMALL } from '../../support/evening-show';
import { relayTo } from '../../support/relay';
import { sharedServer } from '../../support/server';

const server = sharedServer();
const focused = (page) => page.evaluate(() => document.activeElement.value);

inEachEngine(({ overlay, panel }) => {
  test('a slip of the hand airs neither an old name, nor a reset timer, nor an empty band', async () => {
    const show = await eveningShow(server);
    await show.post('/commands', [{ type: 'rundown.take' }, { type: 'graphic.show', graphic: 'news' }]);
    const desk = await panel(show);
    await button(desk, /^Names/).click();
    await field(desk, 'Name').fill('New name');
    await button(desk, 'Show Names').click();
    await expect.poll(alerts(desk)).toContain('Names has an edit waiting');
    await button(desk, /^Countdown/).click();
    await desk.getByRole('radio', { name: 'Settings' }).click();
    await field(desk, 'Mode').selectOption('up');
    await button(desk, 'Apply mode').waitFor();
    await button(desk, /^News/).click();
    await button(desk, 'Stop').click();
    await expect
      .poll(async () => (await show.get()).graphics)
      .toMatchObject([{ onAir: false }, { mode: 'down', live: { status: 'running' } }, { onAir: false }]);
  });

  test('two panels run a show through a dropped connection', async () => {
    const show = await eveningShow(server);
    const relay = await relayTo(server);
    const air = await overlay(show, SMALL);
    const [one, two] = [await panel(show), await panel(show, { origin: relay.origin })];
    const name = texts(air, '[data-slot]');
    await button(one, 'Who is here: 2').waitFor();

    await Promise.all([one, two].map((desk) => desk.keyboard.press('Space')));
    await expect.poll(drawn(air)).toEqual(['count']);
    for (const desk of [one, two]) await offers(desk, 'Take: Host');
    const [taken, ...more] = await show.logged('cue.taken');
    expect(more).toEqual([]);

    relay.cut();
    await expect.poll(alerts(two)).toContain('Offline');
    await button(one, 'Who is here: 1').waitFor();
    for (let press = 0; press < 3; press++) await two.keyboard.press('+');
    await expect.poll(alerts(two)).toContain('Not sent');
    await two.keyboard.press('b');
    await two.keyboard.type('Typed while offline');
    await two.keyboard.press('Enter');
    await expect
      .poll(async () => (await server.call('GET', '/health')).now)
      .toBeGreaterThan(taken.at + 1_000);
    await one.keyboard.press('Space');
    await expect.poll(name).toEqual(['The host']);

    relay.mend();
    await offers(two, 'Take: Spare');
    expect([await show.logged('timer.adjusted'), (await show.get('/graphics/news')).items.length]).toEqual([
      [],
      3,
    ]);
    expect(await focused(two)).toBe('Typed while offline');
    await two.keyboard.press('Enter');
    await two.keyboard.press('Escape');
    await two.keyboard.press('1');
    await expect.poll(texts(air, '.sl-breaking')).toContain('Breaking Typed while offline');

    await one.keyboard.press('n');
    await offers(one, 'Take: Guest');
    await one.keyboard.press('Space');
    await expect.poll(name).toEqual(['The guest']);
    await one.keyboard.press('x');
    await expect.poll(drawn(air)).toEqual([]);
    await offers(two, 'Undo: clear all');
    await two.keyboard.press('z');
    await expect.poll(drawn(air)).toEqual(['news', 'count', 'names']);
    await offers(two, 'Undo: take “Guest”');
    await two.keyboard.press('x');
    await expect.poll(drawn(air)).toEqual([]);
  });

  test("someone else's change never takes my text or my cursor, and a conflict is mine to settle", async () => {
    const show = await eveningShow(server);
    const desk = await panel(show);
    const items = async () => (await show.get('/graphics/news')).items.map(({ text }) => text);
    await button(desk, 'Second story').click();
    await desk.keyboard.press('End');
    await desk.keyboard.type(', mi');

    await show.post('/graphics/news/items/Second/move', { before: 'First' });
    await show.patch('/graphics/news/items/Second', { text: 'Theirs' });
    await expect.poll(alerts(desk)).toContain('This was changed to “Theirs” while you were editing it');
    await desk.keyboard.type('ne');
    await desk.keyboard.press('Enter');
    expect([await focused(desk), await items()]).toEqual([
      'Second story, mine',
      ['Theirs', 'First story', 'Third story'],
    ]);
    await button(desk, 'Keep mine').click();
    await button(desk, 'Save').click();
    await expect.poll(items).toContain('Second story, mine');

    await button(desk, 'Third story').click();
    await field(desk, 'Item text').fill('Rescued');
    await show.delete('/graphics/news/items/Third');
    await expect.poll(alerts(desk)).toContain('was removed while you were editing it');
    await desk.keyboard.press('Enter');
    await expect.poll(items).toEqual(['Second story, mine', 'First story', 'Rescued']);
  });

  test('half-typed content shows in preview only, outlives a cue and a reload, and airs on Take', async () => {
    const show = await eveningShow(server);
    await show.post('/cues/host/take');
    const [air, desk] = [await overlay(show, SMALL), await panel(show)];
    const name = texts(air, '[data-slot]');
    await button(desk, /^Names/).click();
    await field(desk, 'Name').fill('Half typ');
    await desk.keyboard.press('Enter');
    await desk.keyboard.press('Tab');
    await expect.poll(texts(desk, '[data-monitor="preview"] [data-slot]')).toEqual(['Half typ']);

    await show.post('/cues/guest/take');
    await expect.poll(alerts(desk)).toContain('This was changed to “The guest”');
    await desk.reload();
    await button(desk, /^Names/).click();
    expect(await field(desk, 'Name').inputValue()).toBe('Half typ');
    await field(desk, 'Name').fill('Whole name');
    await button(desk, 'Take: Names').click();
    await expect.poll(name).toEqual(['Whole name']);
    expect((await show.logged('content.changed')).map(({ content }) => content.title)).toEqual([
      'The guest',
      'Whole name',
    ]);
    await offers(desk, 'Undo: take Names');
  });
});
