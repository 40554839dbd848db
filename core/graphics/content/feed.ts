/** Puts a source's rows into a content graphic. */
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import { namesIn } from '../../../schemas/plain/placeholders';
import type { Show, Source } from '../../../schemas/state';
import type { Content } from '../../../templates/declaration';
import {
  codeIn,
  fieldsOfType,
  isLive,
  namingFields,
  pairsIn,
  valueIn,
  withoutLiveFields,
} from '../../../templates/fields';
import { templateOf } from '../../../templates/registry';
import type { Context } from '../../context';
import { equal } from '../../equal';
import { omitting } from '../../history/delta';
import { overlaid } from '../../settings';
import { findOfKind, withGraphic } from '../../show/graphics';
import { contentToFill, isWaitingForTemplate } from '../../sources/targets';
import { writtenSince } from '../../sources/undo';
import { changedNames, withUnread, withWritten } from '../../sources/values';
import type { UndoContext } from '../behaviour';
import { configureContent } from './control';
import { mayStandFor } from './names';
import {
  isScoreboard,
  statedIn,
  withKitsFollowing,
  withScoreKnown,
  withScores,
  withScoresCarried,
  type Matches,
} from './scores';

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

/** Whether a person has put up another guest or match than the one that a row is about. A corrected name is neither. */
function isAboutAnother(content: Content, row: Values): boolean {
  const naming = namingFields(content).filter((name) => Object.hasOwn(row, name));
  const shown = namingFields(content).map((name) => String(valueIn(content, name) ?? ''));
  return !naming.every((name) => shown.some((own) => mayStandFor(own, String(row[name]))));
}

/** Whether the source's last row has no place in a content: it is of another template, or about someone else. */
export const waitsBehind = (source: Source, content: Content): boolean =>
  source.readFor !== null &&
  !source.settings.playlist &&
  (source.readFor.template !== content.template || isAboutAnother(content, rowsIn(source)[0] ?? {}));

/** The content that a source's last row makes. */
export const contentFrom = (source: Source): Content | null =>
  source.readFor && filledIn(withoutLiveFields(source.readFor), rowsIn(source)[0] ?? {});

const givesScores = (row: Values = {}): boolean => 'homeScore' in row || 'awayScore' in row;

/** A row's values for a board on which a person has exchanged the teams. */
function bySide(content: Content, row: Values, given: Values): Values {
  const exchanged = row.home !== row.away && (content.home === row.away || content.away === row.home);
  if (!isScoreboard(content) || !exchanged || 'home' in given || 'away' in given) return given;
  const other = (name: string) =>
    name.replace(/^(?:home|away)/, (side) => (side === 'home' ? 'away' : 'home'));
  return Object.fromEntries(Object.entries(given).map(([name, value]) => [other(name), value]));
}

/** Writes some of a row's values into a content. */
function withRow(
  content: Content,
  row: Values,
  names: string[],
  graphic: ContentGraphic,
  show: Show,
): Content {
  const given = Object.fromEntries(Object.entries(row).filter(([name]) => names.includes(name)));
  const renames = namingFields(content).some((name) => names.includes(name));
  if (!renames && isAboutAnother(content, row)) return content;
  const own = bySide(content, row, given);
  const next = filledIn(withKitsFollowing(filledIn(content, own), content), own);
  const scoresAreFed =
    givesScores(row) ||
    show.sources.some((source) => source.settings.content === graphic.id && givesScores(rowsIn(source)[0]));
  // Scores that no source gives belong to the teams, and not to their places on the board.
  return isScoreboard(content) && !scoresAreFed
    ? withScoresCarried(withoutLiveFields(next), content, graphic.settings)
    : next;
}

/** When a source's own guest or match is put up again, the fields that are left empty get what the source says now. */
export const withWaitingRows = (content: Content, graphic: ContentGraphic, { sources }: Show): Content =>
  sources
    .filter(
      (source) =>
        source.settings.content === graphic.id &&
        waitsBehind(source, graphic.settings.content) &&
        !waitsBehind(source, content),
    )
    .reduce((filled, source) => {
      const [row = {}] = rowsIn(source);
      if (!namingFields(content).some((name) => Object.hasOwn(row, name))) return filled;
      const said = Object.entries(bySide(filled, row, withoutTeams(filled, row)));
      return filledIn(filled, Object.fromEntries(said.filter(([name]) => valueIn(filled, name) === '')));
    }, content);

const withoutTeams = (content: Content, row: Values): Values =>
  isScoreboard(content) && content.home ? omitting(row, ['home', 'away']) : row;

/** A row that waits still tells its match the score, so that the board comes back with it. */
function scoresMeanwhile(row: Values, names: string[], { settings }: ContentGraphic): Partial<Matches> {
  const { lastScores, earlierScores } = settings;
  const given = Object.entries(row).filter(
    ([name]) => names.includes(name) || name === 'home' || name === 'away',
  );
  const board = {
    template: 'scoreboard',
    home: lastScores?.home ?? '',
    away: lastScores?.away ?? '',
    ...Object.fromEntries(given),
  };
  const stated = givesScores(board) && statedIn(withScores(board, settings));
  return stated ? withScoreKnown({ lastScores, earlierScores }, stated) : {};
}

export function deliverRows(old: Source, given: Values[], unread: string[] | undefined, context: Context) {
  const { show } = context;
  const graphic = findOfKind(show, old.settings.content ?? '', 'content');
  const content = contentToFill(old, show);
  const { playlist } = old.settings;
  const [before = {}] = rowsIn(old);
  const [first = {}] = given;
  // Neither a correction of one guest's title, nor a title that cannot be read, may air under the next guest's name.
  const isAnother = namingFields(content).some(
    (name) => Object.hasOwn(first, name) && !equal(first[name], before[name]),
  );
  const rows = (playlist ? given : [withUnread(first, before, isAnother ? [] : unread)]).map((row) =>
    withBlanks(row, before, content),
  );
  if (equal(rows, old.values)) return { show, source: old };
  const [row = {}] = rows;
  const names = playlist ? [PLAYLIST] : isAnother ? Object.keys(row) : changedNames(before, row);
  const source = { ...old, values: rows, readFor: content, written: withWritten(old, names, show) };
  const waits = isWaitingForTemplate(old, show) || (!isAnother && isAboutAnother(content, row));
  const change = playlist
    ? {
        playlist: rows.map((entry) => filledIn(withoutLiveFields(content), entry)),
        rotate: old.values ? undefined : true,
      }
    : waits
      ? isScoreboard(content)
        ? scoresMeanwhile(row, names, graphic)
        : {}
      : { content: withRow(content, row, names, graphic, show) };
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
  const lastWrite = ({ written }: Source) => Math.max(0, ...Object.values(written));
  return show.sources
    .filter(
      ({ settings, readFor }) =>
        settings.content === graphic.id && !settings.playlist && readFor?.template === content.template,
    )
    .sort((a, b) => lastWrite(a) - lastWrite(b))
    .reduce((fed, source) => {
      const names = writtenSince(source, revision);
      return names.length === 0
        ? fed
        : withScores(withRow(fed, rowsIn(source)[0] ?? {}, names, graphic, show), graphic.settings);
    }, content);
}
