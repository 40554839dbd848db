import type { Instant, Milliseconds } from '../../plain/duration';
import type { BaseGraphic } from '../common';
import type { Run } from '../timer/state';
import type { MatchSettings } from './settings';

export const sides = ['home', 'away'] as const;
export type Side = (typeof sides)[number];

export const MOST_EVENTS = 1_000;

/** Corrections have room beyond that, so that a full match's board can still be put right. */
export const MOST_WITH_CORRECTIONS = 1_200;

/** A player as an event names them. While the squad has that id, its number and name are the ones that air. */
export interface Named {
  id: string | null;
  number: string;
  name: string;
}

/** An own goal counts for `side`, and its player is of the other team. */
export const scoreNotes = ['penalty', 'own-goal'] as const;

export type Happening =
  | { type: 'score'; points: number; note: (typeof scoreNotes)[number] | null }
  | { type: 'count'; counter: string; by: number }
  /** The score, or a counter, was set outright. */
  | { type: 'correction'; counter: string | null; to: number }
  /** A yellow from play is not carried into the shoot-out. */
  | { type: 'card'; card: 'yellow' | 'red'; inShootOut?: boolean }
  | { type: 'penalty'; label: string; lengthMs: Milliseconds; minors: number; shortHanded: boolean }
  /** `player` comes on. */
  | { type: 'substitution'; off: Named | null }
  | { type: 'kick'; scored: boolean };

export type MatchEvent = Happening & {
  id: number;
  side: Side;
  period: number;
  /** How much of the period had been played. */
  playedMs: Milliseconds;
  player: Named | null;
  at: Instant;
  /** When it was last amended. */
  amendedAt?: Instant;
};

export type EventOf<Type extends Happening['type']> = Extract<MatchEvent, { type: Type }>;

/** All that a game is but its events. Scores, counters and penalty clocks are worked out from those. */
export interface Game {
  /** From 1. Extra periods follow the others. */
  period: number;
  stage: 'play' | 'shoot-out' | 'final';
  /** The time played in this period, whichever way the clock shows it. */
  clock: Pick<Run, 'status' | 'elapsedMs' | 'since'>;
  /** The shot clock had `leftMs` when `playedMs` of the period had been played. Null is a full one from the period's start. */
  shot: { leftMs: Milliseconds; playedMs: Milliseconds; held: boolean } | null;
  /** Whether anyone runs the shot clock. False once a source gives the game clock without it, until a person sets it. */
  shotIsRun?: boolean;
  /** Set while a source's clock is taken to count the interval `after` a period: from what time, and since which event. */
  interval?: { after: number; fromMs: Milliseconds; since: number };
  /** The minutes of added time that have been announced. */
  added: number;
  /** A rally that is won after the event `after` takes the serve. */
  possession: { side: Side | null; after: number } | null;
  /** Who served first in this set. */
  firstServe: Side | null;
  swapped: boolean;
}

export interface Match extends BaseGraphic<'match', MatchSettings> {
  game: Game;
  /** Oldest first. */
  events: MatchEvent[];
  /** The newest id that an event has had. An undo leaves it, so no id is used twice. */
  lastEvent: number;
}
