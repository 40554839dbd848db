/** Adding to a match's events. */
import type { CommandOf, CommandType } from '../../../schemas/commands/table';
import { oneOf } from '../../../schemas/fields';
import {
  MOST_EVENTS,
  MOST_WITH_CORRECTIONS,
  sides,
  type Happening,
  type Match,
  type Named,
  type Side,
} from '../../../schemas/graphics/match/state';
import { toMs } from '../../../schemas/plain/duration';
import type { Context } from '../../context';
import { equal } from '../../equal';
import { Refusal, requireRoom } from '../../refusal';
import { retract } from './amend';
import { pause, withShotClockAfter } from './clock-control';
import { playedInGame } from './clocks';
import { squadSide } from './event-view';
import { requireNoSuddenWinner, requireRule } from './guards';
import { logEvent } from './log';
import { goToPeriod } from './period-control';
import { findPlayer } from './players';
import { amountOf, countOf, isOver, isWonInSuddenDeath, scoreOf, setWinner, type Total } from './tally';

type Given<Type extends CommandType> = Omit<CommandOf<Type>, 'type' | 'graphic'>;

function record(match: Match, side: Side, what: Happening, player: Named | null, context: Context): Match {
  const most = what.type === 'correction' ? MOST_WITH_CORRECTIONS : MOST_EVENTS;
  requireRoom('match', match.events.length + 1, most, 'events');
  const { now } = context;
  const id = match.lastEvent + 1;
  const event = {
    ...what,
    id,
    side,
    period: match.game.period,
    playedMs: playedInGame(match, now),
    player,
    at: now,
  };
  const next = { ...match, events: [...match.events, event], lastEvent: id };
  logEvent(next, event, context);
  return next;
}

/** One correction takes the place of the one before it, so a source that sets a score all game does not fill the list. */
function setOutright(match: Match, side: Side, counter: string | null, to: number, context: Context): Match {
  const isOfTotal = (event: Match['events'][number]) =>
    event.side === side &&
    (event.type === 'score' ? counter === null : 'counter' in event && event.counter === counter);
  const last = match.events.filter(isOfTotal).at(-1);
  const isRepeat = last?.type === 'correction' && last.period === match.game.period;
  const isOvertaken = isRepeat && last.to < to;
  const isOnlyRise =
    isOvertaken && !match.events.some((event) => isOfTotal(event) && event.type !== 'correction');
  const isReplacing = isOnlyRise || (isRepeat && match.events.length >= MOST_EVENTS);
  const events = isReplacing ? match.events.filter((event) => event !== last) : match.events;
  return record({ ...match, events }, side, { type: 'correction', counter, to }, null, context);
}

/** Taking off just what the newest event gave removes that event, so that its scorer goes with it. */
function takeOff(
  match: Match,
  side: Side,
  counter: string | null,
  total: Total,
  amount: number,
  context: Context,
): Match {
  if (total.value === 0) return match;
  const newest = total.standing.at(-1);
  const isSetSince = match.events.some(
    (event) =>
      event.type === 'correction' &&
      event.side === side &&
      event.counter === counter &&
      event.id > (newest?.id ?? 0),
  );
  return newest && amountOf(newest) === amount && !isSetSince
    ? retract(match, newest.id, context)
    : setOutright(match, side, counter, Math.max(0, total.value - amount), context);
}

/** The first point after a set has been won opens the next. */
function readyToScore(match: Match): Match {
  if (match.game.stage === 'shoot-out')
    throw new Refusal(
      'conflict',
      `"${match.id}" is in its shoot-out, where each kick is recorded as scored or missed`,
    );
  requireNoSuddenWinner(match);
  if (setWinner(match) === null) return match;
  if (isOver(match))
    throw new Refusal(
      'conflict',
      `"${match.id}" has been won; take back the last point, or begin a new game`,
    );
  return goToPeriod(match, match.game.period + 1);
}

