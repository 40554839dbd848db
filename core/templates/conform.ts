/** Fits values that were written for a template to the fields that it has now. */
import { contentSchemaOf, schemaOfField } from '../../schemas/content';
import { limits } from '../../schemas/plain/limits';
import type { Show } from '../../schemas/state';
import type { Content, Field, Template } from '../../templates/declaration';
import { isWords, longestOf, namingFields } from '../../templates/fields';
import { withoutSampleWords } from '../../templates/packages';
import { equal, isRecord, reuse } from '../equal';
import { omitting } from '../history/delta';
import { decimalMarkOf, notationOf, readAmount } from '../text/written-number';

type Values = Record<string, unknown>;

/** A template as it is, and the fields that it had. */
export interface Redefinition {
  template: Template;
  former: readonly Field[];
  assets: Show['assets'];
  /** The show's. */
  language: string;
  /** For a field that has become a number: the language of its texts, where they show it. */
  notations?: Map<Field, string | undefined>;
}

function notationsIn(all: Values[], fields: readonly Field[]): [Field, string | undefined][] {
  return fields.flatMap((field): [Field, string | undefined][] => {
    const column = all.flatMap((values) => values[field.name]);
    if (field.type === 'rows') return notationsIn(column.filter(isRecord), field.fields);
    const texts = field.type === 'number' ? column.filter((value) => typeof value === 'string') : [];
    return texts.length > 0 ? [[field, notationOf(texts)]] : [];
  });
}

/** A field's values in all of `contents` are a column, and so are read in one notation. */
export const withNotations = (change: Redefinition, contents: Values[]): Redefinition => ({
  ...change,
  notations: new Map(notationsIn(contents, change.template.fields)),
});

const schemas = new WeakMap<Field, ReturnType<typeof schemaOfField>>();

function takes(field: Field, value: unknown): boolean {
  const schema = schemas.get(field) ?? schemaOfField(field);
  schemas.set(field, schema);
  return schema.safeParse(value).success;
}

/** Words are kept as far as they fit. A number is never rounded or clamped, since it would then air as another. */
function converted(value: unknown, field: Field, language: string): unknown {
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  if (field.type === 'number' && typeof value === 'number') return value;
  if (field.type === 'number')
    return String(value).trim() === '' ? null : readAmount(String(value), language);
  if (field.type !== 'line' && field.type !== 'lines') return String(value);
  const written = typeof value === 'number' ? String(value).replace('.', decimalMarkOf(language)) : value;
  const letters = [...written];
  const most = longestOf(field);
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : written;
}

/** A value of any origin as a field of one value takes it; undefined if it cannot. */
export function asValueOf(field: Field, value: unknown, assets: Show['assets'], language: string): unknown {
  // Any word has the form of an upload's id.
  const isUpload = () => assets.some(({ id, kind }) => id === value && kind === 'image');
  if (field.type === 'picture' && value !== null && !isUpload()) return undefined;
  if (takes(field, value)) return value;
  const other = converted(value, field, language);
  return takes(field, other) ? other : undefined;
}

function fittedValue(value: unknown, field: Field, was: Field | undefined, change: Redefinition): unknown {
  if (field.type === 'rows') {
    const rows = Array.isArray(value) ? value.filter(isRecord).slice(0, field.most) : [];
    const former = was?.type === 'rows' ? was.fields : [];
    return rows.map((row) => ({
      ...defaultsOf(field.fields, change),
      ...fitted(row, field.fields, former, change),
    }));
  }
  if (field.type === 'picture' && was?.type === 'picture') return value;
  const fit = asValueOf(field, value, change.assets, change.notations?.get(field) ?? change.language);
  return fit === undefined ? defaultsOf([field], change)[field.name] : fit;
}

const readingOf = (field: Field | undefined) =>
  field && omitting<unknown>({ ...field }, ['label', 'columns', 'main']);

export const isCutText = (value: unknown): boolean => typeof value === 'string' && value.endsWith('…');

/**
 * The fields in which a row's cells may be read otherwise than as `content`, which has been conformed. A guest's name is
 * never among them, so that another guest is always known as another. Nor is what a cell gave whole to a field that is
 * still of its sort.
 */
export function changedFields(content: Content, { template, former }: Redefinition): string[] {
  const naming = namingFields(content, [template]);
  const names = new Set([...former, ...template.fields].map(({ name }) => name));
  return [...names].filter((name) => {
    const [was, is] = [former, template.fields].map((fields) => fields.find((field) => field.name === name));
    const isGiven = [was, is].every((field) => content[name] !== field?.default);
    const isWhole = [was, is].every(isWords)
      ? !isCutText(content[name])
      : [was, is].every((field) => field?.type === 'number' && !field.orText);
    return !(isGiven && (isWhole || naming.includes(name))) && !equal(readingOf(was), readingOf(is));
  });
}

const defaultsOf = (fields: readonly Field[], { template }: Redefinition): Values => ({
  ...Object.fromEntries(fields.map((field) => [field.name, field.default])),
  ...withoutSampleWords(template, fields),
});

function fitted(
  values: Values,
  fields: readonly Field[],
  former: readonly Field[],
  change: Redefinition,
): Values {
  const given = fields.filter(({ name }) => Object.hasOwn(values, name));
  return Object.fromEntries(
    given.map((field) => {
      const was = former.find(({ name }) => name === field.name);
      return [field.name, fittedValue(values[field.name], field, was, change)];
    }),
  );
}

/** Some of a content's values, as a source gives them. The same object if they fit. */
export function conformedValues(values: Values, change: Redefinition): Values {
  const next = fitted(values, change.template.fields, change.former, change);
  const whole = contentSchemaOf(change.template).shape;
  // Lines that a repeat has come to draw are rows, of which there are only so many.
  for (const [name, value] of Object.entries(next))
    if (typeof value === 'string' && value.includes('\n') && !whole[name]?.safeParse(value).success)
      next[name] = value.split('\n', limits.rows).join('\n');
  return reuse(values, next);
}

/** The same object if it fits. */
export const conformed = (content: Content, change: Redefinition): Content =>
  reuse(content, {
    template: content.template,
    ...defaultsOf(change.template.fields, change),
    ...conformedValues(content, change),
  });
