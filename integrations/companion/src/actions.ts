/** Companion's actions, read from the table of commands. */
import type { Row } from '../../../schemas/commands/row';
import { commands, commandTypes, type CommandType } from '../../../schemas/commands/table';
import { contentSchemaOf, valuesSchemaOf } from '../../../schemas/content';
import { declarations, kinds, type Kind } from '../../../schemas/graphics/registry';
import { covers } from '../../../schemas/plain/roles';
import { templatesOf } from '../../../templates/catalogue';
import type { Template } from '../../../templates/declaration';
import { isCode } from '../../../templates/fields';
import { actionsOf } from '../../../templates/packages';
import {
  fieldsOf,
  inputOf,
  isPlain,
  nested,
  numberOrText,
  textInput,
  textOf,
  type Field,
  type Input,
} from './inputs';
import { graphicsOf, type Choice, type Lists } from './lists';

export interface Action {
  /** Keys store it, so it never changes. */
  id: string;
  name: string;
  description: string;
  inputs: Input[];
  /** The batch for what the inputs hold. It may throw a sentence. */
  batch(values: Record<string, unknown>): unknown;
}

const GROUPS: Record<string, string> = { cue: 'Rundown', variables: 'Variable', obs: 'OBS' };

const kindOf = (type: CommandType): Kind | undefined =>
  kinds.find((kind) => type in declarations[kind].commands);

function nameOf(type: CommandType): string {
  const { panel, summary } = commands[type];
  const group = kindOf(type) ?? type.replace(/\..*/, '');
  const label = panel?.label ?? summary.replace(/[,;].*/, '');
  return `${GROUPS[group] ?? group.charAt(0).toUpperCase() + group.slice(1)}: ${label}`;
}

/** The show's choices for a field, if it names something that the show has. */
function listFor(type: CommandType, { key, control }: Field, lists: Lists): Choice[] | undefined {
  if (control === 'image') return lists.pictures;
  const kind = kindOf(type);
  const byKey: Record<string, Choice[] | undefined> = {
    graphic: graphicsOf(lists, kind && [kind]),
    only: graphicsOf(lists),
    cue: lists.cues,
    source: lists.sources,
    counter: lists.counters,
    penalty: lists.penalties,
    action: type === 'content.action' ? lists.packageActions : undefined,
    name: type === 'variable.add' ? lists.variables : undefined,
  };
  return byKey[key];
}

/**
 * An operator uses what the panel offers as a button or as a step of a cue, and any other `POST` that needs nothing
 * which is meant for programs.
 */
function isForOperators(type: CommandType, lists: Lists): boolean {
  const { role, panel, route, input } = commands[type];
  if (!covers('operator', role)) return false;
  const canGive = (field: Field) => isPlain(field) && (field.title || listFor(type, field, lists));
  const isNeeded = (field: Field) => field.isRequired || field.default !== undefined;
  return !!panel || (route.method === 'POST' && fieldsOf(input).filter(isNeeded).every(canGive));
}

function plainAction(type: CommandType, lists: Lists): Action {
  const { input, panel, summary } = commands[type];
  const first = { ...panel?.values, ...(panel?.button && panel.button.values) };
  const inputs = fieldsOf(input).flatMap((field) => {
    const listed = listFor(type, field, lists);
    const isOffered = isPlain(field) && (listed || field.title || field.description);
    return isOffered ? inputOf(field, listed, first[field.key]) : [];
  });
  return {
    id: type,
    name: nameOf(type),
    description: summary,
    inputs,
    batch: (values) => [{ type, ...values }],
  };
}

const ownInputs = (schema: Row['input'], lists: Lists, keys: string[]): Input[] =>
  fieldsOf(schema)
    .filter((field) => isPlain(field) && keys.includes(field.key))
    .map((field) => inputOf(field, field.control === 'image' ? lists.pictures : undefined));

/** What no input can hold, such as a table's rows, stays as the graphic has it. */
function settingTo(template: Template, plain: Action, lists: Lists): Action[] {
  const names = template.fields.flatMap((field) => (isCode(field) ? [] : field.name));
  const inputs = ownInputs(contentSchemaOf(template), lists, names);
  if (inputs.length === 0) return [];
  const content = nested('content', inputs);
  const keep = template.fields.flatMap(({ name }) =>
    inputs.some(({ field }) => field.id === name) ? [] : name,
  );
  const batch: Action['batch'] = (values) =>
    plain.batch({
      graphic: values.graphic,
      content: { ...content.from(values), template: template.id },
      keep,
    });
  const [id, name] = [`${plain.id}:${template.id}`, `${plain.name} (${template.name})`];
  return [{ ...plain, id, name, inputs: [...plain.inputs, ...content.inputs], batch }];
}

const withValues = (template: Template, plain: Action, lists: Lists): Action[] =>
  actionsOf(template).flatMap(({ id, name, fields }) => {
    const names = fields.map((field) => field.name);
    const own = nested('values', ownInputs(valuesSchemaOf(fields), lists, names));
    if (own.inputs.length === 0) return [];
    return {
      ...plain,
      id: `${plain.id}:${template.id}:${id}`,
      name: `${plain.name} (${template.name}: ${name})`,
      inputs: [...plain.inputs.filter(({ field }) => field.id === 'graphic'), ...own.inputs],
      batch: (values) => plain.batch({ graphic: values.graphic, action: id, values: own.from(values) }),
    };
  });

/** The commands that take an object, which becomes inputs in a way of its own. */
const WITH_OBJECTS: Partial<Record<CommandType, (plain: Action, lists: Lists) => Action[]>> = {
  'content.set': (plain, lists) =>
    templatesOf(lists).flatMap((template) => settingTo(template, plain, lists)),
  'content.action': (plain, lists) => [
    plain,
    ...lists.templates.flatMap((template) => withValues(template, plain, lists)),
  ],
  'variables.set': (plain, lists) => [
    {
      ...plain,
      name: 'Variable: Set a variable',
      description: 'Set a variable to a number or a text',
      inputs: [
        inputOf({ key: 'name', title: 'Variable', types: ['string'], isRequired: true }, lists.variables),
        textInput('value', 'Value'),
      ],
      batch: ({ name, value }) => plain.batch({ values: { [textOf(name)]: numberOrText(textOf(value)) } }),
    },
  ],
};

const EXAMPLE = '[{"type":"timer.update","graphic":"break","duration":"10:00"}]';

const anyCommands: Action = {
  id: 'commands',
  name: 'Show: Send commands',
  description: 'Send any commands of the API, all or none, as one step to undo',
  inputs: [textInput('commands', 'Commands', `JSON, such as ${EXAMPLE}`)],
  batch(values) {
    try {
      return [JSON.parse(textOf(values.commands))].flat();
    } catch {
      throw new Error(`Commands takes JSON, such as ${EXAMPLE}`);
    }
  },
};

export const actionsFor = (lists: Lists): Action[] => [
  ...commandTypes
    .filter((type) => isForOperators(type, lists))
    .flatMap((type) => {
      const plain = plainAction(type, lists);
      return WITH_OBJECTS[type]?.(plain, lists) ?? plain;
    }),
  anyCommands,
];
