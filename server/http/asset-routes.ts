import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Refusal } from '../../core/refusal';
import { check } from '../../schemas/explain';
import { id, object, text } from '../../schemas/fields';
import { limits } from '../../schemas/plain/limits';
import { accepted } from '../intake';
import type { Services } from '../services';
import { bytesOf } from './body';
import { API, callerOfRequest } from './caller';

const upload = object({ asset: id, name: text(255).optional() });

export function addUploadRoute(
  api: FastifyInstance,
  { shows, store, typesetter, rateLimit }: Services,
): void {
  type Request = FastifyRequest<{
    Params: { show: string; asset: string };
    Querystring: Record<string, unknown>;
  }>;

  api.put(
    '/shows/:show/assets/:asset',
    { bodyLimit: limits.uploadBytes },
    async (request: Request, reply) => {
      rateLimit(callerOfRequest(request), 1);
      const show = await shows.read(request.params.show);
      const given = accepted(check(upload, { ...request.query, asset: request.params.asset }));
      const bytes = bytesOf(request);
      const { inspect } = await import('../assets/inspect');
      const asset = await inspect(given.asset, given.name ?? given.asset, bytes);
      await store.putFile(asset.hash, { mediaType: asset.mediaType, bytes });
      // The file may replace the font that is in use, which is then measured with at once.
      if (asset.kind === 'font') await typesetter.prepare([asset.hash]);
      const { before } = await shows.dispatch(show.id, { commands: [{ type: 'asset.put', asset }], by: API });
      reply.code(before.assets.some((other) => other.id === asset.id) ? 200 : 201);
      return asset;
    },
  );
}

export function addFileRoute(app: FastifyInstance, { store }: Services): void {
  app.get('/files/:hash', async ({ params }: FastifyRequest<{ Params: { hash: string } }>, reply) => {
    const file = /^[\da-f]{64}$/.test(params.hash) ? await store.getFile(params.hash) : undefined;
    if (!file) throw new Refusal('missing', 'There is no such uploaded file');
    return (
      reply
        .type(file.mediaType)
        .header('cache-control', 'public, max-age=31536000, immutable')
        .header('x-content-type-options', 'nosniff')
        // An SVG that is opened on its own must run no script either.
        .header(
          'content-security-policy',
          "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
        )
        .send(Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.byteLength))
    );
  });
}
