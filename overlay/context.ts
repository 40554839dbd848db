import { createContext } from 'svelte';
import type { Reading } from '../core/graphics/appearance';
import type { Read } from '../core/text/placeholders';
import type { Graphic } from '../schemas/graphics/registry';
import type { Instant } from '../schemas/plain/duration';
import type { Show } from '../schemas/state';
import type { Clock } from './link/clock.svelte';

/** What a stage is for. One that only illustrates has none, unless it is a `sample` whose failure is to be told. */
export type Purpose = 'output' | 'program' | 'preview' | 'sample';

export interface StageContext {
  readonly clock: Clock;
  readonly show: Show;
  /** Whether this page may be heard. The panel's never are. */
  readonly sound: boolean;
  readonly purpose: Purpose | undefined;
  /** When the page first drew. What happened before is shown settled. */
  readonly openedAt: Instant;
  /** The time, renewed once a second, so that all items' ages share one timer. */
  readonly tick: Instant;
  /** Its `z-index`. */
  depthOf(graphic: Graphic): number;
  /** For a graphic's named values. Undefined until the script for designs has come. */
  readingOf(read: Read): Reading<Graphic> | undefined;
}

export const [getStage, setStage] = createContext<StageContext>();
