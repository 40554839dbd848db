/** Puts a source's rows into a content graphic. */
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import { namesIn } from '../../../schemas/plain/placeholders';
import type { Source } from '../../../schemas/state';
import type { Content } from '../../../templates/declaration';
import {
  codeIn,
  fieldsOfType,
  isLive,
  namingFields,
  pairsIn,
  withoutLiveFields,
} from '../../../templates/fields';
import { templateOf } from '../../../templates/registry';
import type { Context } from '../../context';
import { equal } from '../../equal';
import { overlaid } from '../../settings';
import { findOfKind, withGraphic } from '../../show/graphics';
import { contentToFill, isWaitingForTemplate } from '../../sources/targets';
import { writtenSince } from '../../sources/undo';
import { changedNames, withUnread, withWritten } from '../../sources/values';
import type { UndoContext } from '../behaviour';
import { isEmpty } from '../../history/delta';
import { configureContent } from './control';
import { isScoreboard, withScores, withScoresCarried } from './scores';

type Values = Record<string, unknown>;

/** The name under which a source's `written` has its playlist. */
export const PLAYLIST = 'playlist';

/** A template whose fields are the user's own takes the values as those. */
export function filledIn(content: Content, values: Values): Content {
  const [own] = fieldsOfType(templateOf(content), 'pairs');
  return own ? { ...content, [own.name]: { ...pairsIn(content), ...values } } : { ...content, ...values };
}

const rowsIn = ({ values }: Source): Values[] => (Array.isArray(values) ? (values as Values[]) : []);

/** A field that the source once gave and now leaves out is empty, and not what the row before had. */
function withBlanks(row: Values, earlier: Values, content: Content): Values {
  const template = templateOf(content);
  const drawn = namesIn(codeIn(content));
  const blanks = Object.keys(earlier).flatMap((name): [string, unknown][] => {
    if (fieldsOfType(template, 'pairs').length > 0) return drawn.includes(name) ? [[name, '']] : [];
    const field = template.fields.find((candidate) => candidate.name === name);
    return field ? [[name, isLive(field) ? '' : field.default]] : [];
  });
  return { ...Object.fromEntries(blanks), ...row };
}

function withRow(content: Content, row: Values, names: string[], graphic: ContentGraphic): Content {
  const given = Object.fromEntries(Object.entries(row).filter(([name]) => names.includes(name)));
  const next = filledIn(content, given);
  // Scores that the source does not give belong to the teams, and not to their places on the board.
  return isScoreboard(content) && !('homeScore' in row || 'awayScore' in row)
    ? withScoresCarried(withoutLiveFields(next), content, graphic.settings)
    : next;
}

export function deliverRows(old: Source, given: Values[], unread: string[] | undefined, context: Context) {
  const { show } = context;
  const graphic = findOfKind(show, old.settings.content ?? '', 'content');
  const content = contentToFill(old, show);
  const { playlist } = old.settings;
  const [before = {}] = rowsIn(old);
  const rows = (playlist ? given : [withUnread(given[0] ?? {}, before, unread)]).map((row) =>
    withBlanks(row, before, content),
  );
  if (equal(rows, old.values)) return { show, source: old };
  const [row = {}] = rows;
  const changed = changedNames(before, row);
  // A correction of one guest's title must not air under the next guest's name.
  const isAnother = changed.some((name) => namingFields(content).includes(name));
  const names = playlist ? [PLAYLIST] : isAnother ? Object.keys(row) : changed;
  const source = { ...old, values: rows, readFor: content, written: withWritten(old, names, show) };
  if (!playlist && isWaitingForTemplate(old, show)) return { show, source };
  const change = playlist
    ? {
        playlist: rows.map((entry) => filledIn(withoutLiveFields(content), entry)),
        rotate: old.values ? undefined : true,
      }
    : { content: withRow(content, row, names, graphic) };
  return {
    show: withGraphic(show, configureContent(graphic, overlaid(graphic.settings, change), context)),
    source,
  };
}

/** A content from an undo step, with what its sources have written since the step was made. */
export function withFedSince(
  content: Content,
  graphic: ContentGraphic,
  { show, revision }: UndoContext,
): Content {
  const writes = show.sources
    .filter(
      ({ settings, readFor }) =>
        settings.content === graphic.id && !settings.playlist && readFor?.template === content.template,
    )
    .flatMap((source) =>
      writtenSince(source, revision).map((name) => ({ source, name, at: source.written[name] ?? 0 })),
    )
    .sort((a, b) => a.at - b.at);
  const row = Object.fromEntries(
    writes.flatMap(({ source, name }) => {
      const [said = {}] = rowsIn(source);
      return Object.hasOwn(said, name) ? [[name, said[name]]] : [];
    }),
  ) as Values;
  return isEmpty(row)
    ? content
    : withScores(withRow(content, row, Object.keys(row), graphic), graphic.settings);
}
