import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Refusal } from '../../core/refusal';
import { bufferOf } from '../encoding/bytes';
import type { Services } from '../services';

/** Serves uploads by their hash, which only someone who may read the show, or has the file already, can know. */
export function addUploads(app: FastifyInstance, { store }: Services): void {
  app.get('/files/:hash', async ({ params }: FastifyRequest<{ Params: { hash: string } }>, reply) => {
    const file = /^[\da-f]{64}$/.test(params.hash) ? await store.files.get(params.hash) : undefined;
    if (!file) throw new Refusal('missing', 'There is no such uploaded file');
    return (
      reply
        .type(file.mediaType)
        .header('cache-control', 'public, max-age=31536000, immutable')
        // A page that has moved to another node loads its fonts from there.
        .header('access-control-allow-origin', '*')
        // An SVG that is opened on its own must run no script either.
        .header(
          'content-security-policy',
          "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
        )
        .send(bufferOf(file.bytes))
    );
  });
}
