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

/** Defaults of a text field that nobody says of a person, unlike a hashtag, a year or a website. */
const CSS_VALUE = /^(?:#[\da-f]{6}(?:[\da-f]{2})?$|(?:rgb|hsl)a?\(|-?[\d.]+(?:px|r?em|v[hw]|ms|deg)$)/i;
/** `#123` is somebody's number. */
const SHORT_HEX = /^#(?![1-9]\d\d)[\da-f]{3}$/i;
const FILE = /^\S+\.(?:png|jpe?g|gif|svg|webp|webm|mp[34]|wav|css|json|xml|csv|woff2?|[ot]tf)$/i;
/** Defaults that are a setting only in a field whose name says so too. */
const FIGURE = /^-?\d*\.?\d+[s%]?$/;
const ADDRESS = /^(?:https?:|wss?:|\.{0,2}\/)/i;
const RELATIVE_PATH = /^(?:\.{1,2}\/\S*|(?:[\w-]+\/)+)$/;
const YEAR = /^(?:1[5-9]|20)\d\d$/;

const MEASURING =
  /\b(?:size|width|height|zoom|margin|padding|offset|scale|radius|delay|duration|speed|spacing|thickness|blur|angle|rotation|x|y)\b/i;
/** Only as a whole name: "Timeouts left" and "Top scorer" measure nothing. */
const EDGE = /^(?:pos(?:ition)?[ _-]?)?(?:top|left|right|bottom)(?:[ _-]?pos(?:ition)?)?$/i;
const FETCHING = /\b(?:api|endpoint|server|feed|data|stylesheet)\b/i;
const STYLING = /\b(?:colou?r(?! comment)|font|typeface|opacity|align(?:ment)?|easing)\b/i;
const BRANDING = /\b(?:logo|background|backdrop|bg|icon|texture|watermark)\b/i;
/** Figures and files that belong to one guest or game. */
const FACT =
  /\b(?:scores?|goals?|points|votes|age|rank|number|amount|photo|portrait|headshot|avatar)\b(?! (?:size|width|height))|\b(?:(?:player|athlete) height|cm|hashtag)\b/i;
/** These may stand in a setting's name too, as in "Width in percent". */
const LIKELY_FACT =
  /\b(?:share|percent(?:age)?|possession|result|price|total|count|year|date|time|weight|position|place|phone|jersey|shirt|rating|stats?|value|laps?|round)\b/i;

const isCalled = ({ name, label }: Field, words: RegExp): boolean =>
  words.test(`${name.replace(/(?<=[a-z])(?=[A-Z\d])|_/g, ' ')} ${label}`);

const isMeasure = (field: Field): boolean =>
  isCalled(field, MEASURING) || [field.name, field.label].some((own) => EDGE.test(own));

/** In doubt a text is words, since a setting stays up under the next person's name. */
function isSetting(field: Field): boolean {
  const text = String(field.default);
  if (FILE.test(text) || ADDRESS.test(text)) return isCalled(field, BRANDING) || isCalled(field, FETCHING);
  return CSS_VALUE.test(text) || SHORT_HEX.test(text) || (FIGURE.test(text) && isMeasure(field));
}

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
      return isCalled(field, STYLING) || (isMeasure(field) && !isCalled(field, FACT));
    case 'line':
    case 'lines':
      return isCalled(field, STYLING) || (isSetting(field) && !isCalled(field, FACT));
    default:
      return false;
  }
}

/** The fields in which an empty cell means the graphic's own value. A number that a sheet has a column for is likely a fact. */
export const lookUnderCells = ({ drawing, fields }: Template): string[] =>
  drawing === 'package'
    ? fields.filter((field) => field.type !== 'number' && isLook(field)).map(({ name }) => name)
    : [];

/** Too doubtful to stay up under the next person's name, but the package may not draw without it. */
function mayBeSetting(field: Field): boolean {
  const text = String(field.default);
  const isTechnical = RELATIVE_PATH.test(text) || (FIGURE.test(text) && !YEAR.test(text));
  return isTechnical && !isCalled(field, FACT) && !isCalled(field, LIKELY_FACT);
}

/** A package may need its own file in order to draw, and a score of 0 is nobody's. */
const hasSampleWords = (field: Field): boolean =>
  (field.type === 'line' || field.type === 'lines') &&
  !isLook(field) &&
  !mayBeSetting(field) &&
  !FILE.test(field.default) &&
  field.default !== '0';

/**
 * A package's default words are its maker's sample, which must not air beside what a sheet says of somebody else.
 * `fields` may be the columns of its rows.
 */
export const withoutSampleWords = (template: Template, fields = template.fields): Record<string, string> =>
  Object.fromEntries(
    (template.drawing === 'package' ? fields : []).flatMap((field) =>
      hasSampleWords(field) ? [[field.name, '']] : [],
    ),
  );
