/** The game clock and the shot clock at an instant. Both stop at their ends by time alone, as a timer does. */
import type { ClockView } from '../../../schemas/graphics/match/live';
import type { Rules } from '../../../schemas/graphics/match/rules';
import type { Game, Match } from '../../../schemas/graphics/match/state';
import { MINUTE, SECOND, toMs, type Instant, type Milliseconds } from '../../../schemas/plain/duration';
import { displayTime } from '../../time/format';
import { elapsed } from '../timer/view';
import { periodLength, timeBefore } from './periods';

const TENTH = 100;
const SHOT_TENTHS_UNDER = 5 * SECOND;
/** A shot clock at zero through this much play is one that nobody runs. */
const SHOT_FORSAKEN = 10 * SECOND;

/** How much of a period can be played; null if the clock runs until it is stopped. */
export const limitOf = (rules: Rules, period: number): Milliseconds | null =>
  rules.clock === 'up' && rules.addedTime ? null : periodLength(rules, period);

export const played = ({ game, settings }: Match, now: Instant): Milliseconds =>
  Math.min(elapsed(game.clock, Math.floor(now)), limitOf(settings.rules, game.period) ?? Infinity);

/** The same, but that the countdown of an interval is no time played. */
export function playedInGame(match: Match, now: Instant): Milliseconds {
  const { period, interval } = match.game;
  if (!interval) return played(match, now);
  return interval.after < period ? 0 : (limitOf(match.settings.rules, period) ?? 0);
}

/** When the clock will reach the period's end, if it is on its way there. */
export function periodEndsAt({ game: { clock, period }, settings }: Match): Instant | null {
  const limit = limitOf(settings.rules, period);
  return limit === null || clock.status !== 'running'
    ? null
    : clock.since + Math.max(0, limit - clock.elapsedMs);
}

/** What the clock shows as a period begins, and which way it goes from there. */
export function faceOf(rules: Rules, period: number): { from: Milliseconds; way: 1 | -1 } {
  const length = periodLength(rules, period);
  if (rules.clock === 'down' && length !== null) return { from: length, way: -1 };
  return { from: rules.carriesOn ? timeBefore(rules, period) : 0, way: 1 };
}

/** A countdown rounds up, so that it shows zero only at zero. */
function countdown(ms: Milliseconds, tenthsUnder: Milliseconds, whole: string): string {
  const tenths = Math.ceil(ms / TENTH);
  return tenths * TENTH < tenthsUnder ? (tenths / 10).toFixed(1) : whole;
}

export const minutesLeft = (ms: Milliseconds): string => displayTime(ms, 'm:ss', 'up');

export function clockAt(rules: Rules, period: number, playedMs: Milliseconds): Omit<ClockView, 'status'> {
  if (rules.clock === 'none') return { valueMs: 0, text: '' };
  const { from, way } = faceOf(rules, period);
  const valueMs = Math.max(0, from + way * playedMs);
  if (way > 0) return { valueMs, text: displayTime(valueMs, 'mm:ss', 'down') };
  return { valueMs, text: countdown(valueMs, rules.tenths ? MINUTE : 0, minutesLeft(valueMs)) };
}

export function viewClock(match: Match, now: Instant): ClockView {
  const { rules } = match.settings;
  const { clock, period } = match.game;
  const hasEnded = (periodEndsAt(match) ?? Infinity) <= now;
  const status = rules.clock === 'none' ? 'off' : hasEnded ? 'complete' : clock.status;
  return { status, ...clockAt(rules, period, played(match, now)) };
}

/** Below zero once play has gone on past its end. */
function shotBalance(match: Match, now: Instant): Milliseconds {
  const { shotClock } = match.settings.rules;
  const { leftMs = shotClock === null ? 0 : toMs(shotClock), playedMs = 0, held } = match.game.shot ?? {};
  return held ? leftMs : leftMs - Math.max(0, played(match, now) - playedMs);
}

export const shotLeft = (match: Match, now: Instant): Milliseconds => Math.max(0, shotBalance(match, now));

/** How much more play it takes for a shot clock that is left to itself to go dark. */
export const untilShotForsaken = (match: Match, now: Instant): Milliseconds =>
  shotBalance(match, now) + SHOT_FORSAKEN;

/** The shot clock as it is, for a game clock that is put to `playedMs`. */
export function shotKept(match: Match, playedMs: Milliseconds, now: Instant): Game['shot'] {
  const balance = shotBalance(match, now);
  return {
    leftMs: Math.max(0, balance),
    playedMs: Math.max(0, playedMs + Math.min(0, balance)),
    held: match.game.shot?.held ?? false,
  };
}

/** Null in a sport without one. It is dark while the period has less left than it has, and while nobody runs it. */
export function viewShotClock(match: Match, now: Instant): ClockView | null {
  const { rules } = match.settings;
  if (rules.shotClock === null) return null;
  const { period, stage, shot, interval, shotIsRun = true } = match.game;
  const valueMs = shotLeft(match, now);
  const { status } = viewClock(match, now);
  const periodLeft = (limitOf(rules, period) ?? Infinity) - played(match, now);
  const isRun = shotIsRun && !interval && untilShotForsaken(match, now) > 0;
  if (!isRun || stage !== 'play' || status === 'off' || periodLeft < valueMs)
    return { status: 'off', valueMs, text: '' };
  const text = countdown(valueMs, rules.tenths ? SHOT_TENTHS_UNDER : 0, String(Math.ceil(valueMs / SECOND)));
  return { status: valueMs === 0 ? 'complete' : shot?.held ? 'paused' : status, valueMs, text };
}
