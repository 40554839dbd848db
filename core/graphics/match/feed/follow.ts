/**
 * A match's clocks follow a scoreboard's, of which only the face is known, and only at each poll. That a clock has
 * stopped shows only when its next step fails to come. So the match's clock runs a little behind, by itself, and stops
 * when it has caught up: it never shows a time that it would have to take back.
 */
import type { ClockName, Face, Move } from '../../../../schemas/graphics/match/feed';
import type { Match } from '../../../../schemas/graphics/match/state';
import { MINUTE, SECOND, type Instant, type Milliseconds } from '../../../../schemas/plain/duration';
import type { Context } from '../../../context';
import { faceOf, limitOf, played, shotKept, shotLeft } from '../clocks';
import { logClock } from '../log';
import { withGame } from '../new-game';
import { isWonInSuddenDeath } from '../tally';
import { isAtEnd } from './interval';

/** For a stop to reach the pages before their clocks turn over. */
const MARGIN = 200;
/** By which a scoreboard program may be late. */
const JITTER = 200;
/** The longest that a program is taken to wait between two writes of a running clock. */
const SLOWEST = 5 * SECOND;

/** Either clock, as a place that only grows while it runs. */
interface Hand {
  at: Milliseconds;
  /** How long it will wait there before it runs on; null while it stands. */
  waitMs: Milliseconds | null;
  /** Where it is when it begins to show that face. Undefined for a time that it cannot show. */
  placeOf(face: Face & Partial<Move>): Milliseconds | undefined;
  canRun: boolean;
  put(at: Milliseconds, waitMs: Milliseconds | null): Match;
}

function gameHand(match: Match, now: Instant): Hand {
  const { rules } = match.settings;
  const { clock, period } = match.game;
  const { from, way } = faceOf(rules, period);
  const limit = limitOf(rules, period) ?? Infinity;
  const at = played(match, now);
  return {
    at,
    waitMs: clock.status === 'running' ? Math.max(0, clock.since - now) : null,
    canRun: true,
    placeOf({ ms, wasMs = ms, how }) {
      // The match may have been moved on at the whistle, while the scoreboard runs out the half before.
      if (way > 0 && how === 'ran' && clock.status === 'idle' && ms < from && ms >= from - MINUTE)
        return undefined;
      // Some scoreboards begin each half at 0:00. Past `from`, the one that fits the time played is meant.
      const isFromZero = way > 0 && (ms < from || Math.max(ms, wasMs) - at < from / 2);
      const place = isFromZero ? ms : way * (ms - from) || 0;
      return place < 0 ? undefined : Math.min(place, limit);
    },
    put(wanted, waitMs) {
      const elapsedMs = Math.max(0, Math.min(wanted, limit));
      const standing = elapsedMs === 0 && clock.status === 'idle' ? 'idle' : 'paused';
      const status = elapsedMs === limit ? 'complete' : waitMs === null ? standing : 'running';
      if (status !== 'running' && status === clock.status && elapsedMs === clock.elapsedMs) return match;
      const kept = shotKept(match, elapsedMs, now);
      return withGame(match, {
        clock: { status, elapsedMs, since: now + (waitMs ?? 0) },
        ...(rules.shotClock !== null && elapsedMs !== at && { shot: kept }),
      });
    },
  };
}

function shotHand(match: Match, now: Instant): Hand {
  const { clock, shot } = match.game;
  const playedMs = played(match, now);
  return {
    at: -shotLeft(match, now),
    waitMs: shot?.held ? null : Math.max(0, (shot?.playedMs ?? 0) - playedMs),
    canRun: clock.status === 'running',
    placeOf: ({ ms }) => -ms,
    put: (at, waitMs) =>
      withGame(match, {
        shot: { leftMs: Math.max(0, -at), playedMs: playedMs + (waitMs ?? 0), held: waitMs === null },
      }),
  };
}

const handOf = (match: Match, name: ClockName, now: Instant): Hand =>
  (name === 'clock' ? gameHand : shotHand)(match, now);

export const runs = (match: Match, name: ClockName, now: Instant): boolean =>
  handOf(match, name, now).waitMs !== null;

