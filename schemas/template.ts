/** What a show's own template may hold: typed fields, and a design or a package that draws them. */
import { z } from 'zod';
import type { Field, OwnTemplate, Package } from '../templates/declaration';
import { readableFields } from '../templates/match-fields';
import { actionsOf } from '../templates/packages';
import { contentSchemaOf, schemaOfField } from './content';
import { addFault, design } from './design';
import { designFault } from './design-faults';
import { check, type Fault } from './explain';
import { choice, colour, flag, id, integer, list, number, object, oneOf, readOnly, text } from './fields';
import { packageWith } from './package';
import { limits } from './plain/limits';
import { presetGroups } from './plain/names';
import { namesIn } from './plain/placeholders';

const NAME = 'a letter, then up to 63 letters, digits, - and _';
const fieldName = z.string(NAME).regex(/^[A-Za-z][\w-]{0,63}$/, NAME);
const amount = number(-limits.variableNumber, limits.variableNumber);

const fieldOf = <Type extends Field['type'], Shape extends z.ZodRawShape>(type: Type, own: Shape) =>
  object({
    name: fieldName,
    label: text(80).optional(),
    type: z.literal(type),
    ...own,
    help: text(200).optional(),
    columns: list(text(80), 100).optional(),
    main: flag.optional(),
    inPlace: flag.optional(),
  });

const plainFields = [
  fieldOf('line', { default: text(200).default(''), match: flag.optional() }),
  fieldOf('lines', {
    default: text(limits.linesCharacters).default(''),
    longest: integer(1, limits.linesCharacters).optional(),
  }),
  fieldOf('number', {
    default: amount.nullable().default(null),
    min: amount.default(-limits.variableNumber),
    max: amount.default(limits.variableNumber),
    whole: flag.optional(),
    orText: text(80).optional(),
  }),
  fieldOf('flag', { default: flag.default(false) }),
  fieldOf('choice', {
    options: list(text(200), 100).refine((all) => all.length > 0, 'a list of at least one text'),
    labels: z.record(text(200), text(200), "an object of options' labels").optional(),
    default: text(200).optional(),
  }),
  fieldOf('colour', { default: colour.nullable().default(null) }),
  fieldOf('picture', { default: id.nullable().default(null) }),
] as const;

const anyOf = <Types extends readonly [z.ZodObject, ...z.ZodObject[]]>(types: Types) =>
  z.discriminatedUnion('type', types, {
    error: ({ code }) =>
      code === 'invalid_union'
        ? oneOf(types.map(({ shape }) => (shape.type as z.ZodLiteral<string>).value))
        : 'a field such as {"name":"title","type":"line"}',
  });

const field = anyOf([
  ...plainFields,
  fieldOf('rows', {
    fields: list(anyOf(plainFields), limits.templateFields),
    most: integer(1, limits.rows).default(limits.rows),
    headings: list(fieldName, limits.templateFields).optional(),
    default: z.array(z.never('no rows'), 'an empty list').default([]),
  }),
]);

const position = number(-limits.boxPixels, limits.boxPixels);
const size = number(8, limits.boxPixels);

const templateShape = {
  name: text(80),
  fields: list(field, limits.templateFields).default([]),
  design: design.optional(),
  package: packageWith(field).optional().describe('In place of a design. Uploading a package makes it'),
  titles: list(text(200), 10).optional(),
  box: object({ x: position, y: position, width: size, height: size }).optional(),
  columnsTogether: z.record(fieldName, text(80), "an object of fields' and columns' names").optional(),
  preset: object({
    hint: text(200).default(''),
    name: text(80).optional(),
    values: z.record(z.string(), z.unknown(), "an object of the fields' values").optional(),
    sample: z.record(z.string(), z.unknown(), "an object of the fields' values").optional(),
    group: choice(presetGroups).optional(),
    order: number(-1_000, 1_000).optional(),
  }).optional(),
  id: readOnly,
  drawing: readOnly,
};

type Given = z.output<z.ZodObject<typeof templateShape>>;

function withLabel(given: z.output<typeof field>): Field {
  const { name, label = name.charAt(0).toUpperCase() + name.slice(1), ...rest } = given;
  return {
    name,
    label,
    ...rest,
    ...(given.type === 'choice' && { default: given.default ?? given.options[0] }),
    ...(given.type === 'rows' && { fields: given.fields.map(withLabel) }),
  } as Field;
}

/** The drawing at its own size if the canvas has room, in the middle if it is large, and else where a lower third stands. */
function boxOf({ width, height }: { width: number; height: number }): OwnTemplate['box'] {
  const scale = Math.min(1, 1_920 / width, 1_080 / height);
  const [across, down] = [width, height].map((side) => Math.max(8, Math.round(side * scale))) as [
    number,
    number,
  ];
  const [left, top] = [Math.round((1_920 - across) / 2), Math.round((1_080 - down) / 2)];
  const place = down > 540 ? { x: left, y: top } : { x: Math.min(96, left), y: 946 - down };
  return { ...place, width: across, height: down };
}

