import { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Refusal } from '../../core/refusal';
import type { Services } from '../services';
import { rangeOf } from './byte-range';

/** Serves uploads by their hash, which only someone who may read the show, or has the file already, can know. */
export function addUploads(app: FastifyInstance, { store }: Services): void {
  app.route({
    // The HEAD that Fastify would add reads the whole of a stream.
    method: ['GET', 'HEAD'],
    url: '/files/:hash',
    async handler({ method, params, headers }: FastifyRequest<{ Params: { hash: string } }>, reply) {
      const file = /^[\da-f]{64}$/.test(params.hash) ? await store.files.open(params.hash) : undefined;
      if (!file) throw new Refusal('missing', 'There is no such uploaded file');
      const { size } = file;
      const etag = `"${params.hash}"`;
      const range = (headers['if-range'] ?? etag) === etag ? rangeOf(headers.range, size) : undefined;
      // A page that has moved to another node loads its fonts from there.
      reply.headers({ 'access-control-allow-origin': '*', 'accept-ranges': 'bytes' });
      if (range === 'unsatisfiable') return reply.code(416).header('content-range', `bytes */${size}`).send();

      const { start, end } = range ?? { start: 0, end: size };
      if (range) reply.code(206).header('content-range', `bytes ${start}-${end - 1}/${size}`);
      return reply
        .type(file.mediaType)
        .headers({
          etag,
          'content-length': end - start,
          'cache-control': 'public, max-age=31536000, immutable',
          // An SVG that is opened on its own must run no script either.
          'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
        })
        .send(Readable.from(method === 'HEAD' ? [] : file.read(start, end), { objectMode: false }));
    },
  });
}