/** What a clock has done since it was last seen, if anything. `gapMs` is the longest time between two polls. */
export function moveOf(
  match: Match,
  name: ClockName,
  last: Face | undefined,
  face: Face,
  gapMs: Milliseconds,
): Move | undefined {
  const lagMs = gapMs + JITTER + MARGIN;
  if (!last) return { ...face, how: 'found', lagMs };
  const way = name === 'clock' ? faceOf(match.settings.rules, match.game.period).way : -1;
  const advance = way * (face.ms - last.ms);
  const isCutShort = face.bare && !last.bare && last.ms > MINUTE + SLOWEST + gapMs;
  // More than a period's length is an interval if it follows the period's end, and else a slip of the keys.
  const { from } = faceOf(match.settings.rules, match.game.period);
  const isStray = name === 'clock' && way < 0 && face.ms > from && last.ms <= from && last.ms > SLOWEST;
  if (advance === 0 || isCutShort || isStray) return undefined;
  const wasMs = last.ms;
  if (advance < 0 || advance > SLOWEST + gapMs) return { ...face, how: 'set', lagMs, wasMs };
  // A program that writes less often than its clock steps has to be waited for longer.
  const slowness = advance > face.stepMs + gapMs ? advance - face.stepMs : 0;
  return { ...face, how: 'ran', lagMs: lagMs + slowness, wasMs };
}

/** When the match's clock will be about to pass this face. Null if it stands. */
export function catchesUpAt(match: Match, name: ClockName, face: Move, now: Instant): Instant | null {
  const hand = handOf(match, name, now);
  const place = hand.placeOf(face);
  if (hand.waitMs === null || place === undefined) return null;
  return now + hand.waitMs + Math.max(0, place + face.stepMs - MARGIN - hand.at);
}

function moved(match: Match, hand: Hand, move: Move): Match {
  const { how, stepMs, lagMs } = move;
  const place = hand.placeOf(move);
  if (place === undefined) return match;
  const [last, runs] = [place + stepMs - 1, hand.waitMs !== null];
  const isNear = hand.at >= place - 2 * lagMs - SECOND && hand.at <= last;
  if (how === 'stopped') {
    // One that stands, or is far from the source's, is as a person has put it since.
    const isFollowing = runs && (isNear || (hand.at > last && hand.at <= last + lagMs + SECOND));
    return isFollowing ? hand.put(Math.min(Math.max(hand.at, place), last), null) : match;
  }
  if (how === 'set' || !hand.canRun) return hand.put(place, null);
  if (how === 'found') return runs && isNear ? match : hand.put(place, null);
  // It needs its lead over the source's next step, which one that a person has started may lack.
  if (runs && isNear && hand.at - (hand.waitMs ?? 0) <= place) return match;
  const target = place - lagMs;
  if (hand.at > last) return hand.put(place, lagMs);
  return hand.at > target ? hand.put(hand.at, hand.at - target) : hand.put(target, 0);
}

/** Gives the same match while its clock is in step. */
export function follow(match: Match, name: ClockName, move: Move, context: Context): Match {
  if (match.game.stage !== 'play' || isWonInSuddenDeath(match)) return match;
  const next = moved(match, handOf(match, name, context.now), move);
  if (next === match || name !== 'clock') return next;
  const [was, is] = [match, next].map(({ game }) => game.clock.status === 'running');
  return logClock(next, was === is ? 'Set to' : is ? 'Started at' : 'Stopped at', context);
}

/** For a clock whose scoreboard's last face is not known. */
export function halt(match: Match, name: ClockName, context: Context): Match {
  const hand = handOf(match, name, context.now);
  if (hand.waitMs === null) return match;
  const next = hand.put(hand.at, null);
  return name === 'clock' ? logClock(next, 'Stopped at', context) : next;
}

/** The clock as it was in `before`, in the period that `match` has gone on to, unless it was at its end or does not fit. */
export function withFaceKept(before: Match, match: Match, now: Instant): Match {
  const { from, way } = faceOf(before.settings.rules, before.game.period);
  const [old, hand] = [gameHand(before, now), gameHand(match, now)];
  const ms = from + way * old.at;
  const own = faceOf(match.settings.rules, match.game.period);
  const place = ms < own.from && way > 0 ? undefined : hand.placeOf({ ms, stepMs: SECOND });
  if (!place || isAtEnd(before, now)) return match;
  const shot = before.game.shot && { ...before.game.shot, leftMs: shotLeft(before, now), playedMs: place };
  return withGame(hand.put(place, old.waitMs), { shot });
}
