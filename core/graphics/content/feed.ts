/** Puts a source's rows into a content graphic. */
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import { namesIn } from '../../../schemas/plain/placeholders';
import type { Show, Source } from '../../../schemas/state';
import { templatesOf } from '../../../templates/catalogue';
import type { Content } from '../../../templates/declaration';
import {
  codeIn,
  isLive,
  namingFields,
  pairsFieldOf,
  valueIn,
  withFieldDefaults,
  withoutLiveFields,
} from '../../../templates/fields';
import { lookUnderCells, withoutSampleWords } from '../../../templates/packages';
import { templateOf, type Templates } from '../../../templates/registry';
import type { Context } from '../../context';
import { equal } from '../../equal';
import { omitting } from '../../history/delta';
import { overlaid } from '../../settings';
import { findOfKind, withGraphic } from '../../show/graphics';
import { contentToFill, isWaitingForTemplate } from '../../sources/targets';
import { writtenSince } from '../../sources/undo';
import { changedNames, withUnread, withWritten } from '../../sources/values';
import type { UndoContext } from '../behaviour';
import { withAbsentEntries } from './absent';
import { sourcesFilling, withWholeIds } from './arrangement';
import { samplesEmptied } from './blank';
import { configureContent } from './control';
import { entryIdsOfRows, withCorrections } from './corrections';
import { isUnnamed } from './names';
import { afterReplacing } from './playlist';
import {
  findMatch,
  isScoreboard,
  matchesIn,
  statedIn,
  withKitsFollowing,
  withScoreKnown,
  withScores,
  withScoresCarried,
  type Matches,
  type Match,
} from './scores';
import { bySide, exactFitOf, filledIn, fitOf, rowsIn, subjectOf, waitsBehind, type Values } from './subject';
import { rotates } from './view';

/** The name under which a source's `written` has its playlist. */
export const PLAYLIST = 'playlist';

/** A field that the source once gave and now leaves out is empty, or has the graphic's own look, and not what the row before had. */
function withBlanks(row: Values, earlier: Values, content: Content, templates: Templates): Values {
  const template = templateOf(content, templates);
  const drawn = namesIn(codeIn(content));
  const empty = withoutSampleWords(template);
  const look = lookUnderCells(template);
  const blanks = Object.keys(earlier).flatMap((name): [string, unknown][] => {
    if (look.includes(name)) return [[name, content[name]]];
    if (pairsFieldOf(content)) return drawn.includes(name) ? [[name, '']] : [];
    const field = template.fields.find((candidate) => candidate.name === name);
    return field ? [[name, isLive(field) ? '' : (empty[name] ?? field.default)]] : [];
  });
  return { ...Object.fromEntries(blanks), ...row };
}

/** The content that a source's last row makes. */
export const contentFrom = (source: Source): Content | null =>
  source.readFor && filledIn(withoutLiveFields(source.readFor), rowsIn(source)[0] ?? {});

/** The entries that a source's last rows make. */
export function playlistFrom(source: Source): Content[] {
  const blank = source.readFor && withoutLiveFields(source.readFor);
  return blank ? rowsIn(source).map((row) => filledIn(blank, row)) : [];
}

const givesScores = (row: Values = {}): boolean => 'homeScore' in row || 'awayScore' in row;

const valuesOf = (source: Source, names: string[]): Values =>
  Object.fromEntries(Object.entries(rowsIn(source)[0] ?? {}).filter(([name]) => names.includes(name)));

/** Writes some of a source's values into a content, unless a person has put up another guest or match. */
function withRow(
  content: Content,
  source: Source,
  names: string[],
  graphic: ContentGraphic,
  show: Show,
): Content {
  const renames = namingFields(content, templatesOf(show)).some((name) => names.includes(name));
  const fit = renames ? 'same' : fitOf(content, subjectOf(source, show));
  if (fit === 'another') return content;
  const given = bySide(valuesOf(source, names), fit);
  const next = filledIn(withKitsFollowing(filledIn(content, given), content), given);
  const scoresAreFed = [source, ...show.sources].some(
    (own) => own.settings.content === graphic.id && givesScores(rowsIn(own)[0]),
  );
  // Scores that no source gives belong to the teams, and not to their places on the board.
  return isScoreboard(content) && !scoresAreFed
    ? withScoresCarried(withoutLiveFields(next), content, graphic.settings)
    : next;
}

/**
 * When a source's own guest or match is put up again, or its template with nothing in it, the fields that are left empty
 * get what the source says now.
 */
export function withWaitingRows(content: Content, graphic: ContentGraphic, show: Show): Content {
  const isBlank = equal(
    withoutLiveFields(content),
    withFieldDefaults({ template: content.template }, templatesOf(show)),
  );
  return show.sources
    .filter(
      (source) =>
        source.settings.content === graphic.id &&
        source.readFor?.template === content.template &&
        waitsBehind(source, graphic.settings.content, show),
    )
    .reduce((filled, source) => {
      const subject = subjectOf(source, show);
      const fit = isBlank ? 'same' : exactFitOf(content, subject);
      if (fit === 'another' || Object.keys(subject).length === 0) return filled;
      const said = Object.entries(bySide(rowsIn(source)[0] ?? {}, fit));
      return filledIn(filled, Object.fromEntries(said.filter(([name]) => valueIn(filled, name) === '')));
    }, content);
}

