import { expect, test } from 'vitest';
import decompress from 'woff2-encoder/decompress';
import { png, wav, woff2 } from '../support/files';
import { newShow, ownServer, sharedServer } from '../support/server';

const server = sharedServer();
const svg = (attributes) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><rect width="9" height="9"/></svg>`;
const gif = Buffer.from('47494638396102000100800000000000ffffff2c00000000020001000002024c0a003b', 'hex');
const half = (bytes) => bytes.subarray(0, bytes.length >> 1);
const ttf = Buffer.from(await decompress(woff2()));

test.each(
  [
    ['a PNG', png(30, 20), { kind: 'image', mediaType: 'image/png', aspect: 1.5 }],
    ['a GIF', gif, { kind: 'image', mediaType: 'image/gif', aspect: 2 }],
    [
      'an SVG',
      svg('viewBox="0 0 40 10" width="100%"'),
      { kind: 'image', mediaType: 'image/svg+xml', aspect: 4 },
    ],
    [
      'an SVG with a mark, a prolog and units',
      `\uFEFF<?xml version="1.0"?>\r\n<!-- Logo -->${svg('width="1in" height="48px"')}`,
      { aspect: 2 },
    ],
    ['an SVG in UTF-16', Buffer.from(`\uFEFF${svg('viewBox="0,0,30,10"')}`, 'utf16le'), { aspect: 3 }],
    [
      'an SVG whose namespace is an entity',
      '<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]><svg xmlns="&ns;" viewBox="0 0 1 2"/>',
      { aspect: 0.5 },
    ],
    ['a WOFF2 font', woff2(), { kind: 'font', mediaType: 'font/woff2' }],
    ['a TrueType font', ttf, { kind: 'font', mediaType: 'font/ttf' }],
    ['a WAV', wav(), { kind: 'sound' }],
  ].map(([name, bytes, expected]) => ({ name, bytes, expected })),
)('$name is known by its bytes, and served as it came', async ({ bytes, expected }) => {
  const asset = await (await newShow(server)).put('/assets/file', bytes);
  expect(asset).toMatchObject(expected);
  const response = await fetch(`${server.origin}/files/${asset.hash}`);
  expect(response.headers.get('content-security-policy')).toContain('sandbox');
  expect(Buffer.from(await response.arrayBuffer()).equals(Buffer.from(bytes))).toBe(true);
});

test.each(
  [
    ['cut.png', half(png(300, 200)), 'is not a usable PNG image: it is cut off'],
    [
      'flipped.png',
      Buffer.from(png(300, 200)).fill(7, 60, 64),
      'is not a usable PNG image: it is cut off or damaged',
    ],
    ['huge.png', png(30_000, 30_000, 1), 'is not a usable PNG image: it is 30000 by 30000'],
    ['cut.gif', gif.subarray(0, 28), 'is not a usable GIF image'],
    ['cut.svg', svg('viewBox="0 0 1 1"').slice(0, -8), 'is not a usable SVG image'],
    ['sizeless.svg', svg(''), 'is not a usable SVG image: it has neither a viewBox'],
    ['cut.woff2', half(woff2()), 'is not a usable WOFF2 font'],
    ['cut.ttf', half(ttf), 'is not a usable TrueType font: it is cut off'],
    ['page.png', '<!doctype html><html><svg></svg></html>', 'is not a file that Strapline knows'],
    ['notes.pdf', '%PDF-1.7\n', 'is a .pdf file'],
    ['empty.png', '', 'is empty'],
  ].map(([name, bytes, cause]) => ({ name, bytes, cause })),
)('$name is refused by name', async ({ name, bytes, cause }) => {
  const show = await newShow(server);
  const response = await show.request('PUT', `/assets/file?name=${name}`, bytes);
  expect([response.status, (await response.json()).detail]).toEqual([
    400,
    expect.stringContaining(`"${name}" ${cause}`),
  ]);
  expect((await show.get('/assets')).assets).toEqual([]);
});

test('a file over the limit is refused with the limit', async () => {
  const response = await (
    await newShow(server)
  ).request('PUT', '/assets/file', Buffer.alloc(26 * 1024 * 1024));
  expect([response.status, (await response.json()).detail]).toEqual([
    413,
    expect.stringMatching(/is over the limit of 25 MB$/),
  ]);
});

test('an uploaded font is measured with, after a restart too, and cannot be removed while in use', async () => {
  const own = await ownServer().start();
  const show = await newShow(own);
  const widthIn = async (id) => {
    await show.air(id, { kind: 'ticker', rate: 5_000, items: [{ text: 'The quick brown fox' }] });
    await expect.poll(async () => (await show.get(`/graphics/${id}`)).live.cells.length).toBeGreaterThan(0);
    return (await show.get(`/graphics/${id}`)).live.cells[0].width;
  };
  const bundled = await widthIn('a');
  await show.put('/assets/brand', woff2());
  await show.patch('', { theme: { font: 'brand' } });
  const uploaded = await widthIn('b');
  expect(uploaded).toBeLessThan(bundled * 0.8);
  await own.restart();
  expect(await widthIn('c')).toBe(uploaded);
  expect((await show.request('DELETE', '/assets/brand')).status).toBe(409);
});
