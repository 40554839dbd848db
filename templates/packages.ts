/** What any template says of steps and actions, which only a package can have. */
import { UNKNOWN_STEPS } from '../schemas/plain/package';
import type { PackageAction, Template } from './declaration';

export const stepCountOf = (template: Template): number =>
  template.drawing === 'package' && template.package.format !== 'lottie' ? template.package.steps : 1;

/** Whether there is anywhere to step to. */
export const hasSteps = (template: Template): boolean =>
  stepCountOf(template) > 1 || stepCountOf(template) === UNKNOWN_STEPS;

export const actionsOf = (template: Template): PackageAction[] =>
  template.drawing === 'package' && template.package.format === 'ograf' ? template.package.actions : [];
