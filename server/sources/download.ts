import type { IncomingMessage } from 'node:http';
import { pipeline, type Readable } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import type { Milliseconds } from '../../schemas/plain/duration';
import { megabytes } from '../../schemas/plain/limits';
import { charsetOf } from '../encoding/decode-text';
import type { Reach } from '../outbound/policy';
import { Outage, refusedWith, send, within } from '../outbound/request';

export interface Download {
  /** Undefined when the host says that nothing has changed. */
  bytes: Uint8Array | undefined;
  charset?: string;
  /** Where it came from, after redirects. */
  url: string;
  /** Of any address that it holds. */
  reach: Reach;
  /** To send next time, so that the host can say so. */
  validators: Record<string, string>;
}

export interface DownloadRequest {
  url: string;
  reach: Reach;
  /** Sent to `origin` only, however the request is redirected. */
  secrets?: { origin: string; headers: Record<string, string> };
  validators?: Record<string, string>;
  mostBytes: number;
  timeoutMs: Milliseconds;
  signal: AbortSignal;
}

const MOST_REDIRECTS = 8;
const HEADERS = { accept: '*/*', 'accept-encoding': 'gzip, br' };

function unpacked(response: IncomingMessage): Readable {
  const coding = response.headers['content-encoding']?.toLowerCase() ?? '';
  const unpack =
    coding === 'br' ? createBrotliDecompress : /gzip|deflate/.test(coding) ? createUnzip : undefined;
  // An error reaches whoever reads the result.
  return unpack ? pipeline(response, unpack(), () => undefined) : response;
}

async function bodyOf(response: IncomingMessage, mostBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of unpacked(response) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > mostBytes)
      throw new Outage(`The answer is over the limit of ${megabytes(mostBytes)}, unpacked`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function follow(request: DownloadRequest, signal: AbortSignal): Promise<Download> {
  const { secrets, validators = {}, mostBytes } = request;
  let { reach } = request;
  let url = new URL(request.url);
  const typed = reach === 'anywhere' ? url.origin : undefined;
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const headers = { ...HEADERS, ...validators, ...(url.origin === secrets?.origin && secrets.headers) };
    const answer = await send({ url, reach, typed: url.origin === typed, headers, signal });
    const { statusCode: status = 0, headers: given } = answer.response;
    reach = answer.reach;
    if (status < 300) {
      const next = { 'if-none-match': given.etag, 'if-modified-since': given['last-modified'] };
      return {
        bytes: await bodyOf(answer.response, mostBytes),
        charset: charsetOf(given['content-type']),
        url: url.href,
        reach,
        validators: Object.fromEntries(
          Object.entries(next).filter((pair): pair is [string, string] => !!pair[1]),
        ),
      };
    }
    answer.response.destroy();
    if (status === 304) return { bytes: undefined, url: url.href, reach, validators };
    if (status >= 400 || !given.location) throw refusedWith(answer.response);
    url = new URL(Buffer.from(given.location, 'latin1').toString(), url);
  }
  throw new Outage('The host redirects in a loop');
}

export const download = (request: DownloadRequest): Promise<Download> =>
  within(request.timeoutMs, request.signal, (signal) => follow(request, signal));
