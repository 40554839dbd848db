/** What a source's reading does to a match. A value is written only when the source changes it. */
import { clockNames, type Board, type ClockName, type Move } from '../../../../schemas/graphics/match/feed';
import { MOST_EVENTS, sides, type Match } from '../../../../schemas/graphics/match/state';
import type { Show, Source } from '../../../../schemas/state';
import type { Context } from '../../../context';
import { reuse } from '../../../equal';
import { findOfKind, withGraphic } from '../../../show/graphics';
import { writtenSince } from '../../../sources/undo';
import { withWritten } from '../../../sources/values';
import type { UndoContext } from '../../behaviour';
import { logEvent, logMilestones } from '../log';
import { withGame, withInterval } from '../new-game';
import { goToPeriod, reset } from '../period-control';
import { lastPeriod } from '../periods';
import { count, score, setScore } from '../record';
import { countOf, isOver, isWonInSuddenDeath, other, scoreOf, setWinner } from '../tally';
import { missedBy } from './catch-up';
import { fedFields, type FedField } from './fields';
import { follow, runs, withFaceKept } from './follow';
import { intervalAfter, setsOff, withPlayShown } from './interval';
import { isCleared, isOneScore, opensGame, usedOf, withResultBack } from './result';
import { isFed, saidBy, saidOf, type Said } from './said';
import { clearsSet, FIRST_POINTS, unseenWinner } from './sets';

function inPeriod(match: Match, period: number, keepsTime: boolean, { show, now }: Context): Match {
  if (period === match.game.period || period > lastPeriod(match.settings.rules)) return match;
  const next = goToPeriod(match, period);
  return isFed(match, 'clock', show) && keepsTime ? withFaceKept(match, next, now) : next;
}

/** `isNews` is for a change that was seen to happen, which is an event of the game if one button could have made it. */
function withNumber(match: Match, field: FedField, value: number, isNews: boolean, context: Context): Match {
  const { side, counter } = field;
  // A clock that counts up has no end of its own, so one that stands shows the period that is over.
  const isOld = isNews && match.settings.rules.clock === 'up' && !runs(match, 'clock', context.now);
  if (!side) return inPeriod(match, value, !isOld, context);
  const isEvent = isNews && match.events.length < MOST_EVENTS;
  if (counter) {
    const used = usedOf(match, field, value);
    const isOneMore = isEvent && used === countOf(match, side, counter).value + 1;
    return count(match, context, { side, counter: counter.id, by: 1, ...(!isOneMore && { value: used }) });
  }
  const by = value - scoreOf(match, side).value;
  const canScore =
    setWinner(match) === null && !isWonInSuddenDeath(match) && match.game.stage !== 'shoot-out';
  return isEvent && canScore && isOneScore(match, by)
    ? score(withPlayShown(match), context, { side, by })
    : setScore(match, context, { [side]: value });
}

const asNewGame = (match: Match, board: Said, context: Context): Match =>
  fedFields(match.settings.rules).reduce(
    (next, field) => {
      const value = board[field.name];
      return field.side && typeof value === 'number' ? withNumber(next, field, value, false, context) : next;
    },
    reset(match, context),
  );

/** What becomes of a match that is over when its scoreboard is cleared, plays another game, or is not cleared after all. */
function afterResult(match: Match, was: Said, board: Said, move: Move | undefined, context: Context): Match {
  if (opensGame(match, was, board, move)) return asNewGame(match, was, context);
  const [wasClear, isClear] = [isCleared(match, was), isCleared(match, board)];
  if (wasClear === isClear) return match;
  if (isClear) {
    const back = withResultBack(match, context.now);
    for (const event of match.events.slice(back.events.length))
      logEvent(match, event, context, 'match.retracted', back);
    return back;
  }
  const scores = Object.fromEntries(
    sides.map((side) => [side, was[`${side}.score`] ?? scoreOf(match, side).value]),
  );
  return logMilestones(match, setScore(match, context, scores), context);
}

/** A winning goal that went to the wrong team reaches the right one as a correction, and only a goal ends sudden death. */
function withWinnerMended(match: Match, context: Context): Match {
  const { extraPlayed, periods } = match.settings.rules;
  const isOpen = extraPlayed === 'sudden-death' && match.game.period > periods && match.game.stage === 'play';
  if (!isOpen || isOver(match) || match.events.length + 2 > MOST_EVENTS) return match;
  const extra = match.events.filter(({ period }) => period > periods);
  for (const side of sides) {
    const level = scoreOf(match, other(side)).value;
    const by = scoreOf(match, side).value - level;
    const isMoved =
      extra.some((event) => event.type === 'score' && event.side !== side) &&
      extra.some((event) => event.type === 'correction' && event.counter === null && event.side === side);
    if (isMoved && isOneScore(match, by))
      return score(setScore(match, context, { [side]: level }), context, { side, by });
  }
  return match;
}

/** A period that sets off is the one that the scoreboard gives, wherever a rule or a person had taken the match. */
function readyFor(match: Match, move: Move, board: Said): Match {
  const next = withInterval(match, intervalAfter(match, move, board));
  const period = board.period ?? Infinity;
  const isAhead = period < match.game.period && setsOff(match, move, board);
  return isAhead ? goToPeriod(next, period) : next;
}

