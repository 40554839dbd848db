/** Pages, rolls and animations run from when their content came in. A correction is not a new content, and must not start them again. */
import { allLayers } from '../../../schemas/plain/design';
import type { Content, Template } from '../../../templates/declaration';
import { isInPlace } from '../../../templates/fields';
import { equal } from '../../equal';

const holds = (template: Template, type: string): boolean =>
  template.drawing === 'design' && allLayers(template.design.layers).some((layer) => layer.type === type);

export const rolls = (template: Template): boolean => holds(template, 'roll');

const plays = (template: Template): boolean =>
  holds(template, 'video') ||
  holds(template, 'lottie') ||
  (template.drawing === 'package' && template.package.format === 'lottie');

const isList = ({ type }: Template['fields'][number]): boolean => type === 'rows' || type === 'lines';

/** Every line and cell of a content that is not empty. */
function wordsIn(value: unknown): string[] {
  if (typeof value === 'object') return Object.values(value ?? {}).flatMap(wordsIn);
  return typeof value === 'string' || typeof value === 'number'
    ? String(value).split('\n').filter(Boolean)
    : [];
}

/** Whether `after` is `before` corrected, and goes on where that was. */
export function continues(template: Template, before: Content, after: Content): boolean {
  const { fields } = template;
  const pages = holds(template, 'repeat') || fields.some(({ type }) => type === 'rows');
  if (before.template !== after.template || !(pages || rolls(template) || plays(template))) return false;
  const changed = fields.filter(({ name }) => !equal(before[name], after[name]));
  if (!rolls(template)) {
    if (changed.every((field) => isInPlace(field, template))) return true;
    if (changed.some((field) => !isInPlace(field, template) && !isList(field))) return false;
  }
  const [old = [], fresh = []] = [before, after].map((content) =>
    wordsIn(fields.map(({ name }) => content[name])),
  );
  const known = new Set(old);
  const kept = fresh.filter((words) => known.has(words)).length;
  return kept > 0 && 2 * kept >= Math.min(old.length, fresh.length);
}
