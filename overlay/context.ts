import { getContext, setContext } from 'svelte';
import type { Instant, Show } from '../schemas/state';
import type { Clock } from './link/clock.svelte';

export interface StageContext {
  readonly clock: Clock;
  readonly show: Show;
  /** When the page first drew. What happened before is shown settled. */
  readonly openedAt: Instant;
  /** One tick for every age on the stage. */
  readonly tick: Instant;
}

const STAGE = Symbol('stage');
const FROZEN = Symbol('frozen');

export const setStage = (stage: StageContext): StageContext => setContext(STAGE, stage);
export const getStage = (): StageContext => getContext(STAGE);

const getFrozen = (): (() => boolean) => getContext<(() => boolean) | undefined>(FROZEN) ?? (() => false);

export function setFrozen(frozen: () => boolean): void {
  const outer = getFrozen();
  setContext(FROZEN, () => frozen() || outer());
}

/** Wraps a computation so that, on a layer that is on its way out, it keeps giving its last result. */
export function held<Args extends unknown[], Value>(
  compute: (...args: Args) => Value,
): (...args: Args) => Value {
  const frozen = getFrozen();
  let last: { value: Value } | undefined;
  return (...args) => (frozen() && last ? last : (last = { value: compute(...args) })).value;
}
