/** Reads from a schema what form its fields need, so that a new setting or template brings its own control. */
import { z } from 'zod';
import type { Fault } from '../../schemas/explain';
import type { Milliseconds } from '../../schemas/plain/duration';
import type { AssetKind } from '../../schemas/plain/names';

type ControlName =
  | 'text'
  | 'lines'
  | 'code'
  | 'number'
  | 'duration'
  | 'instant'
  | 'timeZone'
  | 'language'
  | 'obsScene'
  | 'easing'
  | 'words'
  | 'colour'
  | 'choice'
  | 'flag'
  | 'group'
  | 'list'
  | 'pairs'
  | 'content'
  | AssetKind;

/** Reads a length of time otherwise than the API does. */
export interface TimeReader {
  read(text: string): Milliseconds | undefined;
  /** What to type, for one whose text cannot be read. */
  takes: string;
}

export interface Spec {
  key: string;
  title: string;
  description?: string;
  control: ControlName;
  /** What an emptied field stands for. */
  empty: null | undefined | '';
  /** The choices, or suggestions for free text. */
  options: string[];
  /** Labels for the options whose values do not read well. */
  optionLabels?: Record<string, string>;
  /** The greatest that a number may be. */
  most?: number;
  /** Whether it is a place that the API counts from 0, and people from 1. */
  ordinal?: boolean;
  /** The fields of a group, or of each entry of a list. */
  fields: Spec[];
  /** Whether it airs: with its placeholders filled in, or as it is written. */
  airs?: boolean | 'as written';
  /** Whether it holds the id of the match that a design draws. */
  namesMatch?: boolean;
  time?: TimeReader;
}

interface Node {
  type?: string;
  title?: string;
  description?: string;
  control?: ControlName;
  unlisted?: boolean;
  airs?: boolean;
  maximum?: number;
  enum?: string[];
  examples?: string[];
  optionLabels?: Record<string, string>;
  anyOf?: Node[];
  items?: Node;
  properties?: Record<string, Node>;
}

function controlOf(node: Node): ControlName {
  if (node.control) return node.control;
  if (node.enum) return 'choice';
  if (node.type === 'object') return node.properties ? 'group' : 'pairs';
  const byType: Record<string, ControlName> = {
    boolean: 'flag',
    number: 'number',
    integer: 'number',
    array: 'list',
  };
  return byType[node.type ?? ''] ?? 'text';
}

const isText = (control: ControlName): boolean => ['text', 'lines', 'code'].includes(control);

function specOf(key: string, given: Node): Spec {
  const nullable = given.anyOf?.some(({ type }) => type === 'null') ?? false;
  const node = nullable ? { ...given.anyOf?.[0], ...given } : given;
  const control = controlOf(node);
  return {
    key,
    title: node.title ?? key,
    description: node.description,
    control,
    empty: nullable ? null : isText(control) ? '' : undefined,
    options: node.enum ?? node.examples ?? [],
    optionLabels: node.optionLabels,
    fields: fieldsOf(node.items ?? node),
    most: node.maximum,
    airs: node.airs,
  };
}

/** A field without a title is for programs, not for people. */
const fieldsOf = ({ properties = {} }: Node): Spec[] =>
  Object.entries(properties).flatMap(([key, node]) =>
    node.title && !node.unlisted ? [specOf(key, node)] : [],
  );

const known = new WeakMap<z.ZodType, Spec[]>();

export function specsOf(schema: z.ZodType): Spec[] {
  const specs =
    known.get(schema) ?? fieldsOf(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) as Node);
  known.set(schema, specs);
  return specs;
}

export const pick = (specs: Spec[], keys: readonly string[]): Spec[] =>
  keys.flatMap((key) => specs.filter((spec) => spec.key === key));

/** A spec for a value that no schema describes. */
export const plainSpec = (key: string, title: string, control: ControlName): Spec => ({
  key,
  title,
  control,
  empty: '',
  options: [],
  fields: [],
});

/** Marks every text, at any depth, as one whose placeholders are filled in on air. */
export const allAired = (specs: Spec[]): Spec[] =>
  specs.map((spec) => ({ ...spec, airs: isText(spec.control), fields: allAired(spec.fields) }));

/** Whether a change is whole the moment that it is made, as a choice is and typing is not. */
export const isDiscrete = ({ control }: Spec): boolean =>
  ['choice', 'flag', 'image', 'font', 'sound'].includes(control);

export const isWide = ({ control }: Spec): boolean =>
  ['lines', 'code', 'group', 'list', 'pairs', 'content', 'font'].includes(control);

export type Values = Record<string, unknown>;

/** What Form takes. The forms that Form draws within itself are handed it as a snippet, since importing it makes a circle. */
export interface FormProps {
  specs: Spec[];
  value: Values;
  /** Its field is a path from `value`. */
  fault?: Fault;
  /** What each field stands for while it is empty, by its key. */
  placeholders?: Record<string, string | undefined>;
  onchange: (value: Values) => void;
}
