import type { Rules } from '../../../schemas/graphics/match/rules';
import type { MatchSettings } from '../../../schemas/graphics/match/settings';
import {
  MOST_WITH_CORRECTIONS,
  type Game,
  type Match,
  type MatchEvent,
} from '../../../schemas/graphics/match/state';
import { equal } from '../../equal';
import {
  fieldsDelta,
  isEmpty,
  listDelta,
  revertFields,
  revertList,
  type FieldsDelta,
  type ListDelta,
  type ListShape,
  type Tally,
} from '../../history/delta';
import type { Undo, UndoContext } from '../behaviour';
import { viewClock } from './clocks';
import { withSettings } from './configure';
import { withFedKept } from './feed/deliver';
import { withFedBroughtBack } from './feed/slip';
import { withLeavers, withLeaversIn, withoutStaleIds } from './leavers';
import { logClock, logEvent } from './log';
import { lastPeriod } from './periods';

export interface MatchChanges {
  game?: FieldsDelta;
  events?: ListDelta<MatchEvent>;
  /** The id of the newest event by then. */
  lastEvent?: number;
  /** The game as it was, which comes back whole if the step began another. */
  was?: Game;
}

/** When a whole game comes back or goes, the log has only its newest events. */
const MOST_LINES = 10;

/** The note says whose player it is, so it is part of the naming. */
const NAMING = ['type', 'graphic', 'event', 'player', 'off', 'note'];

const shape: ListShape<MatchEvent> = {
  keyOf: ({ id }) => String(id),
  compare: fieldsDelta,
  most: MOST_WITH_CORRECTIONS,
};

const isInRules = ({ period, stage }: Game, rules: Rules): boolean =>
  period <= lastPeriod(rules) && (stage !== 'shoot-out' || rules.shootOut > 0);

/** The old clock is put back as it was. It holds timestamps, so the time that would have run has run. */
function revertGame(match: Match, delta: FieldsDelta, rules: Rules, { now, tally }: UndoContext): Game {
  const { game } = match;
  const at = (moment: 'before' | 'after'): Game => ({
    ...game,
    ...Object.fromEntries(Object.entries(delta).map(([key, change]) => [key, change[moment]])),
  });
  const left = at('after');
  // A period's clock means nothing in another, so a change of period is taken back whole or not at all.
  if (delta.period || delta.stage) {
    const back = at('before');
    if (isInRules(back, rules) && left.period === game.period && left.stage === game.stage) return back;
    tally.kept++;
    return game;
  }
  const hasOnlyRunOn = equal(viewClock(match, now), viewClock({ ...match, game: left }, now));
  return revertFields(hasOnlyRunOn ? { ...game, clock: left.clock } : game, delta, tally);
}

function revertEvents(
  match: Match,
  delta: MatchChanges['events'],
  settings: MatchSettings,
  tally: Tally,
): MatchEvent[] {
  const present = new Set(match.events);
  const events = revertList(match.events, delta && withLeaversIn(delta, match.events), shape, tally);
  const named = withLeavers({ ...match, events }, settings);
  const next = named.map((event) => (present.has(event) ? event : withoutStaleIds(event, settings)));
  return next.length === present.size && next.every((event, index) => event === match.events[index])
    ? match.events
    : next;
}

/** Without all that the step, and sources and rules since, have put into the game that it began. */
function withoutOwnEvents(match: Match, { events, lastEvent = Infinity }: MatchChanges): Match {
  const added = new Set(events?.added.map(({ id }) => id));
  return { ...match, events: match.events.filter(({ id }) => id <= lastEvent && !added.has(id)) };
}

function logEvents(before: Match, after: Match, context: UndoContext): void {
  const [was, is] = [before, after].map(({ events }) => new Map(events.map((event) => [event.id, event])));
  const gone = before.events.filter(({ id }) => !is?.has(id));
  const changed = after.events.filter((event) => was?.get(event.id) !== event);

  for (const event of gone.slice(-MOST_LINES)) logEvent(before, event, context, 'match.retracted', after);
  for (const event of changed.slice(-MOST_LINES)) logEvent(after, event, context, 'match.corrected');
}

export const matchUndo: Undo<Match, MatchChanges> = {
  changes(before, after) {
    const game = fieldsDelta(before.game, after.game);
    const events = listDelta(before.events, after.events, shape);
    return {
      ...(!isEmpty(game) && { game }),
      ...(events && { events }),
      ...((!isEmpty(game) || events) && { lastEvent: after.lastEvent, was: before.game }),
    };
  },
  revert(match, settings, step, context) {
    const whole = context.game === 'begun' ? step.was : undefined;
    if (context.game === 'past' || (whole && !isInRules(whole, settings.rules))) {
      if (step.game ?? step.events) context.tally.kept++;
      return withSettings({ ...match, events: withLeavers(match, settings) }, settings, context);
    }
    const cleared = whole ? withoutOwnEvents(match, step) : match;
    const back = {
      ...match,
      game: whole ?? (step.game ? revertGame(match, step.game, settings.rules, context) : match.game),
      events: revertEvents(cleared, step.events, settings, context.tally),
    };
    const since = step.lastEvent ?? match.lastEvent;
    const reverted = withFedKept(
      match,
      withFedBroughtBack(back, match.game.period, since, context.show),
      context,
    );
    const { game } = reverted;
    const isClockBack = game.clock !== match.game.clock || game.period !== match.game.period;
    const next = isClockBack
      ? logClock({ ...reverted, settings }, 'Put back to', context)
      : withSettings(reverted, settings, context);
    if (step.events ?? whole) logEvents(match, next, context);
    return next;
  },
  hasOtherRules: ({ settings: was }, { settings: is }) =>
    was.sport !== is.sport || !equal(was.rules, is.rules),
  newGame: {
    isLoggedBy: ({ type }) => type === 'match.reset',
    begunBy(command) {
      if (command.type === 'match.reset') return 'action';
      const isWrite = command.type === 'match.put' || command.type === 'match.update';
      return isWrite && command.game ? 'write' : undefined;
    },
  },
  naming: {
    is: ({ events }, command) =>
      command.type === 'match.amend' &&
      (command.event === undefined || command.event === events.at(-1)?.id) &&
      Object.entries(command).every(([key, value]) => value === undefined || NAMING.includes(key)),
    joined({ events }, before, after) {
      const [was, named] = [before.events.at(-1), after.events.at(-1)];
      if (!named || !events?.added.some((event) => equal(event, was))) return undefined;
      return {
        events: { ...events, added: events.added.map((event) => (event.id === named.id ? named : event)) },
      };
    },
  },
  isWork: ({ game, events }) => !!(game ?? events),
};
