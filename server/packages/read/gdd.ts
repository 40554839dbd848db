/** From the JSON Schema of an OGraf graphic or action, with its GDD types, to a form. */
import { posix } from 'node:path';
import { schemaOfField } from '../../../schemas/content';
import { limits } from '../../../schemas/plain/limits';
import type { Field } from '../../../templates/declaration';
import { colourIn, Form, isPlainColour, LONGEST_KEY, type Place } from './form';
import { isObject, listIn, numberIn, objectIn, textIn, within, type Loose } from './loose';

interface Reading {
  root: Loose;
  /** The package's files, as the graphic would name them. */
  files: string[];
  /** The paths of what no field can hold. */
  unmapped: string[];
  /** The rows that the graphic begins with, by their field, since a rows field has no default. */
  rows: Loose;
  /** References can make a short schema describe millions of values. */
  left: number;
}

interface Level {
  form: Form;
  /** For the columns of a list: its path, and the rows that it begins with. */
  list?: { path: string[]; rows: unknown[] };
}

const DEEPEST = 8;

const valueAt = (data: unknown, path: string[]): unknown =>
  path.reduce((own, key) => (isObject(own) && Object.hasOwn(own, key) ? own[key] : undefined), data);

/** With a reference into the same schema followed, and "this or null" read as this. */
function resolved(given: unknown, root: Loose): Loose {
  const own = objectIn(given);
  const pointer = textIn(own.$ref);
  const target = pointer.startsWith('#/') ? valueAt(root, pointer.slice(2).split('/')) : undefined;
  const ways = listIn(own.anyOf ?? own.oneOf ?? own.allOf).filter((way) => objectIn(way).type !== 'null');
  return { ...objectIn(target), ...(ways.length === 1 && objectIn(ways[0])), ...own };
}

function typeOf(schema: Loose, value: unknown): string {
  const types = [schema.type].flat().filter((type) => typeof type === 'string' && type !== 'null');
  if (types.length > 0) return textIn(types.includes('string') ? 'string' : types[0]).toLowerCase();
  if (schema.properties) return 'object';
  if (schema.items || Array.isArray(value)) return 'array';
  return value === undefined || value === null ? 'string' : typeof value;
}

/** A GDD type may be narrowed after a slash, and a reader takes the part that it knows. */
const isGdd = (schema: Loose, type: string): boolean => `${textIn(schema.gddType)}/`.startsWith(`${type}/`);

function addSelect(form: Form, place: Place, schema: Loose, value: unknown): boolean {
  const ways = listIn(schema.oneOf ?? schema.anyOf).map(objectIn);
  const labels = objectIn(objectIn(schema.gddOptions).labels);
  const options = Array.isArray(schema.enum)
    ? schema.enum.map((option) => [option, valueAt(labels, [textIn(option)])])
    : ways.flatMap((way) => (way.const === undefined ? [] : [[way.const, way.title]]));
  if (options.length === 0) return false;
  const areTexts = options.every(([option]) => typeof option === 'string');
  const spelt = (option: unknown) => (areTexts ? textIn(option) : JSON.stringify(option ?? null));
  const chosen = options.find(([option]) => textIn(option) === textIn(value))?.[0] ?? value;
  return form.addChoice(
    place,
    options.map(([option, label]) => [spelt(option), textIn(label) || textIn(option)]),
    value === undefined ? undefined : spelt(chosen),
    areTexts ? undefined : { as: 'json' },
  );
}

const inPercent = (fraction: number | undefined) =>
  fraction === undefined ? undefined : Number((fraction * 100).toPrecision(15));

function addNumber(form: Form, place: Place, schema: Loose, value: unknown, whole: boolean): void {
  const [given, min, max] = [value, schema.minimum, schema.maximum].map(numberIn);
  const withUnit = (unit: string) =>
    place.label.includes(`(${unit})`) ? place : { ...place, label: `${place.label} (${unit})` };
  if (!isGdd(schema, 'percentage'))
    form.addNumber(isGdd(schema, 'duration-ms') ? withUnit('ms') : place, given, { min, max, whole });
  // GDD's percentage is a part of 1, but some graphics count to 100.
  else if (whole || (max ?? given ?? 0) > 10) form.addNumber(withUnit('%'), given, { min, max, whole });
  else
    form.addNumber(
      withUnit('%'),
      inPercent(given),
      { min: inPercent(min), max: inPercent(max) },
      { as: 'fraction' },
    );
}

