import { eventTypes, type EventType } from '../../schemas/event-types';

/** Each event in a producer's words. */
export const EVENTS: Record<EventType, string> = {
  'graphic.shown': 'On air',
  'graphic.hidden': 'Off air',
  'content.changed': 'Content changed',
  'item.aired': 'Item aired',
  'timer.started': 'Timer started',
  'timer.paused': 'Timer paused',
  'timer.reset': 'Timer reset',
  'timer.adjusted': 'Time changed',
  'timer.phase': 'Phase changed',
  'timer.completed': 'Timer ended',
  'ticker.started': 'Ticker started',
  'ticker.stopped': 'Ticker stopped',
  'ticker.paused': 'Ticker paused',
  'ticker.resumed': 'Ticker resumed',
  'ticker.emptied': 'Ticker ran out',
  'ticker.refilled': 'Ticker refilled',
  'cue.taken': 'Cue taken',
  'cue.failed': 'Cue failed',
  'rule.fired': 'Rule fired',
  'rule.missed': 'Rule missed',
  'rule.stopped': 'Rule stopped',
  'rule.failed': 'Rule failed',
  'source.failed': 'Source failed',
  'source.recovered': 'Source recovered',
};

const PATTERNS = {
  'On and off air': /^(?:graphic|content)\./,
  Timers: /^timer\./,
  Tickers: /^ticker\./,
  'Ticker items': /^item\./,
  'Cues and rules': /^(?:cue|rule)\./,
  Sources: /^source\./,
};

export type EventKind = keyof typeof PATTERNS;
export const KINDS = Object.keys(PATTERNS) as EventKind[];

export const typesOf = (kind: EventKind): EventType[] =>
  eventTypes.filter((type) => PATTERNS[kind].test(type));

export const isTrouble = (type: EventType): boolean => /\.failed$|^rule\.(?:missed|stopped)$/.test(type);
