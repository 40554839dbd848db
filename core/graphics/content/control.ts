import type { ContentSettings } from '../../../schemas/graphics/content/settings';
import type { ContentGraphic, Place } from '../../../schemas/graphics/content/state';
import { toMs, type Instant } from '../../../schemas/plain/duration';
import { templatesOf } from '../../../templates/catalogue';
import type { Content } from '../../../templates/declaration';
import { templateOf } from '../../../templates/registry';
import type { Context } from '../../context';
import { equal, reuse } from '../../equal';
import { withStepCarried } from '../../packages/carrying';
import { Refusal } from '../../refusal';
import { overlaid } from '../../settings';
import { continues } from './continuing';
import { highestSerial, recognised, type Entry } from './entries';
import { carried, located, nextIndex, on, placeOf } from './place';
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
  withScoresCarried,
  type Match,
  type Matches,
} from './scores';
import { cameAt, rotates, scoredContent, viewContent } from './view';

export function arrive(graphic: ContentGraphic, context: Context): ContentGraphic {
  const { corrected: _corrected, ...rest } = graphic;
  const next = { ...rest, changedAt: context.now };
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

/** Settings with the playlist that these entries make, and the entries' ids. */
export function listed(
  graphic: ContentGraphic,
  given: ContentSettings,
  { show }: Context,
  entries?: Entry[],
) {
  const { playlist } = graphic.settings;
  if (!entries && given.playlist === playlist) return { settings: given, ids: graphic.entryIds };
  const list = entries ?? recognised(graphic, given.playlist, templatesOf(show));
  const [contents, ids] = [list.map(({ content }) => content), list.map(({ id }) => id)];
  return {
    settings: reuse(graphic.settings, { ...given, playlist: reuse(playlist, contents) }),
    ids: reuse(graphic.entryIds, ids),
  };
}

/** A correction of the entry that is up shows at once, unless another content is given with it. */
function withCorrection(graphic: ContentGraphic, given: ContentSettings, ids: string[]): ContentSettings {
  const { content, playlist } = graphic.settings;
  if (graphic.standing !== 'on' || rotates(graphic) || given.content !== content) return given;
  const entry = given.playlist[ids.indexOf(graphic.entryIds[graphic.index] ?? '')];
  if (!entry || equal(entry, playlist[graphic.index])) return given;
  return overlaid(given, { content: statedIn(entry) ? entry : withScoresCarried(entry, content, given) });
}

/**
 * A scoreboard takes the scores that it leaves out from its match, and gives its match those that it states. `entries`
 * stand in for the playlist of `wanted`, where their ids are known.
 */
export function configureContent(
  graphic: ContentGraphic,
  wanted: ContentSettings,
  context: Context,
  entries?: Entry[],
): ContentGraphic {
  const { ids, ...list } = listed(graphic, wanted, context, entries);
  const given = withCorrection(graphic, list.settings, ids);
  // An imported graphic brings its matches, which have taken in its playlist's scores already.
  const isImported = graphic.settings.lastScores === null && given.lastScores !== null;
  const stated = newlyStated(graphic.settings.playlist, given.playlist);
  const { lastScores, earlierScores } = isImported ? given : stated.reduce<Matches>(withScoreKnown, given);
  const matches = { lastScores, earlierScores };
  const content = withScores(given.content, matches);
  const isOverruled = (board: Match) =>
    isImported &&
    stated.some((match) => equal(findMatch(board, [match]), findMatch(board, matchesIn(given)) ?? null));
  const isSettled = (board: Match) =>
    isOverruled(board) || (isImported && equal(findMatch(board, matchesIn(given)), board));
  const isNewBoard =
    isScoreboard(content) && !equal(content, graphic.settings.content) && !isSettled(scoresOf(content));
  const settings = overlaid(given, {
    content,
    ...(isNewBoard ? withMatch(matches, scoresOf(content)) : matches),
  });
  return withSettings(graphic, settings, ids, context);
}

function placeByHand(graphic: ContentGraphic, settings: ContentSettings, place: Place): Place {
  const { content, playlist } = graphic.settings;
  if (rotates(graphic) || settings.content !== content) return located(settings, place);
  const isUntouched = place.standing === 'on' && settings.playlist[place.index] === playlist[graphic.index];
  // Removing the chorus that is up must not move the place to the next chorus.
  return isUntouched || settings.playlist === playlist ? place : located(settings, place, new Set(playlist));
}

function indexToRotateFrom(
  graphic: ContentGraphic,
  next: ContentGraphic,
  place: Place,
  now: Instant,
): number {
  const { content, index } = viewContent(graphic, now);
  const { length } = next.settings.playlist;
  const from =
    place.standing === 'on'
      ? place
      : located({ ...next.settings, content }, place, new Set(graphic.settings.playlist));
  if (from.standing === 'on') return from.index;
  const ids = new Set(graphic.entryIds);
  // A list that is replaced whole again and again would otherwise never get past its first entries.
  const isAnother = index !== null && !next.entryIds.some((id) => ids.has(id));
  return isAnother ? index % length : nextIndex(from, length);
}

function placed(
  graphic: ContentGraphic,
  settings: ContentSettings,
  entryIds: string[],
  context: Context,
  wanted?: Place,
): ContentGraphic {
  const { now } = context;
  const shown = viewContent(graphic, now);
  const place = wanted ?? carried(placeOf(graphic, now), graphic.entryIds, entryIds);
  const entrySerial = highestSerial(entryIds === graphic.entryIds ? [] : entryIds, graphic.entrySerial);
  const next = { ...graphic, settings, entryIds, entrySerial };
  const changeTo = (changed: ContentGraphic): ContentGraphic => {
    const arrived = arrive(changed, context);
    const { content } = viewContent(arrived, now);
    const template = templateOf(content, templatesOf(context.show));
    return !wanted && continues(template, shown.content, content)
      ? { ...arrived, corrected: { at: now, cameAt: cameAt(graphic, shown.changedAt) } }
      : arrived;
  };
  if (!rotates(next)) {
    const held = {
      ...next,
      ...(wanted
        ? located(settings, place, new Set(settings.playlist))
        : placeByHand(graphic, settings, place)),
    };
    return equal(shown.content, settings.content) ? { ...held, changedAt: shown.changedAt } : changeTo(held);
  }
  const turning = { ...next, ...on(indexToRotateFrom(graphic, next, place, now)), changedAt: now };
  if (!equal(viewContent(turning, now).content, shown.content)) return changeTo(turning);
  const overdue = next.onAir && now - shown.changedAt >= toMs(settings.dwell);
  return overdue ? turning : { ...turning, changedAt: shown.changedAt };
}

/** The entry that is up stays for as long as the playlist holds it. `wanted` is another place, in the new playlist. */
export const withSettings: typeof placed = (graphic, settings, entryIds, context, wanted) =>
  withStepCarried(graphic, placed(graphic, settings, entryIds, context, wanted), context.now);

export const setContent = (graphic: ContentGraphic, content: Content, context: Context): ContentGraphic =>
  configureContent(graphic, overlaid(graphic.settings, { content, rotate: false }), context);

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
