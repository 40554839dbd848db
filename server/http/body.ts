import type { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { isRecord } from '../../core/equal';
import { Refusal } from '../../core/refusal';
import { limits } from '../../schemas/plain/limits';
import { requireShallow } from '../commands/intake';
import { charsetOf, decodeText } from '../encoding/decode-text';

declare module 'fastify' {
  interface FastifyRequest {
    charset: string | undefined;
    /** As the caller gave it. */
    contentType: string | undefined;
  }
}

/** Given to a request in place of its own content type, to choose its parser. */
const LARGE = 'application/x-large-body';

const lengthOf = ({ headers }: FastifyRequest): number => Number(headers['content-length']);

/** Copies each piece as it arrives. Fastify joins them at the end, in one step that would hold up takes. */
async function readLarge(request: FastifyRequest, body: Readable): Promise<Buffer> {
  const bytes = Buffer.alloc(lengthOf(request));
  let at = 0;
  try {
    for await (const piece of body) at += (piece as Buffer).copy(bytes, at);
  } catch {
    throw new Refusal('invalid', 'The body was cut off');
  }
  return bytes;
}

/** Button boxes and shell scripts send any content type or none, so a body is taken as bytes whatever it says. */
export function takeBodiesAsBytes(app: FastifyInstance): void {
  app.decorateRequest('charset');
  app.decorateRequest('contentType');
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) => done(null, bytes));
  app.addContentTypeParser(LARGE, readLarge);
  app.addHook('onRequest', (request, _reply, done) => {
    request.contentType = request.headers['content-type'];
    request.charset = charsetOf(request.contentType);
    delete request.raw.headers['content-type'];
    if (lengthOf(request) > limits.bodyBytes && lengthOf(request) <= request.routeOptions.bodyLimit)
      request.raw.headers['content-type'] = LARGE;
    done();
  });
}

export const bytesOf = ({ body }: FastifyRequest): Buffer => (Buffer.isBuffer(body) ? body : Buffer.alloc(0));

/** Where a file came inside a form, as from `curl -F`, the body becomes that file. */
export async function unwrapForm(request: FastifyRequest): Promise<void> {
  const { contentType = '' } = request;
  const bytes = bytesOf(request);
  if (!/^multipart\/form-data/i.test(contentType) || !/^\s*--/.test(bytes.toString('latin1', 0, 8))) return;
  const form = await new Response(bytes, { headers: { 'content-type': contentType } })
    .formData()
    .catch(() => undefined);
  const [file, other] = [...(form?.values() ?? [])].filter((part) => typeof part !== 'string');
  if (!file || other)
    throw new Refusal('invalid', "The form must hold one file; or send the file's bytes as the body");
  request.body = Buffer.from(await file.arrayBuffer());
  request.charset = charsetOf(file.type);
}

/** Undefined for an empty body. */
export function jsonOf(request: FastifyRequest): unknown {
  let value: unknown;
  try {
    const text = decodeText(bytesOf(request), request.charset);
    value = text.trim() === '' ? undefined : JSON.parse(text);
  } catch (error) {
    throw new Refusal('invalid', `The body is not valid JSON: ${(error as Error).message}`);
  }
  requireShallow(value);
  return value;
}

export function fieldsOf(request: FastifyRequest): Record<string, unknown> {
  const value = jsonOf(request);
  if (value === undefined) return {};
  if (isRecord(value)) return value;
  const given = Array.isArray(value) ? 'a list' : JSON.stringify(value).slice(0, 60);
  throw new Refusal('invalid', `The body takes a JSON object, not ${given}`);
}
