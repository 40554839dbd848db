/** An endpoint for each route in the command table. */
import { findRule } from '../../../core/automation/rules';
import { numberedId } from '../../../core/graphics/ticker/items';
import { viewItem, viewItems } from '../../../core/graphics/ticker/view';
import { findLayout, viewLayout } from '../../../core/layouts/edit';
import { findIn } from '../../../core/lists';
import { Refusal } from '../../../core/refusal';
import { findCue } from '../../../core/rundown/cues';
import { findGraphic, findOfKind } from '../../../core/show/graphics';
import * as view from '../../../core/show/view';
import { findSource } from '../../../core/sources/edit';
import { findTemplate } from '../../../core/templates/edit';
import type { Route } from '../../../schemas/commands/row';
import {
  commands,
  commandTypes,
  parseCommand,
  type Command,
  type CommandType,
} from '../../../schemas/commands/table';
import { faultyChoice } from '../../../schemas/explain';
import { kinds } from '../../../schemas/graphics/registry';
import type { Instant } from '../../../schemas/plain/duration';
import { roles } from '../../../schemas/plain/roles';
import { seenBy } from '../../access/some-graphics';
import { sourceFor } from '../../access/source-keys';
import { kindOf, noSuchAction } from '../../commands/actions';
import { accepted } from '../../commands/intake';
import type { Applied } from '../../shows/queue';
import { fieldsOf, jsonOf } from '../body';
import { endpoint, type Call, type Endpoint } from '../endpoint';
import { order, orderBatch, type Answer } from '../orders';

/** Where kinds share a route, the body says which is meant for a PUT, and the graphic itself otherwise. */
async function chooseType(
  types: CommandType[],
  route: Route,
  call: Call,
  kind: unknown,
): Promise<CommandType> {
  const general = types.find((type) => !kindOf(type));
  if (general) return general;
  if (route.method === 'PUT') {
    const type = types.find((candidate) => kindOf(candidate) === kind);
    return accepted(type ? { value: type } : { fault: faultyChoice('kind', kinds, kind) });
  }
  const { show, graphic: id } = call.params;
  // What is in memory nearly always will do, and in a cluster spares a query.
  const known = (await call.shows.open(show))?.head.show.graphics.find((candidate) => candidate.id === id);
  const graphic = known ?? findGraphic(await call.shows.read(show), id);
  const type = types.find((candidate) => kindOf(candidate) === graphic.kind);
  if (!type) throw noSuchAction(graphic, route.path.replace(/.*\//, ''));
  return type;
}

const statusIn = (before: { id: string }[], id: string): number =>
  before.some((old) => old.id === id) ? 200 : 201;

function answerTo(route: Route, command: Command, call: Call, applied: Applied, now: Instant): Answer {
  const { before, after, reverted } = applied;
  const { graphic, cue, rule, source, template, layout, item } = call.params;
  switch (route.answer) {
    case 'nothing':
      return [204];
    case 'Show':
      return [200, view.viewShow(after, now)];
    case 'Variables':
      return [200, view.viewVariables(after)];
    case 'Rundown':
      return [200, view.viewRundown(after, now)];
    case 'Undone':
      return [200, { ...reverted, revision: after.revision, ...view.viewHistory(seenBy(call.grant, after)) }];
    case 'Source':
      return [
        statusIn(before.sources, source),
        view.viewSource(sourceFor(call.grant.role, findSource(after, source))),
      ];
    case 'Cue':
      return [statusIn(before.cues, cue), findCue(after, cue)];
    case 'Rule':
      return [statusIn(before.rules, rule), view.viewRule(findRule(after, rule))];
    case 'Template':
      return [statusIn(before.templates, template), findTemplate(after, template)];
    case 'Layout':
      return [statusIn(before.layouts, layout), viewLayout(findLayout(after, layout))];
    case 'Graphic':
      return [statusIn(before.graphics, graphic), view.viewGraphic(findGraphic(after, graphic), now)];
    case 'Items':
      return [200, { items: viewItems(findOfKind(after, graphic, 'ticker'), now) }];
    case 'Item': {
      const { items, lastItemNumber } = findOfKind(after, graphic, 'ticker');
      const added = command.type === 'item.add' && (command.id ?? numberedId(lastItemNumber));
      return [added ? 201 : 200, viewItem(findIn(after, items, 'item', added || item))];
    }
  }
}

function endpointFor(types: CommandType[], first: CommandType): Endpoint {
  const { route } = commands[first];
  const rows = types.map((type) => commands[type]);
  const least = rows.map((row) => (row.editorial ? 'editor' : row.role));
  return endpoint({
    id: commands[first].operation ?? first,
    at: `${route.method} /shows/:show${route.path}`,
    summary: rows.map(({ summary }) => summary).join('. '),
    role: roles.find((role) => least.includes(role)) ?? 'admin',
    someGraphics: route.answer === 'Undone' || rows.some((row) => row.isAction),
    commands: types,
    orders: true,
    answer: route.answer === 'nothing' ? null : route.answer,
    creates: route.creates,
    async handle(call) {
      const { show: _, ...named } = call.params;
      const fields = route.body ? { [route.body]: fieldsOf(call.request) } : fieldsOf(call.request);
      const type = await chooseType(types, route, call, fields.kind);
      const clash = ['type', ...Object.keys(named)].find((key) => Object.hasOwn(fields, key));
      if (clash)
        throw new Refusal('invalid', `"${clash}" is not a known field; the address says that`, clash);
      const command = accepted(parseCommand({ ...fields, ...named, type }));
      return order(call, [command], (applied) => answerTo(route, command, call, applied, call.shows.now()));
    },
  });
}

const routeOf = (type: CommandType): string => `${commands[type].route.method} ${commands[type].route.path}`;

export const commandEndpoints: Endpoint[] = [
  ...commandTypes.flatMap((type) => {
    const sharing = commandTypes.filter((other) => routeOf(other) === routeOf(type));
    return sharing[0] === type ? endpointFor(sharing, type) : [];
  }),
  endpoint({
    id: 'commands.send',
    at: 'POST /shows/:show/commands',
    summary: 'Carry out a list of commands, all or none. Each takes the role that its own route does',
    role: 'editor',
    someGraphics: true,
    commands: 'batch',
    orders: true,
    answer: 'Receipt',
    handle: (call) => orderBatch(call, jsonOf(call.request)),
  }),
];
