import type { Settings } from '../schemas/graphics/setting';
import { equal } from './equal';

/** Takes the known keys that a change holds. A setting that stays equal stays the same object. */
export function overlaid<Base extends object>(
  base: Base,
  change: Partial<Record<keyof Base, unknown>>,
): Base {
  let next = base;
  for (const key of Object.keys(change) as (keyof Base)[]) {
    const value = change[key];
    if (value === undefined || !Object.hasOwn(base, key) || equal(base[key], value)) continue;
    if (next === base) next = { ...base };
    next[key] = value as Base[keyof Base];
  }
  return next;
}

/** `present` with what a command gives. A setting that can be given in part, such as a box's `x`, keeps its other parts. */
export function changeSettings<Values extends object>(
  declared: Settings,
  present: Values,
  change: object,
): Values {
  const entries = Object.entries(change).map(([key, given]: [string, unknown]) => {
    const own = Object.hasOwn(declared, key) ? declared[key] : undefined;
    return [key, given !== undefined && own?.merge ? own.merge(present[key as keyof Values], given) : given];
  });
  return overlaid(present, Object.fromEntries(entries));
}
