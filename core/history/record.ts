/** Makes the undo step of a change, and puts it on the list. */
import { limits } from '../../schemas/plain/limits';
import { highest, type Role } from '../../schemas/plain/roles';
import type { StepName } from '../../schemas/state';
import { newGamesIn } from './games';
import { areUntouched, areUploads, beforeUploads, nameOfUploads, stepsBelow, uploadStepOf } from './groups';
import { withBarriers, withHalves } from './own-steps';
import type { Request, RequestOutcome } from './request';
import { stepBetween, type Step } from './step';

export function recorded(
  outcome: RequestOutcome,
  name: string,
  role: Role,
  { group, commands = [], graphics }: Partial<Request> = {},
  uploads?: Step,
): RequestOutcome {
  const { found, show, commanded = show } = outcome;
  const own = stepBetween(found, show);
  if (!own) return outcome;
  const joined =
    uploads && areUntouched(uploads, found) ? stepBetween(beforeUploads(found, uploads), show) : undefined;
  const earlier = joined && uploadStepOf(found, group);
  const newGames = newGamesIn(outcome, commands);
  const step = {
    ...(joined ?? (graphics?.actedOn ? withHalves(own, found, commanded, show) : own)),
    ...(newGames.length > 0 && { newGames }),
  };
  const id = found.revision + 1;
  const top: StepName = {
    id,
    name,
    role: highest([role, earlier?.role ?? role]),
    ...(graphics?.actedOn && !joined && { graphics: graphics.actedOn }),
    ...(newGames.length > 0 && { begunBy: graphics?.holder ?? '' }),
    ...(group !== undefined && areUploads(commands) && { group, name: nameOfUploads(step) ?? name }),
  };
  const undo = [...stepsBelow(found, group, !!joined), top].slice(-limits.undoSteps);
  const history = withBarriers({ undo, redo: [] }, step, show);
  return { ...outcome, show: { ...show, history }, saved: { id, step } };
}
