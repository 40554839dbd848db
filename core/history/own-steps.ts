/**
 * A step that holds only some graphics' own actions can be taken back by itself, from under steps that were made
 * elsewhere in the show since.
 */
import type { Show, StepName } from '../../schemas/state';
import { isEmpty } from './delta';
import { stepBetween, type Step } from './step';

type History = Show['history'];

export const graphicIn = ({ graphics }: Show, id: string | undefined) =>
  graphics.find((graphic) => graphic.id === id);

export const eachList = ({ undo, redo }: History, change: (steps: StepName[]) => StepName[]): History => ({
  undo: change(undo),
  redo: change(redo),
});

/** The steps that are actions on these graphics and on no other. A token's `holder` has only its own new games. */
export const historyOn = (history: History, graphics: readonly string[], holder?: string): History =>
  eachList(history, (steps) =>
    steps.filter(
      ({ graphics: on, begunBy = holder }) =>
        on?.every((id) => graphics.includes(id)) && (holder === undefined || begunBy === holder),
    ),
  );

/** `acted` is the show between the actions and the rules that they fired. */
export function withHalves(step: Step, before: Show, acted: Show, after: Show): Step {
  const rules = acted === after ? undefined : stepBetween(acted, after);
  return rules ? { ...step, halves: { actions: stepBetween(before, acted), rules } } : step;
}

const NOTHING: Step = { format: 3, settings: {}, marks: {}, graphics: [] };

export const actionsOf = (step: Step): Step => (step.halves ? (step.halves.actions ?? NOTHING) : step);

/** What stays in the list, for the show's own Undo, when a step's actions are taken out of it. */
export const rulesOf = ({ id, name, role, pastGames }: StepName): StepName => ({
  id,
  name: `what rules did after ${name}`,
  ...(role && { role }),
  ...(pastGames && { pastGames }),
  rulesOnly: true,
});

/** A rule that the actions fired may have changed more, in these graphics too. That stays, and `kept` counts it. */
export function partOn(step: Step, ids: readonly string[]): { part: Step; kept: number } {
  const { format, graphics, newGames, madeIn: _madeIn, ...rest } = actionsOf(step);
  const own = graphics.filter(({ id }) => ids.includes(id));
  const others = Object.values(rest).filter((part: object | undefined) => part && !isEmpty(part));
  return {
    part: { format, settings: {}, marks: {}, graphics: own, ...(newGames && { newGames }) },
    kept: others.length + graphics.length - own.length + (step.halves ? 1 : 0),
  };
}

/**
 * After `step`, earlier actions can only be taken back in order if their graphic has come or gone, or if they could
 * bring back a content whose template or picture has changed or gone.
 */
export function withBarriers(history: History, step: Step, { graphics }: Show): History {
  const { roster, templates, assets } = step;
  const isReshaping = templates !== undefined || !!assets?.displaced.length || !!assets?.edited.length;
  const barred = [
    ...(roster?.added ?? []),
    ...(roster?.displaced.flatMap(({ entry }) => entry ?? []) ?? []),
    ...(isReshaping ? graphics.filter(({ kind }) => kind === 'content') : []),
  ].map(({ id }) => id);
  return barring(history, barred);
}

/** No step on these graphics can be picked out any more, but for the one with the id `spared`. */
export function barring(history: History, barred: string[], spared?: number): History {
  if (barred.length === 0) return history;
  return eachList(history, (steps) =>
    steps.map((named) => {
      const { graphics: on, ...plain } = named;
      return named.id !== spared && on?.some((id) => barred.includes(id)) ? plain : named;
    }),
  );
}
