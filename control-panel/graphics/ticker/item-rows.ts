/** The arithmetic of a ticker's list: which items match a search, are drawn, are selected, and follow a drop. */
import { folded } from '../../../core/text/folded';
import type { Item } from '../../../schemas/graphics/ticker/state';

export interface Row {
  item: Item;
  index: number;
}

const SPARE_ROWS = 4;

export function matching(items: Item[], search: string): Item[] {
  const wanted = folded(search);
  return wanted ? items.filter(({ text, tag = '' }) => folded(`${tag} ${text}`).includes(wanted)) : items;
}

/** The rows in view, a few to either side, and the pinned ones. `top` and `height` are counted in rows. */
export function rowsToDraw(
  listed: Item[],
  top: number,
  height: number,
  pinned: (string | undefined)[],
): Row[] {
  const first = Math.max(0, Math.floor(top) - SPARE_ROWS);
  const last = first + Math.ceil(height) + 2 * SPARE_ROWS;
  return listed.flatMap((item, index) =>
    (index >= first && index <= last) || pinned.includes(item.id) ? [{ item, index }] : [],
  );
}

/** From a row to the anchor, both included; the row alone if the anchor is not listed. */
export function rangeTo(listed: Item[], index: number, anchor: string | undefined): Item[] {
  const found = listed.findIndex(({ id }) => id === anchor);
  const from = found < 0 ? index : found;
  return listed.slice(Math.min(from, index), Math.max(from, index) + 1);
}

/** The id of the item that follows a gap in the list. Under a search, the last gap need not be the ticker's end. */
export function itemAfter(gap: number, listed: Item[], all: Item[]): string | null {
  const next = listed[gap] ?? all[all.findIndex(({ id }) => id === listed.at(-1)?.id) + 1];
  return next?.id ?? null;
}
