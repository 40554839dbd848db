/** What a text reads of a match, as `{{match.ID.home.score}}`. */
import type { ClockView, MatchView } from '../../../schemas/graphics/match/live';
import type { Match, Side } from '../../../schemas/graphics/match/state';
import { MINUTE, SECOND, toMs, type Instant } from '../../../schemas/plain/duration';
import { earliest } from '../../time/earliest';
import type { NamedReadings } from '../appearance';
import { faceOf, limitOf, periodEndsAt, played, untilShotForsaken, viewClock, viewShotClock } from './clocks';
import { endsOf, everyStanding, standingOf } from './standing';
import { viewMatch } from './view';

const TENTH = 100;
const PENALTIES_SHOWN = 3;

interface Value {
  text(now: Instant): string;
  next?(now: Instant): Instant | null;
  /** It is never wider than the widest of these, whatever happens in the game. */
  room(): string[];
}

export const addedText = ({ added }: Pick<MatchView, 'added'>): string => (added > 0 ? `+${added}` : '');

export const penaltiesShown = (view: MatchView, side: Side) =>
  view[side].penalties
    .filter(({ waiting, shortHanded }) => !waiting && shortHanded)
    .slice(0, PENALTIES_SHOWN);

/** When a countdown's text next changes. Tenths begin below `fine`. */
function nextStep({ status, valueMs }: ClockView, now: Instant, fine = 0): Instant | null {
  const step = valueMs <= fine ? TENTH : SECOND;
  return status === 'running' ? Math.floor(now) + (valueMs % step || step) : null;
}

/** When time alone next changes more than a clock's digits: the period or a penalty ends, or the shot clock goes dark. */
export function nextTurn(match: Match, view: MatchView, now: Instant): Instant | null {
  if (view.clock.status !== 'running') return null;
  const { shotClock, home, away } = view;
  const left = (limitOf(match.settings.rules, view.period) ?? Infinity) - played(match, now);
  const waits = [...home.penalties, ...away.penalties]
    .filter(({ waiting }) => !waiting)
    .map(({ valueMs }) => valueMs);
  if (shotClock?.status === 'paused' && left < Infinity) waits.push(left - shotClock.valueMs + 1);
  else if (shotClock?.text) waits.push(untilShotForsaken(match, now));
  return earliest(periodEndsAt(match), ...waits.map((ms) => Math.floor(now) + Math.max(1, ms)));
}

function ofGame(match: Match): Record<string, Value> {
  const { rules } = match.settings;
  const turn = (now: Instant) => nextTurn(match, viewMatch(match, now), now);
  const tick = (now: Instant) => {
    const clock = viewClock(match, now);
    if (faceOf(rules, match.game.period).way < 0) return nextStep(clock, now, rules.tenths ? MINUTE : 0);
    return clock.status === 'running' ? Math.floor(now) + SECOND - (clock.valueMs % SECOND) : null;
  };
  const words = (which: 'period' | 'standing'): Value => ({
    text: (now) => standingOf(match, viewMatch(match, now))[which],
    next: turn,
    room: () => everyStanding(match.settings, which === 'standing'),
  });
  const isLong = rules.clock === 'up' || (limitOf(rules, 1) ?? Infinity) >= 100 * MINUTE;
  return {
    period: words('period'),
    standing: words('standing'),
    clock: {
      text: (now) => viewClock(match, now).text,
      next: tick,
      room: () => [isLong ? '000:00' : '00:00'],
    },
    added: { text: () => addedText(match.game), room: () => ['+00'] },
    shotClock: {
      text: (now) => viewShotClock(match, now)?.text ?? '',
      next(now) {
        const shot = viewShotClock(match, now);
        return shot?.status === 'paused' || shot?.status === 'complete'
          ? turn(now)
          : shot && nextStep(shot, now, rules.tenths ? 5 * SECOND : 0);
      },
      room: () => [rules.shotClock === null || toMs(rules.shotClock) < 100 * SECOND ? '0.0' : '000'],
    },
  };
}

/** `among` are the teams that this can come to be. */
function ofTeam(match: Match, side: Side, among: Side[]): Record<string, Value> {
  const { scores, counters, penalties } = match.settings.rules;
  const count = (of: (team: MatchView[Side]) => number | undefined, room = '00'): Value => ({
    text: (now) => String(of(viewMatch(match, now)[side]) ?? ''),
    room: () => [room],
  });
  const name = (which: 'name' | 'short'): Value => ({
    text: (now) => viewMatch(match, now)[side][which],
    room: () => among.map((team) => viewMatch(match, 0)[team][which]),
  });
  const penalty = (index: number): Value => ({
    text: (now) => penaltiesShown(viewMatch(match, now), side)[index]?.text ?? '',
    next(now) {
      const view = viewMatch(match, now);
      const clock = penaltiesShown(view, side)[index];
      return earliest(nextTurn(match, view, now), clock ? nextStep(clock, now) : null);
    },
    room: () => ['00:00'],
  });
  const places = penalties.length > 0 ? PENALTIES_SHOWN : 0;
  return {
    ...Object.fromEntries(counters.map(({ id }) => [id, count((team) => team.counters[id])])),
    ...Object.fromEntries(
      Array.from({ length: places }, (_, index) => [`penalty${index + 1}`, penalty(index)]),
    ),
    name: name('name'),
    short: name('short'),
    score: count(({ score }) => score, scores.some(({ points }) => points > 1) ? '000' : '00'),
    sets: count(({ sets }) => sets),
    shootOut: count(({ shootOut }) => shootOut),
  };
}

const known = new WeakMap<Match, Map<string, Value>>();

function valuesOf(match: Match): Map<string, Value> {
  const found = known.get(match);
  if (found) return found;
  const ends = endsOf(match);
  const teams: [string, Side, Side[]][] = [
    ['home', 'home', ['home']],
    ['away', 'away', ['away']],
    ['left', ends[0], ends],
    ['right', ends[1], ends],
  ];
  const values = new Map(Object.entries(ofGame(match)));
  for (const [prefix, side, among] of teams)
    for (const [name, value] of Object.entries(ofTeam(match, side, among)))
      values.set(`${prefix}.${name}`, value);
  known.set(match, values);
  return values;
}

export const matchReadings: NamedReadings<Match> = {
  names: (match) => [...valuesOf(match).keys()],
  of: (name) => ({
    text: (match, now) => valuesOf(match).get(name)?.text(now) ?? '',
    nextChange: (match, now) => valuesOf(match).get(name)?.next?.(now) ?? null,
    widest: (match, widestOf) => widestOf(valuesOf(match).get(name)?.room() ?? ['']),
  }),
};
