/** What a source says of a match. */
import type { Milliseconds } from '../../plain/duration';

export const clockNames = ['clock', 'shotClock'] as const;
export type ClockName = (typeof clockNames)[number];

/** What a scoreboard's clock shows. */
export interface Face {
  ms: Milliseconds;
  /** How far it moves at a time: a second, or a tenth. */
  stepMs: Milliseconds;
  /** Set for whole seconds with no colon, which is also how a half-written 12:34 looks. */
  bare?: true;
}

export interface Move extends Face {
  /** It is read for the first time, has run on, has been set, or has not moved for so long that it must have stopped. */
  how: 'found' | 'ran' | 'set' | 'stopped';
  /** How far behind the source the match's clock runs. */
  lagMs: Milliseconds;
  /** What it showed before, where that is known. */
  wasMs?: Milliseconds;
}

/** A clock that a source has set running, and of which no more has been heard. */
export interface ClockStop {
  graphic: string;
  clock: ClockName;
  /** Its last move. Without one, it stops where it is. */
  move?: Move;
}

export interface Board {
  /** By the names of `fedFields`. */
  numbers: Record<string, number>;
  faces: Partial<Record<ClockName, Face>>;
  /** What the clocks have done since the last poll. Only these move the match's clocks. */
  moves?: Partial<Record<ClockName, Move>>;
}
