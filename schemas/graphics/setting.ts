/** A graphic's setting: what it takes, its default, and its place in the panel. */
import type { z } from 'zod';
import type { Box } from '../plain/box';

/** What a default may depend on. */
export interface Surroundings {
  /** A free place on the show's canvas. */
  box: Box;
  /** The server's own. */
  timeZone: string;
}

interface Traits<Value> {
  /** The heading that it stands under in the panel's Settings; null for one that is edited elsewhere. */
  group: string | null;
  /** Stored graphics that lack the setting get this too, so once it is released it must never change. */
  default: Value | ((surroundings: Surroundings) => Value);
  /** Stands at the end of its group. */
  last?: true;
  /** What the panel says that an empty field stands for. */
  whenEmpty?: string;
}

export interface Setting<Schema extends z.ZodType = z.ZodType, Value = unknown> extends Traits<Value> {
  schema: Schema;
  /** For a setting that may be given in part: the whole value that results. */
  merge?(present: Value, change: z.output<Schema>): Value;
}

export const setting = <Schema extends z.ZodType>(
  schema: Schema,
  traits: Traits<NoInfer<z.output<Schema>>>,
): Setting<Schema, z.output<Schema>> => ({ schema, ...traits });

export type Settings = Record<string, Setting>;

export type SettingValues<Declared extends Settings> = {
  [Key in keyof Declared]: Declared[Key] extends Setting<z.ZodType, infer Value> ? Value : never;
};

export const shapeOfSettings = <Declared extends Settings>(declared: Declared) =>
  Object.fromEntries(Object.entries(declared).map(([key, { schema }]) => [key, schema])) as {
    [Key in keyof Declared]: Declared[Key]['schema'];
  };

export const defaultsOf = <Declared extends Settings>(declared: Declared, surroundings: Surroundings) =>
  Object.fromEntries(
    Object.entries(declared).map(([key, { default: given }]) => [
      key,
      typeof given === 'function' ? given(surroundings) : given,
    ]),
  ) as SettingValues<Declared>;
