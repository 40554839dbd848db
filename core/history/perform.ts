/** The way of a request through a show: what time has brought, its commands, the rules that they fire, the history. */
import type { Command } from '../../schemas/commands/table';
import type { Instant } from '../../schemas/plain/duration';
import type { Show, StepName } from '../../schemas/state';
import { timedEvents } from '../as-run/timed-events';
import { dueRules, react } from '../automation/react';
import type { Signal } from '../automation/signals';
import type { World } from '../context';
import { Refusal } from '../refusal';
import { hold, takeFollowOn } from '../rundown/cues';
import { nextDue } from '../show/advance';
import { apply, change, inOrder, type BudgetedWorld, type Outcome } from '../show/apply';
import { Budget } from '../show/budget';
import { requireClearZones } from '../show/time-zones';
import { describeAll } from './describe';
import { hasNewGameAction, newGamesIn, withGameBarriers } from './games';
import { uploadStepOf } from './groups';
import { isNaming, joinedNaming } from './naming';
import { recorded } from './record';
import { newestFor, undoOrRedoIn, wayOf, type Request, type RequestOutcome } from './request';
import type { Step } from './step';
import { stepToTakeBack, undoOrRedo } from './take-back';

/** The step that a request takes back or joins, which the caller must fetch from the store for `perform`. */
export function stepWanted(show: Show, request: Request): StepName | undefined {
  const command = undoOrRedoIn(request);
  if (command) return stepToTakeBack(show, request, command);
  return isNaming(show, request) ? newestFor(show, request, 'undo') : uploadStepOf(show, request.group);
}

/** Moving the mark in the rundown changes no picture, and must not stand between a slip and its undo. */
const UNRECORDED: Command['type'][] = ['rundown.pick', 'show.bin'];

/** A cue that cannot be taken leaves nothing in the log but its failure, and the rundown held. */
function followOn(show: Show, world: World): Outcome {
  try {
    return react(change(show, world, null, takeFollowOn), world);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return change(show, world, null, (context) => {
      context.log({ type: 'cue.failed', detail: error.message });
      return hold(context.show);
    });
  }
}

const reportsIn = (commands: Command[]): Signal[] =>
  commands.flatMap((command) =>
    command.type === 'obs.report'
      ? {
          event: command.event,
          subject: command.name,
          at: command.at,
          isSole: command.isSole,
          since: command.since,
        }
      : [],
  );

function carryOut(show: Show, request: Request, world: World, step?: Step): RequestOutcome {
  const { commands, by } = request;
  // A follow-on continues a person's Take, so it can be undone as a Take can.
  if (commands[0]?.type === 'show.advance' && (show.rundown.followAt ?? Infinity) <= world.now) {
    const outcome = followOn(show, world);
    const taken = outcome.entries.some(({ type }) => type === 'cue.taken');
    return taken ? recorded(outcome, describeAll([{ type: 'rundown.take' }], show), 'operator') : outcome;
  }

  if (!request.stored) requireClearZones(commands, show);
  const own = apply(show, commands, world, by);
  const outcome = { ...react(own, world, reportsIn(commands)), commanded: own.show };
  if (by === null || commands.every(({ type }) => UNRECORDED.includes(type))) return outcome;
  const isName = isNaming(show, request);
  const joined = isName && step && joinedNaming(outcome, request, step);
  if (joined) return joined;
  return recorded(
    outcome,
    request.name ?? describeAll(commands, outcome.found),
    request.roles?.needed ?? 'admin',
    request,
    isName ? undefined : step,
  );
}

function answer(show: Show, request: Request, world: World, step?: Step): RequestOutcome {
  const command = undoOrRedoIn(request);
  // An undo fires no rule, since the rule's cue could make the same change again.
  if (command && step) return undoOrRedo(show, wayOf(command), step, request, world);
  const outcome = carryOut(show, request, world, step);
  const spared = hasNewGameAction(outcome.show, request.commands) ? outcome.saved?.id : undefined;
  const newGames = newGamesIn(outcome, request.commands);
  return withGameBarriers(outcome, newGames, spared);
}

/** What time has brought since the log was last written, with the rules that it fires. */
function elapse(show: Show, loggedAt: Instant, world: World): Outcome {
  const passed = timedEvents(show, loggedAt, world.now);
  if (passed.length === 0 && (nextDue(show) ?? Infinity) > world.now)
    return { found: show, show, entries: [] };
  const due = dueRules(show, world.now);
  const outcome = apply(due.show, [], world);
  const entries = inOrder([...passed, ...outcome.entries]);
  const reacted = react({ ...outcome, entries }, world, due.signals);
  return withGameBarriers(reacted, newGamesIn(reacted));
}

const budgeted = ({ now, timeZone, measure }: World): BudgetedWorld => ({
  now,
  timeZone,
  measure,
  budget: new Budget(),
});

/** Applies a request and keeps the show's history. `step` is the one that `stepWanted` named. */
export function perform(
  show: Show,
  loggedAt: Instant,
  request: Request,
  world: World,
  step?: Step,
): RequestOutcome {
  // What time brings has a budget of its own, so that it cannot get the request refused.
  const elapsed = elapse(show, loggedAt, budgeted(world));
  const outcome = answer(elapsed.show, request, budgeted(world), step);
  if (elapsed.entries.length === 0) return outcome;
  return { ...outcome, entries: [...elapsed.entries, ...outcome.entries] };
}
