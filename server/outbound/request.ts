/** Every HTTP request that the server makes to another host is made here. */
import { lookup } from 'node:dns';
import {
  request as http,
  STATUS_CODES,
  type ClientRequest,
  type IncomingMessage,
  type RequestOptions,
} from 'node:http';
import { isIP, type LookupFunction } from 'node:net';
import { DAY, SECOND, type Instant, type Milliseconds } from '../../schemas/plain/duration';
import { codeOf } from '../errors/error-code';
import { Outage } from './outage';
import { objection, reachAfter, zoneOf, type Reach } from './policy';

export { Outage };

export interface Outbound {
  url: URL;
  reach: Reach;
  /** Set when a redirect stays on the host that an admin typed. */
  typed?: boolean;
  headers: Record<string, string>;
  /** A request with a body is a POST. */
  body?: string;
  signal: AbortSignal;
}

const CAUSES: [RegExp, string][] = [
  [/^ENOTFOUND$/, 'The host was not found'],
  [/^EAI_AGAIN$/, 'The host could not be looked up; is this computer online?'],
  [/^ECONNREFUSED$/, 'The host refused the connection'],
  [/^(?:ECONNRESET|EPIPE|Z_BUF_ERROR)$/, 'The answer was cut off'],
  [
    /^UNABLE_TO_(?:VERIFY_LEAF|GET_ISSUER)|SELF_SIGNED|^CERT_UNTRUSTED$/,
    "The host's certificate comes from an issuer that is not known here. If that is your own, or your network's filter, start Strapline with NODE_EXTRA_CA_CERTS naming a PEM file of the issuer's certificate; otherwise the host's owner must install the whole chain",
  ],
  [
    /^CERT_HAS_EXPIRED$/,
    "The host's certificate has expired. Check this computer's date; if that is right, the host's owner must renew it",
  ],
  [/^CERT_NOT_YET_VALID$/, "The host's certificate is not valid yet. Check this computer's date"],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID$/,
    "The host's certificate is for another name. Use the name that it was issued for in the address",
  ],
  [/CERT/, "The host's certificate is not one to trust"],
  [
    /^(?:EPROTO|ERR_SSL_)/,
    'No secure connection could be agreed. The host may take only http, or only an outdated TLS',
  ],
];

/** The connection uses the very address that this look-up checked, so DNS cannot answer differently after the check. */
const guardedLookup =
  (reach: Reach): LookupFunction =>
  (name, options, done) =>
    lookup(name, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      const allowed = found.filter(({ address }) => !objection(zoneOf(address), reach));
      const [first] = allowed;
      if (!first) return done(new Outage(objection(zoneOf(found[0]?.address ?? ''), reach) ?? ''), []);
      return options.all ? done(null, allowed) : done(null, first.address, first.family);
    });

const answerTo = (request: ClientRequest, body: string | undefined): Promise<IncomingMessage> =>
  new Promise((resolve, reject) => request.on('response', resolve).on('error', reject).end(body));

/** Undefined for a request that goes direct. */
async function viaProxy(outbound: Outbound, options: RequestOptions): Promise<IncomingMessage | undefined> {
  if (!Object.keys(process.env).some((name) => /^(?:https?|all)_proxy$/i.test(name))) return undefined;
  const { routeOf, requestThrough, proxyFailure, refusedByProxy } = await import('./proxy');
  const route = await routeOf(outbound);
  if (!route) return undefined;
  const response = await answerTo(requestThrough(route, outbound.url, options), outbound.body).catch(
    (error) => {
      throw proxyFailure(error);
    },
  );
  if (response.statusCode === 407) throw refusedByProxy(407);
  return response;
}

/**
 * Makes one request and follows no redirect. The returned `reach` applies to any address that the response points to.
 */
export async function send(outbound: Outbound): Promise<{ response: IncomingMessage; reach: Reach }> {
  const { url, reach, headers, body, signal } = outbound;
  if (!/^https?:$/.test(url.protocol))
    throw new Outage('The host points to an address that is not http or https');
  const literal = url.hostname.replace(/^\[|\]$/g, '');
  const refused = isIP(literal) ? objection(zoneOf(literal), reach) : undefined;
  if (refused) throw new Outage(refused);

  const options = {
    method: body ? 'POST' : 'GET',
    headers: { 'user-agent': 'Mozilla/5.0 (compatible; Strapline)', ...headers },
    signal,
  };
  // Only public hosts go through a proxy, wherever the proxy itself is.
  const proxied = await viaProxy(outbound, options);
  if (proxied) return { response: proxied, reach: 'public' };

  const request = url.protocol === 'https:' ? (await import('node:https')).request : http;
  // Connections are not pooled, since a pooled one may have been checked against another reach.
  const response = await answerTo(
    request(url, { ...options, agent: false, lookup: guardedLookup(reach) }),
    body,
  );
  const { remoteAddress } = response.socket;
  return { response, reach: reachAfter(remoteAddress ? zoneOf(remoteAddress) : 'public', reach) };
}

/** Milliseconds that a host's Retry-After asks for, up to a day. */
export function askedWait(retryAfter: string | null | undefined, now: Instant): number {
  const asked = /^\d+$/.test(retryAfter ?? '')
    ? Number(retryAfter) * SECOND
    : Date.parse(retryAfter ?? '') - now;
  return Math.min(DAY, asked || 0);
}

export const refusedWith = ({ statusCode: status = 0, headers }: IncomingMessage): Outage =>
  new Outage(`The host answered ${status} ${STATUS_CODES[status] ?? ''}`.trim(), {
    status,
    retryAfter: headers['retry-after'],
  });

/** Runs requests against a deadline, and turns whatever goes wrong into an outage. */
export async function within<Result>(
  timeoutMs: Milliseconds,
  cancelled: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const abort = new AbortController();
  const late = new Outage(`The host did not answer within ${timeoutMs / 1_000} s`);
  const timer = setTimeout(() => abort.abort(late), timeoutMs);
  const cancel = () => abort.abort();
  cancelled.addEventListener('abort', cancel);
  try {
    cancelled.throwIfAborted();
    return await work(abort.signal);
  } catch (error) {
    if (abort.signal.reason === late) throw late;
    if (error instanceof Outage) throw error;
    const code = codeOf(error);
    const cause = CAUSES.find(([pattern]) => pattern.test(code))?.[1];
    throw new Outage(cause ?? `The request failed${code ? ` (${code})` : ''}`);
  } finally {
    clearTimeout(timer);
    cancelled.removeEventListener('abort', cancel);
    // Closes a connection whose answer was not read to its end.
    cancel();
  }
}
