/** Lays a ticker's tape, and lays it again after each change so that nothing on screen moves. */
import type { Item, Leg, Tape, Ticker } from '../../../schemas/graphics/ticker/state';
import type { Instant } from '../../../schemas/plain/duration';
import type { Context } from '../../context';
import { reuse } from '../../equal';
import { endOf } from './cells';
import { countPlays, freeze } from './freeze';
import { geometryOf, LEAD_MS, offsetAt, SLACK_MS, steer, sweep, type Geometry } from './motion';
import { isPlayable, markedIn } from './playable';
import { carriedWindows, refit } from './refit';
import { spanOf, widestGeometry, withWindowsInStep } from './span';

/** The nearest place on the tape that no page can have shown yet. */
function entryOf(legs: Leg[], { heading, laneLeft, laneRight }: Geometry, now: Instant): number {
  const [least, greatest] = sweep(legs, now, now + LEAD_MS);
  return heading > 0 ? Math.ceil(greatest + laneRight) : Math.floor(least + laneLeft);
}

const breakingIn = (ticker: Ticker, at: Instant): Item[] =>
  markedIn(ticker.items).filter((item) => item.breaking && isPlayable(item, ticker.onAir, at));

/** A new run, on which the item that follows `after` enters from the edge. */
export function begin(ticker: Ticker, now: Instant, after: string | null = null): Ticker {
  const geometry = geometryOf(ticker);
  const legs = [{ at: now, offset: 0, speed: geometry.speed }];
  const next = after === null ? breakingIn(ticker, now).map(({ id }) => id) : [];
  // A flip has no edge to come from, so its first item is up at once, even while paused.
  const origin = ticker.settings.mode === 'flip' ? 0 : entryOf(legs, geometry, now);
  // The layouts' windows are placed afresh, so that items enter all of them at once.
  const { windows: _, ...bare } = ticker;
  return { ...bare, tape: { startedAt: now, laidAt: now, legs, frozen: [], origin, next, led: [], after } };
}

/** The item to carry on after: the given one, or the nearest before it that is still in the list. */
export function survivor(id: string | null, before: Item[], after: Item[]): string | null {
  if (id === null || after.some((item) => item.id === id)) return id;
  const kept = new Set(after.map((item) => item.id));
  const earlier = before.slice(
    0,
    Math.max(
      0,
      before.findIndex((item) => item.id === id),
    ),
  );
  return earlier.reverse().find((item) => kept.has(item.id))?.id ?? null;
}

/** Breaking items that have not led yet, then those that are new, reworded or have just started. */
function leaders(waiting: string[], before: Ticker, laidAt: Instant, after: Ticker, now: Instant): string[] {
  const breaking = breakingIn(after, now);
  if (breaking.length === 0) return [];
  const ids = new Set(breaking.map(({ id }) => id));
  const known = new Map(breakingIn(before, laidAt).map(({ id, text }) => [id, text]));
  const fresh = breaking.filter(({ id, text }) => known.get(id) !== text).map(({ id }) => id);
  return [...new Set([...waiting.filter((id) => ids.has(id)), ...fresh])];
}

/**
 * `before` is the ticker as pages show it, and `after` the same ticker with a change made. What is on
 * screen or about to enter is frozen as it is, and the changed list follows behind it.
 */
export function relay(before: Ticker, after: Ticker, context: Context): Ticker {
  const { tape } = before;
  if (!tape) return after;
  const { now } = context;
  const was = widestGeometry(before);
  const geometry = geometryOf(after);
  const { heading } = geometry;
  const legs = steer(tape.legs, geometry.speed, now);

  const offsets = [tape.legs, legs].flatMap((motion) => sweep(motion, now - SLACK_MS, now + SLACK_MS));
  const span = spanOf(before);
  const from = Math.min(...offsets) + span.from;
  const to = Math.max(...offsets) + span.to;
  const held = freeze(before, tape, from, to);
  const counted = { ...after, items: countPlays(before, tape, was.heading > 0 ? to : from, after.items) };
  const offset = offsetAt(legs, now);
  const frozen = refit(held.frozen, before, counted, offset, context);
  // With no text on screen to jump, a layout that has got ahead need not keep the next item from the main one.
  const next =
    frozen.length === 0 ? withWindowsInStep(counted) : carriedWindows(counted, held.frozen, frozen, offset);

  // Where the tape had run out, the next item comes in from the edge instead of appearing on screen.
  const entry = entryOf(legs, widestGeometry(next), now);
  const reach = endOf(held.frozen, heading);
  const unbroken = reach !== undefined && (reach - entryOf(legs, { ...was, heading }, now)) * heading >= 0;
  const end = endOf(frozen, heading) ?? entry;
  const laid: Tape = {
    startedAt: tape.startedAt,
    laidAt: now,
    legs,
    frozen: reuse(tape.frozen, frozen),
    origin: unbroken || (end - entry) * heading > 0 ? end : entry,
    next: leaders(held.next, before, tape.laidAt, next, now),
    led: held.led,
    after: survivor(held.after, before.items, next.items),
  };
  return { ...next, tape: laid };
}
