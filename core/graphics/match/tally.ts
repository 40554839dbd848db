/** Scores, sets, counters and the shoot-out, worked out from a match's events. */
import type { Counter, Rules } from '../../../schemas/graphics/match/rules';
import type { EventOf, Match, MatchEvent, Side } from '../../../schemas/graphics/match/state';
import { MINUTE, type Instant } from '../../../schemas/plain/duration';
import { playedInGame } from './clocks';
import { lastPeriod, periodLength } from './periods';

export const other = (side: Side): Side => (side === 'home' ? 'away' : 'home');

const leader = (home: number, away: number): Side | null =>
  home === away ? null : home > away ? 'home' : 'away';

export interface Total {
  value: number;
  /** The events that still count towards it. A correction downwards strikes off the newest. */
  standing: EventOf<'score' | 'count'>[];
}

export const amountOf = (event: EventOf<'score' | 'count'>): number =>
  event.type === 'score' ? event.points : event.by;

/** `counter` is null for the score. */
function total(
  events: MatchEvent[],
  side: Side,
  counter: string | null,
  counts: (period: number) => boolean,
): Total {
  const standing: Total['standing'] = [];
  let value = 0;
  for (const event of events) {
    if (event.side !== side || !counts(event.period)) continue;
    if (event.type === 'correction' && event.counter === counter) {
      // An earlier correction may have left the total above what its events give, or below.
      let rest = Math.max(
        value,
        standing.reduce((sum, each) => sum + amountOf(each), 0),
      );
      for (let last; (last = standing.at(-1)) && rest - amountOf(last) >= event.to; standing.pop())
        rest -= amountOf(last);
      value = event.to;
    } else if (
      event.type === 'score' ? counter === null : event.type === 'count' && event.counter === counter
    ) {
      standing.push(event as Total['standing'][number]);
      value += amountOf(event as Total['standing'][number]);
    }
  }
  return { value, standing };
}

/** The score on the board: that of the whole game, or of one set. */
export const scoreOf = ({ events, settings, game }: Match, side: Side, set = game.period): Total =>
  total(events, side, null, (period) => settings.rules.setPoints === null || period === set);

export function scoresByPeriod(match: Match, side: Side): number[] {
  const periods = Array.from({ length: match.game.period }, (_, index) => index + 1);
  if (match.settings.rules.setPoints !== null) return periods.map((set) => scoreOf(match, side, set).value);
  const totals = periods.map(
    (last) => total(match.events, side, null, (period) => period <= last || last === periods.length).value,
  );
  // A later correction downwards comes off the periods before it, so that they add up to the score.
  const upTo = (count: number) => (count === 0 ? 0 : Math.min(...totals.slice(count - 1)));
  return periods.map((period) => upTo(period) - upTo(period - 1));
}

/** Who has the points and the lead that win a set, or would have with one more point for `next`. */
export function setWinner(match: Match, set = match.game.period, next?: Side): Side | null {
  const { setPoints, lastSetPoints, setLead, periods } = match.settings.rules;
  if (setPoints === null) return null;
  const pointsOf = (side: Side) => scoreOf(match, side, set).value + Number(side === next);
  const [home, away] = [pointsOf('home'), pointsOf('away')];
  const needed = set >= periods ? (lastSetPoints ?? setPoints) : setPoints;
  return Math.max(home, away) >= needed && Math.abs(home - away) >= setLead ? leader(home, away) : null;
}

/** A set that was left before its end goes to the team that led it. */
export function setsWon(match: Match, side: Side): number {
  if (match.settings.rules.setPoints === null) return 0;
  let won = setWinner(match) === side ? 1 : 0;
  for (let set = 1; set < match.game.period; set++)
    if (scoreOf(match, side, set).value > scoreOf(match, other(side), set).value) won++;
  return won;
}

/** The periods between two resets of a counter have the same number here, from 0. */
function spanOf(rules: Rules, counter: Counter, period: number): number {
  if (period > rules.periods && counter.resetsInExtra) return period;
  const within = Math.min(period, rules.periods);
  if (counter.resets === 'half') return within > Math.ceil(rules.periods / 2) ? 1 : 0;
  return counter.resets === 'period' ? within - 1 : 0;
}

export function countOf({ events, game, settings: { rules } }: Match, side: Side, counter: Counter): Total {
  const span = spanOf(rules, counter, game.period);
  return total(events, side, counter.id, (period) => spanOf(rules, counter, period) === span);
}

