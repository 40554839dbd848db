/** Takes back a content field by field and a score team by team, and leaves what a source has said since. */
import type { ContentSettings } from '../../../schemas/graphics/content/settings';
import type { ContentGraphic, Place } from '../../../schemas/graphics/content/state';
import type { Instant } from '../../../schemas/plain/duration';
import type { Source } from '../../../schemas/state';
import { templatesOf } from '../../../templates/catalogue';
import type { Content } from '../../../templates/declaration';
import { namingFields, pairsFieldOf, pairsIn, valueIn } from '../../../templates/fields';
import { equal } from '../../equal';
import {
  fieldsDelta,
  listDelta,
  revertFields,
  revertList,
  type FieldsDelta,
  type ListDelta,
} from '../../history/delta';
import { atStep } from '../../packages/carrying';
import { stepOf } from '../../packages/steps';
import { stepChange, withStepReverted, type StepChange } from '../../packages/undo';
import { overlaid } from '../../settings';
import { writtenSince } from '../../sources/undo';
import type { Undo, UndoContext } from '../behaviour';
import { sourcesFilling, withWholeIds } from './arrangement';
import { contentAirChanged, listed, withSettings } from './control';
import { ENTRIES, entriesOf, type Entry } from './entries';
import { PLAYLIST, playlistFrom, withFedSince } from './feed';
import { wholeKey } from './matching';
import { placeOf, START } from './place';
import {
  findMatch,
  isScoreboard,
  matchesIn,
  scoresOf,
  withMatch,
  withScores,
  type Match,
  type Matches,
} from './scores';
import { rotates, viewContent } from './view';

/** A place by its entry's id, which holds whatever happens to the list. */
interface Bookmark {
  entry: string | null;
  standing: Place['standing'];
}

export interface ContentChanges {
  entries?: ListDelta<Entry>;
  /** What the graphic had before, if the step sent a whole list in place of a source's. */
  wholeIds?: string[] | null;
  /** Where the playlist stood before and after, if the step changed that or what is up. */
  place?: Record<Side, Bookmark>;
  step?: StepChange;
  /** In a step of format 2: the entry that was up in a rotating playlist, where the step put up another. */
  index?: number;
  /** In a step of format 2: set if the content that the step replaced was an entry of the playlist. */
  fromPlaylist?: true;
}

type Side = 'before' | 'after';

/** A designer's own fields count one by one. */
function revertContent(
  current: Content,
  before: Content,
  after: Content,
  { show, tally }: UndoContext,
): Content {
  if (equal(current, after)) return before;
  const isSame = (other: Content) =>
    other.template === current.template &&
    namingFields(current, templatesOf(show)).every((name) =>
      equal(valueIn(other, name), valueIn(current, name)),
    );
  // Fields of one guest must not be mixed into another's.
  if (!isSame(after) || before.template !== after.template) {
    if (!equal(current, before)) tally.kept++;
    return current;
  }
  const own = pairsFieldOf(current);
  const next = revertFields(current, fieldsDelta(before, after, own ? [own.name] : []), tally);
  if (!own) return next;
  return {
    ...next,
    [own.name]: revertFields(pairsIn(current), fieldsDelta(pairsIn(before), pairsIn(after)), tally),
  };
}

function revertMatches(current: Matches, delta: FieldsDelta): Matches {
  const side = (which: Side): Matches => ({
    lastScores: (delta.lastScores ? delta.lastScores[which] : null) as Match | null,
    earlierScores: (delta.earlierScores?.[which] ?? []) as Match[],
  });
  const keys = (['lastScores', 'earlierScores'] as const).filter((key) => delta[key]);
  // Unless another match has been put up since, both lists go back exactly.
  if (keys.every((key) => equal(current[key], side('after')[key])))
    return { ...current, ...Object.fromEntries(keys.map((key) => [key, side('before')[key]])) };
  const [was, is] = [matchesIn(side('before')), matchesIn(side('after'))];
  const reverted = (match: Match): Match => {
    const after = findMatch(match, is);
    const before = after && (findMatch(match, was) ?? { ...match, homeScore: 0, awayScore: 0 });
    return before ? revertFields(match, fieldsDelta(before, after), { kept: 0 }) : match;
  };
  return {
    lastScores: current.lastScores && reverted(current.lastScores),
    earlierScores: current.earlierScores.map(reverted),
  };
}

function bookmarkOf(graphic: ContentGraphic, now: Instant): Bookmark {
  const { index, standing } = placeOf(graphic, now);
  return { entry: standing === 'start' ? null : (graphic.entryIds[index] ?? null), standing };
}

/** Undefined if its entry has gone. */
function placeAt({ entry, standing }: Bookmark, ids: string[]): Place | undefined {
  if (entry === null) return START;
  const index = ids.indexOf(entry);
  return index < 0 ? undefined : { index, standing };
}

