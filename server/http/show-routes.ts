/** Listing, creating, reading and deleting shows. */
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { findCue } from '../../core/rundown/rules';
import { findGraphic, findOfKind } from '../../core/show/graphics';
import { viewGraphic, viewItems, viewRundown, viewShow, viewVariables } from '../../core/show/view';
import { indexOfItem } from '../../core/ticker/items';
import { check } from '../../schemas/explain';
import { integer, object } from '../../schemas/fields';
import { newShow } from '../../schemas/show';
import type { Instant, Show } from '../../schemas/state';
import { accepted, readBatch } from '../intake';
import type { Services } from '../services';
import { starters } from '../starters';
import { fieldsOf } from './body';
import { API, callerOfRequest } from './caller';

type Params = Record<'show' | 'graphic' | 'item' | 'cue' | 'output', string>;
type Request = FastifyRequest<{ Params: Params }>;

const counted = (most: number) =>
  z.preprocess(
    (text) => (typeof text === 'string' && /^\d+$/.test(text) ? Number(text) : text),
    integer(1, most),
  );

const logPage = object({
  limit: counted(10_000).default(1_000),
  before: counted(Number.MAX_SAFE_INTEGER).optional(),
});

export function addShowRoutes(
  api: FastifyInstance,
  { shows, store, rateLimit, build, attendance }: Services,
): void {
  const read = (path: string, view: (show: Show, params: Params, now: Instant) => unknown) =>
    api.get(`/shows/:show${path}`, async ({ params }: Request) =>
      view(await shows.read(params.show), params, shows.now()),
    );

  api.get('/health', () => ({
    status: 'ok',
    now: shows.now(),
    build,
    memoryBytes: process.memoryUsage.rss(),
  }));
  api.get('/shows', async () => ({
    shows: (await shows.list())
      .filter(({ deletedAt }) => deletedAt === null)
      .map(({ id, name }) => ({ id, name })),
  }));
  api.get('/bin', async () => ({
    shows: (await shows.list()).filter(({ deletedAt }) => deletedAt !== null),
  }));

  api.post('/shows', async (request, reply) => {
    rateLimit(callerOfRequest(request), 1);
    const { id, starter, copyOf, ...settings } = accepted(check(newShow, fieldsOf(request)));
    const commands = readBatch([...(starter ? starters[starter] : []), { type: 'show.update', ...settings }]);
    const show = await shows.create(id, commands, copyOf);
    reply.code(201).header('location', `${api.prefix}/shows/${id}`);
    return viewShow(show, shows.now());
  });

  api.delete('/shows/:show', async ({ params }: Request, reply) => {
    await shows.dispatch(params.show, { commands: [{ type: 'show.bin', deleted: true }], by: API });
    return reply.code(204).send();
  });
  api.post('/bin/:show/restore', async ({ params }: Request) =>
    viewShow(await shows.restore(params.show), shows.now()),
  );
  api.delete('/bin/:show', async ({ params }: Request, reply) => {
    await shows.erase(params.show);
    return reply.code(204).send();
  });

  read('/outputs', ({ id }) => ({ outputs: attendance.of(id).outputs }));
  api.post('/shows/:show/outputs/:output/reload', ({ params }: Request, reply) => {
    attendance.reload(params.show, params.output);
    return reply.code(204).send();
  });

  read('', (show, _, now) => viewShow(show, now));
  read('/variables', viewVariables);
  read('/rundown', viewRundown);
  read('/cues', ({ cues }) => ({ cues }));
  read('/cues/:cue', (show, { cue }) => findCue(show, cue));
  read('/history', ({ history }) => history);
  read('/assets', ({ assets }) => ({ assets }));
  read('/graphics', (show, _, now) => ({
    graphics: show.graphics.map((graphic) => viewGraphic(graphic, now)),
  }));
  read('/graphics/:graphic', (show, { graphic }, now) => viewGraphic(findGraphic(show, graphic), now));
  read('/graphics/:graphic/items', (show, { graphic }, now) => ({
    items: viewItems(findOfKind(show, graphic, 'ticker'), now),
  }));
  read('/graphics/:graphic/items/:item', (show, { graphic, item }, now) => {
    const ticker = findOfKind(show, graphic, 'ticker');
    return viewItems(ticker, now)[indexOfItem(ticker, item)];
  });

  api.get('/shows/:show/log', async ({ params, query }: Request) => {
    const { id } = await shows.read(params.show);
    return { entries: await store.log(id, accepted(check(logPage, { ...(query as object) }))) };
  });
}
