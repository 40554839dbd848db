import type { Instant, LogEntry, Show } from '../schemas/state';

export type Weight = 500 | 700;

/** What the rules need from outside, passed in so that they stay pure. */
export interface World {
  now: Instant;
  /** The zone of a clock that is given none. */
  timeZone: string;
  /** The width of a line of text, in ems. */
  measure: (text: string, typeface: string, weight: Weight) => number;
}

/** What a rule sees: the world, the show as it stands, and the as-run log. */
export interface Scene extends World {
  show: Show;
  log: (entry: Omit<LogEntry, 'at'> & { type: string; at?: Instant }) => void;
}

export function earliest(...instants: (Instant | null)[]): Instant | null {
  const known = instants.filter((instant) => instant !== null);
  return known.length > 0 ? Math.min(...known) : null;
}
