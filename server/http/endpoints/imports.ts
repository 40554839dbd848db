/** A file as a playlist's entries or a template's rows, and a look at a source before it is linked. */
import { equal } from '../../../core/equal';
import { blankOf } from '../../../core/graphics/content/blank';
import { defaultsUnderEntries, withLookBeforeEntries } from '../../../core/graphics/content/own-look';
import { Refusal } from '../../../core/refusal';
import { overlaid } from '../../../core/settings';
import { findOfKind } from '../../../core/show/graphics';
import { viewGraphic } from '../../../core/show/view';
import { readDefaults, sourceDefaults } from '../../../core/sources/defaults';
import { blankContent } from '../../../core/templates/check';
import type { Command } from '../../../schemas/commands/table';
import { contentSettings } from '../../../schemas/graphics/content/settings';
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import { grouped, limits } from '../../../schemas/plain/limits';
import { contentImportQuery, sourcePreview } from '../../../schemas/requests';
import type { Show } from '../../../schemas/state';
import { templatesOf } from '../../../templates/catalogue';
import type { Content } from '../../../templates/declaration';
import { fieldsOfType, withoutLiveFields } from '../../../templates/fields';
import { templateOf } from '../../../templates/registry';
import { picturesOf } from '../../data/pictures';
import type { ReadEntries } from '../../data/read-entries';
import { endpoint, type Endpoint } from '../endpoint';
import { fileOf, ifTelling, importStep, refuseFile } from '../imported-file';
import { order, readShow } from '../orders';
import { squadEndpoints } from './squads';

/** A graphic that was only ever given a playlist has the template of that. */
const ownContent = ({ settings: { content, playlist } }: ContentGraphic): Content =>
  (equal(content, contentSettings.content.default) && playlist[0]) || content;

function rowsFieldIn(content: Content, show: Show) {
  const template = templateOf(content, templatesOf(show));
  const [field] = fieldsOfType(template, 'rows');
  if (field) return field;
  throw new Refusal(
    'conflict',
    `The template ${template.name} has no rows; import into the playlist instead`,
  );
}

/** Rows that are added stand under the headings that are there. */
function withRows(
  content: Content,
  { values: given, preview }: ReadEntries,
  appends: boolean,
  show: Show,
): Content {
  const { name, most } = rowsFieldIn(content, show);
  const standing = appends
    ? (content[name] as object[]).filter((row) => Object.values(row).some(Boolean))
    : [];
  const rows = [...standing, ...given];
  if (rows.length > most)
    throw new Refusal(
      'invalid',
      `That would make ${grouped(rows.length)} rows, and the template holds ${grouped(most)}`,
    );
  return { ...content, ...(standing.length === 0 && preview.headings), [name]: rows };
}

const importOf = (list: 'playlist' | 'rows', summary: string): Endpoint =>
  endpoint({
    id: `${list}.import`,
    at: `POST /shows/:show/graphics/:graphic/${list}/import`,
    summary,
    role: 'editor',
    query: contentImportQuery,
    bytes: limits.dataBytes,
    orders: true,
    answer: 'ContentImport',
    async handle(call) {
      const { graphic } = call.params;
      const show = await readShow(call);
      const { mode, name: _, template, ...given } = call.query;
      const contentIn = (present: Show): Content => {
        const own = ownContent(findOfKind(present, graphic, 'content'));
        return template && template !== own.template
          ? blankContent(template, present)
          : withoutLiveFields(own);
      };
      const content = contentIn(show);
      if (list === 'rows') rowsFieldIn(content, show);
      const templates = templatesOf(show);
      const readFor = (blank: Content) =>
        call
          .read('readEntries', {
            file: fileOf(call, show),
            options: { ...readDefaults, badRows: 'skip', ...given },
            content: blank,
            templates: [templateOf(content, templates)],
            list,
            pictures: picturesOf(show),
          })
          .catch((error: Refusal) => refuseFile(call, error));
      const blank = blankOf(content, templates);
      const { playlist } = findOfKind(show, graphic, 'content').settings;
      const doubtful = list === 'playlist' ? defaultsUnderEntries(blank, playlist, templates) : undefined;
      // Read with the defaults, the file shows which of its cells are empty.
      const rows = doubtful && ((await readFor({ ...blank, ...doubtful })).values as Content[]);
      const read = await readFor(rows ? withLookBeforeEntries(blank, playlist, rows, templates) : blank);
      const { preview, values } = read;
      if (mode === 'preview') return preview;
      if (preview.fault) refuseFile(call, preview.fault);

      // The graphic is looked up again for its rows, since it may have changed while the file was read.
      const present = await readShow(call);
      const entries = values as Content[];
      const command: Command =
        list === 'rows'
          ? {
              type: 'content.set',
              graphic,
              content: withRows(contentIn(present), read, mode === 'append', present),
            }
          : mode === 'append'
            ? { type: 'playlist.add', graphic, entries, before: null }
            : { type: 'playlist.replace', graphic, entries };
      return order(
        call,
        [command],
        ({ after }) => [
          200,
          {
            graphic: viewGraphic(findOfKind(after, graphic, 'content'), call.shows.now()),
            count: preview.count,
            report: ifTelling(preview.report),
          },
        ],
        importStep(call),
      );
    },
  });

export const importEndpoints: Endpoint[] = [
  importOf(
    'playlist',
    "Replace a playlist's entries with a file's rows or verses, or add them. It does not start rotation",
  ),
  importOf('rows', "Replace the rows of a content's template with a file's, or add them"),
  ...squadEndpoints,
  endpoint({
    id: 'source.preview',
    at: 'POST /shows/:show/sources/preview',
    summary: 'Read an address as a source with these settings would, and change nothing',
    role: 'admin',
    body: sourcePreview,
    answer: 'ImportPreview',
    async handle(call) {
      const { headers = {}, ...given } = call.body;
      return call.sources.preview(await readShow(call), overlaid(sourceDefaults, given), headers);
    },
  }),
];
