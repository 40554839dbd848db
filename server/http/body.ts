import type { FastifyInstance, FastifyRequest } from 'fastify';
import { isRecord } from '../../core/equal';
import { Refusal } from '../../core/refusal';
import { charsetOf, decodeText } from '../decode-text';
import { requireShallow } from '../intake';

declare module 'fastify' {
  interface FastifyRequest {
    charset: string | undefined;
  }
}

/** Button boxes and shell scripts send any content type or none, so a body is taken as bytes whatever it says. */
export function takeBodiesAsBytes(app: FastifyInstance): void {
  app.decorateRequest('charset');
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) => done(null, bytes));
  app.addHook('onRequest', (request, _reply, done) => {
    request.charset = charsetOf(request.headers['content-type']);
    delete request.raw.headers['content-type'];
    done();
  });
}

export const bytesOf = ({ body }: FastifyRequest): Buffer => (Buffer.isBuffer(body) ? body : Buffer.alloc(0));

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