/** Undefined for a counter that has none. */
export function allowance(
  { game: { period }, settings: { rules } }: Match,
  counter: Counter,
): number | undefined {
  const inExtra = period > rules.periods ? counter.allowedInExtra : null;
  return inExtra ?? counter.allowed[spanOf(rules, counter, period)] ?? counter.allowed.at(-1);
}

const LATE = 2 * MINUTE;

/** What a team has left of a counter's allowance; undefined if it has none. */
export function leftOf(match: Match, side: Side, counter: Counter, now: Instant): number | undefined {
  const { rules } = match.settings;
  const { period } = match.game;
  const allowed = allowance(match, counter);
  if (allowed === undefined) return undefined;
  const { value, standing } = countOf(match, side, counter);
  const lateFrom = (periodLength(rules, period) ?? Infinity) - LATE;
  if (counter.allowedLate === null || period !== rules.periods || playedInGame(match, now) < lateFrom)
    return Math.max(0, allowed - value);
  const late = standing.filter((event) => event.period === period && event.playedMs >= lateFrom);
  const usedLate = late.reduce((sum, event) => sum + amountOf(event), 0);
  return Math.max(0, Math.min(allowed - value, counter.allowedLate - usedLate));
}

export const kicksOf = ({ events }: Match, side: Side): boolean[] =>
  events.flatMap((event) => (event.type === 'kick' && event.side === side ? event.scored : []));

export const scoredIn = (kicks: boolean[]): number => kicks.filter(Boolean).length;

/** The team that the other cannot catch with the attempts that it has left. */
function shootOutWinner(match: Match): Side | null {
  const [home, away] = [kicksOf(match, 'home'), kicksOf(match, 'away')];
  const rounds = Math.max(match.settings.rules.shootOut, home.length, away.length);
  const best = (kicks: boolean[]) => scoredIn(kicks) + rounds - kicks.length;
  return scoredIn(home) > best(away) ? 'home' : scoredIn(away) > best(home) ? 'away' : null;
}

/** It takes a lead, and a score by that team in an extra period, since a tie over two legs can go there with one ahead. */
export function isWonInSuddenDeath(match: Match): boolean {
  const { extraPlayed, periods } = match.settings.rules;
  if (extraPlayed !== 'sudden-death' || match.game.period <= periods) return false;
  const side = leader(scoreOf(match, 'home').value, scoreOf(match, 'away').value);
  return side !== null && scoreOf(match, side).standing.some(({ period }) => period > periods);
}

/** Whether the match is over: ended by someone, or decided by its sets, in sudden death or by its shoot-out. */
export function isOver(match: Match): boolean {
  const { stage, period } = match.game;
  if (stage !== 'play') return stage === 'final' || shootOutWinner(match) !== null;
  const { rules } = match.settings;
  if (setWinner(match) === null) return isWonInSuddenDeath(match);
  return (
    period >= rules.periods || Math.max(setsWon(match, 'home'), setsWon(match, 'away')) > rules.periods / 2
  );
}

/** What comes after this period at the present score. */
export function afterPeriod(match: Match): 'period' | 'shoot-out' | 'final' {
  const { rules } = match.settings;
  const { period } = match.game;
  const isLevel = scoreOf(match, 'home').value === scoreOf(match, 'away').value;
  const goesOn = period < rules.periods || (period > rules.periods && rules.extraPlayed === 'in-full');
  if (period < lastPeriod(rules) && (goesOn || isLevel)) return 'period';
  return isLevel && rules.shootOut > 0 ? 'shoot-out' : 'final';
}

export function winnerOf(match: Match): Side | null {
  if (!isOver(match)) return null;
  const by = (count: (side: Side) => number) => leader(count('home'), count('away'));
  return (
    by((side) => scoredIn(kicksOf(match, side))) ??
    by((side) =>
      match.settings.rules.setPoints === null ? scoreOf(match, side).value : setsWon(match, side),
    )
  );
}

/** The winner of a rally serves next. */
export function possessionOf(match: Match): Side | null {
  const { possession, period } = match.game;
  const kind = match.settings.rules.possession;
  if (kind === 'none') return null;
  const isRally = (event: MatchEvent) =>
    event.type === 'score' && event.period === period && event.id > (possession?.after ?? 0);
  return (
    (kind === 'serve' ? match.events.filter(isRally).at(-1)?.side : undefined) ?? possession?.side ?? null
  );
}
