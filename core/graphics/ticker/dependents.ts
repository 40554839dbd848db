/** Finds the items whose width depends on a name, without reading the others. */
import type { TickerSettings } from '../../../schemas/graphics/ticker/settings';
import type { Item, Ticker } from '../../../schemas/graphics/ticker/state';
import { sharedEnds } from '../../equal';
import { dependenciesOfText, onPicture, type Dependency } from '../../text/dependencies';

interface Index {
  /** The list that `dependents` describes. */
  items: Item[];
  dependents: Map<Dependency, Set<Item>>;
}

/** Kept by a ticker's settings, which outlive edits of its list. */
const indexes = new WeakMap<TickerSettings, Index>();

const dependenciesOf = ({ text, tag, image }: Item): Dependency[] => [
  ...dependenciesOfText(text),
  ...dependenciesOfText(tag),
  ...(image === undefined ? [] : [onPicture(image)]),
];

/** Brings an index to another version of the list, earlier or later. Only the items that differ are read. */
function update(index: Index, items: Item[]): void {
  const { items: old, dependents } = index;
  const { head, tail } = sharedEnds(old, items);
  const differing = (list: Item[], other: Item[]) =>
    list.slice(head, list.length - tail).filter((item, place) => item !== other[head + place]);
  const gone = new Set(differing(old, items));
  const added = differing(items, old).filter((item) => !gone.delete(item));

  for (const item of gone) {
    for (const name of dependenciesOf(item)) {
      const others = dependents.get(name);
      if (others?.delete(item) && others.size === 0) dependents.delete(name);
    }
  }
  for (const item of added)
    for (const name of dependenciesOf(item))
      dependents.set(name, (dependents.get(name) ?? new Set()).add(item));
  index.items = items;
}

export function dependentsOf({ settings, items }: Ticker, changed: Dependency[] | 'any'): Set<Item> {
  if (changed.length === 0) return new Set();
  const index: Index = indexes.get(settings) ?? { items: [], dependents: new Map() };
  indexes.set(settings, index);
  if (index.items !== items) update(index, items);
  const names = changed === 'any' ? [...index.dependents.keys()] : changed;
  return new Set(names.flatMap((name) => [...(index.dependents.get(name) ?? [])]));
}
