import type { Box } from '../schemas/graphics';
import { reuse } from './equal';

/** Takes the known keys that a change holds. A setting that stays equal stays the same object. */
export function overlaid<Base extends object>(
  base: Base,
  change: Partial<Record<keyof Base, unknown>>,
): Base {
  const entries = (Object.keys(base) as (keyof Base)[]).map((key) => [
    key,
    change[key] === undefined ? base[key] : reuse<unknown>(base[key], change[key]),
  ]);
  return reuse(base, Object.fromEntries(entries) as Base);
}

export type SettingsChange<Settings> = Partial<Omit<Settings, 'box'>> & { box?: Partial<Box> };

/** A box may be given in part, such as only its `x`. */
export const changeSettings = <Settings extends { box: Box }>(
  settings: Settings,
  change: SettingsChange<Settings>,
): Settings =>
  overlaid(settings, { ...change, box: overlaid(settings.box, change.box ?? {}) } as Partial<Settings>);
