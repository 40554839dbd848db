/**
 * The endless part of a tape, behind its frozen cells: breaking items once, then laps of the list.
 * Distances run from the tape's origin in the direction of travel.
 */
import type { Item, Tape, Ticker } from '../../../schemas/graphics/ticker/state';
import type { Instant } from '../../../schemas/plain/duration';
import { cellWidth } from './layout';
import { isPlayable, markedIn, nextChange, playsLeft } from './playable';

/** A lap that repeats unchanged. The next stretch begins when an item has had its plays. */
interface Stretch {
  /** The lap's items, laid only as far as anyone has looked: a long list is edited again well before its lap ends. */
  items: Item[];
  /** Where each of those items ends within the lap. */
  ends: number[];
  /** Lays one more item; false when the lap is whole. */
  grow: () => boolean;
  laps: number;
  start: number;
  leading: boolean;
}

export interface Loop {
  stretches: Stretch[];
  /** Infinite unless every item has a number of plays. */
  length: number;
  /** When an item next starts or expires. */
  changesAt: Instant | null;
}

export interface Slot {
  item: Item;
  start: number;
  width: number;
  /** A breaking item that went ahead of its turn. */
  leading: boolean;
}

/** The playable items in the order in which they come. One that has just led does not also come first. */
function* rotation({ items, onAir }: Ticker, tape: Tape): Generator<Item, void> {
  const first = tape.after === null ? 0 : items.findIndex(({ id }) => id === tape.after) + 1;
  const led = new Set([...tape.next, ...tape.led]);
  const putBack: Item[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[(first + index) % items.length];
    if (!item || !isPlayable(item, onAir, tape.laidAt)) continue;
    if (led.has(item.id)) putBack.push(item);
    else {
      led.clear();
      yield item;
    }
  }
  yield* putBack;
}

const lapOf = (ends: number[]): number => ends[ends.length - 1] ?? 0;

function stretchOf(turn: Iterator<Item, void>, { settings, metrics }: Ticker) {
  const items: Item[] = [];
  const ends: number[] = [];
  function grow(): boolean {
    const { value: item } = turn.next();
    if (!item) return false;
    items.push(item);
    ends.push(lapOf(ends) + cellWidth(item, settings, metrics));
    return true;
  }
  return { items, ends, grow };
}

function build(ticker: Ticker, tape: Tape): Loop {
  const stretches: Stretch[] = [];
  let length = 0;
  const append = (turn: Iterator<Item, void>, laps: number, leading: boolean): void => {
    const stretch = { ...stretchOf(turn, ticker), laps, start: length, leading };
    if (!stretch.grow()) return;
    while (laps < Infinity && stretch.grow());
    stretches.push(stretch);
    length += lapOf(stretch.ends) * laps;
  };

  const playable = (item: Item) => isPlayable(item, ticker.onAir, tape.laidAt);
  const leaders = new Set(tape.next);
  if (leaders.size > 0) {
    const found = ticker.items.filter((item) => leaders.has(item.id) && playable(item));
    const byId = new Map(found.map((item) => [item.id, item]));
    append(tape.next.flatMap((id) => byId.get(id) ?? []).values(), 1, true);
  }

  if (markedIn(ticker.items).some((item) => item.plays !== undefined && playable(item))) {
    const left = (item: Item) => playsLeft(item) - (leaders.has(item.id) ? 1 : 0);
    let items = [...rotation(ticker, tape)];
    for (let done = 0; done < Infinity;) {
      items = items.filter((item) => left(item) > done);
      const until = items.reduce((least, item) => Math.min(least, left(item)), Infinity);
      append(items.values(), until - done, false);
      done = until;
    }
  } else append(rotation(ticker, tape), Infinity, false);
  return { stretches, length, changesAt: nextChange(ticker.items, tape.laidAt) };
}

/** Whatever a loop depends on changes only together with the tape, which is then a new object. */
const loops = new WeakMap<Tape, { items: Item[]; loop: Loop }>();

export function loopOf(ticker: Ticker, tape: Tape): Loop {
  const known = loops.get(tape);
  if (known?.items === ticker.items) return known.loop;
  const loop = build(ticker, tape);
  loops.set(tape, { items: ticker.items, loop });
  return loop;
}

/** The first index whose end lies past a distance. */
function indexAt(ends: number[], distance: number): number {
  let low = 0;
  let high = ends.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ends[middle] ?? 0) > distance) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The slots from the one that holds a distance onward. */
export function* slotsFrom(loop: Loop, distance: number): Generator<Slot, void> {
  for (const { items, ends, grow, laps, start, leading } of loop.stretches) {
    const into = Math.max(0, distance - start);
    while (lapOf(ends) <= into && grow());
    const itemAt = (index: number) => items[index] ?? (grow() ? items[index] : undefined);
    let index = indexAt(ends, into % lapOf(ends));
    // A lap is whole by the time that a second round begins.
    for (let round = Math.floor(into / lapOf(ends)); round < laps; round++, index = 0) {
      for (let item = itemAt(index); item; item = itemAt(++index)) {
        const from = ends[index - 1] ?? 0;
        yield {
          item,
          start: start + round * lapOf(ends) + from,
          width: (ends[index] ?? 0) - from,
          leading,
        };
      }
    }
  }
}

/** How often each item with a number of plays begins at or before a distance. */
export function playsUpTo(loop: Loop, distance: number): Map<string, number> {
  const plays = new Map<string, number>();
  // An endless stretch holds no item with a number of plays, and the others are whole.
  for (const { items, ends, laps, start } of loop.stretches.filter((stretch) => stretch.laps < Infinity)) {
    const lap = lapOf(ends);
    items.forEach((item, index) => {
      if (item.plays === undefined) return;
      const count = Math.min(laps, Math.floor((distance - start - (ends[index - 1] ?? 0)) / lap) + 1);
      if (count > 0) plays.set(item.id, (plays.get(item.id) ?? 0) + count);
    });
  }
  return plays;
}
