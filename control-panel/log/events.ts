/** The groups in which events are offered, in the log's filter and for a webhook. */
import { eventDeclarations, eventTypes, type EventType } from '../../schemas/event-types';
import { AIR_EVENTS } from '../../schemas/graphics/declaration';
import { declarations } from '../../schemas/graphics/registry';
import { listedKinds } from '../graphics/registry';

const ofKinds = listedKinds.flatMap((kind) => Object.values(declarations[kind].events));

/** Going on and off air first, then the kinds' own groups, then the rest. */
export const EVENT_GROUPS = [
  ...new Set([AIR_EVENTS, ...[...ofKinds, ...Object.values(eventDeclarations)].map(({ group }) => group)]),
];

export const labelOf = (type: EventType): string => eventDeclarations[type].label;

export const typesOf = (group: string): EventType[] =>
  eventTypes.filter((type) => eventDeclarations[type].group === group);

export const isTrouble = (type: EventType): boolean => /\.failed$|^rule\.(?:missed|stopped)$/.test(type);
