import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { sharedServer } from '../support/server';

const server = sharedServer();
const fetched = async (path) => (await fetch(server.origin + path)).text();

test('the overlay’s first script is at most 60 kB, and each later one needs no other', async () => {
  const [first, ...others] = (await fetched('/overlay/main')).match(/\/assets\/[\w-]+\.js/g);
  expect(others).toEqual([]);
  const script = await fetched(first);
  expect(gzipSync(script).length).toBeLessThanOrEqual(60_000);

  const imports = (code) =>
    [...new Set(code.match(/(?<=["'`]\.\/)[\w-]+\.js/g))].map((name) => `/assets/${name}`);
  const later = await Promise.all(imports(script).map(fetched));
  expect(later).not.toEqual([]);
  const onDemand = later.flatMap(imports).filter((path) => path !== first);
  for (const code of later) expect(code).not.toMatch(new RegExp(`from"\\./(?!${first.split('/').at(-1)})`));
  for (const path of onDemand)
    expect(imports(await fetched(path)).filter((one) => one !== first)).toEqual([]);
});
