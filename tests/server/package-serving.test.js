/** The files inside packages, as a frame fetches them. */
import { expect, test } from 'vitest';
import { withBridge, withResolve } from '../../server/packages/serve/adapt';
import { BoundedCache } from '../../server/packages/serve/bounded-cache';
import { foldersAt } from '../../server/packages/serve/policy';
import { png } from '../support/files';
import { ografZip } from '../support/framed-packages';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();

async function folder() {
  const show = await newShow(server);
  await show.put('/templates/probe/package', ografZip({ colour: '#123456' }));
  const [{ hash }] = (await show.get('/assets')).assets;
  return { show, url: `${server.origin}/packages/${hash}/` };
}

test('a file is served whatever the case of its name, whole or as a range', async () => {
  const { url } = await folder();
  expect(await (await fetch(`${url}CODE/colour.txt`)).text()).toBe('#123456');
  const part = await fetch(`${url}code/Colour.txt`, { headers: { range: 'bytes=1-3' } });
  expect([part.status, part.headers.get('content-range'), await part.text()]).toEqual([
    206,
    'bytes 1-3/7',
    '123',
  ]);
});

test('every answer is sandboxed and allows only its own folder, and nothing but a package is opened', async () => {
  const { show, url } = await folder();
  const { hash: picture } = await show.put('/assets/logo', png(2, 2));
  const asked = {
    [`${url}code/probe.mjs`]: 200,
    [`${url}code/probe.mjs?strapline=ograf`]: 200,
    [`${url}code`]: 404,
    [`${url}..%2F..%2Fapi/v1/shows`]: 404,
    [`${server.origin}/packages/${picture}/logo.png`]: 404,
  };
  for (const [address, status] of Object.entries(asked)) {
    const response = await fetch(address, { redirect: 'error' });
    const [sandbox, ...rules] = response.headers.get('content-security-policy').split('; ');
    const places = new Set(rules.join(' ').match(/\S*\/\S*/g));
    expect([response.status, sandbox, response.headers.get('referrer-policy'), [...places]]).toEqual([
      status,
      'sandbox allow-scripts',
      'no-referrer',
      [/127.*\/packages\/\w+\//.exec(address)[0]],
    ]);
    expect(rules).toContain("default-src 'none'");
  }
});

test('a Host header cannot add to a policy', () => {
  expect(foldersAt('studio:80 *; script-src *', ['https://gfx.example'], '/packages/')).toBe(
    'https://gfx.example/packages/',
  );
});

test.each([
  ['<!DOCTYPE html><p>', '<!DOCTYPE html>|<p>'],
  ['\n<!-- <!doctype x> -->\n<!doctype html><p>é', '\n<!-- <!doctype x> -->\n<!doctype html>|<p>é'],
  ['<!-- a --><script>"<!doctype html>"</script>', '|<!-- a --><script>"<!doctype html>"</script>'],
])('the bridge comes first in %j, but for its doctype', (page, expected) => {
  expect(String(withBridge(Buffer.from(page))).replace(/<script src.*?<\/script>/, '|')).toBe(expected);
});

test('import.meta.resolve goes through the shim, and other bytes stay', () => {
  expect(String(withResolve(Buffer.from('é\nimport.meta.resolve("./a")')))).toBe(
    'é\n__straplineMeta(import.meta).resolve("./a")',
  );
});

test('the cache shares a loading, drops what was used longest ago, and forgets a failure', async () => {
  const cache = new BoundedCache(10, ({ length }) => length);
  const loaded = [];
  const get = (key) => cache.get(key, async () => (loaded.push(key), key));
  await Promise.all([get('aaaa'), get('aaaa')]);
  for (const key of ['bbbb', 'aaaa', 'cccc', 'aaaa', 'bbbb']) await get(key);
  expect(loaded).toEqual(['aaaa', 'bbbb', 'cccc', 'bbbb']);
  await expect(cache.get('d', () => Promise.reject(new Error('Away')))).rejects.toThrow('Away');
  expect(await get('d')).toBe('d');
});
