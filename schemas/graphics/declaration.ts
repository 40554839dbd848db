/** What a kind of graphic declares to the API, the log and the rules. */
import type { z } from 'zod';
import type { Row } from '../commands/row';
import type { BaseGraphic } from './common';
import type { Setting } from './setting';

/** An entry of the as-run log, as the panel words and files it. */
export interface EventDeclaration {
  label: string;
  group: string;
  /** Set if the event puts something new on air in its graphic, which ends the duration of what stood there. */
  replaces?: true;
}

export const AIR_EVENTS = 'On and off air';

/** An event of one graphic that a user's rule can wait for. The event must have each of its fields, with the same value. */
export interface GraphicOccasion<Schema extends z.ZodObject = z.ZodObject> {
  schema: Schema;
  /** What the panel's form begins with. */
  values?: Partial<z.input<Schema>>;
  /** Such as "When Break reaches its end". `name` is the graphic's. */
  sentence(when: z.output<Schema>, name: string): string;
  /** Set if a rule's cue can bring the event about again a moment later. A rule that fires too fast is then stopped. */
  recurs?: true;
}

export const graphicOccasion = <Schema extends z.ZodObject>(
  schema: Schema,
  traits: Omit<GraphicOccasion<Schema>, 'schema'>,
): GraphicOccasion<Schema> => ({ schema, ...traits });

export interface KindDeclaration<State extends BaseGraphic = BaseGraphic> {
  settings: { [Key in keyof State['settings']]: Setting };
  commands: Record<string, Row>;
  /** How the API answers it: the name of its schema in the reference, its fields beside the settings, and its `live`. */
  answer: { name: string; fields?: z.ZodRawShape; live: z.ZodRawShape };
  events: Record<string, EventDeclaration>;
  occasions: readonly GraphicOccasion[];
}

/** Carries the type of a kind's state to the registry. */
export interface WithState<State> {
  readonly state?: State;
}

/** In two calls, since TypeScript cannot be given one type argument and infer another. */
export const declareKind =
  <State extends BaseGraphic>() =>
  <
    Declared extends KindDeclaration<State> & {
      commands: Record<`${State['kind']}.${'put' | 'update'}`, Row>;
    },
  >(
    declared: Declared,
  ): Declared & WithState<State> =>
    declared;
