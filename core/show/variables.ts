import { grouped, limits } from '../../schemas/plain/limits';
import type { Show, Variable } from '../../schemas/state';
import { reuse } from '../equal';
import { Refusal, requireRoom } from '../refusal';
import { kindReadBy } from '../text/placeholders';
import { withOneReplaced } from '../text/variable-values';
import { writtenNumber } from '../text/written-number';

export function setVariables(show: Show, values: Record<string, Variable['value'] | null>): Show {
  const replaced = withOneReplaced(show.variables, values);
  if (replaced) return replaced === show.variables ? show : { ...show, variables: replaced };
  const variables = new Map(show.variables.map((variable) => [variable.name, variable]));
  for (const [name, value] of Object.entries(values)) {
    const kind = kindReadBy(name);
    if (kind) {
      throw new Refusal(
        'invalid',
        `"${name}" cannot be a variable: names that begin with "${kind}." read ${kind}s`,
        name,
      );
    }
    if (value === null) variables.delete(name);
    else variables.set(name, reuse(variables.get(name), { name, value }));
  }
  requireRoom('show', variables.size, limits.variables, 'variables');
  const next = reuse(show.variables, [...variables.values()]);
  return next === show.variables ? show : { ...show, variables: next };
}

export function addToVariable(show: Show, name: string, by: number): Show {
  const value = show.variables.find((variable) => variable.name === name)?.value ?? 0;
  const written = typeof value === 'string' ? writtenNumber(value, show.settings.language) : undefined;
  const number = written?.number ?? Number(value);
  if (!Number.isFinite(number)) {
    throw new Refusal('conflict', `"${name}" is ${JSON.stringify(value)}, not a number to add to`);
  }
  // 0.1 + 0.2 must air as 0.3.
  const sum = Number((number + by).toPrecision(15));
  if (Math.abs(sum) > limits.variableNumber)
    throw new Refusal(
      'conflict',
      `"${name}" would pass ${grouped(limits.variableNumber)}, the most that a variable holds`,
    );
  return setVariables(show, { [name]: written?.write(sum) ?? sum });
}
