/** Layouts are taken back place by place, so that a graphic which a cue has added since does not stand in the way. */
import { limits } from '../../schemas/plain/limits';
import type { Canvas } from '../../schemas/show';
import type { Layout, Place, Show } from '../../schemas/state';
import { equal, reuse } from '../equal';
import {
  fieldsDelta,
  listDelta,
  revertList,
  type ListDelta,
  type ListShape,
  type Tally,
} from '../history/delta';
import { laidOut, type Unplaced } from './settle';

type Head = Omit<Layout, 'graphics'>;

/** Boxes are good only for the canvas that they were placed on, so each is taken back together with it. */
interface OnCanvas<Value> {
  canvas: Canvas;
  value: Value;
}

interface Row extends Pick<Place, 'id' | 'hidden'> {
  layout: string;
  box: OnCanvas<Place['box']>;
  strapBox?: OnCanvas<Place['strapBox']>;
  earlier?: OnCanvas<Place['earlier']>;
}

export interface LayoutsDelta {
  heads?: ListDelta<Head>;
  places?: ListDelta<Row>;
}

const HEADS: ListShape<Head> = { keyOf: ({ id }) => id, compare: fieldsDelta, most: limits.layouts };
const ROWS: ListShape<Row> = { keyOf: ({ layout, id }) => `${layout} ${id}`, compare: fieldsDelta };

const headsOf = (layouts: Layout[]): Head[] => layouts.map(({ graphics: _, ...head }) => head);

const rowsOf = (layouts: Layout[]): Row[] =>
  layouts.flatMap(({ id: layout, canvas, graphics }) =>
    graphics.map(({ id, hidden, box, strapBox, earlier }) => ({
      layout,
      id,
      hidden,
      box: { canvas, value: box },
      ...(strapBox && { strapBox: { canvas, value: strapBox } }),
      ...(earlier && { earlier: { canvas, value: earlier } }),
    })),
  );

/** The row's place, without what was meant for another canvas. */
function placeOn(canvas: Canvas, { id, hidden, box, strapBox, earlier }: Row): Unplaced {
  return {
    id,
    hidden,
    ...(equal(box.canvas, canvas) && { box: box.value }),
    ...(strapBox && equal(strapBox.canvas, canvas) && { strapBox: strapBox.value }),
    ...(earlier && equal(earlier.canvas, canvas) && { earlier: earlier.value }),
  };
}

export function layoutsDelta(before: Layout[], after: Layout[]): LayoutsDelta | undefined {
  if (before === after) return undefined;
  const heads = listDelta(headsOf(before), headsOf(after), HEADS);
  const places = listDelta(rowsOf(before), rowsOf(after), ROWS);
  return heads || places ? { heads, places } : undefined;
}

/** `show` has its graphics as the undo leaves them. */
export function revertLayouts(show: Show, delta: LayoutsDelta | undefined, tally: Tally): Layout[] {
  const { layouts } = show;
  if (!delta) return layouts;
  const rows = revertList(rowsOf(layouts), delta.places, ROWS, tally);
  return revertList(headsOf(layouts), delta.heads, HEADS, tally).map((head) => {
    const own = rows.filter(({ layout }) => layout === head.id);
    const places = own.map((row) => placeOn(head.canvas, row));
    const isWhole = places.every(({ box, strapBox }, at) => box && (strapBox || !own[at]?.strapBox));
    return reuse(
      layouts.find(({ id }) => id === head.id),
      isWhole ? { ...head, graphics: places as Place[] } : laidOut({ ...head, graphics: [] }, places, show),
    );
  });
}
