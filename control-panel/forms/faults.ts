import type { Fault } from '../../schemas/explain';

/** The API names a field by its key; beside a control, it goes by its label. */
export const reworded = (detail: string, title: string): string =>
  detail.replace(/^(?:Command \d+: )?"[^"]+"/, title);

/** A fault, if it lies under a key or an index, with its path from there. */
export function faultUnder(fault: Fault | undefined, step: string | number): Fault | undefined {
  const prefix = typeof step === 'number' ? `[${step}]` : step;
  const rest = fault?.field.startsWith(prefix) ? fault.field.slice(prefix.length) : undefined;
  return fault && rest !== undefined && /^(?:$|[.[])/.test(rest)
    ? { ...fault, field: rest.replace(/^\./, '') }
    : undefined;
}
