/**
 * Penalty clocks are worked out from the events and the time played. So they stop, carry over and are corrected with the
 * game clock, and a goal that is taken back gives back the penalty that it ended.
 */
import {
  sides,
  type EventOf,
  type Match,
  type MatchEvent,
  type Side,
} from '../../../schemas/graphics/match/state';
import type { Instant, Milliseconds } from '../../../schemas/plain/duration';
import { playedInGame } from './clocks';
import { isSame } from './event-view';
import { timeBefore } from './periods';
import { other, scoreOf } from './tally';

/** A team is never more than two players short, so a third penalty waits for one of those to end. */
const MOST_RUNNING = 2;

export interface Serving {
  event: EventOf<'penalty'>;
  leftMs: Milliseconds;
}

/** A player serves one penalty after another. */
const underWay = (box: Serving[]): Serving[] =>
  box.filter(({ event }, index) =>
    box
      .slice(0, index)
      .every((earlier) => earlier.event.side !== event.side || !isSame(earlier.event.player, event.player)),
  );

/** The penalties that keep a team short at this moment. */
export const shortening = (box: Serving[], side: Side): Serving[] =>
  underWay(box)
    .filter(({ event }) => event.side === side && event.shortHanded)
    .slice(0, MOST_RUNNING);

export const runningIn = (box: Serving[]): Serving[] => [
  ...sides.flatMap((side) => shortening(box, side)),
  ...underWay(box).filter(({ event }) => !event.shortHanded),
];

/** Of those that one stoppage brings, majors are served first and misconducts last. */
const turnOf = (event: MatchEvent): number =>
  event.type !== 'penalty' ? 0 : !event.shortHanded ? 3 : event.minors > 0 ? 2 : 1;

const areCoincidental = ({ event: a }: Serving, { event: b }: Serving): boolean =>
  a.period === b.period && a.playedMs === b.playedMs && a.lengthMs === b.lengthMs;

const shortened = (box: Serving[], which: Serving[], by: Milliseconds): Serving[] =>
  box
    .map((serving) => (which.includes(serving) ? { ...serving, leftMs: serving.leftMs - by } : serving))
    .filter(({ leftMs }) => leftMs > 0);

function served(box: Serving[], time: Milliseconds): Serving[] {
  if (time <= 0 || box.length === 0) return box;
  const running = runningIn(box);
  const step = Math.min(time, ...running.map(({ leftMs }) => leftMs));
  return served(shortened(box, running, step), time - step);
}

/** A goal against a team that has fewer players ends its minor with least left, but not one that both teams took together. */
function afterGoal(box: Serving[], scorer: Side): Serving[] {
  const short = shortening(box, other(scorer));
  const own = shortening(box, scorer);
  if (short.length <= own.length) return box;
  const leftOfMinor = ({ event, leftMs }: Serving) => {
    const minor = Math.ceil(event.lengthMs / event.minors);
    return leftMs % minor || minor;
  };
  const paired = short.find((serving) => own.some((theirs) => areCoincidental(serving, theirs)));
  const [first] = short
    .filter((serving) => serving.event.minors > 0 && serving !== paired)
    .sort((a, b) => leftOfMinor(a) - leftOfMinor(b));
  return first ? shortened(box, [first], leftOfMinor(first)) : box;
}

/** The penalties that have time left, oldest first. */
export function penaltyBox(match: Match, now: Instant): Serving[] {
  const given = match.events.filter((event) => event.type === 'penalty');
  if (given.length === 0 || match.game.stage !== 'play') return [];
  const { rules } = match.settings;
  const present = timeBefore(rules, match.game.period) + playedInGame(match, now);
  const goals = sides
    .flatMap((side) => scoreOf(match, side).standing)
    .filter((event) => event.type === 'score' && event.note !== 'penalty');
  const timed = [...given, ...goals]
    .map((event) => ({ event, time: Math.min(present, timeBefore(rules, event.period) + event.playedMs) }))
    .sort((a, b) => a.time - b.time || turnOf(a.event) - turnOf(b.event) || a.event.id - b.event.id);
  let box: Serving[] = [];
  let reached = 0;
  for (const { event, time } of timed) {
    box = served(box, time - reached);
    box = event.type === 'penalty' ? [...box, { event, leftMs: event.lengthMs }] : afterGoal(box, event.side);
    reached = time;
  }
  return served(box, present - reached);
}
