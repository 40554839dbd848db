/** Undo and redo: which step is taken back, and the step that it leaves in the other list. */
import type { CommandOf } from '../../schemas/commands/table';
import { covers, withArticle } from '../../schemas/plain/roles';
import type { Show, StepName } from '../../schemas/state';
import type { World } from '../context';
import { Refusal } from '../refusal';
import { change } from '../show/apply';
import { withGameBarriers } from './games';
import { actionsOf, partOn, rulesOf, withBarriers, withHalves } from './own-steps';
import { keptTo, newestFor, wayOf, type Request, type RequestOutcome } from './request';
import { revert } from './revert';
import { stepBetween, type Step } from './step';
import { stepWithDefaults } from './stored-step';

export function stepToTakeBack(
  show: Show,
  request: Request,
  command: CommandOf<'show.undo' | 'show.redo'>,
): StepName {
  const way = wayOf(command);
  const top = newestFor(show, request, way);
  if (!top) throw new Refusal('conflict', `There is nothing to ${way}`);
  if (command.step !== undefined && command.step !== top.id) {
    throw new Refusal(
      'conflict',
      `Another change came in first (${top.name}), so nothing was ${way}ne`,
      'step',
    );
  }
  const { role = 'admin' } = top;
  if (!covers(request.roles?.held ?? 'admin', role))
    throw new Refusal('forbidden', `Only ${withArticle(role)} may ${way} the last change (${top.name})`);
  return top;
}

export function undoOrRedo(
  show: Show,
  way: 'undo' | 'redo',
  step: Step,
  request: Request,
  world: World,
): RequestOutcome {
  const top = newestFor(show, request, way);
  const name = top?.name ?? '';
  const graphics = keptTo(request);
  const left = (top?.rulesOnly && step.halves?.rules) || step;
  const { part, kept } = graphics ? partOn(left, graphics) : { part: left, kept: 0 };
  const tally = { kept };
  const without = (taken: Step, count = { kept: 0 }) =>
    change(show, world, request.by, (context) =>
      revert(
        stepWithDefaults(taken, show, world.timeZone),
        step.madeIn ?? top?.id ?? 0,
        context,
        count,
        top?.pastGames,
      ),
    );
  const outcome = without(part, tally);
  const { newGames } = left;
  let back = stepBetween(outcome.found, outcome.show);
  // A step that can still be picked out needs the show between its halves. That is a trial, since taking them back
  // one after the other would play a transition for what the actions changed and a rule put back.
  if (back && part.halves && top?.graphics)
    back = withHalves(back, outcome.found, without(actionsOf(part)).show, outcome.show);
  if (back && newGames) back = { ...back, newGames };
  const id = show.revision + 1;
  const other = way === 'undo' ? 'redo' : 'undo';
  const history = {
    ...show.history,
    [way]: show.history[way].flatMap((named) => {
      if (named !== top) return named;
      return graphics && left.halves ? rulesOf(named) : [];
    }),
    [other]: back ? [...show.history[other], { ...top, id, name }] : show.history[other],
  };
  const undone = {
    ...outcome,
    show: { ...outcome.show, history: back ? withBarriers(history, back, outcome.show) : history },
    saved: back && { id, step: back },
    // A step that had nothing left to take back has been overtaken too.
    reverted: { name, kept: Math.max(tally.kept, back ? 0 : 1) },
  };
  return withGameBarriers(undone, newGames ?? [], id);
}
