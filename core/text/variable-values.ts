import type { Variable } from '../../schemas/state';
import { sharedEnds } from '../equal';

type Values = Map<string, Variable['value']>;

const valuesOf = (variables: Variable[]): Values =>
  new Map(variables.map(({ name, value }) => [name, value]));

const known = new WeakMap<Variable[], Values>();

export function variableValue(variables: Variable[], name: string): Variable['value'] | undefined {
  const values = known.get(variables) ?? valuesOf(variables);
  known.set(variables, values);
  return values.get(name);
}

/** The names that were set, changed or removed. */
export function changedVariables(before: Variable[], after: Variable[]): string[] {
  if (before === after) return [];
  const { head, tail } = sharedEnds(before, after);
  const old = valuesOf(before.slice(head, before.length - tail));
  const changed: string[] = [];
  for (const { name, value } of after.slice(head, after.length - tail)) {
    if (old.get(name) !== value) changed.push(name);
    old.delete(name);
  }
  return [...changed, ...old.keys()];
}

/** The usual change, which must cost little among many variables: a new value for one of them. Undefined for any other. */
export function withOneReplaced(
  variables: Variable[],
  values: Record<string, Variable['value'] | null>,
): Variable[] | undefined {
  const [only, other] = Object.entries(values);
  if (!only || other) return undefined;
  const [name, value] = only;
  const index = variables.findIndex((variable) => variable.name === name);
  if (index < 0 || value === null) return undefined;
  if (variables[index]?.value === value) return variables;
  const next = variables.slice();
  next[index] = { name, value };
  return next;
}
