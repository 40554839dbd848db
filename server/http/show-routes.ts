/** Listing, creating and reading shows. */
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { findGraphic, findOfKind } from '../../core/show/graphics';
import { viewGraphic, viewItems, viewShow, viewVariables } from '../../core/show/view';
import { indexOfItem } from '../../core/ticker/items';
import { check } from '../../schemas/explain';
import { integer, object } from '../../schemas/fields';
import { newShow } from '../../schemas/show';
import type { Instant, Show } from '../../schemas/state';
import { accepted } from '../intake';
import type { Services } from '../services';
import { fieldsOf } from './body';
import { callerOfRequest } from './command-routes';

type Params = Record<'show' | 'graphic' | 'item', string>;

const counted = (most: number) =>
  z.preprocess((text) => (typeof text === 'string' && /^\d+$/.test(text) ? Number(text) : text), integer(1, most));

const logPage = object({ limit: counted(10_000).default(1_000), before: counted(Number.MAX_SAFE_INTEGER).optional() });

export function addShowRoutes(api: FastifyInstance, { shows, store, rateLimit, build }: Services): void {
  const read = (path: string, view: (show: Show, params: Params, now: Instant) => unknown) =>
    api.get(`/shows/:show${path}`, async ({ params }: FastifyRequest<{ Params: Params }>) =>
      view(await shows.read(params.show), params, shows.now()),
    );

  api.get('/health', () => ({ status: 'ok', now: shows.now(), build }));
  api.get('/shows', async () => ({ shows: await shows.list() }));

  api.post('/shows', async (request, reply) => {
    rateLimit(callerOfRequest(request), 1);
    const { id, ...settings } = accepted(check(newShow, fieldsOf(request)));
    const show = await shows.create(id, [{ type: 'show.update', ...settings }]);
    reply.code(201).header('location', `${api.prefix}/shows/${id}`);
    return viewShow(show, shows.now());
  });

  read('', (show, _, now) => viewShow(show, now));
  read('/variables', viewVariables);
  read('/assets', ({ assets }) => ({ assets }));
  read('/graphics', (show, _, now) => ({ graphics: show.graphics.map((graphic) => viewGraphic(graphic, now)) }));
  read('/graphics/:graphic', (show, { graphic }, now) => viewGraphic(findGraphic(show, graphic), now));
  read('/graphics/:graphic/items', (show, { graphic }, now) => ({ items: viewItems(findOfKind(show, graphic, 'ticker'), now) }));
  read('/graphics/:graphic/items/:item', (show, { graphic, item }, now) => {
    const ticker = findOfKind(show, graphic, 'ticker');
    return viewItems(ticker, now)[indexOfItem(ticker, item)];
  });

  api.get('/shows/:show/log', async ({ params, query }: FastifyRequest<{ Params: Params }>) => {
    const { id } = await shows.read(params.show);
    return { entries: await store.log(id, accepted(check(logPage, { ...(query as object) }))) };
  });
}
