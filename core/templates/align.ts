/** Brings what a show keeps into line with templates that have changed. No graphic's `changedAt` moves, so no transition plays. */
import type { CueTarget, Show, Source } from '../../schemas/state';
import type { Content, Field } from '../../templates/declaration';
import { equal, reuse } from '../equal';
import { withinSteps } from '../packages/carrying';
import { refittedIn, withRefitted } from '../rundown/refitted';
import { graphicName } from '../show/graphics';
import { fieldCalled, graphicFieldCalled } from '../sources/column-names';
import { changedFields, conformed, conformedValues, withNotations, type Redefinition } from './conform';
import { contentsIn, inGraphic, inSource, inSteps, mapSame } from './stored-contents';

/** The show's templates that were others in `before`. */
const redefinitions = (show: Show, before: Show['templates']): Redefinition[] =>
  show.templates.flatMap((template) => {
    const old = before.find(({ id }) => id === template.id);
    if (!old || old === template) return [];
    const change = { template, former: old.fields, assets: show.assets, language: show.settings.language };
    return withNotations(change, contentsIn(show, template.id));
  });

/** A template that has rows takes a whole table as those. */
const fillable = (fields: readonly Field[]): readonly Field[] =>
  fields.find((field) => field.type === 'rows')?.fields ?? fields;

const withoutRows = (fields: readonly Field[]) => fields.filter(({ type }) => type !== 'rows');

/** The field that a key of `columns` means, by its own name. */
type Meaning = (key: string) => string | undefined;

/** Each column stays with its field, under the field's own name if its key no longer means that, or goes with it. */
const rekeyed = (columns: Record<string, string>, was: Meaning, is: Meaning): Record<string, string> =>
  Object.fromEntries(
    Object.entries(columns).flatMap(([key, column]) => {
      const field = was(key);
      if (field === undefined || is(key) === field) return [[key, column]];
      return is(field) === field ? [[field, column]] : [];
    }),
  );

/** A column whose key no longer means a field would have every poll refused. */
function withColumnsLeft(source: Source, { template, former }: Redefinition, { graphics }: Show): Source {
  const { settings, shape, readFor } = source;
  const isOwn = (target: CueTarget) => target.template === template.id;
  // A source that has not read since it was made or imported will go by the graphics as they are.
  const drawing = graphics
    .filter((graphic) => graphic.kind === 'content' && graphic.settings.content.template === template.id)
    .map((graphic) => ({ id: graphic.id, name: graphicName(graphic) }));
  const filled = shape?.cues?.targets.filter(isOwn) ?? drawing;
  const fillsContent = readFor
    ? readFor.template === template.id
    : drawing.some(({ id }) => id === settings.content);
  const meaningAmong = (fields: readonly Field[]): Meaning => {
    if (fillsContent) return (key) => fieldCalled(key, fillable(fields))?.name;
    const targets = filled.map(({ id, name }) => ({ id, name, fields: withoutRows(fields) }));
    return (key) => graphicFieldCalled(key, targets);
  };
  const [was, is] = [meaningAmong(former), meaningAmong(template.fields)];
  const fields = withoutRows(template.fields);
  const cues = shape?.cues && {
    columns: rekeyed(shape.cues.columns, was, is),
    targets: shape.cues.targets.map((target) => (isOwn(target) ? { ...target, fields } : target)),
  };
  const next = {
    settings: reuse(settings, { ...settings, columns: rekeyed(settings.columns, was, is) }),
    shape: shape && cues ? reuse(shape, { ...shape, cues }) : shape,
  };
  return next.settings === settings && next.shape === shape ? source : { ...source, ...next };
}

function withRowsConformed(source: Source, change: Redefinition): Source {
  if (source.readFor?.template !== change.template.id || !Array.isArray(source.values)) return source;
  const values = mapSame(source.values as Record<string, unknown>[], (row) => conformedValues(row, change));
  const next = values === source.values ? source : { ...source, values };
  if (!source.absentEntries) return next;
  const absentEntries = source.absentEntries.map((row) => ({
    ...row,
    values: conformedValues(row.values, change),
    ...(row.corrections && { corrections: conformedValues(row.corrections, change) }),
  }));
  return reuse(next, { ...next, absentEntries });
}

function withRowsMarked(source: Source, change: Redefinition): Source {
  const { template, former } = change;
  if (!source.settings.rundown || equal(former, template.fields)) return source;
  return withRefitted(source, ({ id, commands }) => {
    const earlier = refittedIn(source, id);
    const changed = commands.flatMap((step) =>
      step.type === 'content.set' && step.content.template === template.id
        ? [changedFields(step.content, change)]
        : [],
    );
    return changed.length > 0 ? [...new Set([...(earlier ?? []), ...changed.flat()])] : earlier;
  });
}

function alignedTo(show: Show, change: Redefinition): Show {
  const fit = (content: Content) =>
    content.template === change.template.id ? conformed(content, change) : content;
  return {
    ...show,
    graphics: mapSame(show.graphics, (graphic) => {
      const fitted = inGraphic(graphic, fit);
      return fitted.kind === 'content' ? withinSteps(fitted, change.template) : fitted;
    }),
    cues: inSteps(show.cues, fit),
    rundown: inSteps(show.rundown, fit),
    sources: mapSame(show.sources, (source) =>
      [withRowsConformed, withRowsMarked, withColumnsLeft].reduce(
        (own, align) => align(own, change, show),
        inSource(source, fit),
      ),
    ),
  };
}

export const aligned = (show: Show, before: Show['templates']): Show =>
  redefinitions(show, before).reduce(alignedTo, show);
