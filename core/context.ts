import type { Command } from '../schemas/commands/table';
import type { Instant } from '../schemas/plain/duration';
import type { LogEntry, Show } from '../schemas/state';

export type Weight = 500 | 700;

/** What core needs from outside, passed in so that it stays pure. */
export interface World {
  now: Instant;
  /** The zone of a clock that is given none. */
  timeZone: string;
  /** The width of a line of text, in ems. */
  measure: (text: string, typeface: string, weight: Weight, language: string) => number;
}

/** A person at a desk, or the API's callers as one. */
export interface Actor {
  id: string;
  name: string;
  /** Set for a user's rule, whose take never collides with a person's. */
  isRule?: true;
  /** For a rule that waits for something to happen to a graphic, the log's entry of it. */
  cause?: LogEntry;
}

/** What a command's handler sees: the world, the show as it stands, and the as-run log. */
export interface Context extends World {
  show: Show;
  /** Null for what time alone brings about. */
  by: Actor | null;
  /** Applies other commands to a show, for a handler that takes a cue. */
  run: (show: Show, commands: Command[]) => Show;
  log: (entry: Omit<LogEntry, 'at'> & { type: LogEntry['type']; at?: Instant }) => void;
}
