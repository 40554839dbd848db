import { expect, test } from 'vitest';
import { xlsx } from '../support/files';
import { host } from '../support/host';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer({ node: ['--max-old-space-size=512'] });

async function showWithTicker() {
  const show = await newShow(server);
  await show.put('/graphics/news', { kind: 'ticker' });
  const preview = (file) => show.request('POST', '/graphics/news/items/import?mode=preview', file);
  return { ...show, preview };
}

test('a score is read while large imports wait for their worker, in that show and in another', async () => {
  const { origin, pages } = await host({ '*': '{"home":0}' });
  const shows = [await showWithTicker(), await showWithTicker()];
  for (const show of shows) {
    await show.put('/sources/score', { url: origin, variables: true, paused: true });
    await show.post('/sources/score/refresh');
  }
  const large = Buffer.from(`text\n${`${'headline '.repeat(210)}\n`.repeat(10_000)}`);
  let unfinished = 3;
  const imports = Array.from({ length: unfinished }, () =>
    shows[0].preview(large).finally(() => unfinished--),
  );

  // By the time that one has been read, the others are in line.
  await Promise.race(imports);
  pages['*'] = '{"home":1}';
  await Promise.all(shows.map((show) => show.post('/sources/score/refresh')));
  expect(unfinished).toBeGreaterThan(0);
  for (const show of shows) expect(Object.values(await show.get('/variables')).map(String)).toEqual(['1']);
  expect((await Promise.all(imports)).map(({ status }) => status)).toEqual([200, 200, 200]);
}, 180_000);

test('a small workbook that unpacks to a great deal is still read', async () => {
  const padding = '<ext/>'.repeat(2_000_000);
  const sheet = `<worksheet><sheetData><row r="1"><c r="A1" t="inlineStr"><is><t>Only</t></is></c></row></sheetData><extLst>${padding}</extLst></worksheet>`;
  const file = xlsx([], { 'xl/worksheets/sheet1.xml': sheet });
  expect(file.length).toBeLessThan(32 * 1024);
  expect((await (await showWithTicker()).preview(file)).status).toBe(200);
});
