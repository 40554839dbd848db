import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { connect, newShow, ownServer, sharedServer } from '../support/server';

const server = sharedServer();
const MARKED = ['\u200fBBC News!', '\u200eمرحبا', '\u061c3 - 1'];

test.each([
  ['a text file', MARKED.join('\n')],
  ['a CSV', ['text,tag', ...MARKED.map((text) => `${text},a`)].join('\n')],
  ['JSON', JSON.stringify(MARKED.map((text) => ({ text })))],
  [
    'a feed',
    `<rss><channel><item><title>&#x200f;BBC News!</title></item>
    <item><title><![CDATA[<b>&lrm;مرحبا</b>]]></title></item><item><title> \u061c3 - 1</title></item></channel></rss>`,
  ],
])('a mark of direction comes through %s', async (_, file) => {
  const show = await newShow(server);
  await show.put('/graphics/news', { kind: 'ticker' });
  const { items } = await show.post('/graphics/news/items/import', file);
  expect(items.map(({ text }) => text)).toEqual(MARKED);
});

test('a show that was stored with estimated widths has true ones once it is opened', async () => {
  const own = ownServer();
  const fixture = new URL('../formats/tamil-in-2.db.gz', import.meta.url);
  writeFileSync(join(own.data, 'strapline.db'), gunzipSync(readFileSync(fixture)));
  await own.start();
  await own.call('GET', '/shows/tamil');
  const { items, label } = await own.call('GET', '/shows/tamil/graphics/news');
  await own.call('POST', '/shows', { id: 'fresh' });
  await own.call('PUT', '/shows/fresh/graphics/news', {
    kind: 'ticker',
    label,
    items: items.map(({ text }) => ({ text })),
  });
  const widthsIn = async (id) => {
    const [ticker] = (await connect(own, id)).heard.snapshot[0].show.graphics;
    return [ticker.metrics.labelWidth, ...ticker.items.map(({ em }) => em)];
  };
  expect(await widthsIn('tamil')).toEqual(await widthsIn('fresh'));
});
