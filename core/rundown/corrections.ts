/** What is on air that a sheet has changed since the present cue was taken, and the steps that put it right. */
import type { CueCommand } from '../../schemas/commands/cue-steps';
import type { Graphic } from '../../schemas/graphics/registry';
import type { Show } from '../../schemas/state';
import { equal, isRecord, reuse } from '../equal';

const AIRING = ['content.set', 'graphic.show', 'graphic.hide'];

const presentSteps = ({ cues, rundown }: Show): CueCommand[] =>
  cues.find(({ id }) => id === rundown.current)?.commands ?? [];

const overtakenIn = ({ rundown: { overtaken, current } }: Show): CueCommand[] =>
  overtaken?.cue === current ? overtaken.steps : [];

const stepsFor = ({ id }: Graphic, steps: CueCommand[]): CueCommand[] =>
  steps.filter((step) => AIRING.includes(step.type) && 'graphic' in step && step.graphic === id);

const setIn = (steps: CueCommand[]) => steps.filter((step) => step.type === 'content.set').at(-1);

/** Whether a content is as these steps left it, and not somebody's one-off. One that has gone off air counts if `orHidden`. */
function isAsLeftBy(steps: CueCommand[], graphic: Graphic, orHidden = false): boolean {
  if (graphic.kind !== 'content' || steps.length === 0) return false;
  const [set, up] = [setIn(steps), graphic.settings.content];
  if (!set) return graphic.onAir === (steps.at(-1)?.type === 'graphic.show');
  const isUp = ([name, value]: [string, unknown]) => {
    const own = up[name];
    if (!set.keep?.includes(name)) return equal(value, own);
    return !isRecord(value) || (isRecord(own) && equal({ ...own, ...value }, own));
  };
  return (graphic.onAir || orHidden) && Object.entries(set.content).every(isUp);
}

/** Notes the steps that aired, where a sheet has changed those of the present cue. */
export function withOvertakenNoted(before: Show, after: Show): Show {
  const { current } = after.rundown;
  const [was, is] = [presentSteps(before), presentSteps(after)];
  if (current === null || current !== before.rundown.current || equal(was, is)) return after;
  const steps = after.graphics.flatMap((graphic) => {
    const own = stepsFor(graphic, was);
    const isOvertaken = isAsLeftBy(own, graphic, true) && !equal(own, stepsFor(graphic, is));
    return isOvertaken ? own : stepsFor(graphic, overtakenIn(before));
  });
  if (steps.length === 0) return after;
  return {
    ...after,
    rundown: reuse(after.rundown, { ...after.rundown, overtaken: { cue: current, steps } }),
  };
}

export function withNothingOvertaken(show: Show): Show {
  const { overtaken, ...rundown } = show.rundown;
  return overtaken ? { ...show, rundown } : show;
}

/** A graphic that is on air is not shown again, which would give it longer before it hides. */
export function correctionsOf(show: Show): CueCommand[] {
  const overtaken = overtakenIn(show);
  if (overtaken.length === 0) return [];
  const present = presentSteps(show);
  return show.graphics.flatMap((graphic) => {
    const steps = stepsFor(graphic, present);
    if (!isAsLeftBy(stepsFor(graphic, overtaken), graphic) || isAsLeftBy(steps, graphic)) return [];
    return steps.filter(({ type }) => type !== 'graphic.show' || !graphic.onAir);
  });
}