export function score(
  match: Match,
  context: Context,
  { side, by, player, note }: Given<'match.score'>,
): Match {
  if (by === 0) return match;
  if (by < 0) return takeOff(match, side, null, scoreOf(match, side), -by, context);
  const scorer = findPlayer(match, squadSide({ side, note }), player);
  const what = { type: 'score', points: by, note: note ?? null } as const;
  const scored = withShotClockAfter(record(readyToScore(match), side, what, scorer, context), by, context);
  return isWonInSuddenDeath(scored) ? pause(scored, context) : scored;
}

export function setScore(match: Match, context: Context, given: Given<'match.set-score'>): Match {
  if (given.home === undefined && given.away === undefined)
    throw new Refusal('invalid', '"set-score" takes "home", "away" or both', 'home');
  return sides.reduce((next, side) => {
    const to = given[side];
    return to === undefined || to === scoreOf(next, side).value
      ? next
      : setOutright(next, side, null, to, context);
  }, match);
}

function pick<Entry extends { id: string }>(
  entries: Entry[],
  wanted: string | undefined,
  field: string,
): Entry {
  const found = entries.find(({ id }) => id === (wanted ?? id));
  if (found) return found;
  throw new Refusal(
    'invalid',
    `"${field}" takes ${oneOf(entries.map(({ id }) => id))}, not "${wanted}"`,
    field,
  );
}

export function count(
  match: Match,
  context: Context,
  { side, by, value, player, ...given }: Given<'match.count'>,
): Match {
  const { counters } = match.settings.rules;
  requireRule(match, counters.length > 0, 'counters', 'counters');
  const counter = pick(counters, given.counter, 'counter');
  const total = countOf(match, side, counter);
  if (value !== undefined)
    return value === total.value ? match : setOutright(match, side, counter.id, value, context);
  if (by === 0) return match;
  if (by < 0) return takeOff(match, side, counter.id, total, -by, context);
  return record(
    match,
    side,
    { type: 'count', counter: counter.id, by },
    findPlayer(match, side, player),
    context,
  );
}

export function showCard(match: Match, context: Context, { side, card, player }: Given<'match.card'>): Match {
  requireRule(match, match.settings.rules.cards, 'cards', 'cards');
  const when = match.game.stage === 'shoot-out' && { inShootOut: true };
  return record(match, side, { type: 'card', card, ...when }, findPlayer(match, side, player), context);
}

export function penalise(
  match: Match,
  context: Context,
  { side, penalty, player }: Given<'match.penalty'>,
): Match {
  const { penalties } = match.settings.rules;
  requireRule(match, penalties.length > 0, 'timed penalties', 'penalties');
  const { label, length, minors, shortHanded } = pick(penalties, penalty, 'penalty');
  const what = { type: 'penalty', label, lengthMs: toMs(length), minors, shortHanded } as const;
  return record(match, side, what, findPlayer(match, side, player), context);
}

export function substitute(match: Match, context: Context, given: Given<'match.substitute'>): Match {
  requireRule(match, match.settings.rules.substitutions, 'substitutions', 'substitutions');
  const { side } = given;
  const [off, on] = [findPlayer(match, side, given.off, 'off'), findPlayer(match, side, given.on, 'on')];
  if (on && equal(on, off)) throw new Refusal('invalid', '"on" and "off" name the same player', 'on');
  return record(match, side, { type: 'substitution', off }, on, context);
}

export function kick(match: Match, context: Context, { side, scored, player }: Given<'match.kick'>): Match {
  requireRule(match, match.settings.rules.shootOut > 0, 'shoot-out', 'shootOut');
  if (isOver(match))
    throw new Refusal('conflict', `"${match.id}" has been decided, so it takes no more attempts`);
  if (match.game.stage !== 'shoot-out')
    throw new Refusal('conflict', `"${match.id}" is still in play; begin the shoot-out first`);
  return record(match, side, { type: 'kick', scored }, findPlayer(match, side, player), context);
}
