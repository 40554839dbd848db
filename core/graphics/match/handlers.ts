import type { Match } from '../../../schemas/graphics/match/state';
import type { Context } from '../../context';
import type { Behaviour } from '../behaviour';
import { amend, retract } from './amend';
import { add, pause, set, setShotClock, start } from './clock-control';
import { withSlipMended } from './feed/slip';
import { logMilestones } from './log';
import { withGame } from './new-game';
import * as periods from './period-control';
import * as record from './record';
import { isOver } from './tally';

type Handlers = Behaviour<'match'>['handlers'];
type Handler = (match: Match, context: Context, command: never) => Match;

/** A period also ends by being left, and a rule that waits for its end must not leave the next one too. */
const hasMovedOn = (match: Match, { by }: Context): boolean =>
  by?.cause?.type === 'match.period-ended' &&
  by.cause.graphic === match.id &&
  (by.cause.period !== match.game.period || match.game.stage !== 'play' || isOver(match));

const own: Handlers = {
  'match.start': start,
  'match.pause': pause,
  'match.add': (match, context, { by }) => add(match, by, context),
  'match.set': (match, context, { value }) => set(match, value, context),
  'match.shot-clock': (match, context, command) => {
    const next = setShotClock(match, context, command);
    const isHoldAlone = command.value === undefined && command.hold !== undefined;
    return isHoldAlone ? next : withGame(next, { shotIsRun: true });
  },
  'match.added-time': (match, _, { minutes }) => periods.announceAdded(match, minutes),
  'match.possession': (match, _, { side }) => periods.givePossession(match, side),
  'match.swap': (match) => withGame(match, { swapped: !match.game.swapped }),
  'match.next-period': (match, context) =>
    hasMovedOn(match, context) ? match : periods.nextPeriod(match, context),
  'match.period': (match, { show }, { value }) =>
    withSlipMended(match, periods.goToPeriod(match, value), show),
  'match.shoot-out': periods.beginShootOut,
  'match.finish': periods.finish,
  'match.reset': periods.reset,
  'match.score': record.score,
  'match.set-score': record.setScore,
  'match.count': record.count,
  'match.card': record.showCard,
  'match.penalty': record.penalise,
  'match.substitute': record.substitute,
  'match.kick': record.kick,
  'match.amend': amend,
  'match.retract': (match, context, { event }) => retract(match, event, context),
};

/** A point can end a set and a correction a period, so every handler is followed by a look for such things. */
const withMilestones =
  (handle: Handler): Handler =>
  (match, context, command) =>
    logMilestones(match, handle(match, context, command), context);

export const matchHandlers = Object.fromEntries(
  Object.entries<Handler>(own).map(([type, handle]) => [type, withMilestones(handle)]),
) as Handlers;
