/** A command that only says who was in an event joins that event's step, so that one Undo takes back both. */
import type { Command } from '../../schemas/commands/table';
import type { Show } from '../../schemas/state';
import { behaviourOf } from '../graphics/registry';
import type { Outcome } from '../show/apply';
import { actionsOf, graphicIn } from './own-steps';
import { newestFor, type Request, type RequestOutcome } from './request';
import { stepBetween, type Step } from './step';

/** The graphic, if the request's one command only says who was in its newest event. */
function namingIn(show: Show, [command, other]: Command[]): string | undefined {
  const graphic = command && !other && 'graphic' in command && graphicIn(show, command.graphic);
  return graphic && behaviourOf(graphic).undo.naming?.is(graphic, command) ? graphic.id : undefined;
}

/** The step as if its event had been named from the start; undefined unless it added that event. */
function withNamed(step: Step, id: string, { found, show }: Outcome): Step | undefined {
  const [before, after] = [graphicIn(found, id), graphicIn(show, id)];
  const renamed = (part: Step): Step | undefined => {
    const own = part.graphics.find((each) => each.id === id);
    const named = own && before && after && behaviourOf(after).undo.naming?.joined(own, before, after);
    return (
      named && {
        ...part,
        graphics: part.graphics.map((each) => (each === own ? { ...own, ...named } : each)),
      }
    );
  };
  const [whole, actions] = [renamed(step), renamed(actionsOf(step))];
  return whole && actions && { ...whole, ...(step.halves && { halves: { ...step.halves, actions } }) };
}

export const isNaming = (show: Show, { commands, by, group }: Request): boolean =>
  by !== null && group === undefined && namingIn(show, commands) !== undefined;

export function joinedNaming(
  outcome: RequestOutcome,
  request: Request,
  step: Step,
): RequestOutcome | undefined {
  const { found, show, commanded = show } = outcome;
  const [naming, top] = [namingIn(found, request.commands), newestFor(found, request, 'undo')];
  // What a rule did about the name needs a step of its own.
  if (!naming || !top || top.rulesOnly || stepBetween(commanded, show)) return undefined;
  const named = stepBetween(found, show) && withNamed(step, naming, outcome);
  if (!named) return undefined;
  const id = found.revision + 1;
  const undo = found.history.undo.map((each) => (each === top ? { ...top, id } : each));
  return {
    ...outcome,
    show: { ...show, history: { undo, redo: [] } },
    saved: { id, step: { ...named, madeIn: step.madeIn ?? top.id } },
  };
}
