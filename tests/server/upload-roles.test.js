import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { png, wav, woff2 } from '../support/files';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer({ token: 'root-secret' });
const as = async (role) => ({
  authorization: `Bearer ${(await server.call('POST', '/tokens', { role })).token}`,
});

const pictures = [png(1, 1), png(2, 1)];
const fonts = [
  woff2(),
  readFileSync('dist/fonts/' + readdirSync('dist/fonts').find((name) => name.endsWith('.ttf'))),
];
const sounds = [wav(), wav().fill(127, 100)];
const css = 'body { background: url(asset:file) }';
const graphic = (fields) => (show) => show.put('/graphics/g', fields);
const cue = (step) => (show) => show.put('/cues/c', { commands: [step] });

test.each([
  ["the theme's font", 'admin', fonts, (show) => show.patch('', { theme: { font: 'file' } })],
  ["a picture in the show's CSS", 'admin', pictures, (show) => show.patch('', { css })],
  ['a font that a cue sets', 'admin', fonts, cue({ type: 'show.update', theme: { font: 'file' } })],
  ["a picture in a cue's CSS", 'admin', pictures, cue({ type: 'show.update', css })],
  ["a ticker's separator", 'operator', pictures, graphic({ kind: 'ticker', separatorImage: 'file' })],
  ["a timer's sound", 'operator', sounds, graphic({ kind: 'timer', sound: 'file' })],
  ["an item's picture", 'editor', pictures, graphic({ kind: 'ticker', items: [{ image: 'file' }] })],
  [
    "a content's picture",
    'editor',
    pictures,
    graphic({ kind: 'content', content: { template: 'image', image: 'file' } }),
  ],
  ['a font that nothing uses', 'editor', fonts, () => undefined],
])('replacing %s, or undoing that, takes an %s', async (_, role, [first, second], use) => {
  const show = await newShow(server);
  const { hash } = await show.put('/assets/file', first);
  await use(show);
  const below = await as({ admin: 'operator', operator: 'editor', editor: 'viewer' }[role]);

  const refused = await show.request('PUT', '/assets/file', second, below);
  expect(await refused.json()).toMatchObject({ status: 403, detail: expect.stringContaining(`an ${role}`) });
  expect(await show.get('/assets')).toMatchObject({ assets: [{ hash }] });
  expect((await show.request('PUT', '/assets/file', second, await as(role))).status).toBe(200);
  expect((await show.request('POST', '/undo', undefined, below)).status).toBe(403);
});

test("an editor cannot upload a font under the name of the theme's bundled one", async () => {
  const show = await newShow(server, { theme: { font: 'oswald' } });
  expect((await show.request('PUT', '/assets/oswald', woff2(), await as('editor'))).status).toBe(403);
});
