import { createSubscriber } from 'svelte/reactivity';
import { SECOND, type Instant } from '../schemas/plain/duration';
import type { Clock } from './link/clock.svelte';

/** The present whole second. Unlike `timed`, it wakes the page only while something reads it. */
export function eachSecond(clock: Clock): () => Instant {
  const second = () => Math.floor(clock.now() / SECOND) * SECOND;
  const subscribe = createSubscriber((update) => {
    let cancel: () => void;
    const wait = () => {
      cancel = clock.at(second() + SECOND, () => {
        update();
        wait();
      });
    };
    wait();
    return () => cancel();
  });
  return () => {
    subscribe();
    void clock.epoch;
    return second();
  };
}