function drawingOf({ design, package: given }: Given) {
  if (design) return { drawing: 'design' as const, design };
  const actions =
    given?.format === 'ograf' && given.actions.map((own) => ({ ...own, fields: own.fields.map(withLabel) }));
  return { drawing: 'package' as const, package: { ...given, ...(actions && { actions }) } as Package };
}

/** A template as a show keeps it, with what the request left out filled in. */
export function templateFrom(templateId: string, given: Given): OwnTemplate {
  const drawn = drawingOf(given);
  const fields = given.fields.map(withLabel);
  const worded = fields.filter(({ type }) => type === 'line' || type === 'lines');
  const titles = [...worded.filter(({ main }) => main), ...worded.filter(({ main }) => !main)];
  return {
    id: templateId,
    name: given.name || templateId,
    fields,
    titles: given.titles ?? titles.slice(0, 3).map(({ name }) => `{{${name}}}`),
    box: given.box ?? boxOf(drawn.design ?? drawn.package),
    ...(given.columnsTogether && { columnsTogether: given.columnsTogether }),
    preset: given.preset ?? { hint: '' },
    ...drawn,
  };
}

/** A content's own key, and what a design's texts are given beside the fields. */
const RESERVED = ['template', 'page', 'pages', 'row'];

const at = (path: string, reason: string): Fault => ({ field: path, detail: `"${path}" ${reason}` });

function* fieldFaults(fields: readonly Field[], path: string): Generator<Fault> {
  for (const [index, own] of fields.entries()) {
    const here = `${path}[${index}]`;
    if (RESERVED.includes(own.name) || own.name in Object.prototype)
      yield at(
        `${here}.name`,
        `cannot be "${own.name}", which has a meaning of its own; choose another name`,
      );
    if (fields.findIndex(({ name }) => name === own.name) < index)
      yield at(`${here}.name`, `is "${own.name}", which another field has`);
    if (own.type === 'number' && own.min > own.max) yield at(`${here}.min`, 'is more than "max"');
    if (own.type === 'rows') {
      if (own.fields.length === 0) yield at(`${here}.fields`, 'needs at least one field');
      yield* fieldFaults(own.fields, `${here}.fields`);
      const stray = own.headings?.find(
        (name) => !fields.some((one) => one.name === name && one.type === 'line'),
      );
      if (stray)
        yield at(`${here}.headings`, `must name line fields of the template, and "${stray}" is not one`);
    }
    const { fault } = check(schemaOfField(own), own.default, `${here}.default`);
    if (fault) yield fault;
  }
}

function* templateFaults(template: OwnTemplate): Generator<Fault> {
  const { fields, titles, columnsTogether = {}, preset } = template;
  yield* fieldFaults(fields, 'fields');
  for (const [index, action] of actionsOf(template).entries())
    yield* fieldFaults(action.fields, `package.actions[${index}].fields`);
  const ofDesign = template.drawing === 'design' && designFault(template.design, readableFields(template));
  if (ofDesign) yield { ...ofDesign, field: `design.${ofDesign.field}` };

  const isValue = (name: string) => fields.some((own) => own.name === name && own.type !== 'rows');
  for (const [index, title] of titles.entries())
    for (const name of namesIn(title))
      if (!isValue(name)) yield at(`titles[${index}]`, `names "${name}", which is no field with one value`);
  for (const name of Object.keys(columnsTogether))
    if (
      !fields.some(
        (own) => own.name === name || (own.type === 'rows' && own.fields.some((one) => one.name === name)),
      )
    )
      yield at(`columnsTogether.${name}`, 'is no field of the template');

  const values = contentSchemaOf(template).omit({ template: true });
  for (const key of ['values', 'sample'] as const) {
    const { fault } = check(values, preset[key] ?? {}, `preset.${key}`);
    if (fault) yield fault;
  }
}

/** A template's fields with others beside them, such as a command's address. */
export const templateWith = <Shape extends z.ZodRawShape>(more: Shape) =>
  object({ ...more, ...templateShape }).superRefine((given, context) => {
    if (context.issues.length > 0) return;
    const { design, package: packaged } = given as Given;
    if (!design && !packaged)
      return addFault(context, at('design', 'is missing; it takes a design, with its layers'));
    if (design && packaged) return addFault(context, at('package', 'cannot be given together with "design"'));
    // Only the first is asked for, since each check relies on those before it.
    const [fault] = templateFaults(templateFrom('draft', given as Given));
    if (fault) addFault(context, fault);
  });

export const templateInput = templateWith({});
