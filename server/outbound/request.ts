/** Every HTTP request that the server makes to another host is made here. */
import { lookup } from 'node:dns';
import { request as http, STATUS_CODES, type IncomingMessage } from 'node:http';
import { isIP, type LookupFunction } from 'node:net';
import { DAY, SECOND, type Instant, type Milliseconds } from '../../schemas/plain/duration';
import { codeOf } from '../errors/error-code';
import { objection, reachAfter, zoneOf, type Reach } from './policy';

/** Why a request failed, in words for the panel. It never holds an address, which may carry a key. */
export class Outage extends Error {
  constructor(
    detail: string,
    readonly more: { status?: number; retryAfter?: string | null } = {},
  ) {
    super(detail);
  }
}

export interface Outbound {
  url: URL;
  reach: Reach;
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
  [/CERT/, "The host's certificate is not one to trust"],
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

/**
 * Makes one request and follows no redirect. The returned `reach` applies to any address that the response points to.
 */
export async function send({ url, reach, headers, body, signal }: Outbound) {
  if (!/^https?:$/.test(url.protocol))
    throw new Outage('The host points to an address that is not http or https');
  const literal = url.hostname.replace(/^\[|\]$/g, '');
  const refused = isIP(literal) ? objection(zoneOf(literal), reach) : undefined;
  if (refused) throw new Outage(refused);

  const request = url.protocol === 'https:' ? (await import('node:https')).request : http;
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    // Connections are not pooled, since a pooled one may have been checked against another reach.
    const options = { method: body ? 'POST' : 'GET', agent: false, lookup: guardedLookup(reach), signal };
    request(
      url,
      { ...options, headers: { 'user-agent': 'Mozilla/5.0 (compatible; Strapline)', ...headers } },
      resolve,
    )
      .on('error', reject)
      .end(body);
  });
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
