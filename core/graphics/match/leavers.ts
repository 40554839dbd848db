/** An event keeps the name of a player who leaves the squad, and lets go of the id, which another may be given. */
import type { MatchSettings } from '../../../schemas/graphics/match/settings';
import {
  sides,
  type Match,
  type MatchEvent,
  type Named,
  type Side,
} from '../../../schemas/graphics/match/state';
import { reuse } from '../../equal';
import type { FieldsDelta, ListDelta } from '../../history/delta';
import { squadSide } from './event-view';

const NAMED = ['player', 'off'] as const;

const playerIn = (settings: MatchSettings, side: Side, named: Named | null) =>
  settings[side].squad.find(({ id }) => id === named?.id);

const renamed = (event: MatchEvent, rename: (side: Side, named: Named | null) => Named | null): MatchEvent =>
  reuse(event, {
    ...event,
    player: rename(squadSide(event), event.player),
    ...(event.type === 'substitution' && { off: rename(event.side, event.off) }),
  });

export function withLeavers({ events, settings: before }: Match, after: MatchSettings): MatchEvent[] {
  if (sides.every((side) => before[side].squad === after[side].squad)) return events;
  return events.map((event) =>
    renamed(event, (side, named) => {
      const was = playerIn(before, side, named);
      return was && !playerIn(after, side, named) ? { id: null, number: was.number, name: was.name } : named;
    }),
  );
}

/** For an event that an undo brings back or names as it was, when its player may have left meanwhile. */
export const withoutStaleIds = (event: MatchEvent, settings: MatchSettings): MatchEvent =>
  renamed(event, (side, named) => {
    const player = playerIn(settings, side, named);
    const isSame = player && (player.number === named?.number || player.name === named?.name);
    return !named?.id || isSame ? named : { ...named, id: null };
  });

/** A step as if its players had left before it. That they have left is no change to the event, as an amendment is. */
export function withLeaversIn(delta: ListDelta<MatchEvent>, events: MatchEvent[]): ListDelta<MatchEvent> {
  const leaversOf = (key: string, left: Record<string, unknown>) => {
    const event: Record<string, unknown> | undefined = events.find(({ id }) => String(id) === key);
    if (!event || event.amendedAt !== left.amendedAt) return [];
    const hasLeft = (field: string) =>
      (left[field] as Named | null)?.id && (event[field] as Named | null)?.id === null;
    return NAMED.filter(hasLeft).map((field) => [field, event[field]] as const);
  };
  const edited = (key: string, fields: FieldsDelta): FieldsDelta => {
    const { amendedAt } = events.find(({ id }) => String(id) === key) ?? {};
    const after = Object.fromEntries(Object.entries(fields).map(([field, change]) => [field, change.after]));
    const changes = leaversOf(key, { amendedAt, ...after });
    return {
      ...fields,
      ...Object.fromEntries(changes.map(([field, now]) => [field, { ...fields[field], after: now }])),
    };
  };
  return {
    ...delta,
    added: delta.added.map((event) => ({
      ...event,
      ...Object.fromEntries(leaversOf(String(event.id), event)),
    })),
    edited: delta.edited.map(([key, fields]) => [key, edited(key, fields)]),
  };
}
