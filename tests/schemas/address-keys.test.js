import { expect, test } from 'vitest';
import { addressWithoutKeys, holdsKey, maskedAddress, withoutKeysOf } from '../../schemas/plain/address-keys';

const SHEETS = 'https://docs.google.com/spreadsheets/d';

test.each([
  ['https://a.example/v2/top?apiKey=abc&lang=en', '/v2/top?apiKey=•••&lang=•••', '/v2/top?apiKey=@&lang=en'],
  ['https://a.example/?x=9f8e7d6c5b4a39281706', '/?x=•••', '/?x=@'],
  ['https://a.example/feed?OWY4ZTdkNmM1YjRh==', '/feed?•••', '/feed?@'],
  ['https://a.example/feed#access_token=abc', '/feed#access_token=•••', '/feed#access_token=@'],
  ['https://a.example/v6/9f8e7d6c5b4a39281706/latest/USD', '/v6/•••/latest/USD', '/v6/@/latest/USD'],
  ['https://a.example/123e4567-e89b-12d3-a456-426614174000.xml', '/•••', '/@'],
  ['https://a.example/key/sesame/scores', '/key/•••/scores', '/key/@/scores'],
  [`${SHEETS}/1Qx7Lm_4zTk9Bv2Rw8-Yh3/edit#gid=184`, '/•••/edit#gid=•••', '/@/edit#gid=184'],
  [`${SHEETS}/e/2PACX-1vQx7Lm4zTk9/pub?output=csv`, '/e/•••/pub?output=•••', '/e/@/pub?output=csv'],
])('%s holds a key', (address, masked, exported) => {
  const start = address.startsWith(SHEETS) ? SHEETS : 'https://a.example';
  expect(maskedAddress(address)).toBe(start + masked);
  expect(addressWithoutKeys(address)).toBe(start + exported.replace('@', 'KEY-LEFT-OUT'));
  expect(holdsKey(addressWithoutKeys(address))).toBe(false);
});

test.each([
  'https://a.example/news/science_and_environment/rss.xml',
  'https://a.example/services/xml/rss2/HomePage.xml',
  'http://127.0.0.1:8080/2026/results.json',
  'file:score 9f8e7d6c5b4a39281706.txt',
])('%s is shown whole', (address) => expect(maskedAddress(address)).toBe(address));

test('a query of plain settings is masked, but is not taken for a key', () => {
  const address = 'https://a.example/search?q=local+elections&author=ann&match=4471902';
  expect([holdsKey(address), maskedAddress(address)]).toEqual([
    false,
    'https://a.example/search?q=•••&author=•••&match=•••',
  ]);
});

test('a message that quotes only part of a key is masked too', () => {
  const address = 'https://a.example/?apiKey=9f8e7d6c5b4a39281706';
  expect(withoutKeysOf(address, 'Unexpected "key 9f8e7d6"... or "…39281706" in row 9')).toBe(
    'Unexpected "key •••"... or "…•••" in row 9',
  );
});
