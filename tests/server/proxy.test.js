import { promises as dns } from 'node:dns';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { connect } from 'node:net';
import tls from 'node:tls';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { listenOnLoopback } from '../../scripts/loopback.js';
import { proxyFor, routeOf } from '../../server/outbound/proxy';
import { download } from '../../server/sources/download';
import { certificate } from '../support/certificates';
import { answer, host } from '../support/host';

// Only the proxy below is ever told of these, and it leads everything to loopback.
const NAMES = { 'news.example': '1.1.1.1', 'office.example': '10.0.0.1', localhost: '127.0.0.1' };

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) vi.stubEnv(name, undefined);
  vi.spyOn(dns, 'lookup').mockImplementation(async (name) => {
    if (!NAMES[name]) throw Object.assign(new Error(), { code: 'ENOTFOUND' });
    return [{ address: NAMES[name], family: 4 }];
  });
});
afterEach(() => void (vi.unstubAllEnvs(), vi.restoreAllMocks()));

async function fetched(url, reach = 'anywhere') {
  const { signal } = new AbortController();
  return String((await download({ url, reach, mostBytes: 1_000, timeoutMs: 10_000, signal })).bytes);
}

async function listening(server) {
  const { port } = new URL(await listenOnLoopback(server));
  onTestFinished(() => void server.close().closeAllConnections());
  return port;
}

const secureHost = (identity) =>
  listening(createSecureServer(identity, (_, response) => response.end('Secure')));

function trust({ cert }) {
  const { createSecureContext } = tls;
  vi.spyOn(tls, 'createSecureContext').mockImplementation((options) =>
    createSecureContext({ ...options, ca: cert }),
  );
}

/** Answers every tunnel with `status`, and leads it to a port on loopback. */
async function tunnels(port, status = 200) {
  const asked = [];
  const server = createServer().on('connect', (request, socket) => {
    asked.push([request.url, request.headers['proxy-authorization']]);
    socket.on('error', () => undefined).write(`HTTP/1.1 ${status} Any\r\n\r\n`);
    if (status !== 200) return socket.end();
    socket.pipe(connect(port, '127.0.0.1').on('error', () => socket.destroy())).pipe(socket);
  });
  return { asked, address: `127.0.0.1:${await listening(server)}` };
}

async function plainProxy(pages) {
  const proxy = await host(pages);
  vi.stubEnv('HTTP_PROXY', proxy.origin);
  return proxy;
}

test.each(['news.example', 'only-the-proxy-knows.example'])(
  'https to %s goes through a tunnel',
  async (name) => {
    const identity = certificate(name);
    const { asked, address } = await tunnels(await secureHost(identity));
    trust(identity);
    vi.stubEnv('HTTPS_PROXY', `http://desk:p%40ss@${address}`);
    expect(await fetched(`https://${name}/feed`)).toBe('Secure');
    expect(asked).toEqual([[`${name}:443`, `Basic ${btoa('desk:p@ss')}`]]);
  },
);

test.each([
  [403, 'The proxy answered 403 Forbidden'],
  [407, 'The proxy wants a name and password'],
])('a proxy that answers %d is named as the cause', async (status, cause) => {
  vi.stubEnv('https_proxy', (await tunnels(0, status)).address);
  await expect(fetched('https://news.example/')).rejects.toThrow(cause);
});

test('a proxy that is down is named as the cause', async () => {
  const server = createServer();
  vi.stubEnv('HTTPS_PROXY', await listenOnLoopback(server));
  await new Promise((closed) => server.close(closed));
  await expect(fetched('https://news.example/')).rejects.toThrow(
    'The proxy cannot be reached (ECONNREFUSED)',
  );
});

test('http is asked of the proxy, through a redirect on the same host', async () => {
  await plainProxy({
    'http://blog.example/': answer(302, { location: '/feed?page=1' }),
    'http://blog.example/feed?page=1': 'Plain',
  });
  expect(await fetched('http://blog.example/')).toBe('Plain');
});

test('an http host that a stranger named is asked for by the address that was checked', async () => {
  const proxy = await plainProxy({ 'http://1.1.1.1:81//a': 'Checked' });
  expect(await fetched('http://news.example:81//a', 'public')).toBe('Checked');
  expect(proxy.requests[0].headers.host).toBe('news.example:81');
  await expect(fetched('http://blog.example/', 'public')).rejects.toThrow('only the proxy can look it up');
});

test('this computer and its network go direct, and a host behind the proxy cannot lead to them', async () => {
  const inner = await host({ '/': 'Local' });
  const proxy = await plainProxy({ '*': answer(302, { location: inner.origin }) });
  expect(await fetched(inner.origin)).toBe('Local');
  expect(proxy.requests).toEqual([]);
  await expect(fetched('http://news.example/')).rejects.toThrow('A public host may not lead');
  expect(inner.requests).toHaveLength(1);

  const route = (url, reach = 'anywhere') => routeOf({ url: new URL(url), reach });
  for (const name of ['office.example', 'localhost', 'scoreboard', 'printer.local', '192.168.1.9'])
    expect(await route(`http://${name}/`)).toBeUndefined();
  await expect(route('http://wiki.internal/', 'public')).rejects.toThrow('A public host may not lead');
});

test('NO_PROXY names the hosts that go direct, and a proxy of another kind is refused', () => {
  vi.stubEnv('HTTPS_PROXY', 'proxy.example:3128');
  vi.stubEnv('NO_PROXY', 'news.example,.sport.example');
  const proxies = ['news.example', 'live.sport.example', 'blog.example'].map(
    (name) => proxyFor(new URL(`https://${name}/`))?.href,
  );
  expect(proxies).toEqual([undefined, undefined, 'http://proxy.example:3128/']);
  vi.stubEnv('HTTPS_PROXY', 'socks5://proxy.example:1080');
  expect(() => proxyFor(new URL('https://blog.example/'))).toThrow('such as http://proxy:3128');
});

test.each([
  ['of an unknown issuer', ['localhost'], false, /issuer that is not known here.*NODE_EXTRA_CA_CERTS/],
  ['that has expired', ['localhost', 2001], true, /has expired. Check this computer's date.*renew it/],
  ['for another name', ['news.example'], true, /is for another name. Use the name/],
])('a certificate %s gives the cause and the remedy', async (_, made, trusted, words) => {
  const identity = certificate(...made);
  const port = await secureHost(identity);
  if (trusted) trust(identity);
  await expect(fetched(`https://localhost:${port}/`)).rejects.toThrow(words);
});

test('https to a host that speaks only http says so', async () => {
  const { origin } = await host({});
  await expect(fetched(origin.replace('http', 'https'))).rejects.toThrow('The host may take only http');
});
