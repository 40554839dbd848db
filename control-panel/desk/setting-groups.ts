import { COMMON_GROUPS } from '../../schemas/graphics/common';
import { declarations, type Graphic } from '../../schemas/graphics/registry';
import { panelOf } from '../graphics/registry';

/** A graphic's settings under their headings, without those that do nothing as it is set now. */
export function groupsOf(graphic: Graphic): [title: string, keys: string[]][] {
  const declared = Object.entries(declarations[graphic.kind].settings).sort(
    ([, one], [, other]) => Number(one.last ?? false) - Number(other.last ?? false),
  );
  const inUse: Partial<Record<string, boolean>> = panelOf(graphic).settingsForm?.inUse?.(graphic) ?? {};
  const common: readonly string[] = COMMON_GROUPS;
  const own = declared.flatMap(([, { group }]) => (group === null || common.includes(group) ? [] : [group]));
  return [...new Set(own), ...common].flatMap((title): [string, string[]][] => {
    const keys = declared.flatMap(([key, { group }]) =>
      group === title && inUse[key] !== false ? [key] : [],
    );
    return keys.length > 0 ? [[title, keys]] : [];
  });
}
