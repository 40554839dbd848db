import type { Content, Field, Template } from '../../../templates/declaration';
import { withFieldDefaults } from '../../../templates/fields';
import { isLook, withoutSampleWords } from '../../../templates/packages';
import { templateOf, type Templates } from '../../../templates/registry';

/** A design's colour, as a team's or a party's, belongs to whom the content is about. */
export const isDesign = (field: Field, { drawing }: Template): boolean =>
  drawing === 'package'
    ? isLook(field)
    : field.type === 'choice' || field.type === 'flag' || (field.type === 'lines' && !!field.code);

/** Empty values for the fields in which a content still has its maker's sample words. */
export function samplesEmptied(content: Content, templates: Templates): Record<string, string> {
  const template = templateOf(content, templates);
  const untouched = template.fields.filter((field) => content[field.name] === field.default);
  return withoutSampleWords(template, untouched);
}

/** A content's design, without what it says: one guest's role or photo must not pass to every row that gives none. */
export function blankOf(content: Content, templates: Templates): Content {
  const template = templateOf(content, templates);
  const kept = template.fields.filter((field) => isDesign(field, template));
  const design = Object.fromEntries(kept.map(({ name }) => [name, content[name]]));
  return withFieldDefaults(
    { template: content.template, ...withoutSampleWords(template), ...design },
    templates,
  );
}
