import type { NewObsSource, ObsSourceAnswer } from '../../schemas/obs';
import type { Instant } from '../../schemas/plain/duration';
import type { Origin } from './loop-guard';

export interface Switch {
  scene: string;
  origin: Origin;
  /** The id of its entry in the log. */
  entry: number;
  until: Instant;
}

/** Work for the node that holds a show's connection to OBS. `settle` follows the stored connection, and tries it once. */
export type Errand =
  | { task: 'settle' }
  | ({ task: 'switch' } & Switch)
  | { task: 'add'; wanted: NewObsSource }
  | { task: 'mend'; source: string };

export type ErrandResult = ObsSourceAnswer | null;
