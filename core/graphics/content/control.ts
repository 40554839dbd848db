import type { ContentSettings } from '../../../schemas/graphics/content/settings';
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import { toMs } from '../../../schemas/plain/duration';
import type { Content } from '../../../templates/declaration';
import type { Context } from '../../context';
import { equal } from '../../equal';
import { Refusal } from '../../refusal';
import { overlaid } from '../../settings';
import {
  findMatch,
  isScoreboard,
  matchesIn,
  rescored,
  scoresOf,
  statedIn,
  withMatch,
  withScoreKnown,
  withScores,
  type Match,
  type Matches,
} from './scores';
import { rotates, scoredContent, viewContent } from './view';

function arrive(graphic: ContentGraphic, index: number, context: Context): ContentGraphic {
  const next = { ...graphic, index, changedAt: context.now };
  if (next.onAir)
    context.log({
      type: 'content.changed',
      graphic: next.id,
      content: viewContent(next, context.now).content,
    });
  return next;
}

/** The scores that a playlist states and did not state before. */
function newlyStated(before: Content[], after: Content[]): Match[] {
  if (before === after) return [];
  const old = new Set(before.map((entry) => JSON.stringify(statedIn(entry))));
  return after.flatMap((entry) => statedIn(entry) ?? []).filter((match) => !old.has(JSON.stringify(match)));
}

/** A scoreboard takes the scores that it leaves out from its match, and gives its match those that it states. */
export function configureContent(
  graphic: ContentGraphic,
  given: ContentSettings,
  context: Context,
): ContentGraphic {
  // An imported graphic brings its matches, which have taken in its playlist's scores already.
  const isImported = graphic.settings.lastScores === null && given.lastScores !== null;
  const stated = newlyStated(graphic.settings.playlist, given.playlist);
  const { lastScores, earlierScores } = isImported ? given : stated.reduce<Matches>(withScoreKnown, given);
  const matches = { lastScores, earlierScores };
  const content = withScores(given.content, matches);
  const isOverruled = (board: Match) =>
    isImported &&
    stated.some((match) => equal(findMatch(board, [match]), findMatch(board, matchesIn(given)) ?? null));
  const isNewBoard =
    isScoreboard(content) && !equal(content, graphic.settings.content) && !isOverruled(scoresOf(content));
  const settings = overlaid(given, {
    content,
    ...(isNewBoard ? withMatch(matches, scoresOf(content)) : matches),
  });
  return withSettings(graphic, settings, context);
}

/** What is showing stays for as long as the new settings still hold it. */
export function withSettings(
  graphic: ContentGraphic,
  settings: ContentSettings,
  context: Context,
): ContentGraphic {
  const shown = viewContent(graphic, context.now);
  const next = { ...graphic, settings };
  if (!rotates(next)) {
    return equal(shown.content, settings.content)
      ? { ...next, changedAt: shown.changedAt }
      : arrive(next, 0, context);
  }
  const isShown = (entry: Content | undefined) => entry && equal(withScores(entry, settings), shown.content);
  const index = isShown(settings.playlist[shown.index ?? 0])
    ? (shown.index ?? 0)
    : settings.playlist.findIndex(isShown);
  if (index < 0) return arrive(next, (shown.index ?? 0) % settings.playlist.length, context);
  const overdue = next.onAir && context.now - shown.changedAt >= toMs(settings.dwell);
  return { ...next, index, changedAt: overdue ? context.now : shown.changedAt };
}

export const setContent = (graphic: ContentGraphic, content: Content, context: Context): ContentGraphic =>
  configureContent(graphic, overlaid(graphic.settings, { content, rotate: false }), context);

/** While it is not rotating, this steps through the playlist by hand. */
export function nextContent(graphic: ContentGraphic, context: Context): ContentGraphic {
  const { playlist, content } = graphic.settings;
  const current =
    viewContent(graphic, context.now).index ??
    playlist.findIndex((entry) => equal(withScores(entry, graphic.settings), content));
  const index = (current + 1) % playlist.length;
  const entry = playlist[index];
  if (!entry) throw new Refusal('conflict', `"${graphic.id}" has no playlist to step through`);
  return rotates(graphic) ? arrive(graphic, index, context) : setContent(graphic, entry, context);
}

export function score(
  graphic: ContentGraphic,
  side: 'home' | 'away',
  by: number,
  context: Context,
): ContentGraphic {
  const { playlist } = graphic.settings;
  const { index, changedAt } = viewContent(graphic, context.now);
  const content = scoredContent(graphic, context.now);
  if (!isScoreboard(content)) {
    throw new Refusal(
      'conflict',
      `"${graphic.id}" shows the template "${content.template}", not a scoreboard`,
    );
  }
  const field = `${side}Score` as const;
  const points = Number(content[field]);
  if (!Number.isInteger(points)) {
    throw new Refusal('conflict', `"${field}" is ${JSON.stringify(content[field])}, not a number to add to`);
  }
  // A "-1" pressed once too often must not put a negative score on air.
  const total = Math.min(99_999, Math.max(Math.min(0, points), points + by));
  const board = { ...content, [field]: total };
  const match = scoresOf(board);
  const entries = playlist.map((entry) => rescored(entry, scoresOf(content), match));
  if (!rotates(graphic))
    return setContent(
      { ...graphic, settings: overlaid(graphic.settings, { playlist: entries }) },
      board,
      context,
    );
  // The playlist turns on, with the new score wherever it has this match.
  const change = {
    content: rescored(graphic.settings.content, scoresOf(content), match),
    playlist: entries,
    ...withMatch(graphic.settings, match),
  };
  // Undo returns to the entry that was up at `changedAt`, which must therefore be the present one.
  return { ...graphic, index: index ?? 0, changedAt, settings: overlaid(graphic.settings, change) };
}

/** Called as it goes on or off air: the entry that is up gets a whole dwell, or is held. */
export function contentAirChanged(
  before: ContentGraphic,
  after: ContentGraphic,
  { now }: Context,
): ContentGraphic {
  const { index, changedAt } = viewContent(before, now);
  return index === null ? after : { ...after, index, changedAt: after.onAir ? now : changedAt };
}