/** A package can load only its own files, so those are the choice. */
function addFile(form: Form, place: Place, schema: Loose, text: string, { files }: Reading): boolean {
  const endings = listIn(objectIn(schema.gddOptions).extensions).map(
    (one) => `.${textIn(one).replace(/^\*?\./, '')}`,
  );
  const wanted = new Set(
    (endings.length > 0 ? endings : [posix.extname(text)]).map((one) => one.toLowerCase()),
  );
  const own = files.filter((path) => wanted.has(posix.extname(path).toLowerCase()));
  const spelt = (path: string) => (posix.normalize(text) === path ? text : path);
  return (
    own.length > 0 &&
    form.addChoice(
      place,
      own.map((path) => [spelt(path), path]),
      text,
    )
  );
}

/** What becomes of a value: a field holds it, or it is sent as it is, or both, where a field may be left empty. */
type Outcome = { fixed: unknown } | undefined;

function addString(
  { form, list }: Level,
  place: Place,
  schema: Loose,
  value: unknown,
  reading: Reading,
): Outcome {
  const text = textIn(value);
  const inRows = list?.rows.map((row) => valueAt(row, place.path)).filter(Boolean) ?? [];
  const samples = text ? [text, ...inRows] : inRows;
  const hasAlpha = isGdd(schema, 'color-rrggbbaa');
  const isColour =
    hasAlpha || isGdd(schema, 'color-rrggbb') || schema.format === 'color' || isPlainColour(text);
  const fits = (sample: unknown) => (hasAlpha ? colourIn(sample) : colourIn(sample)?.percent === 100);
  if (isColour && samples.every(fits))
    return void form.addColour(place, colourIn(text), hasAlpha ? 'rrggbbaa' : undefined);
  // A picture field holds only uploads, and would lose the package's own pictures in the rows that it begins with.
  if (isGdd(schema, 'file-path/image-path') && inRows.length === 0) {
    form.add(place, { type: 'picture', default: null });
    return { fixed: text };
  }
  if (isGdd(schema, 'file-path') && !list && addFile(form, place, schema, text, reading)) return undefined;
  const longest = inRows.reduce(
    (most: number, one) => Math.max(most, textIn(one).length),
    numberIn(schema.maxLength) ?? 0,
  );
  const lines = isGdd(schema, 'multi-line') || inRows.some((one) => textIn(one).includes('\n'));
  return void form.addText(place, text, { lines, longest });
}

/** A row of the package's as a row of ours. */
function rowOf(columns: Form, given: unknown): Loose {
  const opacities = new Map(
    [...columns.sends].flatMap(([name, sending]) =>
      'opacity' in sending ? [[sending.opacity, name] as const] : [],
    ),
  );
  const read = (name: string) => valueAt(given, columns.keys.get(name) ?? [name]);
  const cellOf = ({ name, type }: Field): unknown => {
    const colourName = opacities.get(name);
    if (colourName) return colourIn(read(colourName))?.percent;
    const [value, as] = [read(name), columns.sends.get(name)?.as];
    if (value === undefined || value === null) return undefined;
    if (as === 'json') return JSON.stringify(value);
    if (as === 'list') return listIn(value).map(textIn).join('\n');
    if (type === 'number') return as === 'fraction' ? inPercent(numberIn(value)) : numberIn(value);
    if (type === 'colour') return colourIn(value)?.hex;
    return type === 'flag' ? value : textIn(value);
  };
  return Object.fromEntries(
    columns.fields.map((field) => {
      const cell = cellOf(field);
      return [
        field.name,
        cell !== undefined && schemaOfField(field).safeParse(cell).success ? cell : field.default,
      ];
    }),
  );
}

