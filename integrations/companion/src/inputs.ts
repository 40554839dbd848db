/** Makes Companion's inputs from a schema's fields, and a command's values from what those inputs hold. */
import type { CompanionOptionValues, SomeCompanionActionInputField } from '@companion-module/base';
import type { Row } from '../../../schemas/commands/row';
import { picker, type Choice } from './lists';

/** As much of JSON Schema as is read here. */
interface Node {
  type?: string | string[];
  title?: string;
  description?: string;
  control?: string;
  default?: unknown;
  pattern?: string;
  enum?: string[];
  optionLabels?: Record<string, string>;
  anyOf?: Node[];
  properties?: Record<string, Node>;
  required?: string[];
}

export interface Field extends Node {
  key: string;
  types: string[];
  isRequired: boolean;
}

export interface Input {
  field: SomeCompanionActionInputField & { default?: string | number | boolean };
  /** Undefined leaves the field out of the command. */
  read(given: unknown): unknown;
}

const typesOf = ({ type = [], anyOf = [] }: Node): string[] => [type, ...anyOf.map(typesOf)].flat();

const known = new WeakMap<object, Field[]>();

export function fieldsOf(schema: Row['input']): Field[] {
  const read = () => {
    const { properties = {}, required } = schema.toJSONSchema({
      io: 'input',
      unrepresentable: 'any',
    }) as Node;
    return Object.entries(properties).map(([key, node]) => ({
      ...(node.anyOf?.some(({ type }) => type === 'null') && node.anyOf[0]),
      ...node,
      key,
      types: typesOf(node),
      isRequired: required?.includes(key) ?? false,
    }));
  };
  const fields = known.get(schema) ?? read();
  known.set(schema, fields);
  return fields;
}

/** Whether one input can hold it. */
export const isPlain = ({ types }: Field): boolean =>
  types.length > 0 && !types.includes('object') && !types.includes('array');

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export const textOf = (given: unknown): string => (typeof given === 'object' ? '' : String(given ?? ''));

/** "007" and "1.50" stay text, since as numbers they would read otherwise. */
export const numberOrText = (text: string): number | string =>
  Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;

/** What a field does not take is passed on as it is, so that the server says what it does take. */
function valueOf(field: Field, given: unknown): unknown {
  const { types, isRequired, pattern } = field;
  const text = textOf(given);
  const isWords = types.every((type) => type === 'string') && !pattern && !field.enum;
  if (isWords) return text === '' && !isRequired && field.default === undefined ? undefined : text;
  const trimmed = text.trim();
  if (trimmed === '') return types.includes('null') && field.default !== undefined ? null : undefined;
  if (types.includes('boolean') && /^(?:true|false)$/.test(trimmed)) return trimmed === 'true';
  if (!types.includes('number') && !types.includes('integer')) return trimmed;
  if (types.includes('string')) return numberOrText(trimmed);
  return Number.isFinite(Number(trimmed)) ? Number(trimmed) : trimmed;
}

const YES_OR_NO = [
  { id: 'true', label: 'Yes' },
  { id: 'false', label: 'No' },
];

/** `listed` are its choices, where the show has them. A number is a text too, which can be empty or hold a variable. */
export function inputOf(field: Field, listed?: Choice[], first: unknown = field.default): Input {
  const { key: id, title: label = capitalised(id), description, types } = field;
  const read = (given: unknown) => valueOf(field, given);
  const isFlag = types.includes('boolean');
  if (isFlag && typeof first === 'boolean')
    return { read, field: { type: 'checkbox', id, label, description, default: first } };

  const options = field.enum?.map((id) => ({ id, label: field.optionLabels?.[id] ?? capitalised(id) }));
  const choices = listed ?? options ?? (isFlag ? YES_OR_NO : undefined);
  if (!choices) {
    const typing = { default: textOf(first), useVariables: true, multiline: field.control === 'lines' };
    return { read, field: { type: 'textinput', id, label, description, ...typing } };
  }
  const mayBeEmpty = types.includes('null') || (!field.isRequired && field.default === undefined);
  const list = picker(id, label, mayBeEmpty ? [{ id: '', label: 'Not given' }, ...choices] : choices);
  const chosen = choices.find((choice) => choice.id === first)?.id ?? list.default;
  return { read, field: { ...list, description, default: chosen, allowCustom: !!listed } };
}

export const textInput = (key: string, title: string, description?: string, first = ''): Input =>
  inputOf({ key, title, description, types: ['string'], isRequired: true }, undefined, first);

export const valuesIn = (inputs: Input[], options: CompanionOptionValues): Record<string, unknown> =>
  Object.fromEntries(inputs.map(({ field, read }) => [field.id, read(options[field.id])]));

/** The inputs of an object inside a command, whose fields may have any name. */
export function nested(under: string, inputs: Input[]) {
  const idOf = (key: string) => `${under}_${key}`;
  return {
    inputs: inputs.map((input) => ({ ...input, field: { ...input.field, id: idOf(input.field.id) } })),
    from: (values: Record<string, unknown>) =>
      Object.fromEntries(inputs.map(({ field }) => [field.id, values[idOf(field.id)]])),
  };
}
