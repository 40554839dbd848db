import type { Instant, Milliseconds } from '../../plain/duration';
import type { ClockWords } from '../../plain/words';
import type { BaseGraphic } from '../common';
import type { TimerSettings } from './settings';

export const phases = ['normal', 'warning', 'danger', 'overtime'] as const;
export type Phase = (typeof phases)[number];

export interface Timer extends BaseGraphic<'timer', TimerSettings> {
  run: Run;
  /** Set for a clock in another language than English. */
  words?: ClockWords;
  message?: StageMessage;
}

/** For the speaker alone: only the timer's stage page draws it. */
export interface StageMessage {
  text: string;
  flash: boolean;
}

export interface Run {
  status: 'idle' | 'running' | 'paused' | 'complete';
  /** Time on the timer at `since`. Adding time to a countdown can make it negative. */
  elapsedMs: Milliseconds;
  since: Instant;
  /** How far off the target was when an `until` timer was aimed at it. */
  spanMs: Milliseconds;
  /** True once the end is logged, for a timer that runs on into overtime. */
  pastEnd: boolean;
  /** When it last reached its end. */
  endedAt: Instant | null;
}
