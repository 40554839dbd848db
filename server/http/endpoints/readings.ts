/** Reading a show and its parts. A viewer may read what an overlay draws, and no more. */
import { findRule } from '../../../core/automation/rules';
import { indexOfItem } from '../../../core/graphics/ticker/items';
import { viewItems } from '../../../core/graphics/ticker/view';
import { findLayout, viewLayout } from '../../../core/layouts/edit';
import { findCue } from '../../../core/rundown/cues';
import { findGraphic, findOfKind } from '../../../core/show/graphics';
import * as view from '../../../core/show/view';
import { findSource } from '../../../core/sources/edit';
import { findTemplate } from '../../../core/templates/edit';
import type { AnswerName } from '../../../schemas/answers';
import type { Graphic } from '../../../schemas/graphics/registry';
import type { Role } from '../../../schemas/plain/roles';
import type { Show } from '../../../schemas/state';
import { templatesOf } from '../../../templates/catalogue';
import { viewTemplate } from '../../../templates/view';
import { sourceFor } from '../../access/source-keys';
import { graphicFor } from '../../access/stage-messages';
import { withTally } from '../../obs/tally';
import { endpoint, type Call, type Endpoint } from '../endpoint';
import { readShow } from '../orders';

const reading = (
  [id, path, role, answer]: [string, string, Role, AnswerName],
  summary: string,
  read: (show: Show, call: Call) => unknown,
): Endpoint =>
  endpoint({
    id,
    at: `GET /shows/:show${path}`,
    summary,
    role,
    someGraphics: role === 'viewer' || answer === 'History',
    answer,
    handle: async (call) => read(await readShow(call), call),
  });

async function sourcesOf(show: Show, { sources, peers, grant }: Call, ids: string[]): Promise<object[]> {
  await peers.loadPresence(show.id);
  const statuses = new Map(sources.statusOf(show.id));
  return ids.map((id) => view.viewSource(sourceFor(grant.role, findSource(show, id)), statuses.get(id)));
}

const sourceOf = async (show: Show, call: Call) => (await sourcesOf(show, call, [call.params.source]))[0];

const graphicView = (graphic: Graphic, { grant, shows }: Call): object =>
  view.viewGraphic(graphicFor(grant.role, graphic), shows.now());

const GRAPHIC = '/graphics/:graphic';

export const readingEndpoints: Endpoint[] = [
  reading(['show.read', '', 'editor', 'Show'], 'Read a show', (show, { shows }) =>
    view.viewShow(show, shows.now()),
  ),
  reading(['graphics.list', '/graphics', 'viewer', 'Graphics'], 'List the graphics', (show, call) => ({
    graphics: show.graphics.map((graphic) => graphicView(graphic, call)),
  })),
  reading(
    ['graphic.read', GRAPHIC, 'viewer', 'Graphic'],
    'Read a graphic, with its view at this instant',
    (show, call) => graphicView(findGraphic(show, call.params.graphic), call),
  ),
  reading(['items.list', `${GRAPHIC}/items`, 'viewer', 'Items'], "List a ticker's items", (show, call) => ({
    items: viewItems(findOfKind(show, call.params.graphic, 'ticker'), call.shows.now()),
  })),
  reading(
    ['item.read', `${GRAPHIC}/items/:item`, 'viewer', 'Item'],
    'Read an item',
    (show, { params, shows }) => {
      const ticker = findOfKind(show, params.graphic, 'ticker');
      return viewItems(ticker, shows.now())[indexOfItem(ticker, params.item)];
    },
  ),
  reading(
    ['templates.list', '/templates', 'viewer', 'Templates'],
    'List the templates, with their fields',
    (show) => ({
      templates: templatesOf(show).map((one) => viewTemplate(one, show.templates)),
    }),
  ),
  reading(
    ['template.read', '/templates/:template', 'viewer', 'Template'],
    'Read a template. What this gives for a design can be PUT under another id',
    (show, { params }) => {
      const template = findTemplate(show, params.template);
      return template.drawing !== 'component' ? template : viewTemplate(template, show.templates);
    },
  ),
  reading(['layouts.list', '/layouts', 'viewer', 'Layouts'], 'List the layouts', ({ layouts }) => ({
    layouts: layouts.map(viewLayout),
  })),
  reading(['layout.read', '/layouts/:layout', 'viewer', 'Layout'], 'Read a layout', (show, { params }) =>
    viewLayout(findLayout(show, params.layout)),
  ),
  reading(['variables.read', '/variables', 'viewer', 'Variables'], 'Read the variables', view.viewVariables),
  reading(['assets.list', '/assets', 'viewer', 'Assets'], 'List the uploads', ({ assets }) => ({ assets })),
  reading(['rundown.read', '/rundown', 'editor', 'Rundown'], 'Read the rundown', (show, { shows }) =>
    view.viewRundown(show, shows.now()),
  ),
  reading(['cues.list', '/cues', 'editor', 'Cues'], 'List the cues', ({ cues }) => ({ cues })),
  reading(['cue.read', '/cues/:cue', 'editor', 'Cue'], 'Read a cue', (show, { params }) =>
    findCue(show, params.cue),
  ),
  reading(['rules.list', '/rules', 'editor', 'Rules'], 'List the rules', ({ rules }) => ({
    rules: rules.map(view.viewRule),
  })),
  reading(['rule.read', '/rules/:rule', 'editor', 'Rule'], 'Read a rule', (show, { params }) =>
    view.viewRule(findRule(show, params.rule)),
  ),
  reading(
    ['history.read', '/history', 'editor', 'History'],
    'List the steps to undo and redo',
    (show) => show.history,
  ),
  reading(['sources.list', '/sources', 'editor', 'Sources'], 'List the sources', async (show, call) => ({
    sources: await sourcesOf(
      show,
      call,
      show.sources.map(({ id }) => id),
    ),
  })),
  reading(
    ['source.read', '/sources/:source', 'editor', 'Source'],
    'Read a source, with how its last poll went',
    sourceOf,
  ),
  endpoint({
    id: 'source.refresh',
    at: 'POST /shows/:show/sources/:source/refresh',
    summary: 'Poll a source now, and answer when that is done',
    role: 'editor',
    answer: 'Source',
    async handle(call) {
      const { show, source } = call.params;
      findSource(await readShow(call), source);
      if (!(await call.peers.refresh(show, source))) await call.sources.refresh(show, source);
      return sourceOf(await readShow(call), call);
    },
  }),
  reading(
    ['outputs.list', '/outputs', 'editor', 'Outputs'],
    'List the connected pages',
    async ({ id }, call) => {
      await call.peers.loadPresence(id);
      return { outputs: withTally(call.attendance.of(id), call.obs.known(id)).outputs };
    },
  ),
  endpoint({
    id: 'output.reload',
    at: 'POST /shows/:show/outputs/:output/reload',
    summary: 'Reload a connected page, given its id or its name',
    role: 'operator',
    answer: null,
    async handle({ attendance, peers, params }) {
      await peers.loadPresence(params.show);
      attendance.reload(params.show, params.output);
    },
  }),
];