function addArray(
  { form, list }: Level,
  place: Place,
  schema: Loose,
  value: unknown,
  reading: Reading,
): boolean {
  const given = listIn(value);
  const items = resolved(schema.items, reading.root);
  const isPlain =
    typeOf(items, given[0]) === 'string' && !items.enum && (!items.gddType || isGdd(items, 'single-line'));
  const lines = given.map(textIn);
  if (Array.isArray(schema.items) || given.length > limits.rows) return false;
  if (isPlain && lines.every((line) => line.trim() && !line.includes('\n'))) {
    if (lines.join('\n').length > limits.linesCharacters) return false;
    form.addText(
      { ...place, help: place.help || 'One on each line' },
      lines.join('\n'),
      { lines: true },
      { as: 'list' },
    );
    return true;
  }
  if (list) return false;
  const columns = new Form(Object.keys(objectIn(items.properties)));
  const level = { form: columns, list: { path: place.path, rows: given } };
  const fixed = add(
    level,
    { path: [], label: textIn(items.title) || 'Value' },
    items,
    undefined,
    reading,
  )?.fixed;
  if (columns.fields.length === 0) return false;
  const most = within(
    Math.floor(numberIn(schema.maxItems) ?? limits.rows),
    Math.max(1, given.length),
    limits.rows,
  );
  const name = form.addRows(place, columns, most, isObject(fixed) ? fixed : undefined);
  if (given.length > 0) reading.rows[name] = given.map((row) => rowOf(columns, row));
  return true;
}

/** As a person would write a key: "homeTeam" is "Home team". */
function spelledOut(key: string): string {
  const words = key
    .slice(0, 80)
    .replace(/(\p{Ll})(\p{Lu})(?!\p{Lu})/gu, (_, last, first) => `${last} ${first.toLowerCase()}`)
    .replace(/[_-]+/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function addObject(level: Level, place: Place, properties: Loose, value: unknown, reading: Reading): Outcome {
  const fixed = new Map(Object.entries(objectIn(value)));
  for (const [key, given] of Object.entries(properties)) {
    const schema = resolved(given, reading.root);
    const title = textIn(schema.title) || textIn(schema.label) || spelledOut(key);
    const label = place.path.length > 0 ? `${place.label}: ${title}` : title;
    const inner = { path: [...place.path, key], label, help: schema.description };
    const outcome = add(level, inner, schema, fixed.get(key), reading);
    if (outcome?.fixed === undefined) fixed.delete(key);
    else fixed.set(key, outcome.fixed);
  }
  return fixed.size > 0 ? { fixed: Object.fromEntries(fixed) } : undefined;
}

/** `inherited` is the value in the default of an object around it. */
function add(level: Level, place: Place, schema: Loose, inherited: unknown, reading: Reading): Outcome {
  const { form, list } = level;
  const value = inherited ?? schema.default ?? undefined;
  const type = typeOf(schema, value ?? valueAt(list?.rows[0], place.path));
  const unmapped = (): Outcome => {
    reading.unmapped.push([...(list?.path ?? []), ...place.path].join('.'));
    return { fixed: value };
  };
  if (schema.const !== undefined) return { fixed: schema.const };
  if (--reading.left < 0 || form.isFull || place.path.length > DEEPEST) return unmapped();
  if (place.path.some(({ length }) => length > LONGEST_KEY) || textIn(value).length > limits.linesCharacters)
    return unmapped();
  if (type === 'object')
    return isObject(schema.properties)
      ? addObject(level, place, schema.properties, value, reading)
      : unmapped();
  if (type === 'array') return addArray(level, place, schema, value, reading) ? undefined : unmapped();
  if (addSelect(form, place, schema, value)) return undefined;
  if (type === 'boolean')
    return void form.add(place, { type: 'flag', default: value === true || value === 'true' });
  if (type === 'number' || type === 'integer')
    return void addNumber(form, place, schema, value, type === 'integer');
  return type === 'string' && typeof value !== 'object'
    ? addString(level, place, schema, value, reading)
    : unmapped();
}

export function formOf(given: unknown, files: string[]) {
  const root = objectIn(given);
  const schema = resolved(root, root);
  const form = new Form(Object.keys(objectIn(schema.properties)));
  const reading: Reading = { root, files, unmapped: [], rows: {}, left: 2_000 };
  const place = { path: [], label: textIn(schema.title) || 'Value' };
  const isOneValue =
    !schema.properties && schema.type !== undefined && typeOf(schema, undefined) !== 'object';
  const outcome = isOneValue
    ? add({ form }, place, schema, undefined, reading)
    : addObject({ form }, place, objectIn(schema.properties), schema.default, reading);
  const shape = form.shape(isObject(outcome?.fixed) ? outcome.fixed : undefined);
  return { fields: form.fields, shape, rows: reading.rows, unmapped: reading.unmapped };
}
