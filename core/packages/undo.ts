/** A package's step in an undo step. Its actions are not there, since none can be taken back. */
import type { ContentGraphic } from '../../schemas/graphics/content/state';
import { viewContent } from '../graphics/content/view';
import type { UndoContext } from '../graphics/behaviour';
import { atStep } from './carrying';
import { stepOf } from './steps';

export interface StepChange {
  before: number;
  after: number;
  /** Whose steps `before` counts. */
  template: string;
}

/** Going off air counts as leaving the step, so that undoing it returns there. */
export function stepChange(before: ContentGraphic, after: ContentGraphic): StepChange | undefined {
  if (!before.onAir || (!before.step && !after.step)) return undefined;
  const at = Math.max(after.changedAt, after.airChangedAt, after.step?.at ?? 0, before.step?.at ?? 0);
  const [from, to] = [stepOf(before, at).index, after.onAir ? stepOf(after, at).index : 0];
  const { template } = viewContent(before, at).content;
  return from === to ? undefined : { before: from, after: to, template };
}

/** `found` is the graphic as the undo found it, and `next` has had all else taken back. */
export function withStepReverted(
  found: ContentGraphic,
  next: ContentGraphic,
  { step, onAir: returns }: { step?: StepChange; onAir?: boolean },
  { now, tally }: UndoContext,
): ContentGraphic {
  const isItsTemplate = viewContent(next, now).content.template === step?.template;
  if (!found.onAir) return returns ? atStep(next, isItsTemplate ? step.before : 0, now) : next;
  if (!step) return next;
  const present = stepOf(found, now).index;
  if (isItsTemplate && present === step.after) return atStep(next, step.before, now);
  if (present !== step.before) tally.kept++;
  return next;
}
