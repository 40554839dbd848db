import type { ContentSettings } from '../../../schemas/graphics/content/settings';
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import { toMs } from '../../../schemas/plain/duration';
import type { Content } from '../../../templates/declaration';
import type { Context } from '../../context';
import { equal } from '../../equal';
import { Refusal } from '../../refusal';
import { overlaid } from '../../settings';
import { isScoreboard, sameMatch, scoresOf, withScores } from './scores';
import { rotates, viewContent } from './view';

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

/** A scoreboard takes the scores that it leaves out from the last one, and becomes the last one. */
export function configureContent(
  graphic: ContentGraphic,
  given: ContentSettings,
  context: Context,
): ContentGraphic {
  const content = withScores(given.content, given.lastScores);
  const isNewBoard = isScoreboard(content) && !equal(content, graphic.settings.content);
  const settings = overlaid(given, { content, lastScores: isNewBoard ? scoresOf(content) : undefined });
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
  const isShown = (entry: Content | undefined) =>
    entry && equal(withScores(entry, settings.lastScores), shown.content);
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
  const { playlist, content, lastScores } = graphic.settings;
  const current =
    viewContent(graphic, context.now).index ??
    playlist.findIndex((entry) => equal(withScores(entry, lastScores), content));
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
  const { playlist, lastScores } = graphic.settings;
  const { content: shown, index, changedAt } = viewContent(graphic, context.now);
  const inPlaylist = rotates(graphic) && !isScoreboard(shown) && playlist.find(isScoreboard);
  const content = inPlaylist ? withScores(inPlaylist, lastScores) : shown;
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
  if (!rotates(graphic)) return setContent(graphic, board, context);

  // The playlist turns on, with the new score wherever it has this match.
  const scores = scoresOf(board);
  const scored = (entry: Content) =>
    sameMatch(entry, scores) && entry[field] !== undefined ? { ...entry, ...scores } : entry;
  const change = {
    content: scored(graphic.settings.content),
    playlist: playlist.map(scored),
    lastScores: scores,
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
