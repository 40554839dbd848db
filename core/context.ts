import type { Command } from '../schemas/commands';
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

/** A person at a desk, or the API's callers as one. */
export interface Actor {
  id: string;
  name: string;
}

/** What a rule sees: the world, the show as it stands, and the as-run log. */
export interface Context extends World {
  show: Show;
  /** Null for what time alone brings about. */
  by: Actor | null;
  /** Applies other commands to a show, for a rule that is made of them. */
  run: (show: Show, commands: Command[]) => Show;
  log: (entry: Omit<LogEntry, 'at'> & { type: LogEntry['type']; at?: Instant }) => void;
}

export function earliest(...instants: (Instant | null)[]): Instant | null {
  const known = instants.filter((instant) => instant !== null);
  return known.length > 0 ? Math.min(...known) : null;
}
