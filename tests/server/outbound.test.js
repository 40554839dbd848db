import { brotliCompressSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { emptyShow } from '../../core/show/defaults';
import { sourceDefaults } from '../../core/sources/defaults';
import { unread } from '../../core/sources/unread';
import * as policy from '../../server/outbound/policy';
import { download } from '../../server/sources/download';
import { takeReading } from '../../server/sources/reading';
import * as jobs from '../../server/workers/jobs';
import { png } from '../support/files';
import { answer, host, rss } from '../support/host';
import { Studio } from '../support/studio';

const { zoneOf, objection, reachAfter } = policy;

// From IANA's special-purpose address registries. Nothing connects to these.
test.each([
  ['public', '1.1.1.1 172.32.0.1 100.128.0.1 169.255.0.1 2606:4700::1 ::ffff:1.1.1.1 64:ff9b::101:101'],
  [
    'private',
    '127.0.0.1 127.9.9.9 0.0.0.0 10.0.0.1 172.16.0.1 172.31.255.255 192.168.1.1 100.64.0.1 198.18.0.1',
  ],
  ['private', '::1 :: fc00::1 fd12::1 ::ffff:127.0.0.1 ::ffff:c0a8:101 64:ff9b::a00:1 2002:a00:1::1'],
  ['barred', '169.254.0.1 169.254.169.254 fe80::1 fe80::1%eth0 ::ffff:169.254.169.254 64:ff9b::a9fe:a9fe'],
  ['barred', '224.0.0.1 255.255.255.255 ff02::1 fd00:ec2::254 FD00:EC2:0::254 100.100.100.200 nonsense'],
])('these are %s: %s', (zone, addresses) => {
  expect(addresses.split(' ').filter((address) => zoneOf(address) !== zone)).toEqual([]);
});

test('a typed address may be private, what a public host points to may not, and link-local never is allowed', () => {
  const allowed = (reach) => ['public', 'private', 'barred'].filter((zone) => !objection(zone, reach));
  expect(allowed(reachAfter('private', 'anywhere'))).toEqual(['public', 'private']);
  expect(allowed(reachAfter('public', 'anywhere'))).toEqual(['public']);
  expect(allowed(reachAfter('private', 'public'))).toEqual(['public']);
});

const fetched = (url, reach = 'anywhere') =>
  download({ url, reach, mostBytes: 1_000, timeoutMs: 5_000, signal: new AbortController().signal });

/** Loopback is all that a test may reach, so each connection to it is taken for one to the next of these zones. */
function pretend(...zones) {
  const spy = vi
    .spyOn(policy, 'reachAfter')
    .mockImplementation((zone, reach) => reachAfter(zones.shift() ?? zone, reach));
  onTestFinished(() => spy.mockRestore());
}

const LEADS = 'A public host may not lead to an address on this computer or its network';

test.each(['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
  'a public host’s redirect to %s is refused before any connection is made',
  async (name) => {
    const inner = await host({ '/': 'secret' });
    const outer = await host({ '/': answer(302, { location: inner.origin.replace('127.0.0.1', name) }) });
    pretend('public');
    await expect(fetched(outer.origin)).rejects.toThrow(LEADS);
    expect(inner.requests).toEqual([]);
  },
);

test('a host on the local network may redirect within it, but not to a file', async () => {
  const site = await host({
    '/': answer(302, { location: '/packed' }),
    '/packed': answer(200, { 'content-encoding': 'br' }, brotliCompressSync('News')),
    '/file': answer(302, { location: 'file:///etc/hosts' }),
  });
  expect(String((await fetched(site.origin.replace('127.0.0.1', 'localhost'))).bytes)).toBe('News');
  await expect(fetched(`${site.origin}/file`)).rejects.toThrow('not http or https');
});

test('a barred address is refused when it is typed too, by number or by name', async () => {
  const site = await host({ '/': 'secret' });
  const spy = vi.spyOn(policy, 'zoneOf').mockReturnValue('barred');
  onTestFinished(() => spy.mockRestore());
  for (const name of ['127.0.0.1', 'localhost'])
    await expect(fetched(site.origin.replace('127.0.0.1', name))).rejects.toThrow('link-local');
  expect(site.requests).toEqual([]);
});

test.each([
  ['private', 1],
  ['public', 0],
])('a %s feed’s thumbnail and a page’s feed on this computer get %d requests', async (zone, count) => {
  const inner = await host({ '/a.png': png(4, 4), '/feed': rss('Inside') });
  const outer = await host({
    '/feed': rss(`<title>Story</title><enclosure url="${inner.origin}/a.png" type="image/png"/>`),
    '/page': `<!doctype html><link rel="alternate" type="application/rss+xml" href="${inner.origin}/feed">`,
  });
  const parts = {
    shows: { now: Date.now },
    read: (name, input) => jobs[name](input),
    store: { files: { putThumbnail: async () => undefined } },
  };
  const show = { ...emptyShow('a'), graphics: new Studio().do('ticker.put').show.graphics };
  const read = (path) => {
    const source = unread(
      's',
      { ...sourceDefaults, url: outer.origin + path, ticker: 'g', thumbnails: true },
      [],
    );
    return takeReading(show, source, undefined, parts, new AbortController().signal);
  };
  pretend(zone, zone, zone);
  expect((await read('/feed')).delivery.stories).toMatchObject([{ text: 'Story' }]);
  expect(
    await read('/page').then(
      ({ delivery }) => delivery.stories[0].text,
      ({ message }) => message,
    ),
  ).toBe(count ? 'Inside' : LEADS);
  expect(inner.requests).toHaveLength(2 * count);
});
