/** Requests through the proxy that HTTPS_PROXY or HTTP_PROXY names. */
import { promises as dns } from 'node:dns';
import { request as http, STATUS_CODES, type ClientRequest, type RequestOptions } from 'node:http';
import { request as https } from 'node:https';
import { isIP, isIPv6 } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkServerIdentity } from 'node:tls';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { getProxyForUrl } from 'proxy-from-env';
import { codeOf } from '../errors/error-code';
import { Outage } from './outage';
import { objection, zoneOf } from './policy';
import type { Outbound } from './request';

export interface Route {
  proxy: URL;
  /** The host that the proxy is asked for. */
  host: string;
}

/** Behind a proxy, a look-up of a public name often gets no answer at all. */
const LOOKUP_MS = 2_000;

const LOCAL_NAME =
  /^[^.]*\.?$|\.(?:localhost|local|localdomain|internal|intranet|lan|corp|home|home\.arpa)\.?$/;

const bare = ({ hostname }: URL): string => hostname.replace(/^\[|\]$/g, '');

export function proxyFor(url: URL): URL | undefined {
  const found = getProxyForUrl(url.href);
  if (!found) return undefined;
  // Given as host:port it is a plain proxy, as it is to curl. The library would speak TLS to it.
  const rest = found.replace(/^https:\/\//, '');
  const given = Object.entries(process.env).some(
    ([name, value]) => /_proxy$/i.test(name) && value === rest && !value.includes('://'),
  )
    ? `http://${rest}`
    : found;
  if (/^https?:/i.test(given) && URL.canParse(given)) return new URL(given);
  throw new Outage(
    'The proxy in HTTPS_PROXY, HTTP_PROXY or ALL_PROXY must be an address such as http://proxy:3128',
  );
}

async function addressesOf(name: string): Promise<string[]> {
  if (isIP(name)) return [name];
  const found = dns.lookup(name, { all: true }).catch(() => []);
  return (await Promise.race([found, sleep(LOOKUP_MS, [], { ref: false })])).map(({ address }) => address);
}

/**
 * Undefined for a request that goes direct, where the policy is applied as it connects. A proxy looks a name up for
 * itself and may be told something else. A certificate guards against that; without one, a host that a stranger named
 * is asked for by the address that was checked.
 */
export async function routeOf({ url, reach, typed }: Outbound): Promise<Route | undefined> {
  const addresses = getProxyForUrl(url.href) ? await addressesOf(bare(url)) : undefined;
  if (!addresses || addresses.some((address) => zoneOf(address) !== 'public')) return undefined;
  const [address] = addresses;
  const isLocal = address === undefined && LOCAL_NAME.test(url.hostname);
  if (isLocal && reach === 'public') throw new Outage(objection('private', reach) ?? '');
  const proxy = isLocal ? undefined : proxyFor(url);
  if (!proxy) return undefined;
  if (url.protocol === 'https:' || reach === 'anywhere' || typed) return { proxy, host: url.host };
  if (address === undefined)
    throw new Outage(
      'The host points to an http address that cannot be checked, since only the proxy can look it up',
    );
  return { proxy, host: `${isIPv6(address) ? `[${address}]` : address}${url.port && `:${url.port}`}` };
}

export const refusedByProxy = (status: number): Outage =>
  new Outage(
    status === 407
      ? 'The proxy wants a name and password; give them in HTTPS_PROXY and HTTP_PROXY, as http://name:password@proxy:3128'
      : `The proxy answered ${status} ${STATUS_CODES[status] ?? ''}`.trim(),
  );

/** A failure to connect is the proxy's, since nothing else is connected to. */
export const proxyFailure = (error: unknown): unknown =>
  /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(?:HOST|NET)UNREACH|ETIMEDOUT)$/.test(codeOf(error))
    ? new Outage(`The proxy cannot be reached (${codeOf(error)}); check HTTPS_PROXY and HTTP_PROXY`)
    : error;

export function requestThrough({ proxy, host }: Route, url: URL, options: RequestOptions): ClientRequest {
  if (url.protocol === 'https:') {
    const request = https(url, {
      ...options,
      agent: new HttpsProxyAgent(proxy, { signal: options.signal }),
      // Inside a tunnel, a numeric host would be checked under the proxy's name.
      checkServerIdentity: (_, certificate) => checkServerIdentity(bare(url), certificate),
    });
    return request.on('proxyConnect', ({ statusCode }: { statusCode: number }) => {
      if (statusCode !== 200) request.emit('error', refusedByProxy(statusCode));
    });
  }
  const credentials = Buffer.from(decodeURIComponent(`${proxy.username}:${proxy.password}`)).toString(
    'base64',
  );
  const headers = {
    ...options.headers,
    host: url.host,
    ...(proxy.username && { 'proxy-authorization': `Basic ${credentials}` }),
  };
  const path = `http://${host}${url.pathname}${url.search}`;
  const through = { ...options, agent: false, path, headers };
  return proxy.protocol === 'https:'
    ? https(proxy.origin, { ...through, servername: isIP(bare(proxy)) ? '' : proxy.hostname })
    : http(proxy.origin, through);
}
