/** What nobody has changed of a package's look follows its new edition. Words stay, since they may be on air as they are. */
import type { Show, Source } from '../../schemas/state';
import type { Content, Template } from '../../templates/declaration';
import { isLook } from '../../templates/packages';
import { equal, reuse } from '../equal';
import { rowsIn } from '../graphics/content/subject';
import { inGraphic, inSource, inSteps, mapSame } from '../templates/stored-contents';

/** A value that a source gives was chosen, even if it is the default. */
const fedBy = (sources: Source[]): string[] =>
  sources.flatMap((source) => (source.settings.rundown ? [] : Object.keys(rowsIn(source)[0] ?? {})));

export function withNewDefaults(show: Show, old: Template, template: Template): Show {
  const moved = template.fields.flatMap((field) => {
    const was = old.fields.find(({ name }) => name === field.name);
    return was && !equal(was.default, field.default) ? { field, was } : [];
  });
  if (moved.length === 0) return show;
  const following =
    (fed: string[]) =>
    (content: Content, kept: readonly string[] = []): Content => {
      if (content.template !== template.id) return content;
      const defaults = moved.flatMap(({ field, was }): [string, unknown][] => {
        const follows = kept.includes(field.name) || (isLook(field) && !fed.includes(field.name));
        return follows && equal(content[field.name], was.default) ? [[field.name, field.default]] : [];
      });
      return reuse(content, { ...content, ...Object.fromEntries(defaults) });
    };
  const sourcesOf = (id: string) => show.sources.filter(({ settings }) => settings.content === id);
  return {
    ...show,
    graphics: mapSame(show.graphics, (graphic) =>
      inGraphic(graphic, following(fedBy(sourcesOf(graphic.id)))),
    ),
    cues: inSteps(show.cues, following([])),
    rundown: inSteps(show.rundown, following([])),
    sources: mapSame(show.sources, (source) => inSource(source, following(fedBy([source])))),
  };
}
