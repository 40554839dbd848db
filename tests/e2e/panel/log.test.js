import { expect, test } from 'vitest';
import { button, field, inEachEngine, saved, texts } from '../../support/browser';
import { eveningShow } from '../../support/evening-show';
import { sharedServer } from '../../support/server';

const server = sharedServer();

const rows = (page) => texts(page, 'tbody tr:not(.day)');

inEachEngine(({ panel }) => {
  test('the log follows the show, pages back, is searched and exported, and counts airings', async () => {
    const show = await eveningShow(server);
    await show.post('/commands', Array(110).fill({ type: 'timer.add', graphic: 'count', by: 1 }));
    await show.patch('/graphics/news', { rate: 1_000, onAir: true });
    await show.post('/cues/host/take');
    const desk = await panel(show, { view: 'log', timezoneId: 'Asia/Tokyo' });
    await expect
      .poll(async () => (await rows(desk)())[0])
      .toMatch(/On air ?Names The host ?Still on air ?API$/);
    expect(await rows(desk)()).toHaveLength(100);
    await button(desk, 'Show older').click();
    await expect.poll(async () => (await rows(desk)()).at(-1)).toContain('Countdown at 10:01');
    expect((await rows(desk)()).join()).not.toContain('story');

    await field(desk, 'Search the log').fill('the host');
    await expect.poll(rows(desk)).toEqual([expect.stringContaining('Still on air')]);
    await show.post(
      '/commands',
      ['guest', 'host'].map((cue) => ({ type: 'cue.take', cue })),
    );
    await expect
      .poll(rows(desk))
      .toEqual([
        expect.stringMatching(/Content changed.*Still on air/),
        expect.stringMatching(/On air.*host ?[\d.]+ s/),
      ]);
    const lines = String((await saved(desk, 'Export as CSV')).buffer)
      .trim()
      .split('\r\n');
    expect(lines).toEqual(
      ['time (Asia/Tokyo)', 'The host', 'The host'].map((cell) => expect.stringContaining(cell)),
    );

    await expect.poll(async () => (await show.logged('item.aired')).length).toBeGreaterThan(1);
    await field(desk, 'Search the log').fill('second');
    await button(desk, 'search them too').click();
    await expect.poll(async () => (await rows(desk)())[0]).toMatch(/Item aired ?News Second story/);
    await desk.getByRole('radio', { name: 'Airings' }).click();
    await expect.poll(rows(desk)).toEqual([expect.stringMatching(/^Second story ?\d+ time/)]);
    expect(String((await saved(desk, 'Export as CSV')).buffer)).toContain('"Second story"');
    await field(desk, 'Period').selectOption('From and to…');
    await field(desk, 'To').fill('2020-01-01T00:00');
    await desk.getByText('No airings').waitFor();
  });
});
