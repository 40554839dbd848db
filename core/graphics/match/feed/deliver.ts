/** What a source's reading does to a match. A value is written only when the source changes it. */
import { clockNames, type Board } from '../../../../schemas/graphics/match/feed';
import type { Match } from '../../../../schemas/graphics/match/state';
import type { Show, Source } from '../../../../schemas/state';
import type { Context } from '../../../context';
import { reuse } from '../../../equal';
import { findOfKind, withGraphic } from '../../../show/graphics';
import { writtenSince } from '../../../sources/undo';
import { withWritten } from '../../../sources/values';
import type { UndoContext } from '../../behaviour';
import { logMilestones } from '../log';
import { withGame } from '../new-game';
import { goToPeriod } from '../period-control';
import { lastPeriod } from '../periods';
import { count, score, setScore } from '../record';
import { allowance, countOf, isOver, isWonInSuddenDeath, scoreOf, setWinner } from '../tally';
import { fedFields, type FedField } from './fields';
import { follow, withFaceKept } from './follow';
import { isFed, saidBy } from './said';

function inPeriod(match: Match, period: number, { show, now }: Context): Match {
  if (period === match.game.period || period > lastPeriod(match.settings.rules)) return match;
  const next = goToPeriod(match, period);
  return isFed(match, 'clock', show) ? withFaceKept(match, next, now) : next;
}

/** `isNews` is for a change that was seen to happen, which is an event of the game if one button could have made it. */
function withNumber(match: Match, field: FedField, value: number, isNews: boolean, context: Context): Match {
  const { side, counter } = field;
  if (!side) return inPeriod(match, value, context);
  if (counter) {
    const used = field.isLeft ? Math.max(0, (allowance(match, counter) ?? 0) - value) : value;
    const isOneMore = isNews && used === countOf(match, side, counter).value + 1;
    return count(match, context, { side, counter: counter.id, by: 1, ...(!isOneMore && { value: used }) });
  }
  const by = value - scoreOf(match, side).value;
  const isSetWon = setWinner(match) !== null;
  // A scoreboard is cleared for the next set before its number changes, which must not wipe the set that was won.
  if (isNews && isSetWon && value === 0 && by < 0)
    return isOver(match) ? match : goToPeriod(match, match.game.period + 1);
  const isScored = match.settings.rules.scores.some(({ points }) => points === by);
  return isNews && isScored && !isSetWon && !isWonInSuddenDeath(match) && match.game.stage !== 'shoot-out'
    ? score(match, context, { side, by })
    : setScore(match, context, { [side]: value });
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
  for (const field of fedFields(match.settings.rules)) {
    const { name } = field;
    const clock = clockNames.find((own) => own === name);
    const [value, move] = [numbers[name], clock && moves[clock]];
    if (value !== undefined && value !== said[name])
      write(name, value, withNumber(match, field, value, name in said, context));
    if (!clock || !move || (move.how === 'found' && move.ms === said[name])) continue;
    const next = follow(match, clock, move, context);
    // A stop that finds the clock as a person has put it is no word on that.
    if (move.how === 'stopped' && next === match) said[name] = move.ms;
    else write(name, move.how === 'ran' ? null : move.ms, next);
  }
  return {
    show: withGraphic(context.show, match),
    source: { ...old, values: reuse(old.values, said), written: withWritten(old, written, context.show) },
  };
}

/** An undo leaves what a source has said since its step. The undo itself logs what has changed in the end. */
export function withFedKept(before: Match, reverted: Match, context: UndoContext): Match {
  const quiet = { ...context, log: () => undefined };
  let match = reverted;
  for (const source of context.show.sources.filter(({ settings }) => settings.match === before.id)) {
    const names = writtenSince(source, context.revision);
    for (const field of fedFields(match.settings.rules).filter(({ name }) => names.includes(name))) {
      const value = saidBy(source)[field.name];
      if (field.name === 'clock') match = withGame(match, { clock: before.game.clock });
      else if (field.name === 'shotClock') match = withGame(match, { shot: before.game.shot });
      else if (typeof value === 'number') match = withNumber(match, field, value, false, quiet);
    }
  }
  if (match !== reverted) context.tally.kept++;
  return match;
}
