import type { PresetGroup } from '../../schemas/plain/names';
import type { Show } from '../../schemas/state';
import type { Template } from '../../templates/declaration';
import { inOrder } from './in-order';

export type Group = PresetGroup | 'own' | 'packages';

const TITLES: Record<Group, string> = {
  own: 'This show’s designs',
  packages: 'This show’s packages',
  basics: 'Basics',
  names: 'Lower thirds',
  sport: 'Matches',
  audience: 'Audience',
  corners: 'Corners',
  lists: 'Lists',
  words: 'Titles and words',
};

export const groupOf = (template: Template, show: Show): Group => {
  if (template.drawing === 'package') return 'packages';
  return show.templates.some(({ id }) => id === template.id) ? 'own' : (template.preset.group ?? 'basics');
};

/** It is listed last, since it would push all else out of sight. */
const isLargePack = ({ title, entries }: { title: string; entries: unknown[] }) =>
  title === TITLES.packages && entries.length > 12;

/** Under their groups' titles, as Add and the choice of a template list them. */
export const inGroups = <Entry extends { group: Group; order?: number }>(entries: Entry[]) =>
  Object.entries(TITLES)
    .map(([group, title]) => ({ title, entries: inOrder(entries.filter((one) => one.group === group)) }))
    .filter((listed) => listed.entries.length > 0)
    .sort((a, b) => Number(isLargePack(a)) - Number(isLargePack(b)));
