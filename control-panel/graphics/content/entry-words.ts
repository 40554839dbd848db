/** The words by which a producer knows and finds an entry. */
import type { Content } from '../../../templates/declaration';
import { isCode, pairsIn } from '../../../templates/fields';
import { templateOf } from '../../../templates/registry';
import { titleOf } from '../../../templates/title';
import { excerpt } from '../../state/words';

export const entryTitle = (content: Content): string => titleOf(content) || templateOf(content).name;

export const entryName = (content: Content): string => excerpt(entryTitle(content));

/** What its other texts say, such as a speaker's role. */
export function entryDetails(content: Content): string {
  const title = titleOf(content);
  const written = templateOf(content).fields.filter(
    (field) => (field.type === 'line' || field.type === 'lines') && !isCode(field),
  );
  return [...written.map(({ name }) => content[name]), ...Object.values(pairsIn(content))]
    .map((value) => String(value ?? ''))
    .filter((words) => !title.includes(words))
    .join(' · ');
}
