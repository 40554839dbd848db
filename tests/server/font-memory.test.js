import { expect, test } from 'vitest';
import { memoryOf, PROBED } from '../../scripts/server-memory.js';
import { ttf } from '../support/files';
import { connect, newShow, ownServer, showOn } from '../support/server';

const MB = 1024 * 1024;
const items = [{ text: 'Results are coming in' }];

async function widthIn({ server, id }) {
  const { socket, heard } = await connect(server, id);
  socket.disconnect();
  return heard.snapshot[0].show.graphics[0].items[0].em;
}

test('memory follows the font in use, however many are uploaded or replaced', async () => {
  const server = await ownServer().start({ node: ['--max-old-space-size=512', ...PROBED] });
  const show = await newShow(server);
  await show.air('news', { kind: 'ticker', items });
  await show.put('/assets/brand', ttf('oswald', 5 * MB));
  await show.patch('', { theme: { font: 'brand' } });
  const before = await memoryOf(server);
  for (let mark = 1; mark <= 30; mark++) {
    await show.put('/assets/brand', ttf('oswald', 5 * MB, mark));
    if (mark % 3 === 0) await show.put(`/assets/spare${mark}`, ttf('inter', 5 * MB, mark));
    // When Node would collect by itself differs from run to run.
    await memoryOf(server);
  }
  // Forty fonts are 200 MB, without HarfBuzz's copies.
  expect(((await memoryOf(server)).live - before.live) / MB).toBeLessThan(50);
}, 180_000);

test('a font that is not in memory is measured with, whichever way it comes into use', async () => {
  const server = await ownServer().start();
  const show = await newShow(server);
  await show.air('news', { kind: 'ticker', items });
  await show.put('/assets/brand', ttf('oswald'));
  const inter = await widthIn(show);
  const setFont = (font) => show.patch('', { theme: { font } });
  await setFont('brand');
  const oswald = await widthIn(show);
  expect(oswald).toBeLessThan(inter * 0.9);

  async function afterRestart(change, width) {
    await server.restart();
    await change();
    expect(await widthIn(show)).toBe(width);
  }
  await setFont(null);
  await afterRestart(() => show.post('/undo'), oswald);
  await show.put('/assets/brand', ttf('manrope'));
  await afterRestart(() => show.post('/undo'), oswald);
  await setFont(null);
  await show.put('/cues/look', { commands: [{ type: 'show.update', theme: { font: 'brand' } }] });
  await afterRestart(() => show.post('/cues/look/take'), oswald);
  const lines = [items[0].text, ...Array.from({ length: 60 }, (_, n) => `Item ${n}`)].join('\n');
  await show.put('/graphics/news/items', { items: [] });
  await afterRestart(() => show.post('/graphics/news/items/import', lines), oswald);

  const file = new Uint8Array(await (await show.request('GET', '/export')).arrayBuffer());
  await server.restart();
  await server.call('POST', '/import?id=imported', file);
  expect(await widthIn(showOn(server, 'imported'))).toBe(oswald);
}, 180_000);