/** `refed` are the sources that have written the playlist since the step. Then only what they still say comes back. */
function revertPlaylist(
  graphic: ContentGraphic,
  settings: ContentSettings,
  { settings: { playlist: whole }, entries, wholeIds }: ContentChanges & { settings: FieldsDelta },
  refed: Source[],
  context: UndoContext,
) {
  const { tally } = context;
  if (refed.length === 0) {
    // A step of format 2 holds the playlist whole.
    const given = whole ? revertFields(settings, { playlist: whole }, tally) : settings;
    return listed(
      graphic,
      given,
      context,
      entries && revertList(entriesOf(graphic), entries, ENTRIES, tally),
    );
  }
  const said = new Set(entries?.edited.length ? refed.flatMap(playlistFrom).map(wholeKey) : []);
  const edited = (entries?.edited ?? []).filter(([, { content }]) =>
    said.has(wholeKey(content?.before as Content)),
  );
  const rows = new Map(
    refed.flatMap((source) =>
      playlistFrom(source).map((row, index) => [source.entryIds?.[index], row] as const),
    ),
  );
  // A list that came whole has been written over, and an added guest whom a source now lists is that source's.
  const { added = [], displaced = [] } = (wholeIds === undefined && entries) || {};
  const possible = {
    added: added.filter(({ id }) => !rows.has(id)),
    edited,
    displaced: displaced.flatMap((place) => {
      const content = rows.get(place.key);
      return !place.entry ? place : content ? { ...place, entry: { id: place.key, content } } : [];
    }),
  };
  if (whole || (entries && !equal(entries, possible))) tally.kept++;
  return listed(graphic, settings, context, revertList(entriesOf(graphic), possible, ENTRIES, tally));
}

export const contentUndo: Undo<ContentGraphic, ContentChanges> = {
  changes(before, after) {
    const at = after.changedAt;
    const isSameList =
      before.settings.playlist === after.settings.playlist && before.entryIds === after.entryIds;
    const entries = isSameList ? undefined : listDelta(entriesOf(before), entriesOf(after), ENTRIES);
    const place = { before: bookmarkOf(before, at), after: bookmarkOf(after, at) };
    const hasMoved =
      !equal(place.before, place.after) ||
      (place.before.entry !== null &&
        (rotates(before) !== rotates(after) ||
          !equal(viewContent(before, at).content, viewContent(after, at).content)));
    const step = stepChange(before, after);
    return {
      ...(step && { step }),
      ...(entries && { entries }),
      ...(hasMoved && { place }),
      ...(before.wholeIds !== after.wholeIds && { wholeIds: before.wholeIds ?? null }),
    };
  },
  ownSettings: ['content', 'playlist', 'lastScores', 'earlierScores'],
  unstoredSettings: ['playlist'],
  isWork: ({ entries }) => entries !== undefined,
  revert(graphic, given, step, context) {
    const { settings: delta, place, index } = step;
    const refed = sourcesFilling(graphic, context.show).filter((source) =>
      writtenSince(source, context.revision).includes(PLAYLIST),
    );
    const { lastScores, earlierScores } = revertMatches(given, delta);
    const list = revertPlaylist(
      graphic,
      overlaid(given, { lastScores, earlierScores }),
      step,
      refed,
      context,
    );
    const wanted = place && placeAt(place.before, list.ids);
    const isStillUp = equal(place?.after, bookmarkOf(graphic, context.now));
    const wasEntry = place?.before.standing === 'on' && !rotates({ ...graphic, settings: list.settings });
    const fedAt = (which: Side, of: ContentSettings) =>
      delta.content
        ? withFedSince(delta.content[which] as Content, { ...graphic, settings: of }, context)
        : of.content;

    let { settings } = list;
    // An entry returns as its source has it now, and gives way though its source has corrected it.
    const entry = refed.length > 0 && wasEntry && wanted ? settings.playlist[wanted.index] : undefined;
    if (delta.content || entry) {
      const before = entry ? withScores(entry, settings) : fedAt('before', settings);
      const after =
        refed.length > 0 && isStillUp && graphic.standing === 'on' ? settings.content : fedAt('after', given);
      const isWithdrawn =
        refed.length > 0 &&
        (wasEntry || step.fromPlaylist) &&
        !settings.playlist.some((other) => equal(withScores(other, settings), before));
      if (isWithdrawn) context.tally.kept++;
      else
        settings = overlaid(settings, {
          content: revertContent(settings.content, before, after, context),
        });
      const { content } = settings;
      // A board that is not simply the old one again is its match's latest word, as it is after any command.
      if (isScoreboard(content) && !equal(content, delta.content?.before))
        settings = overlaid(settings, withMatch(settings, scoresOf(content)));
    }
    // An entry that something else has put up since stays, and so does the place.
    const isOvertaken =
      !isStillUp &&
      !rotates(graphic) &&
      graphic.standing === 'on' &&
      settings.content === graphic.settings.content;
    const placed = withSettings(graphic, settings, list.ids, context, isOvertaken ? undefined : wanted);
    const next =
      step.wholeIds === undefined || refed.length > 0 ? placed : withWholeIds(placed, step.wholeIds);
    const turnsBack = index !== undefined && refed.length === 0 && rotates(next);
    if (turnsBack) return { ...next, index: index % list.ids.length, changedAt: context.now };
    return withStepReverted(graphic, next, step, context);
  },
  // A playlist has turned since its index was last written down.
  restored: (graphic, context) => contentAirChanged(graphic, graphic, context),
  shown: (before, after, { now }) => atStep(after, stepOf(before, now).index, now),
};
