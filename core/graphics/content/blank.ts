import type { Content, Field } from '../../../templates/declaration';
import { withFieldDefaults } from '../../../templates/fields';
import { withoutSampleWords } from '../../../templates/packages';
import { templateOf, type Templates } from '../../../templates/registry';

export const isDesign = (field: Field): boolean =>
  field.type === 'choice' || field.type === 'flag' || (field.type === 'lines' && !!field.code);

/** A content's design, without what it says: one guest's role or photo must not pass to every row that gives none. */
export function blankOf(content: Content, templates: Templates): Content {
  const template = templateOf(content, templates);
  const kept = template.fields.filter(isDesign);
  const design = Object.fromEntries(kept.map(({ name }) => [name, content[name]]));
  return withFieldDefaults(
    { template: content.template, ...withoutSampleWords(template), ...design },
    templates,
  );
}
