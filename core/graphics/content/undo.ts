/** Takes back a content field by field and a score team by team, and leaves what a source has said since. */
import type { ContentSettings } from '../../../schemas/graphics/content/settings';
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import type { Content } from '../../../templates/declaration';
import { fieldsOfType, namingFields, pairsIn, valueIn } from '../../../templates/fields';
import { templateOf } from '../../../templates/registry';
import { equal } from '../../equal';
import { fieldsDelta, revertFields, type FieldsDelta, type Tally } from '../../history/delta';
import { overlaid } from '../../settings';
import { writtenSince } from '../../sources/undo';
import type { Undo } from '../behaviour';
import { contentAirChanged, withSettings } from './control';
import { PLAYLIST, withFedSince } from './feed';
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
import { viewContent } from './view';

export interface ContentChanges {
  /** The playlist entry that was up, where the step put up another. */
  index?: number;
  /** Set if the content that the step replaced was an entry of the playlist. */
  fromPlaylist?: true;
}

type Side = 'before' | 'after';

/** A designer's own fields count one by one. */
function revertContent(current: Content, before: Content, after: Content, tally: Tally): Content {
  if (equal(current, after)) return before;
  const isSame = (other: Content) =>
    other.template === current.template &&
    namingFields(current).every((name) => equal(valueIn(other, name), valueIn(current, name)));
  // Fields of one guest must not be mixed into another's.
  if (!isSame(after) || before.template !== after.template) {
    if (!equal(current, before)) tally.kept++;
    return current;
  }
  const [own] = fieldsOfType(templateOf(current), 'pairs');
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

export const contentUndo: Undo<ContentGraphic, ContentChanges> = {
  changes(before, after) {
    const [was, is] = [viewContent(before, after.changedAt), viewContent(after, after.changedAt)];
    const { content, playlist } = before.settings;
    const fromPlaylist =
      !equal(content, after.settings.content) &&
      playlist.some((entry) => equal(withScores(entry, before.settings), content));
    return {
      ...(was.index !== null &&
        (was.index !== is.index || !equal(was.content, is.content)) && { index: was.index }),
      ...(fromPlaylist && { fromPlaylist }),
    };
  },
  ownSettings: ['content', 'playlist', 'lastScores', 'earlierScores'],
  revert(graphic, given, { settings: delta, index, fromPlaylist }, context) {
    const { show, revision, tally } = context;
    const refed = show.sources.some(
      (source) =>
        source.settings.content === graphic.id &&
        source.settings.playlist &&
        writtenSince(source, revision).includes(PLAYLIST),
    );
    const { lastScores, earlierScores } = revertMatches(given, delta);
    let settings = overlaid(given, { lastScores, earlierScores });
    if (delta.playlist && refed) tally.kept++;
    else if (delta.playlist) settings = revertFields(settings, { playlist: delta.playlist }, tally);
    if (delta.content) {
      const fedAt = (which: Side, of: ContentSettings) =>
        withFedSince(delta.content?.[which] as Content, { ...graphic, settings: of }, context);
      const before = fedAt('before', settings);
      const withdrawn =
        fromPlaylist &&
        refed &&
        !settings.playlist.some((entry) => equal(withScores(entry, settings), before));
      if (withdrawn) tally.kept++;
      else
        settings = overlaid(settings, {
          content: revertContent(settings.content, before, fedAt('after', given), tally),
        });
      const { content } = settings;
      // A board that is not simply the old one again is its match's latest word, as it is after any command.
      if (isScoreboard(content) && !equal(content, delta.content.before))
        settings = overlaid(settings, withMatch(settings, scoresOf(content)));
    }
    const next = withSettings(graphic, settings, context);
    return index === undefined || refed ? next : { ...next, index, changedAt: context.now };
  },
  // A playlist has turned since its index was last written down.
  restored: (graphic, context) => contentAirChanged(graphic, graphic, context),
};
