import type { Instant } from '../schemas/plain/duration';
import type { Clock } from './link/clock.svelte';

/**
 * A value that depends on the time. `compute` gives it together with when it next changes, and runs
 * again then, or when the state that it read does. Nothing polls.
 */
export function timed<Value>(
  clock: Clock,
  compute: (now: Instant) => [value: Value, until: Instant | null],
): { readonly current: Value } {
  let beat = $state(0);
  const result = $derived.by(() => {
    void beat;
    void clock.epoch;
    return compute(clock.now());
  });
  const current = $derived(result[0]);
  $effect(() => {
    const [, until] = result;
    if (until !== null) return clock.at(until, () => beat++);
  });
  return {
    get current() {
      return current;
    },
  };
}