/** A scoreboard that gives its game clock and no shot clock leaves that dark, unless a person runs it. */
function withShotClockKnown(match: Match, said: Said): Match {
  if (match.settings.rules.shotClock === null) return match;
  const { shotIsRun } = match.game;
  if ('shotClock' in said) return shotIsRun === false ? withGame(match, { shotIsRun: true }) : match;
  return 'clock' in said && shotIsRun === undefined ? withGame(match, { shotIsRun: false }) : match;
}

export function deliverBoard(
  old: Source,
  { numbers, moves = {} }: Board,
  context: Context,
): { show: Show; source: Source } {
  let match = findOfKind(context.show, old.settings.match ?? '', 'match');
  const said = { ...saidBy(old) };
  const written: string[] = [];
  const write = (name: string, value: number | null, next: Match) => {
    if (next === match && said[name] === value) return;
    said[name] = value;
    written.push(name);
    match = logMilestones(match, next, context);
  };
  const isNewSet = clearsSet(match, said, numbers);
  const was = saidOf(match, context.show);
  const board: Said = { ...was, ...numbers };
  if (moves.clock) board.clock = moves.clock.how === 'ran' ? null : moves.clock.ms;
  const fields = fedFields(match.settings.rules);

  const winner = isNewSet && !isOver(match) && unseenWinner(match, was, board);
  if (winner) {
    const won = setScore(match, context, { [winner]: scoreOf(match, winner).value + 1 });
    match = logMilestones(match, won, context);
  }
  if (isOver(match)) match = afterResult(match, was, board, moves.clock, context);
  const result = isOver(match) && match;
  for (const [field, value] of result ? [] : missedBy(match, was, board, moves.clock))
    match = logMilestones(match, withNumber(match, field, value, false, context), context);

  /** A match that is over stays in its period, and no counter of it falls. */
  function amends(over: Match, field: FedField, value: number): boolean {
    const { side, counter } = field;
    if (!side || isCleared(over, board)) return false;
    return !counter || usedOf(over, field, value) > countOf(over, side, counter).value;
  }

  function takeNumber(field: FedField, value: number): void {
    const { name, side, counter } = field;
    // A new set's first points may be the same number as the last set's.
    const isAfresh = isNewSet && !!side && !counter && value <= FIRST_POINTS;
    if (value === said[name] && !isAfresh) return;
    if (result && !amends(result, field, value)) said[name] = value;
    // The time that comes with a new period is set next, so the old one is not carried into it.
    else if (!side && moves.clock?.how === 'set') write(name, value, inPeriod(match, value, false, context));
    else write(name, value, withNumber(match, field, value, name in said, context));
  }

  function takeMove(clock: ClockName, given: Move): void {
    if (given.how === 'found' && given.ms === said[clock]) return;
    const move = { wasMs: said[clock] ?? undefined, ...given };
    const value = move.how === 'ran' ? null : move.ms;
    if (clock === 'clock' && isOver(match)) {
      said[clock] = value;
      return;
    }
    const ready = clock === 'clock' ? readyFor(match, move, { ...board, clock: said.clock ?? null }) : match;
    const next = follow(ready, clock, move, context);
    write(clock, runs(next, clock, context.now) ? null : value, next);
  }

  for (const field of fields) {
    const clock = clockNames.find((own) => own === field.name);
    const [value, move] = [numbers[field.name], clock && moves[clock]];
    if (value !== undefined) takeNumber(field, value);
    if (clock && move) takeMove(clock, move);
    if (field.name === 'period' && isNewSet && setWinner(match) !== null && !isOver(match))
      match = logMilestones(match, goToPeriod(match, match.game.period + 1), context);
  }
  if (sides.some((side) => written.includes(`${side}.score`)))
    match = logMilestones(match, withWinnerMended(match, context), context);
  return {
    show: withGraphic(context.show, withShotClockKnown(match, { ...board, ...said })),
    source: { ...old, values: reuse(old.values, said), written: withWritten(old, written, context.show) },
  };
}

/** What a source would say of the match as it stands. */
function shownIn(match: Match, field: FedField): number {
  const { side, counter } = field;
  if (!side) return match.game.period;
  return counter ? usedOf(match, field, countOf(match, side, counter).value) : scoreOf(match, side).value;
}

/** An undo leaves what a source has said since its step. The undo itself logs what has changed in the end. */
export function withFedKept(before: Match, reverted: Match, context: UndoContext): Match {
  const quiet = { ...context, log: () => undefined };
  let match = reverted;
  const isKept = isOver(before) && isCleared(before, saidOf(before, context.show));
  for (const source of context.show.sources.filter(({ settings }) => settings.match === before.id)) {
    const names = writtenSince(source, context.revision);
    for (const field of fedFields(match.settings.rules).filter(({ name }) => names.includes(name))) {
      const value = saidBy(source)[field.name];
      if (field.name === 'clock')
        match = withGame(withInterval(match, before.game.interval), { clock: before.game.clock });
      else if (field.name === 'shotClock') match = withGame(match, { shot: before.game.shot });
      else if (typeof value === 'number')
        match = withNumber(match, field, isKept ? shownIn(before, field) : value, false, quiet);
    }
  }
  if (match !== reverted) context.tally.kept++;
  return match;
}
