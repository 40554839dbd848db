/** From one period to another, and to the match's end. */
import type { CommandOf } from '../../../schemas/commands/table';
import type { Match } from '../../../schemas/graphics/match/state';
import type { Context } from '../../context';
import { Refusal } from '../../refusal';
import { stopped } from './clock-control';
import { requirePlay, requireRule } from './guards';
import { NEW_GAME, withGame, withInterval, withNewGame } from './new-game';
import { lastPeriod } from './periods';
import { afterPeriod, isOver, other, possessionOf, scoreOf } from './tally';

/** The first serve changes hands with each set, but the deciding set has a new toss. */
function serveIn({ game, settings: { rules }, lastEvent }: Match, period: number) {
  const isAlternating = period === game.period + 1 && period < rules.periods;
  const side = isAlternating && game.firstServe ? other(game.firstServe) : null;
  return { firstServe: side, possession: side && { side, after: lastEvent } };
}

export function goToPeriod(match: Match, period: number): Match {
  const { rules } = match.settings;
  if (period > lastPeriod(rules))
    throw new Refusal(
      'invalid',
      `"value" takes a period from 1 to ${lastPeriod(rules)}, not ${period}`,
      'value',
    );
  if (period === match.game.period) return withGame(match, { stage: 'play' });
  const { clock, shot, added } = NEW_GAME;
  const serve = rules.possession === 'serve' && serveIn(match, period);
  const { interval } = match.game;
  const kept = interval && [interval.after, interval.after + 1].includes(period) ? interval : undefined;
  return withGame(withInterval(match, kept), { period, stage: 'play', clock, shot, added, ...serve });
}

export const finish = (match: Match, context: Context): Match =>
  withGame(stopped(match, context), { stage: 'final', added: 0 });

export function beginShootOut(match: Match, context: Context): Match {
  requireRule(match, match.settings.rules.shootOut > 0, 'shoot-out', 'shootOut');
  return withGame(stopped(match, context), { stage: 'shoot-out', added: 0 });
}

/** A tie over two legs can be level when this match is not. `period` and `shoot-out` go on at any score. */
export function nextPeriod(match: Match, context: Context): Match {
  if (isOver(match)) throw new Refusal('conflict', `"${match.id}" has ended; begin a new game first`);
  requirePlay(match);
  const next = afterPeriod(match);
  if (next === 'period') return goToPeriod(match, match.game.period + 1);
  return next === 'shoot-out' ? beginShootOut(match, context) : finish(match, context);
}

/** Logged even if there is nothing to clear, since the history ends the last game's undo steps by that entry. */
export function reset(match: Match, context: Context): Match {
  context.log({ type: 'match.reset', graphic: match.id });
  return withNewGame(match);
}

export function announceAdded(match: Match, minutes: number): Match {
  requireRule(match, match.settings.rules.addedTime, 'added time', 'addedTime');
  return withGame(match, { added: minutes });
}

export function givePossession(match: Match, wanted: CommandOf<'match.possession'>['side']): Match {
  const { possession: kind } = match.settings.rules;
  requireRule(match, kind !== 'none', 'possession or serve', 'possession');
  const side = wanted === 'none' ? null : (wanted ?? other(possessionOf(match) ?? 'away'));
  const opensSet = kind === 'serve' && scoreOf(match, 'home').value + scoreOf(match, 'away').value === 0;
  return withGame(match, {
    possession: { side, after: match.lastEvent },
    ...(opensSet && { firstServe: side }),
  });
}
