import { createContext } from 'svelte';
import type { Instant } from '../schemas/plain/duration';
import type { Show } from '../schemas/state';
import type { Clock } from './link/clock.svelte';

export interface StageContext {
  readonly clock: Clock;
  readonly show: Show;
  /** When the page first drew. What happened before is shown settled. */
  readonly openedAt: Instant;
  /** The time, renewed once a second, so that all items' ages share one timer. */
  readonly tick: Instant;
}

export const [getStage, setStage] = createContext<StageContext>();
