import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Refusal } from '../../core/refusal';
import type { Boot } from '../../schemas/events';
import { ID } from '../../schemas/plain/names';
import { readOutputQuery } from '../../schemas/plain/output-query';
import { hashOf } from '../encoding/bytes';
import { foldersAt } from '../packages/serve/policy';
import type { Services } from '../services';
import { channelStyle } from './channels';
import { launcherPage, overlaysAt, scriptJson } from './launcher';

const OUTPUTS = ['overlay', 'overlay/stage-page'] as const;

type Page = (typeof OUTPUTS)[number] | 'control-panel' | 'control-panel/reference';

/** Inline styles are how OBS hands a page its user's custom CSS. Scripts come from this node alone. */
function policyFor(nodes: string[], host: string | undefined): string {
  const own = ["'self'", ...nodes].join(' ');
  const sockets = nodes.map((origin) => origin.replace('http', 'ws')).join(' ');
  return [
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'",
    `img-src ${own} data:; font-src ${own} data:; media-src ${own} blob:; connect-src ${own} ${sockets}`.trim(),
    // Also all that keeps a package from taking its own frame elsewhere.
    `frame-src ${foldersAt(host, nodes, '/packages/')}`,
    "base-uri 'none'; form-action 'none'",
  ].join('; ');
}

const queryIn = (url: string) => new URLSearchParams(/\?.*/s.exec(url)?.[0]);

const htmlOf = (dist: string, page: Page): string =>
  readFileSync(join(dist, 'pages', page, 'index.html'), 'utf8');

/** The pages name their scripts and styles by hash, so this changes whenever any of those does. */
export const buildOf = (dist: string): string =>
  hashOf([...OUTPUTS, 'control-panel' as const].map((page) => htmlOf(dist, page)).join('')).slice(0, 16);

export async function addPages(app: FastifyInstance, services: Services): Promise<void> {
  const { dist, build, typesetter, site, publicOrigin } = services;
  const forever = { immutable: true, maxAge: '365d', index: false, decorateReply: false } as const;
  await app.register(fastifyStatic, { ...forever, root: join(dist, 'pages', 'assets'), prefix: '/assets/' });
  await app.register(fastifyStatic, {
    ...forever,
    root: join(dist, 'fonts'),
    prefix: '/fonts/',
    setHeaders: (response) => response.setHeader('access-control-allow-origin', '*'),
  });

  // The panel warns of a text that has other characters. An uploaded typeface is named by its hash, as under /files/.
  app.get(
    '/characters/:typeface',
    async ({ params }: FastifyRequest<{ Params: { typeface: string } }>, reply) => {
      if (!ID.test(params.typeface)) throw new Refusal('missing', 'There is no such font');
      return reply.type('text/plain; charset=utf-8').send(await typesetter.charactersOf(params.typeface));
    },
  );

  const serve = (page: Page) => {
    const html = htmlOf(dist, page);
    return ({ headers, url }: FastifyRequest, reply: FastifyReply) => {
      const output = page === 'overlay' ? readOutputQuery(queryIn(url)) : undefined;
      const boot: Boot = {
        build,
        faces: typesetter.faces,
        publicOrigin: publicOrigin(),
        nodes: site.nodes,
        output,
      };
      const data = `<script type="application/json" id="boot">${scriptJson(boot)}</script>`;
      return reply
        .type('text/html; charset=utf-8')
        .header('cache-control', 'no-store')
        .header(
          'content-security-policy',
          policyFor(site.origins, headers.host) +
            (OUTPUTS.some((output) => output === page) ? '' : "; frame-ancestors 'self'"),
        )
        .send(
          html
            .replace('<style>', (own) => channelStyle(output?.channel) + own)
            .replace('</head>', () => `${data}</head>`),
        );
    };
  };

  // Any address under these draws a transparent page, since a mistyped one must not air an error.
  for (const path of ['/overlay', '/overlay/*']) app.get(path, serve('overlay'));
  for (const path of ['/stage', '/stage/*']) app.get(path, serve('overlay/stage-page'));
  for (const path of ['/', '/control/:show/:graphic']) app.get(path, serve('control-panel'));
  app.get('/api/docs', serve('control-panel/reference'));

  const icon = readFileSync(join(dist, 'pages', 'icon.svg'));
  app.get('/icon.svg', (_request, reply) => reply.type('image/svg+xml').send(icon));

  app.get('/launcher/:show', (request: FastifyRequest<{ Params: { show: string } }>, reply) => {
    const { show } = request.params;
    const origin = publicOrigin() ?? `${request.protocol}://${request.host}`;
    if (!ID.test(show) || !URL.canParse(origin)) throw new Refusal('missing', 'There is no such show');
    const { channel } = readOutputQuery(queryIn(request.url));
    return reply
      .type('text/html; charset=utf-8')
      .header(
        'content-disposition',
        `attachment; filename="strapline-${show}${channel ? `-${channel}` : ''}.html"`,
      )
      .send(launcherPage(overlaysAt(origin, show, new URL(request.url, origin).search), channel));
  });
}
