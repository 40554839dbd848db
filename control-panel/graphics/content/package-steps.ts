/** Where a graphic stands among its package's steps, in the desk's words. */
import { viewContent } from '../../../core/graphics/content/view';
import { stepOf } from '../../../core/packages/steps';
import { timed } from '../../../overlay/timed.svelte';
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import type { Instant } from '../../../schemas/plain/duration';
import { UNKNOWN_STEPS } from '../../../schemas/plain/package';
import { templatesOf } from '../../../templates/catalogue';
import type { Template } from '../../../templates/declaration';
import { actionsOf, hasSteps, stepCountOf } from '../../../templates/packages';
import { templateOf } from '../../../templates/registry';
import type { Desk } from '../../state/desk.svelte';

export const isControlled = (template: Template): boolean =>
  hasSteps(template) || actionsOf(template).length > 0;

const templateUp = ({ show }: Desk, graphic: ContentGraphic, now: Instant): Template =>
  templateOf(viewContent(graphic, now).content, templatesOf(show));

export const followSteps = (desk: Desk, graphic: () => ContentGraphic) =>
  timed(desk.link.clock, (now) => {
    const own = graphic();
    const template = templateUp(desk, own, now);
    const count = stepCountOf(template);
    const { index } = stepOf(own, now);
    const words = `Step ${index + 1}${count === UNKNOWN_STEPS ? '' : ` of ${count}`}`;
    return [{ template, index, count, words }, viewContent(own, now).nextChangeAt];
  });

/** The one that the keys step: the open graphic if it has steps, and else the first on air that has. */
export function steppedGraphic(desk: Desk): ContentGraphic | undefined {
  const now = desk.link.clock.now();
  return [desk.graphic, ...desk.show.graphics.filter(({ onAir }) => onAir)].find(
    (graphic): graphic is ContentGraphic =>
      graphic?.kind === 'content' && hasSteps(templateUp(desk, graphic, now)),
  );
}
