import { readFile } from 'node:fs/promises';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { button, inEachEngine } from '../../support/browser';
import { newShow, sharedServer } from '../../support/server';

const server = sharedServer();

inEachEngine(({ panel }) => {
  test("Export warns of a key in a source's address, and leaves it out or in as asked", async () => {
    const show = await newShow(server);
    const url = `${server.origin}/scores?apiKey=sesame`;
    await show.put('/sources/scores', { name: 'League scores', url, variables: true, paused: true });
    const desk = await panel(await newShow(server), { view: 'shows' });
    async function exported(choice) {
      await desk.getByRole('link', { name: `Export ${show.id}`, exact: true }).click();
      expect(await desk.getByRole('dialog').textContent()).toMatch(/hold a key.*League scores/s);
      const [download] = await Promise.all([desk.waitForEvent('download'), button(desk, choice).click()]);
      return Buffer.from(unzipSync(await readFile(await download.path()))['show.json']).toString();
    }
    expect(await exported('Export without keys')).toContain('apiKey=KEY-LEFT-OUT');
    expect(await exported('Export with keys')).toContain(url);
  });
});
