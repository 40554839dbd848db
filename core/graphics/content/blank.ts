import type { Content } from '../../../templates/declaration';
import { withFieldDefaults } from '../../../templates/fields';
import { templateOf } from '../../../templates/registry';

/** A content's design, without what it says: one guest's role or photo must not pass to every row that gives none. */
export function blankOf(content: Content): Content {
  const kept = templateOf(content).fields.filter(
    (field) => field.type === 'choice' || field.type === 'flag' || (field.type === 'lines' && field.code),
  );
  const design = Object.fromEntries(kept.map(({ name }) => [name, content[name]]));
  return withFieldDefaults({ template: content.template, ...design });
}
