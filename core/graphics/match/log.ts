/** What a match writes in the as-run log. Rules wait for these entries. */
import type { EventType } from '../../../schemas/event-types';
import type { Match, MatchEvent, Named } from '../../../schemas/graphics/match/state';
import type { Instant } from '../../../schemas/plain/duration';
import type { Context } from '../../context';
import { viewClock } from './clocks';
import { viewEvent } from './event-view';
import { periodName } from './periods';
import { isOver, isWonInSuddenDeath, scoreOf, setsWon, setWinner } from './tally';
import { phaseOf } from './view';

const TYPES: Record<MatchEvent['type'], EventType> = {
  score: 'match.scored',
  count: 'match.counted',
  correction: 'match.corrected',
  card: 'match.carded',
  penalty: 'match.penalised',
  substitution: 'match.substituted',
  kick: 'match.kicked',
};

const scores = (match: Match) => ({ home: scoreOf(match, 'home').value, away: scoreOf(match, 'away').value });

function scoreLine(match: Match, { home, away } = scores(match)): string {
  return `${match.settings.home.name} ${home}–${away} ${match.settings.away.name}`;
}

const nameOf = (named: Named | null | undefined): string =>
  named ? `${named.number} ${named.name}`.trim() : '';

/** `match` holds the event. `after` is the match whose score the entry gives. */
export function logEvent(
  match: Match,
  event: MatchEvent,
  context: Context,
  type = TYPES[event.type],
  after = match,
): void {
  const { id, side, period, label, time, player, off, card, counter, points } = viewEvent(match, event);
  const who = [nameOf(player), off && `for ${nameOf(off)}`].filter(Boolean).join(' ');
  const when = `${periodName(match.settings.rules, period)} ${time}`.trim();
  const words = [label, match.settings[side].name, who, event.type !== 'kick' && when]
    .filter(Boolean)
    .join(', ');
  context.log({
    type,
    graphic: match.id,
    eventId: id,
    side,
    period,
    ...(player && { player }),
    ...(card && { card }),
    ...(counter && { counter }),
    ...(points && { points }),
    ...scores(after),
    text: `${words} (${scoreLine(after)})`,
  });
}

/** `did` is such as "Stopped at". */
export function logClock(match: Match, did: string, context: Context): Match {
  const { valueMs, text } = viewClock(match, context.now);
  const { period } = match.game;
  const when = `${periodName(match.settings.rules, period)} ${text}`.trim();
  context.log({ type: 'match.clock', graphic: match.id, period, valueMs, text: `${did} ${when}` });
  return match;
}

export function logPeriod(type: EventType, match: Match, context: Context, at: Instant = context.now): void {
  const { period } = match.game;
  const text = `${periodName(match.settings.rules, period)} (${scoreLine(match)})`;
  context.log({ type, graphic: match.id, at, period, ...scores(match), text });
}

const hasRunOut = (match: Match): boolean =>
  match.game.clock.status === 'complete' || setWinner(match) !== null || isWonInSuddenDeath(match);

/** The starts and ends that a change has brought about, whichever command made it. */
export function logMilestones(before: Match, after: Match, context: Context): Match {
  const [was, is] = [phaseOf(before, context.now), phaseOf(after, context.now)];
  const moved = after.game.period - before.game.period;
  const isAtEnd = hasRunOut(after) || after.game.interval !== undefined;
  if (was === 'play' && (moved > 0 || after.game.stage !== 'play' || (moved === 0 && isAtEnd)))
    logPeriod('match.period-ended', moved === 0 ? after : before, context);
  const isFresh = moved > 0 || (was !== 'play' && before.game.stage === 'play' && !hasRunOut(before));
  if (is === 'play' && isFresh) logPeriod('match.period-started', after, context);
  if (isOver(after) && !isOver(before)) {
    const inSets = after.settings.rules.setPoints !== null;
    const result = inSets ? { home: setsWon(after, 'home'), away: setsWon(after, 'away') } : scores(after);
    context.log({ type: 'match.finished', graphic: after.id, ...result, text: scoreLine(after, result) });
  }
  return after;
}
