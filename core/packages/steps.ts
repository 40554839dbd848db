/** Where a graphic stands among its package's steps. */
import type { ContentGraphic, PackageStep } from '../../schemas/graphics/content/state';
import type { Instant } from '../../schemas/plain/duration';
import { rotates, viewContent } from '../graphics/content/view';

/** The step that is up. Each turn of a rotating playlist begins at the first. */
export function stepOf(graphic: ContentGraphic, now: Instant): PackageStep {
  const { step } = graphic;
  const { changedAt } = viewContent(graphic, now);
  return step && (!rotates(graphic) || step.at >= changedAt)
    ? step
    : { index: 0, at: Math.max(changedAt, graphic.airChangedAt) };
}
