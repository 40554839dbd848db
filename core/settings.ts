import type { Box, CommonSettings } from '../schemas/graphics';
import type { Transition, TransitionChange } from '../schemas/transition';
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

const DEFAULT_SECONDS = 0.5;

/** One that is given a name begins afresh; without a name, it changes only what it gives. */
const changeTransition = (present: Transition, change: TransitionChange): Transition =>
  change.name ? { name: change.name, duration: DEFAULT_SECONDS, ...change } : { ...present, ...change };

/** A box or a transition may be given in part, such as only its `x`. */
export function changeSettings<Settings extends CommonSettings & { transition?: Transition }>(
  settings: Settings,
  change: Partial<Omit<Settings, keyof InPart>> & InPart,
): Settings {
  const { box = {}, airTransition = {}, transition = {} } = change;
  return overlaid(settings, {
    ...change,
    box: overlaid(settings.box, box),
    airTransition: changeTransition(settings.airTransition, airTransition),
    transition: settings.transition && changeTransition(settings.transition, transition),
  } as Partial<Settings>);
}

interface InPart {
  box?: Partial<Box>;
  airTransition?: TransitionChange;
  transition?: TransitionChange;
}
