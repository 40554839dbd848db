/** What the as-run log, the event stream and webhooks tell of. */
import { AIR_EVENTS, type EventDeclaration } from './graphics/declaration';
import { ofAllKinds } from './graphics/registry';

const CUES = 'Cues and rules';
const SOURCES = 'Sources';

const table = {
  'graphic.shown': { label: 'On air', group: AIR_EVENTS },
  'graphic.hidden': { label: 'Off air', group: AIR_EVENTS },
  ...ofAllKinds('events'),
  'cue.taken': { label: 'Cue taken', group: CUES },
  'cue.failed': { label: 'Cue failed', group: CUES },
  'rule.fired': { label: 'Rule fired', group: CUES },
  'rule.missed': { label: 'Rule missed', group: CUES },
  'rule.stopped': { label: 'Rule stopped', group: CUES },
  'rule.failed': { label: 'Rule failed', group: CUES },
  'obs.asked': { label: 'OBS scene asked for', group: CUES },
  'obs.failed': { label: 'OBS scene not changed', group: CUES },
  'source.failed': { label: 'Source failed', group: SOURCES },
  'source.recovered': { label: 'Source recovered', group: SOURCES },
};

export type EventType = keyof typeof table;

export const eventDeclarations: Record<EventType, EventDeclaration> = table;
export const eventTypes = Object.keys(table) as [EventType, ...EventType[]];
