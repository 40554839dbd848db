/** Templates' part in an undo step, with what changing one did to graphics and sources. */
import type { Graphic } from '../../schemas/graphics/registry';
import type { Show, Source } from '../../schemas/state';
import type { Content } from '../../templates/declaration';
import { equal } from '../equal';
import { fieldsDelta, type FieldsDelta, type Tally } from '../history/delta';
import { inGraphic, templateUser } from './stored-contents';

const templateAlone = ({ template }: Content): Content => ({ template });

const outline = (graphic: Graphic) => ({ ...inGraphic(graphic, templateAlone), step: null });

/** Whether nothing differs but the values of its contents and a step that is gone: not even when the last of them came in. */
export const isOnlyRealigned = (before: Graphic, after: Graphic): boolean =>
  equal(outline(before), outline(after));

/** What sources had read, as one field for each. A step otherwise never holds that, since only polls write it. */
const readingsOf = (sources: Source[]) =>
  Object.fromEntries(
    sources.map(({ id, readFor, values, entryIds, absent, absentEntries, refitted }) => [
      `of ${id}`,
      { readFor, values, entryIds, absent, absentEntries, refitted },
    ]),
  );

export function readingsDelta(before: Source[], after: Source[]): FieldsDelta {
  const inBoth = (one: Source[], other: Source[]) =>
    readingsOf(one.filter(({ id }) => other.some((source) => source.id === id)));
  return fieldsDelta(inBoth(before, after), inBoth(after, before));
}

/** Takes away the templates that an undo has no place for, unless something has come to use them. */
export function withoutUnused(show: Show, unwanted: Show['templates'], tally: Tally): Show {
  const unused = unwanted.filter(({ id }) => templateUser(show, id) === undefined);
  tally.kept += unwanted.length - unused.length;
  return unused.length === 0
    ? show
    : { ...show, templates: show.templates.filter((own) => !unused.includes(own)) };
}
