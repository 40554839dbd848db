import { expect, test } from 'vitest';
import { button, choose, field, inEachEngine, texts } from '../../support/browser';
import { newShow, sharedServer } from '../../support/server';

const server = sharedServer();
const slide = (text) => ({ template: 'text', text });
const WINDOW = { width: 1_280, height: 720 };

const drawnIn = (desk, monitor) => texts(desk, `[data-monitor="${monitor}"] .sl-content`);
const rowOf = (desk, number) => desk.locator(`ul[aria-label="Entries"] li[aria-posinset="${number}"]`);

async function showWith(playlist) {
  const show = await newShow(server);
  await show.put('/graphics/song', { kind: 'content', name: 'Song', transition: { name: 'cut' } });
  await show.put('/graphics/song/playlist', { entries: playlist });
  return show;
}

inEachEngine(({ panel }) => {
  test('a song is run by Take and the arrow keys, corrected on air, and gives way to the rundown', async () => {
    const show = await showWith(['Verse 1', 'Chorus', 'Verse 2', 'Chorus', 'Verse 3'].map(slide));
    await show.put('/cues/notices', {
      name: 'Notices',
      commands: [{ type: 'graphic.hide', graphic: 'song' }],
    });
    const desk = await panel(show, WINDOW);
    const [preview, program] = ['preview', 'program'].map((monitor) => drawnIn(desk, monitor));
    const stands = async (onAir, next) => {
      await expect.poll(program).toEqual([onAir]);
      await expect.poll(preview).toEqual([next]);
    };

    await button(desk, 'Verse 1').click();
    await expect.poll(preview).toEqual(['Verse 1']);
    await desk.keyboard.press('Space');
    await stands('Verse 1', 'Chorus');
    await desk.keyboard.press('Space');
    await stands('Chorus', 'Verse 2');
    await desk.keyboard.press('ArrowRight');
    await stands('Verse 2', 'Chorus');
    expect(await rowOf(desk, 3).innerText()).toContain('On air');
    expect(await rowOf(desk, 4).innerText()).toContain('Next');

    await button(desk, 'Edit 3: Verse 2').click();
    await field(desk, 'Text').fill('Verse two');
    expect(await program()).toEqual(['Verse 2']);
    await button(desk, 'Save and show').click();
    await stands('Verse two', 'Chorus');

    await button(desk, 'One-off').click();
    await field(desk, 'Text').fill('Please move the red car');
    await desk.keyboard.press('Control+Enter');
    await expect.poll(program).toEqual(['Please move the red car']);
    await button(desk, 'Playlist').click();
    await button(desk, 'Next entry').click();
    await stands('Chorus', 'Verse 3');
    await desk.keyboard.press('ArrowLeft');
    await stands('Verse two', 'Chorus');
    await button(desk, 'Go to 5: Verse 3').click();
    await expect.poll(program).toEqual(['Verse 3']);
    await expect.poll(texts(desk, '[aria-label="Preview"] .tally .clipped')).toEqual(['Notices']);
  });

  test('a chorus is corrected in its repeats too, unless that is unticked or it is a fresh duplicate', async () => {
    const show = await showWith(['Chorsu', 'Verse', 'Chorsu', 'Chorsu'].map(slide));
    const words = async () => (await show.get('/graphics/song')).playlist.map(({ text }) => text).join();
    const desk = await panel(show, WINDOW);
    await button(desk, 'Edit 3: Chorsu').click();
    await field(desk, 'Text').fill('Chorus');
    expect(await field(desk, 'Also in its 2 repeats').isChecked()).toBe(true);
    await button(desk, 'Save').click();
    await expect.poll(words).toBe('Chorus,Verse,Chorus,Chorus');

    await button(desk, 'Edit 4: Chorus').click();
    await field(desk, 'Text').fill('Last');
    await field(desk, 'Also in its 2 repeats').uncheck();
    await button(desk, 'Save').click();
    await expect.poll(words).toBe('Chorus,Verse,Chorus,Last');

    await choose(desk, 'More for 2: Verse', 'Duplicate');
    await button(desk, 'Edit 3: Verse').click();
    expect(await field(desk, 'Also in its repeat').isChecked()).toBe(false);
  });

  test('a playlist that is typed, set to rotate and then taken rotates, and stopping it holds the entry', async () => {
    const show = await showWith([]);
    const read = () => show.get('/graphics/song');
    const desk = await panel(show, WINDOW);
    for (const words of ['One', 'Two']) {
      await field(desk, 'Text').fill(words);
      await button(desk, 'Add to playlist').click();
      await desk.getByText(`Added to the playlist: ${words}`).waitFor();
    }
    await button(desk, 'Rotate through the playlist').click();
    await field(desk, 'Dwell').waitFor();
    await desk.keyboard.press('t');
    await expect.poll(read).toMatchObject({ onAir: true, rotate: true, live: { position: 0 } });

    await button(desk, 'Next entry').click();
    await expect.poll(drawnIn(desk, 'program')).toEqual(['Two']);
    await button(desk, 'Rotate through the playlist').click();
    await expect.poll(read).toMatchObject({ rotate: false, content: { text: 'Two' }, live: { position: 1 } });
  });

  test("a template's rows are typed, moved and removed in the same list", async () => {
    const show = await newShow(server);
    const rows = ['Welcome', 'Lunch', 'Keynote'].map((text) => ({ text }));
    await show.put('/graphics/day', { kind: 'content', content: { template: 'list', rows }, onAir: true });
    const desk = await panel(show, WINDOW);
    await button(desk, 'Add a row').click();
    await field(desk, 'Text').last().pressSequentially('lose');
    await desk.keyboard.press('Home');
    await desk.keyboard.type('C');
    await button(desk, 'Move Keynote').press('ArrowUp');
    await button(desk, 'Remove row 1').click();
    await button(desk, /^Take this/).click();
    await expect
      .poll(async () => (await show.get('/graphics/day')).content.rows.map(({ text }) => text))
      .toEqual(['Keynote', 'Lunch', 'Close']);
  });

  test('of 2,000 entries only those in view are drawn, and any is found, taken, moved or removed', async () => {
    const guest = (_, index) => ({
      template: 'lower-third',
      title: `Guest ${index + 1}`,
      subtitle: index === 1_499 ? 'Zoologist' : 'Speaker',
    });
    const show = await showWith(Array.from({ length: 2_000 }, guest));
    const read = () => show.get('/graphics/song');
    const desk = await panel(show, WINDOW);
    await field(desk, 'Search entries').fill('zoo');
    await desk.keyboard.press('Enter');
    await desk.keyboard.press('Space');
    await expect.poll(async () => (await read()).live.position).toBe(1_499);
    await rowOf(desk, 1_501).getByText('Next').waitFor();
    expect(await desk.locator('ul[aria-label="Entries"] li').count()).toBeLessThan(40);

    for (const number of [1_501, 1_502]) await field(desk, `Select Guest ${number}`).check();
    await choose(desk, 'Move', 'To the top');
    await expect.poll(async () => (await read()).live.position).toBe(1_501);
    await button(desk, 'Remove 2').click();
    await expect.poll(async () => (await read()).playlist.length).toBe(1_998);
    expect((await read()).live).toMatchObject({ position: 1_499, content: { title: 'Guest 1500' } });
  });
});