/** A board that names a source's match in a spelling not shown before has that match's scores, as the source will write to it. */
export function withFedScores(content: Content, { id, settings }: ContentGraphic, show: Show): Content {
  if (!isScoreboard(content) || [content.home, content.away].some(isUnnamed)) return content;
  const matches = matchesIn(settings);
  if (findMatch(content, matches)) return content;
  for (const source of show.sources.filter((own) => own.settings.content === id && !own.settings.playlist)) {
    const subject = subjectOf(source, show);
    const fit = fitOf(content, subject);
    const match =
      fit !== 'another' && findMatch({ home: String(subject.home), away: String(subject.away) }, matches);
    if (match)
      return {
        ...bySide({ homeScore: match.homeScore, awayScore: match.awayScore }, fit),
        ...(content as Content),
      };
  }
  return content;
}

/** A source's new scores, for its match under every spelling of its names that has been shown. */
function withScoresFiled({ lastScores, earlierScores }: Matches, scores: Values, subject: Values): Matches {
  const filed = (match: Match): Match => {
    const fit = fitOf({ template: 'scoreboard', ...match }, subject);
    return fit === 'another' || [match.home, match.away].some(isUnnamed)
      ? match
      : { ...match, ...bySide(scores, fit) };
  };
  return givesScores(scores) && 'home' in subject && 'away' in subject
    ? { lastScores: lastScores && filed(lastScores), earlierScores: earlierScores.map(filed) }
    : { lastScores, earlierScores };
}

/** A row that waits still tells its match the score, so that the board comes back with it. */
function scoresMeanwhile(matches: Matches, scores: Values, subject: Values): Matches {
  const { home = '', away = '' } = matches.lastScores ?? {};
  const board = { template: 'scoreboard', home, away, ...subject, ...scores };
  const stated = givesScores(scores) && statedIn(withScores(board, matches));
  return stated ? withScoreKnown(matches, stated) : matches;
}

function deliverPlaylist(graphic: ContentGraphic, old: Source, source: Source, context: Context) {
  const templates = templatesOf(context.show);
  const { entries, rowIds, absent } = withCorrections(
    graphic,
    old,
    playlistFrom(old),
    playlistFrom(source),
    templates,
  );
  const rotate = old.values || !old.settings.rotate ? undefined : true;
  const next = configureContent(graphic, overlaid(graphic.settings, { rotate }), context, entries);
  // To another source of the same playlist, these rows are a list that came whole.
  const isShared = sourcesFilling(graphic, context.show).length > 1;
  const wholeIds = isShared ? rowIds.filter((id) => id !== null) : null;
  return {
    show: withGraphic(context.show, withWholeIds(afterReplacing(graphic, next, templates), wholeIds)),
    source: withAbsentEntries({ ...source, entryIds: rowIds }, absent),
  };
}

/** The content without the sample words that neither a person nor one of the graphic's sources has replaced. */
function withoutSamples(content: Content, { id }: ContentGraphic, show: Show): Content {
  const fed = show.sources.flatMap((own) =>
    own.settings.content === id ? Object.keys(rowsIn(own)[0] ?? {}) : [],
  );
  return { ...content, ...omitting(samplesEmptied(content, templatesOf(show)), fed) };
}

/** The content with the look that it had before the source's rows gave it theirs. */
function withOwnLook(content: Content, source: Source, templates: Templates): Content {
  const { readFor } = source;
  if (readFor?.template !== content.template) return content;
  const given = lookUnderCells(templateOf(content, templates)).filter((name) =>
    rowsIn(source).some((row) => equal(row[name], content[name])),
  );
  return { ...content, ...Object.fromEntries(given.map((name) => [name, readFor[name]])) };
}

export function deliverRows(old: Source, given: Values[], unread: string[] | undefined, context: Context) {
  const { show } = context;
  const graphic = findOfKind(show, old.settings.content ?? '', 'content');
  const { playlist } = old.settings;
  // What one entry has of its own, such as a logo, must not spread to the rest because that entry happens to be up.
  const hasStepped = playlist && graphic.standing !== 'start' && !rotates(graphic);
  const standing = (hasStepped && old.readFor) || contentToFill(old, show);
  const [before = {}] = rowsIn(old);
  const [first = {}] = given;
  // Neither a correction of one guest's title, nor a title that cannot be read, may air under the next guest's name.
  const naming = namingFields(standing, templatesOf(show));
  const isAnother = naming.some((name) => Object.hasOwn(first, name) && !equal(first[name], before[name]));
  // Words that are typed in again after a source's first guest are meant.
  const isFirst = isAnother && !naming.some((name) => Object.hasOwn(before, name));
  const content = playlist || isFirst ? withoutSamples(standing, graphic, show) : standing;
  const readFor = withOwnLook(content, old, templatesOf(show));
  const rows = (playlist ? given : [withUnread(first, before, isAnother ? [] : unread)]).map((row) =>
    withBlanks(row, before, readFor, templatesOf(show)),
  );
  if (equal(rows, old.values)) {
    if (!playlist || old.entryIds) return { show, source: old };
    return {
      show,
      source: { ...old, entryIds: entryIdsOfRows(old, playlistFrom(old), graphic, templatesOf(show)) },
    };
  }
  const [row = {}] = rows;
  const names = playlist ? [PLAYLIST] : isAnother ? Object.keys(row) : changedNames(before, row);
  const source = { ...old, values: rows, readFor, written: withWritten(old, names, show) };
  if (playlist) return deliverPlaylist(graphic, old, source, context);
  const subject = subjectOf(source, show);
  const waits = isWaitingForTemplate(old, show) || (!isAnother && fitOf(content, subject) === 'another');
  const scores = isScoreboard(content)
    ? valuesOf(
        source,
        names.filter((name) => name.endsWith('Score')),
      )
    : {};
  const matches = withScoresFiled(graphic.settings, scores, subject);
  const change = waits
    ? scoresMeanwhile(matches, scores, subject)
    : { ...matches, content: withRow(content, source, names, graphic, show) };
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
        : withScores(withRow(fed, source, names, graphic, show), graphic.settings);
    }, content);
}
