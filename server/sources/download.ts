import { STATUS_CODES } from 'node:http';
import { megabytes } from '../../schemas/plain/limits';
import { charsetOf } from '../decode-text';

/** Why a source could not be read, in words for the panel. It never holds an address, which may carry a key. */
export class Outage extends Error {
  constructor(
    detail: string,
    readonly more: { status?: number; retryAfter?: string | null } = {},
  ) {
    super(detail);
  }
}

export interface Download {
  /** Undefined when the host says that nothing has changed. */
  bytes: Uint8Array | undefined;
  charset?: string;
  /** Where it came from, after redirects. */
  url: string;
  /** To send next time, so that the host can say so. */
  validators: Record<string, string>;
}

export interface DownloadRequest {
  url: string;
  /** Sent to `origin` only, however the request is redirected. */
  secrets?: { origin: string; headers: Record<string, string> };
  validators?: Record<string, string>;
  mostBytes: number;
  timeoutMs: number;
  signal: AbortSignal;
}

const MOST_REDIRECTS = 8;
const HEADERS = { 'user-agent': 'Mozilla/5.0 (compatible; Strapline)', accept: '*/*' };

const CAUSES: Record<string, string> = {
  ENOTFOUND: 'The host was not found',
  EAI_AGAIN: 'The host could not be looked up; is this computer online?',
  ECONNREFUSED: 'The host refused the connection',
  ECONNRESET: 'The answer was cut off',
  UND_ERR_SOCKET: 'The answer was cut off',
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: 'The answer was cut off',
};

async function bodyOf(response: Response, mostBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > mostBytes)
      throw new Outage(`The answer is over the limit of ${megabytes(mostBytes)}, unpacked`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function follow(
  { url: first, secrets, validators = {}, mostBytes }: DownloadRequest,
  signal: AbortSignal,
): Promise<Download> {
  let url = new URL(first);
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    if (!/^https?:$/.test(url.protocol))
      throw new Outage('The host points to an address that is not http or https');
    const headers = new Headers({ ...HEADERS, ...validators });
    if (url.origin === secrets?.origin)
      for (const [name, value] of Object.entries(secrets.headers)) headers.set(name, value);
    const response = await fetch(url, { headers, signal, redirect: 'manual' });
    const header = (name: string) => response.headers.get(name);
    const { status } = response;
    if (response.ok) {
      const next = Object.entries({
        'if-none-match': header('etag'),
        'if-modified-since': header('last-modified'),
      });
      return {
        bytes: await bodyOf(response, mostBytes),
        charset: charsetOf(header('content-type')),
        url: url.href,
        validators: Object.fromEntries(next.filter((pair): pair is [string, string] => pair[1] !== null)),
      };
    }
    await response.body?.cancel();
    if (status === 304) return { bytes: undefined, url: url.href, validators };
    const location = status < 400 ? header('location') : null;
    if (!location)
      throw new Outage(`The host answered ${status} ${STATUS_CODES[status] ?? ''}`.trim(), {
        status,
        retryAfter: header('retry-after'),
      });
    url = new URL(location, url);
  }
  throw new Outage('The host redirects in a loop');
}

/** Every request that Strapline makes to another host is made here. */
export async function download(request: DownloadRequest): Promise<Download> {
  const abort = new AbortController();
  const timer = setTimeout(
    () => abort.abort(new Outage(`The host did not answer within ${request.timeoutMs / 1_000} s`)),
    request.timeoutMs,
  );
  const cancel = () => abort.abort();
  request.signal.addEventListener('abort', cancel);
  try {
    request.signal.throwIfAborted();
    return await follow(request, abort.signal);
  } catch (error) {
    if (error instanceof Outage) throw error;
    const { code = '' } = ((error as Error).cause ?? error) as { code?: string };
    throw new Outage(CAUSES[code] ?? `The request failed${code ? ` (${code})` : ''}`);
  } finally {
    clearTimeout(timer);
    request.signal.removeEventListener('abort', cancel);
  }
}
