/** What a content may hold, read from its template's declaration. */
import { z } from 'zod';
import type { Content, Field, NumberField, Template } from '../templates/declaration';
import { plainContent, templates } from '../templates/registry';
import { css, html } from './code';
import {
  asset,
  choice,
  colour,
  flag,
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

/** The most characters that a field of each type takes. */
export const LONGEST = { line: 200, lines: 2_000 };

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

function schemaOfType(field: Field): z.ZodType {
  switch (field.type) {
    case 'line':
      return text(LONGEST.line);
    case 'lines':
      return field.code ? { html, css }[field.code] : text(LONGEST.lines).meta({ control: 'lines' });
    case 'number':
      return field.default === null ? numberSchema(field).nullable() : numberSchema(field);
    case 'flag':
      return flag;
    case 'choice':
      return choice(field.options);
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

function shapeOfFields(fields: readonly Field[]): z.ZodRawShape {
  const entries = fields.map((field) => {
    const schema = titled(schemaOfType(field), field.label, field.help);
    return [field.name, field.default === undefined ? schema.optional() : schema.default(field.default)];
  });
  return Object.fromEntries(entries) as z.ZodRawShape;
}

const known = new WeakMap<Template, z.ZodObject>();

/** The schema of one template's contents. */
export function contentSchemaOf(template: Template): z.ZodObject {
  const schema =
    known.get(template) ??
    titled(object({ template: z.literal(template.id), ...shapeOfFields(template.fields) }), template.name);
  known.set(template, schema);
  return schema;
}

export const content = z
  .discriminatedUnion('template', templates.map(contentSchemaOf) as [z.ZodObject], {
    error: (issue) =>
      issue.code === 'invalid_union'
        ? oneOf(templates.map(({ id }) => id))
        : `an object such as ${JSON.stringify(plainContent('Hello'))}`,
  })
  .meta({ control: 'content' }) as unknown as z.ZodType<Content, Content>;
