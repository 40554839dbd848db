/** What becomes of a package's step when something else about its graphic changes. */
import type { ContentGraphic } from '../../schemas/graphics/content/state';
import type { Instant } from '../../schemas/plain/duration';
import { UNKNOWN_STEPS } from '../../schemas/plain/package';
import type { Template } from '../../templates/declaration';
import { isFramed } from '../../templates/framed';
import { stepCountOf } from '../../templates/packages';
import type { Context } from '../context';
import { equal } from '../equal';
import { placeOf } from '../graphics/content/place';
import { viewContent } from '../graphics/content/view';
import { stepOf } from './steps';

export function atFirstStep(graphic: ContentGraphic): ContentGraphic {
  const { step, ...rest } = graphic;
  return step ? rest : graphic;
}

export function atStep(graphic: ContentGraphic, index: number, now: Instant): ContentGraphic {
  return stepOf(graphic, now).index === index ? graphic : { ...graphic, step: { index, at: now } };
}

/** Showing a package that is on air leaves it at its step. The step's new time makes a page on which it has failed try again. */
export function withStepRenewed(graphic: ContentGraphic, { show, now }: Context): ContentGraphic {
  const { template } = viewContent(graphic, now).content;
  const isPackage = show.templates.some((one) => one.id === template && isFramed(one));
  return isPackage ? { ...graphic, step: { index: stepOf(graphic, now).index, at: now } } : graphic;
}

function entryUp(graphic: ContentGraphic, now: Instant): string | undefined {
  const { index, standing } = placeOf(graphic, now);
  return standing === 'on' ? graphic.entryIds[index] : undefined;
}

/** New values leave a package at its step. Another template, or another entry of the playlist, begins at the first. */
export function withStepCarried(before: ContentGraphic, after: ContentGraphic, now: Instant): ContentGraphic {
  if (!before.step) return after;
  const [was, is] = [viewContent(before, now).content, viewContent(after, now).content];
  const entry = entryUp(after, now);
  const isAnotherEntry = entry !== undefined && entry !== entryUp(before, now) && !equal(was, is);
  if (was.template !== is.template || isAnotherEntry) return atFirstStep(after);
  const { index } = stepOf(before, now);
  return atStep(index === 0 ? atFirstStep(after) : after, index, now);
}

/** A package that was sent past its last step would leave the picture. */
export function withinSteps(graphic: ContentGraphic, template: Template): ContentGraphic {
  const { step } = graphic;
  const count = stepCountOf(template);
  if (!step || count === UNKNOWN_STEPS || step.index < Math.max(1, count)) return graphic;
  if (viewContent(graphic, step.at).content.template !== template.id) return graphic;
  return { ...graphic, step: { ...step, index: Math.max(0, count - 1) } };
}
