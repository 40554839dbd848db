/** Layouts are taken back place by place, so that a graphic which a cue has added since does not stand in the way. */
import { limits } from '../../schemas/plain/limits';
import type { Layout, Place } from '../../schemas/state';
import { reuse } from '../equal';
import {
  fieldsDelta,
  listDelta,
  revertList,
  type ListDelta,
  type ListShape,
  type Tally,
} from '../history/delta';

type Head = Omit<Layout, 'graphics'>;
type Row = Place & { layout: string };

export interface LayoutsDelta {
  heads?: ListDelta<Head>;
  places?: ListDelta<Row>;
}

const HEADS: ListShape<Head> = { keyOf: ({ id }) => id, compare: fieldsDelta, most: limits.layouts };
const ROWS: ListShape<Row> = { keyOf: ({ layout, id }) => `${layout} ${id}`, compare: fieldsDelta };

const headsOf = (layouts: Layout[]): Head[] => layouts.map(({ graphics: _, ...head }) => head);

const rowsOf = (layouts: Layout[]): Row[] =>
  layouts.flatMap(({ id, graphics }) => graphics.map((place) => ({ ...place, layout: id })));

export function layoutsDelta(before: Layout[], after: Layout[]): LayoutsDelta | undefined {
  if (before === after) return undefined;
  const heads = listDelta(headsOf(before), headsOf(after), HEADS);
  const places = listDelta(rowsOf(before), rowsOf(after), ROWS);
  return heads || places ? { heads, places } : undefined;
}

export function revertLayouts(layouts: Layout[], delta: LayoutsDelta | undefined, tally: Tally): Layout[] {
  if (!delta) return layouts;
  const rows = revertList(rowsOf(layouts), delta.places, ROWS, tally);
  return revertList(headsOf(layouts), delta.heads, HEADS, tally).map((head) =>
    reuse(
      layouts.find(({ id }) => id === head.id),
      { ...head, graphics: rows.flatMap(({ layout, ...place }) => (layout === head.id ? [place] : [])) },
    ),
  );
}
