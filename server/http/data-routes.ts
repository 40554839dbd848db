/** Reading sources, and a ticker's items as a file. */
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Refusal } from '../../core/refusal';
import { findOfKind } from '../../core/show/graphics';
import { viewItems, viewSource } from '../../core/show/view';
import { readDefaults } from '../../core/sources/defaults';
import { findSource } from '../../core/sources/rules';
import { check } from '../../schemas/explain';
import { choice, object, text } from '../../schemas/fields';
import { limits } from '../../schemas/plain/limits';
import { readOptions } from '../../schemas/sources';
import type { Show } from '../../schemas/state';
import { accepted } from '../intake';
import type { Services } from '../services';
import { bytesOf } from './body';
import { API, callerOfRequest } from './caller';

type Request = FastifyRequest<{
  Params: Record<'show' | 'graphic' | 'source', string>;
  Querystring: Record<string, unknown>;
}>;

const importQuery = object({
  ...readOptions.partial().shape,
  mode: choice(['replace', 'append', 'preview']).default('replace'),
  name: text(255).optional(),
});

/** `?columns.text=Headline` is `{"columns":{"text":"Headline"}}`. */
function nested(query: Record<string, unknown>): Record<string, unknown> {
  const entries = Object.entries(query);
  const columns = entries
    .filter(([key]) => key.startsWith('columns.'))
    .map(([key, value]) => [key.slice('columns.'.length), value]);
  return {
    columns: Object.fromEntries(columns),
    ...Object.fromEntries(entries.filter(([key]) => !key.startsWith('columns.'))),
  };
}

export function addDataRoutes(
  api: FastifyInstance,
  { shows, sources, read, typesetter, rateLimit }: Services,
): void {
  const withStatus = (show: Show, id: string) =>
    viewSource(findSource(show, id), new Map(sources.statusOf(show.id)).get(id));

  api.get('/shows/:show/sources', async ({ params }: Request) => {
    const show = await shows.read(params.show);
    return { sources: show.sources.map(({ id }) => withStatus(show, id)) };
  });
  api.get('/shows/:show/sources/:source', async ({ params }: Request) =>
    withStatus(await shows.read(params.show), params.source),
  );
  api.post('/shows/:show/sources/:source/refresh', async (request: Request) => {
    const { show, source } = request.params;
    rateLimit(callerOfRequest(request), 1);
    await sources.refresh(show, source);
    return withStatus(await shows.read(show), source);
  });

  api.post(
    '/shows/:show/graphics/:graphic/items/import',
    { bodyLimit: limits.dataBytes },
    async (request: Request) => {
      rateLimit(callerOfRequest(request), 1);
      const { graphic } = request.params;
      const show = await shows.read(request.params.show);
      const { timeZone } = findOfKind(show, graphic, 'ticker').settings;
      const { mode, name, ...given } = accepted(check(importQuery, nested(request.query)));
      const file = { bytes: bytesOf(request), charset: request.charset, polled: false };
      const refuse = (reason: Refusal['reason'], detail: string, field?: string): never => {
        throw new Refusal(reason, name ? `${name}: ${detail}` : detail, field);
      };
      const { items, fault, ...seen } = await read('readImport', {
        file,
        options: { ...readDefaults, timeZone, ...given },
      }).catch((error: Refusal) => refuse(error.reason, error.message, error.field));
      if (mode === 'preview')
        return { ...seen, count: items.length, items: items.slice(0, seen.rows.length), fault };
      if (fault) refuse('invalid', fault.detail, fault.field);

      await typesetter.measureAhead(show, items);
      const command =
        mode === 'append'
          ? { type: 'items.add' as const, items: items.map(({ id: _, ...item }) => item) }
          : { type: 'items.replace' as const, items };
      const { after } = await shows.dispatch(show.id, {
        commands: [{ ...command, graphic }],
        by: API,
        name: `import ${name?.slice(0, 60) ?? 'a file'}`,
      });
      return { items: viewItems(findOfKind(after, graphic, 'ticker'), shows.now()) };
    },
  );

  api.get('/shows/:show/graphics/:graphic/items.csv', async ({ params }: Request, reply) => {
    const { id, items } = findOfKind(await shows.read(params.show), params.graphic, 'ticker');
    const { itemsCsv } = await import('../data/export');
    return reply
      .type('text/csv; charset=utf-8')
      .header('content-disposition', `attachment; filename="${id}.csv"`)
      .send(itemsCsv(items));
  });
}
