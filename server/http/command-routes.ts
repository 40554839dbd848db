/** A REST route for each row of the command table. */
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Refusal } from '../../core/refusal';
import { findCue } from '../../core/rundown/rules';
import { findGraphic, findOfKind } from '../../core/show/graphics';
import {
  viewGraphic,
  viewHistory,
  viewItem,
  viewItems,
  viewRundown,
  viewShow,
  viewSource,
  viewVariables,
} from '../../core/show/view';
import { findSource } from '../../core/sources/rules';
import { numberedId } from '../../core/ticker/items';
import { commands, commandTypes, parseCommand, type Command, type CommandType } from '../../schemas/commands';
import type { Route } from '../../schemas/command';
import { faultyChoice } from '../../schemas/explain';
import { oneOf } from '../../schemas/fields';
import { kinds } from '../../schemas/plain/names';
import type { Graphic, Instant, Show } from '../../schemas/state';
import { accepted, readBatch } from '../intake';
import type { Services } from '../services';
import type { Applied } from '../show-queue';
import { fieldsOf, jsonOf } from './body';
import { API, callerOfRequest } from './caller';

type Request = FastifyRequest<{ Params: { show: string; graphic?: string; action?: string } }>;

const kindOf = (type: CommandType) => kinds.find((kind) => type.startsWith(`${kind}.`));

function noSuchAction({ id, kind }: Graphic, action: string): Refusal {
  const actions = commandTypes
    .filter((type) => type.startsWith('graphic.') || kindOf(type) === kind)
    .flatMap((type) => /^\/graphics\/:graphic\/(\w+)$/.exec(commands[type].route.path)?.[1] ?? []);
  return new Refusal('missing', `The ${kind} "${id}" has no action "${action}"; it takes ${oneOf(actions)}`);
}

/** Where kinds share a route, the body says which is meant for a PUT, and the graphic itself otherwise. */
function chooseType(
  types: CommandType[],
  route: Route,
  show: Show,
  id: string,
  fields: Record<string, unknown>,
): CommandType {
  const general = types.find((type) => !kindOf(type));
  if (general) return general;
  if (route.method === 'PUT') {
    const type = types.find((candidate) => kindOf(candidate) === fields.kind);
    return accepted(type ? { value: type } : { fault: faultyChoice('kind', kinds, fields.kind) });
  }
  const graphic = findGraphic(show, id);
  const type = types.find((candidate) => kindOf(candidate) === graphic.kind);
  if (!type) throw noSuchAction(graphic, route.path.replace(/.*\//, ''));
  return type;
}

function answer(
  route: Route,
  command: Command,
  { before, after, reverted }: Applied,
  now: Instant,
  reply: FastifyReply,
): unknown {
  const id = 'graphic' in command ? command.graphic : '';
  switch (route.answer) {
    case 'nothing':
      return reply.code(204).send();
    case 'show':
      return viewShow(after, now);
    case 'variables':
      return viewVariables(after);
    case 'rundown':
      return viewRundown(after);
    case 'history':
      return { ...reverted, revision: after.revision, ...viewHistory(after) };
    case 'source': {
      const source = findSource(after, 'source' in command ? String(command.source) : '');
      reply.code(before.sources.some((other) => other.id === source.id) ? 200 : 201);
      return viewSource(source);
    }
    case 'cue': {
      const cue = findCue(after, ('cue' in command && command.cue) || '');
      reply.code(before.cues.some((other) => other.id === cue.id) ? 200 : 201);
      return cue;
    }
    case 'graphic':
      reply.code(before.graphics.some((graphic) => graphic.id === id) ? 200 : 201);
      return viewGraphic(findGraphic(after, id), now);
    case 'items':
      return { items: viewItems(findOfKind(after, id, 'ticker'), now) };
    case 'item': {
      const { items, lastItemNumber } = findOfKind(after, id, 'ticker');
      const added = command.type === 'item.add' && (command.id ?? numberedId(lastItemNumber));
      const item = items.find((candidate) => candidate.id === ('item' in command ? command.item : added));
      reply.code(added ? 201 : 200);
      return item && viewItem(item);
    }
  }
}

export function addCommandRoutes(api: FastifyInstance, { shows, rateLimit }: Services): void {
  const byRoute = new Map<string, { route: Route; types: CommandType[] }>();
  for (const type of commandTypes) {
    const { route } = commands[type];
    const key = `${route.method} ${route.path}`;
    byRoute.set(key, { route, types: [...(byRoute.get(key)?.types ?? []), type] });
  }

  for (const { route, types } of byRoute.values()) {
    const handler = async (request: Request, reply: FastifyReply) => {
      rateLimit(callerOfRequest(request), 1);
      const { show, ...named } = request.params;
      const fields = route.body ? { [route.body]: fieldsOf(request) } : fieldsOf(request);
      const type = chooseType(types, route, await shows.read(show), named.graphic ?? '', fields);
      const clash = ['type', ...Object.keys(named)].find((key) => Object.hasOwn(fields, key));
      if (clash)
        throw new Refusal('invalid', `"${clash}" is not a known field; the address says that`, clash);
      const command = accepted(parseCommand({ ...fields, ...named, type }));
      return answer(
        route,
        command,
        await shows.dispatch(show, { commands: [command], by: API }),
        shows.now(),
        reply,
      );
    };
    api.route({ method: route.method, url: `/shows/:show${route.path}`, handler });
  }

  api.post(
    '/shows/:show/graphics/:graphic/:action',
    async ({ params: { show, graphic = '', action = '' } }: Request) => {
      throw noSuchAction(findGraphic(await shows.read(show), graphic), action);
    },
  );

  api.post('/shows/:show/commands', async (request: Request) => {
    const batch = readBatch(jsonOf(request));
    rateLimit(callerOfRequest(request), batch.length);
    const { after } = await shows.dispatch(request.params.show, { commands: batch, by: API });
    return { revision: after.revision, now: shows.now() };
  });
}
