/** What can be asked of any template, but only a package has: steps, actions and sample words. */
import { UNKNOWN_STEPS } from '../schemas/plain/package';
import type { PackageAction, Template } from './declaration';

export const stepCountOf = (template: Template): number =>
  template.drawing === 'package' && template.package.format !== 'lottie' ? template.package.steps : 1;

/** Whether there is anywhere to step to. */
export const hasSteps = (template: Template): boolean =>
  stepCountOf(template) > 1 || stepCountOf(template) === UNKNOWN_STEPS;

export const actionsOf = (template: Template): PackageAction[] =>
  template.drawing === 'package' && template.package.format === 'ograf' ? template.package.actions : [];

/** An address, a colour or a measure, which a package may take in a text field and need in order to draw. */
const SETTING = /^(?:#|(?:rgb|hsl)a?\(|https?:|\.{0,2}\/|-?[\d.]+[a-z%]*$|\S+\.[a-z\d]{3,4}$)/i;

/** A package's default words are its maker's sample, which must not air beside what a sheet says of somebody else. */
export const withoutSampleWords = (template: Template): Record<string, string> =>
  Object.fromEntries(
    (template.drawing === 'package' ? template.fields : []).flatMap((field) =>
      (field.type === 'line' || field.type === 'lines') && !SETTING.test(field.default)
        ? [[field.name, '']]
        : [],
    ),
  );
