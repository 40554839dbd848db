/** A match's events in the words that air. */
import type { EventView } from '../../../schemas/graphics/match/live';
import type { EventOf, Match, MatchEvent, Named, Side } from '../../../schemas/graphics/match/state';
import { MINUTE } from '../../../schemas/plain/duration';
import { clockAt, faceOf } from './clocks';
import { periodLength } from './periods';
import { other } from './tally';

const CARDS = { yellow: 'yellowCard', 'second-yellow': 'secondYellow', red: 'redCard' } as const;

/** The team whose player an event names. */
export const squadSide = (event: { side: Side; note?: string | null }): Side =>
  event.note === 'own-goal' ? other(event.side) : event.side;

export const isSendingOff = ({ card }: EventView): boolean => card === 'red' || card === 'second-yellow';

function current({ settings }: Match, side: Side, named: Named | null): Named | null {
  // A bare number that was given before the squad was there is that player's.
  const isBare = named?.id === null && named.name === '';
  const player =
    named &&
    settings[side].squad.find(({ id, number }) => (isBare ? number === named.number : id === named.id));
  return player ? { id: player.id, number: player.number, name: player.name } : named;
}

export const isSame = (a: Named | null, b: Named | null): boolean =>
  !!a &&
  !!b &&
  (a.id !== null && b.id !== null
    ? a.id === b.id
    : a.number && b.number
      ? a.number === b.number
      : a.name === b.name);

function cardOf(
  { events }: Match,
  { id, side, card, player, inShootOut }: EventOf<'card'>,
): keyof typeof CARDS {
  const isEarlierYellow = (event: MatchEvent) =>
    event.type === 'card' &&
    event.card === 'yellow' &&
    event.id < id &&
    event.inShootOut === inShootOut &&
    event.side === side &&
    isSame(event.player, player);
  return card === 'yellow' && events.some(isEarlierYellow) ? 'second-yellow' : card;
}

/** A goal at 12:30 is in the 13th minute, and one at 46:10 of the first half at 45+2'. */
function timeOf({ settings: { rules } }: Match, { type, period, playedMs }: MatchEvent): string {
  if (type === 'kick') return '';
  if (rules.clock !== 'up' || !rules.addedTime) return clockAt(rules, period, playedMs).text;
  const { from } = faceOf(rules, period);
  const length = periodLength(rules, period) ?? Infinity;
  const minute = (ms: number) => Math.floor(ms / MINUTE) + 1;
  if (playedMs < length) return `${minute(from + playedMs)}'`;
  return `${Math.ceil((from + length) / MINUTE)}+${minute(playedMs - length)}'`;
}

function detailsOf(match: Match, event: MatchEvent): Partial<EventView> & { label: string } {
  const { words, rules } = match.settings;
  const { scores, counters } = rules;
  const counterLabel = (wanted: string) => counters.find(({ id }) => id === wanted)?.label ?? wanted;
  switch (event.type) {
    case 'score': {
      const { points, note } = event;
      const label = scores.find((button) => button.points === points)?.label ?? `+${points}`;
      return { label: note === 'own-goal' ? words.ownGoal : label, points, note };
    }
    case 'count':
      return { label: counterLabel(event.counter), counter: event.counter };
    case 'correction': {
      const { counter, to } = event;
      return { label: `${counter === null ? 'Score' : counterLabel(counter)} set to ${to}`, counter };
    }
    case 'card': {
      const card = cardOf(match, event);
      return { label: words[CARDS[card]], card };
    }
    case 'penalty':
      return { label: event.label };
    case 'substitution':
      return { label: words.substitution, off: current(match, event.side, event.off) };
    case 'kick':
      return { label: event.scored ? 'Scored' : 'Missed', scored: event.scored };
  }
}

export function viewEvent(match: Match, event: MatchEvent): EventView {
  const { id, type, side, period, at, amendedAt } = event;
  return {
    id,
    type,
    side,
    period,
    time: timeOf(match, event),
    player: current(match, squadSide(event), event.player),
    at,
    ...(amendedAt !== undefined && { amendedAt }),
    ...detailsOf(match, event),
  };
}
