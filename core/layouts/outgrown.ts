/** A graphic that becomes another sort of thing needs another box, and gets its old one again when it changes back. */
import type { Box } from '../../schemas/plain/box';
import type { EarlierBox, Place, Show } from '../../schemas/state';
import { isBackdrop } from '../show/boxes';
import { piecesOf } from './pieces';

type Sort = Omit<EarlierBox, 'box'>;

/** The parts of a graphic that have changed, as they were and as they are. */
interface Outgrowth {
  from: Sort[];
  to: Sort[];
}

/** A box that has become this many times as wide or as tall holds another sort of thing. */
const RESHAPED = 1.5;

const MOST_EARLIER = 8;

const isAlike = (a: Box, b: Box): boolean =>
  Math.max(a.width / b.width, b.width / a.width, a.height / b.height, b.height / a.height) <= RESHAPED;

const sortsOf = (graphic: Show['graphics'][number], show: Show): Sort[] =>
  piecesOf(graphic, show).map(({ part, main, template }) => ({
    part,
    main,
    kind: graphic.kind,
    template: template?.id ?? null,
  }));

const hasOutgrown = (a: Sort, b: Sort | undefined): boolean =>
  a.kind !== b?.kind || (a.template !== b.template && !isAlike(a.main, b.main));

/** By graphic, what has become another kind, or has changed its design and its box together, as from a strap to a card. */
export function outgrown(before: Show, show: Show): Map<string, Outgrowth> {
  const old = new Map(before.graphics.map((graphic) => [graphic.id, graphic]));
  const found = new Map<string, Outgrowth>();
  for (const graphic of show.graphics) {
    const was = old.get(graphic.id);
    if (!was || was.settings === graphic.settings) continue;
    const [former, present] = [sortsOf(was, before), sortsOf(graphic, show)];
    const from = former.filter((sort, at) => hasOutgrown(sort, present[at]));
    const to = present.filter((sort, at) => hasOutgrown(sort, former[at]));
    if (to.length > 0) found.set(graphic.id, { from, to });
  }
  return found;
}

const isLike = (a: Sort, b: Sort): boolean =>
  a.part === b.part && a.kind === b.kind && isAlike(a.main, b.main);

const isSame = (a: Sort, b: Sort): boolean => isLike(a, b) && a.template === b.template;

/** One strap can take another's box, but each full-screen design fills a canvas in its own way. */
const earlierFor = (sort: Sort, earlier: EarlierBox[], show: Show): EarlierBox | undefined =>
  earlier.find((other) => isSame(other, sort)) ??
  earlier.find((other) => isLike(other, sort) && !isBackdrop(sort.main, show.settings.canvas));

/** The fields of the place that change. A part that it has had no box for is left without one. */
export function regrown(place: Place, { from, to }: Outgrowth, show: Show): Partial<Place> {
  const { earlier = [] } = place;
  const left = from.flatMap((sort) => {
    const box = place[sort.part];
    return box ? { ...sort, box } : [];
  });
  const others = earlier.filter((other) => ![...from, ...to].some((sort) => isSame(other, sort)));
  return {
    ...Object.fromEntries(to.map((sort) => [sort.part, earlierFor(sort, earlier, show)?.box])),
    earlier: [...left, ...others].slice(0, MOST_EARLIER),
  };
}
