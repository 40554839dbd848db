/** Listing, creating and deleting shows. */
import { viewShow } from '../../../core/show/view';
import { newShow } from '../../../schemas/show';
import { listFor } from '../../access/grant';
import { readBatch } from '../../commands/intake';
import { starters } from '../../shows/starters';
import { endpoint, type Endpoint } from '../endpoint';
import { order } from '../orders';

export const showEndpoints: Endpoint[] = [
  endpoint({
    id: 'shows.list',
    at: 'GET /shows',
    summary: 'List the shows',
    role: 'editor',
    scoped: true,
    answer: 'Shows',
    handle: async ({ shows, grant }) => ({
      shows: listFor(grant, await shows.list())
        .filter(({ deletedAt }) => deletedAt === null)
        .map(({ id, name }) => ({ id, name })),
    }),
  }),
  endpoint({
    id: 'show.create',
    at: 'POST /shows',
    summary: 'Create a show: empty, from a starter, or as a copy',
    role: 'admin',
    body: newShow,
    answer: 'Show',
    creates: true,
    async handle({ shows, request, reply, body: { id, starter, copyOf, ...settings } }) {
      const commands = readBatch([
        ...(starter ? starters[starter] : []),
        { type: 'show.update', ...settings },
      ]);
      const show = await shows.create(id, commands, copyOf);
      reply.code(201).header('location', `${request.routeOptions.url}/${id}`);
      return viewShow(show, shows.now());
    },
  }),
  endpoint({
    id: 'show.remove',
    at: 'DELETE /shows/:show',
    summary: 'Take a show off air and move it to the bin',
    role: 'admin',
    orders: true,
    answer: null,
    handle: (call) => order(call, [{ type: 'show.bin', deleted: true }], () => [204]),
  }),
  endpoint({
    id: 'bin.list',
    at: 'GET /bin',
    summary: 'List the deleted shows',
    role: 'admin',
    answer: 'Shows',
    handle: async ({ shows }) => ({
      shows: (await shows.list()).filter(({ deletedAt }) => deletedAt !== null),
    }),
  }),
  endpoint({
    id: 'bin.restore',
    at: 'POST /bin/:show/restore',
    summary: 'Bring a show back from the bin',
    role: 'admin',
    answer: 'Show',
    handle: async ({ shows, params }) => viewShow(await shows.restore(params.show), shows.now()),
  }),
  endpoint({
    id: 'bin.erase',
    at: 'DELETE /bin/:show',
    summary: 'Erase a deleted show for good, with its log, files, triggers, webhooks and tokens',
    role: 'admin',
    answer: null,
    async handle({ shows, tokens, params }) {
      await shows.binned(params.show);
      // Or they would open the next show to be given this id.
      for (const token of await tokens.list()) if (token.show === params.show) await tokens.revoke(token);
      await shows.erase(params.show);
    },
  }),
];
