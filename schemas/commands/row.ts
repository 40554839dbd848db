/** A row of the table of commands holds all that is said about one command. Its handler is in core/. */
import type { z } from 'zod';
import type { Templates } from '../../templates/registry';
import { check, faultyChoice, type Checked } from '../explain';
import { object } from '../fields';
import type { Role } from '../plain/roles';

export interface Route {
  method: 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Under /api/v1/shows/:show. Its parameters fill the command's fields of the same name. */
  path: string;
  answer:
    | 'Graphic'
    | 'Items'
    | 'Item'
    | 'Show'
    | 'Variables'
    | 'Cue'
    | 'Source'
    | 'Rule'
    | 'Template'
    | 'Layout'
    | 'Rundown'
    | 'Undone'
    | 'nothing';
  /** The field that the whole body fills; otherwise the body's fields are the command's. */
  body?: string;
  /** Set if the route may answer 201. */
  creates?: true;
}

export const route = (
  method: Route['method'],
  path: string,
  answer: Route['answer'],
  more?: Pick<Route, 'body' | 'creates'>,
): Route => ({ method, path, answer, ...more });

/** The graphic, rule, source or cue that a command acts on, as the show has it before the command. */
export interface Subject {
  /** What the panel calls it; its id if there is no such thing yet. */
  name: string;
  exists: boolean;
  onAir: boolean;
  /** The words of the part of a graphic that the command names, such as a ticker's item. */
  part: string | undefined;
  /** The show's, by which a content is put into words. */
  templates: Templates;
}

/** How the panel offers a command, as a step of a cue or as a button for a button box. */
export interface Offer<Input = Record<string, unknown>> {
  label: string;
  /** What its form begins with. */
  values?: Partial<Input>;
  /** The fields in its form; all that have a title, if left out. */
  fields?: readonly string[];
  /** The command's place in the list; without one it comes last. */
  order?: number;
}

/** A command with a label is offered in both places, unless one says `false`. Either may differ from the other. */
interface Offers<Input = Record<string, unknown>> extends Offer<Input> {
  step?: Partial<Offer<Input>> | false;
  button?: Partial<Offer<Input>> | false;
}

export interface RowTraits<Input, Output> {
  /** The least role that may send the command, over any transport. */
  role: Role;
  /** With no other fields than these, an editor may send it. */
  editorial?: readonly string[];
  summary: string;
  /**
   * The operationId of a route that kinds share, where it is not the first kind's command. Generated clients are named
   * by it, so it stays as released when another kind comes to share the route.
   */
  operation?: string;
  /** The fields that OSC and the command line fill with values that name no field, in order. */
  unnamed?: readonly string[];
  /** The command's phrase in Undo and in a cue, such as "reset Break". */
  describe(command: Output, subject: Subject): string;
  /** The command's phrase on a button, where `describe` depends on how the show stands now. */
  describeButton?(command: Output, subject: Subject): string;
  /** For the API reference. A test sends every example to the demo show, those that create something first. */
  example: Input;
  panel?: Offers<Input>;
}

export interface Row<Input extends z.ZodObject = z.ZodObject> extends RowTraits<
  z.input<Input>,
  z.output<Input>
> {
  route: Route;
  input: Input;
  /** Set for a graphic's own action, which a token for that graphic may send. */
  isAction?: true;
}

export type InputOf<Shape extends z.ZodRawShape> = ReturnType<typeof object<Shape>>;

export const command = <Shape extends z.ZodRawShape>(
  at: Route,
  fields: Shape,
  traits: NoInfer<RowTraits<z.input<InputOf<Shape>>, z.output<InputOf<Shape>>>>,
): Row<InputOf<Shape>> => ({ ...traits, route: at, input: object(fields) });

/** Undefined where the panel does not offer the command. */
export function offerOf({ panel }: Row, place: 'step' | 'button'): Offer | undefined {
  return panel && panel[place] !== false ? { ...panel, ...panel[place] } : undefined;
}

type Table = Record<string, { input: z.ZodType }>;

/** A command without fields must not turn its whole type into a record of nothing. */
type Fields<Value> = string extends keyof Value ? unknown : Value;

export type Inputs<Rows extends Table> = {
  [T in keyof Rows]: { type: T } & Fields<z.input<Rows[T]['input']>>;
}[keyof Rows];

export type Outputs<Rows extends Table> = {
  [T in keyof Rows]: { type: T } & Fields<z.output<Rows[T]['input']>>;
}[keyof Rows];

export function parseRow<Rows extends Table>(rows: Rows, input: unknown): Checked<Outputs<Rows>> {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    return {
      fault: { field: '', detail: 'A command is an object such as {"type":"timer.start","graphic":"break"}' },
    };
  }
  const { type, ...fields } = input as Record<string, unknown>;
  const row = typeof type === 'string' && Object.hasOwn(rows, type) ? rows[type] : undefined;
  if (!row) return { fault: faultyChoice('type', Object.keys(rows), type) };
  const checked = check(row.input, fields);
  return checked.fault ? checked : { value: { type, ...(checked.value as object) } as Outputs<Rows> };
}
