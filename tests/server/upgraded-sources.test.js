/**
 * tests/formats/sources-in-2.db.gz was written by the last release of format 2. Its show "paper" has a source with approval
 * that read Alpha, Beta, Gamma, Delta and Epsilon. Then, a step each: the first three were approved, Delta was rejected,
 * Alpha was corrected to "Alpha, corrected", and Beta was removed.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { root } from '../../scripts/stamp.js';
import { ownServer, showOn } from '../support/server';

test('what people decided about a feed before format 3 still holds, and can still be undone', async () => {
  const server = ownServer();
  const stored = gunzipSync(readFileSync(join(root, 'tests/formats/sources-in-2.db.gz')));
  writeFileSync(join(server.data, 'strapline.db'), stored);
  await server.start({ args: ['--watch', server.data] });
  const show = showOn(server, 'paper');
  const feed = (last) => `id,text\n1,Alpha${last}\n2,Beta${last}\n3,Gamma${last}\n4,Delta\n5,Epsilon\n`;
  async function state(last = '') {
    writeFileSync(join(server.data, 'wire.csv'), feed(last));
    const { waiting } = await show.post('/sources/wire/refresh');
    const { items } = await show.get('/graphics/news/items');
    return [items, waiting].map((list) => list.map(({ text }) => text).join('; '));
  }
  expect(await state()).toEqual(['Alpha, corrected; Gamma', 'Epsilon']);
  expect(await state(' again')).toEqual(['Alpha, corrected; Gamma again', 'Epsilon']);
  await state();
  const undone = [];
  for (let step = 0; step < 4; step++) undone.push(await show.post('/undo').then(() => state()));
  expect(undone).toEqual([
    ['Alpha, corrected; Beta; Gamma', 'Epsilon'],
    ['Alpha; Beta; Gamma', 'Epsilon'],
    ['Alpha; Beta; Gamma', 'Delta; Epsilon'],
    ['', 'Alpha; Beta; Gamma; Delta; Epsilon'],
  ]);
});
