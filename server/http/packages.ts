import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { OGRAF_PAGE, withBridge } from '../packages/serve/adapt';
import { mediaTypeOf } from '../packages/serve/media-types';
import { PackageFiles } from '../packages/serve/package-files';
import { foldersAt, packagePolicy } from '../packages/serve/policy';
import type { Services } from '../services';
import { rangeOf } from './byte-range';

type Asked = FastifyRequest<{ Params: { hash: string; '*': string }; Querystring: { strapline?: string } }>;

/** Any words, or none at all, would be drawn in a frame that a package points here. */
const MISSING = '<!doctype html><title>The package has no such file</title>';
/** A browser draws a picture whatever its status, and this in the place of its sign for a broken one. */
const NO_PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

/**
 * Serves a package's files by its hash, as uploads are. `?strapline=` asks instead for the page that plays one, or that page's
 * script. Nothing here may redirect, since a policy stops checking paths after a redirect.
 */
export function addPackages(app: FastifyInstance, { store, site, dist }: Services): void {
  const files = new PackageFiles(store.files);
  const bridge = readFileSync(join(dist, 'pages', 'bridge.js'));

  function answerTo(wanted: string | undefined, path: string, file: Buffer): [type: string, body: Buffer] {
    if (wanted === 'bridge') return ['text/javascript', bridge];
    if (wanted === 'ograf') return ['text/html', Buffer.from(OGRAF_PAGE)];
    return wanted === 'caspar' ? ['text/html', withBridge(file)] : [mediaTypeOf(path), file];
  }

  app.get('/packages/:hash/*', async ({ params, query, headers }: Asked, reply) => {
    const { hash, '*': path } = params;
    const isHash = /^[\da-f]{64}$/.test(hash);
    const folder = isHash ? foldersAt(headers.host, site.origins, `/packages/${hash}/`) : "'none'";
    reply.headers({
      'content-security-policy': packagePolicy(folder, headers['sec-fetch-dest'] === 'document'),
      'referrer-policy': 'no-referrer',
      'x-dns-prefetch-control': 'off',
      // A sandboxed page is a stranger even to its own modules and fonts.
      'access-control-allow-origin': '*',
      'cache-control': 'no-store',
    });
    const file = isHash ? await files.get(hash, path) : undefined;
    if (!file && mediaTypeOf(path).startsWith('image/'))
      return reply.code(404).type('image/svg+xml').send(NO_PICTURE);
    if (!file) return reply.code(404).type('text/html').send(MISSING);

    const [type, body] = answerTo(query.strapline, path, file);
    const isText = type.startsWith('text/');
    reply.type(isText ? `${type}; charset=utf-8` : type).header('accept-ranges', 'bytes');
    // What can be a page is not kept, nor its policy with it; and scripts are adapted by whichever version serves them.
    if (!isText && !type.includes('xml'))
      reply.header('cache-control', 'public, max-age=31536000, immutable');
    const range = rangeOf(headers.range, body.length);
    if (!range) return reply.send(body);
    if (range === 'unsatisfiable')
      return reply.code(416).header('content-range', `bytes */${body.length}`).send();
    return reply
      .code(206)
      .header('content-range', `bytes ${range.start}-${range.end - 1}/${body.length}`)
      .send(body.subarray(range.start, range.end));
  });
}
