/** What can be asked of any template, but only a package has: steps, actions, a look and sample words. */
import { UNKNOWN_STEPS } from '../schemas/plain/package';
import type { Field, PackageAction, Template } from './declaration';

export const stepCountOf = (template: Template): number =>
  template.drawing === 'package' && template.package.format !== 'lottie' ? template.package.steps : 1;

/** Whether there is anywhere to step to. */
export const hasSteps = (template: Template): boolean =>
  stepCountOf(template) > 1 || stepCountOf(template) === UNKNOWN_STEPS;

export const actionsOf = (template: Template): PackageAction[] =>
  template.drawing === 'package' && template.package.format === 'ograf' ? template.package.actions : [];

/** An address, a colour or a measure, which a package may take in a text field and need in order to draw. */
const SETTING = /^(?:#|(?:rgb|hsl)a?\(|https?:|\.{0,2}\/|-?[\d.]+[a-z%]*$|\S+\.[a-z\d]{3,4}$)/i;

const STYLING = /\b(?:colou?r(?! comment)|font|typeface|opacity|align(?:ment)?|easing)\b/i;
const BRANDING = /\b(?:logo|background|backdrop|bg|icon|texture|watermark)\b/i;
/** Figures and files that belong to one guest or game. */
const FACT =
  /\b(?:scores?|goals?|points|votes|age|rank|number|amount|photo|portrait|headshot|avatar)\b(?! (?:size|width|height))/i;

const isCalled = ({ name, label }: Field, words: RegExp): boolean =>
  words.test(`${name.replace(/(?<=[a-z])(?=[A-Z\d])|_/g, ' ')} ${label}`);

const isSetting = (field: Field): boolean => SETTING.test(String(field.default)) || isCalled(field, STYLING);

/** Whether a package's field says how it looks, and not whom or what it is about. No package declares which. */
export function isLook(field: Field): boolean {
  switch (field.type) {
    case 'colour':
    case 'choice':
    case 'flag':
      return true;
    case 'picture':
      return isCalled(field, BRANDING);
    case 'number':
    case 'line':
    case 'lines':
      return (
        isCalled(field, STYLING) || ((field.type === 'number' || isSetting(field)) && !isCalled(field, FACT))
      );
    default:
      return false;
  }
}

/**
 * A package's default words are its maker's sample, which must not air beside what a sheet says of somebody else.
 * `fields` may be the columns of its rows.
 */
export const withoutSampleWords = (template: Template, fields = template.fields): Record<string, string> =>
  Object.fromEntries(
    (template.drawing === 'package' ? fields : []).flatMap((field) =>
      (field.type === 'line' || field.type === 'lines') && !isSetting(field) ? [[field.name, '']] : [],
    ),
  );
