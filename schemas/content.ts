/** What a content may hold, read from its template's declaration. */
import { z } from 'zod';
import { builtInTemplates } from '../templates/catalogue';
import type { Content, Field, NumberField, Template } from '../templates/declaration';
import { longestOf } from '../templates/fields';
import { plainContent, type Templates } from '../templates/registry';
import { css, html } from './code';
import { check, type Checked } from './explain';
import {
  asset,
  choice,
  colour,
  flag,
  id,
  integer,
  list,
  name,
  number,
  object,
  oneOf,
  text,
  titled,
  value,
} from './fields';
import { allLayers, type Layer } from './plain/design';
import { grouped, limits } from './plain/limits';
import { namesIn } from './plain/placeholders';
import { qrRoomAfter } from './qr-room';

export function numberSchema({
  min,
  max,
  whole,
  orText,
}: Pick<NumberField, 'min' | 'max' | 'whole' | 'orText'>) {
  const plain = (whole ? integer : number)(min, max);
  if (orText === undefined) return plain;
  return z.union([plain, text(80)], `a ${whole ? 'whole ' : ''}number, or text such as "${orText}"`);
}

export function schemaOfField(field: Field): z.ZodType {
  switch (field.type) {
    case 'line':
      return text(longestOf(field));
    case 'lines':
      return field.code ? { html, css }[field.code] : text(longestOf(field)).meta({ control: 'lines' });
    case 'number':
      return field.default === null ? numberSchema(field).nullable() : numberSchema(field);
    case 'flag':
      return flag;
    case 'choice':
      return field.labels
        ? choice(field.options).meta({ optionLabels: field.labels })
        : choice(field.options);
    case 'colour':
      return colour.nullable();
    case 'picture':
      return asset('image').nullable();
    case 'rows':
      return list(object(shapeOfFields(field.fields)), field.most);
    case 'pairs':
      return z.record(name, value, 'an object of names and values');
  }
}

/** Each line is a row where a repeat draws it. */
const asRows = (schema: z.ZodType) =>
  schema
    .refine((lines) => String(lines).split('\n', limits.rows + 1).length <= limits.rows, {
      error: `takes at most ${limits.rows} lines`,
      params: { sentence: true },
    })
    .meta(schema.meta() ?? {});

/** A field that a QR code holds must fit in one, with the code's own words. */
function withinCodes(schema: z.ZodType, { name }: Field, codes: string[]): z.ZodType {
  const holding = codes.filter((code) => namesIn(code).includes(name));
  if (holding.length === 0) return schema;
  return schema
    .refine((given) => holding.every((code) => qrRoomAfter(code, { [name]: String(given) }) >= 0), {
      error: `is too long for a QR code, which holds ${grouped(limits.qrBytes)} bytes`,
      params: { sentence: true },
    })
    .meta(schema.meta() ?? {});
}

const layersIn = (template: Template): Layer[] =>
  template.drawing === 'design' ? allLayers(template.design.layers) : [];

function shapeOfFields(fields: readonly Field[], layers: Layer[] = []): z.ZodRawShape {
  const repeated = layers.flatMap((layer) => (layer.type === 'repeat' ? layer.rows : []));
  const codes = layers.flatMap((layer) => (layer.type === 'qr' ? layer.text : []));
  const entries = fields.map((field) => {
    const isText = field.type === 'line' || field.type === 'lines';
    const plain = withinCodes(schemaOfField(field), field, isText ? codes : []);
    const isRepeated = field.type === 'lines' && repeated.includes(field.name);
    const schema = titled(isRepeated ? asRows(plain) : plain, field.label, field.help);
    return [field.name, field.default === undefined ? schema.optional() : schema.default(field.default)];
  });
  return Object.fromEntries(entries) as z.ZodRawShape;
}

/** Values for some fields that are no template's, as an action has them. What is left out gets its default. */
export const valuesSchemaOf = (fields: readonly Field[]): z.ZodObject => object(shapeOfFields(fields));

export const checkValues = (fields: readonly Field[], given: unknown, path: string) =>
  check(valuesSchemaOf(fields), given, path) as Checked<Record<string, unknown>>;

const known = new WeakMap<Template, z.ZodObject>();

/** The schema of one template's contents. */
export function contentSchemaOf(template: Template): z.ZodObject {
  const schema =
    known.get(template) ??
    titled(
      object({ template: z.literal(template.id), ...shapeOfFields(template.fields, layersIn(template)) }),
      template.name,
    );
  known.set(template, schema);
  return schema;
}

const choiceAmong = (templates: Templates) =>
  z.discriminatedUnion('template', templates.map(contentSchemaOf) as [z.ZodObject], {
    error: (issue) =>
      issue.code === 'invalid_union'
        ? oneOf(templates.map((known) => known.id))
        : `an object such as ${JSON.stringify(plainContent('Hello'))}`,
  });

const builtIn = choiceAmong(builtInTemplates);
const builtInIds = builtInTemplates.map((known) => known.id);

/** For the API reference. */
export const describedContent = z.xor([
  ...builtIn.options,
  titled(
    z.looseObject({ template: id.meta({ not: { enum: builtInIds } }) }),
    "One of the show's own",
    "It takes that template's fields",
  ),
]);

/** Whether the show has it is for core to say. */
export const templateId = z.union([choice(builtInIds as [string]), id], "a template's id");

function mayBeOwn(given: unknown): boolean {
  const { template } = (given ?? {}) as { template?: unknown };
  return typeof template === 'string' && !builtInIds.includes(template);
}

/** A content of a template that is not built in passes as it is. Core holds it to its show's, with `checkContent`. */
export const content = z
  .unknown()
  .transform((given, context) => {
    if (mayBeOwn(given)) return given;
    const { data, error } = builtIn.safeParse(given, { reportInput: true });
    for (const issue of error?.issues ?? []) context.issues.push(issue as z.core.$ZodRawIssue);
    return data;
  })
  .meta({ control: 'content', component: 'Content' }) as unknown as z.ZodType<Content, Content>;

/** `path` is where the content stands in its command, for a refusal to name. */
export function checkContent(given: unknown, templates: Templates, path = ''): Checked<Content> {
  const { template: wanted } = (given ?? {}) as { template?: unknown };
  const template = templates.find((known) => known.id === wanted);
  const schema = template ? contentSchemaOf(template) : choiceAmong(templates);
  return check(schema, given, path) as Checked<Content>;
}
