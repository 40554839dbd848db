/** What nobody has changed of a package's look follows its new edition. Words stay, since they may be on air as they are. */
import type { Show, Source } from '../../schemas/state';
import type { Content, Template } from '../../templates/declaration';
import { isLook } from '../../templates/packages';
import { equal, reuse } from '../equal';
import { rowsIn } from '../graphics/content/subject';
import { inGraphic, inSource, inSteps, mapSame } from '../templates/stored-contents';

/** A value that a source gives was chosen, even if it is the default. */
const fedBy = (sources: Source[]): string[] =>
  sources.flatMap((source) =>
    source.settings.rundown ? [] : rowsIn(source).flatMap((row) => Object.keys(row)),
  );

/** Takes back the defaults that an edition gave to the look in `before`, whomever `now` is about. */
export function withOldDefaults(
  now: Content,
  { before, after }: { before: Content; after: Content },
  edition: Template,
): Content {
  if (edition.drawing !== 'package' || [now, before, after].some(({ template }) => template !== edition.id))
    return now;
  const moved = edition.fields.filter(
    (field) =>
      isLook(field) &&
      Object.hasOwn(before, field.name) &&
      [now, after].every((content) => equal(content[field.name], field.default)),
  );
  return reuse(now, { ...now, ...Object.fromEntries(moved.map(({ name }) => [name, before[name]])) });
}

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
