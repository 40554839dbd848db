import { getContext, setContext } from 'svelte';

const FROZEN = Symbol('frozen');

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
