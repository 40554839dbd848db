import type { CommandOf } from '../../schemas/commands/table';
import type { Box } from '../../schemas/plain/box';
import { limits } from '../../schemas/plain/limits';
import type { Layout, Show } from '../../schemas/state';
import { equal } from '../equal';
import { findIn, withEntry } from '../lists';
import { Refusal, requireRoom } from '../refusal';
import { overlaid } from '../settings';
import { laidOut, type Unplaced } from './settle';
import { layoutOf, MAIN_LAYOUT } from './view';

type Writing = CommandOf<'layout.put' | 'layout.update'>;

export const findLayout = (show: Show, id: string): Layout => findIn(show, show.layouts, 'layout', id);

/** A layout as the API answers it. */
export const viewLayout = (layout: Layout): Layout => ({
  ...layout,
  graphics: layout.graphics.map(({ earlier: _, ...place }) => place),
});

const changed = (box: Box | undefined, change: Partial<Box> | null | undefined): Box | undefined =>
  change === null ? undefined : box && overlaid(box, change ?? {});

function write(layout: Layout, { id, graphics = [] }: Writing, show: Show): Show {
  if (id !== undefined && id !== layout.id)
    throw new Refusal('invalid', `"id" cannot be changed; this layout's is "${layout.id}"`, 'id');
  const whole = laidOut(layout, layout.graphics, show);
  const places = new Map<string, Unplaced>(whole.graphics.map((place) => [place.id, place]));
  for (const [index, given] of graphics.entries()) {
    const place = findIn(show, [...places.values()], 'graphic', given.id, `graphics.${index}.id`);
    if (given.strapBox && !place.strapBox)
      throw new Refusal(
        'invalid',
        `"${given.id}" is not a match, so it has no "strapBox"`,
        `graphics.${index}.strapBox`,
      );
    places.set(given.id, {
      id: given.id,
      hidden: given.hidden ?? place.hidden,
      box: changed(place.box, given.box),
      strapBox: changed(place.strapBox, given.strapBox),
      earlier: place.earlier?.filter(({ part }) => given[part] !== null),
    });
  }
  const next = laidOut(whole, [...places.values()], show);
  return equal(next, layoutOf(show, layout.id)) ? show : { ...show, layouts: withEntry(show.layouts, next) };
}

/** As a graphic that is replaced stays in its place, a layout keeps its boxes while it keeps its canvas. */
export function putLayout(command: CommandOf<'layout.put'>, show: Show): Show {
  const { layout: id, name = '', canvas } = command;
  if (id === MAIN_LAYOUT)
    throw new Refusal(
      'invalid',
      `"${MAIN_LAYOUT}" is the show's own canvas and boxes; give this layout another id, such as "vertical"`,
      'layout',
    );
  const old = layoutOf(show, id);
  if (!old) requireRoom('show', show.layouts.length + 1, limits.layouts, 'layouts beside its main one');
  const fresh = { id, name, canvas, graphics: [] };
  const kept = (old?.graphics ?? []).map((place) =>
    equal(old?.canvas, canvas) ? place : { id: place.id, hidden: place.hidden },
  );
  return write(laidOut(fresh, kept, show), command, show);
}

export function updateLayout(command: CommandOf<'layout.update'>, show: Show): Show {
  const layout = findLayout(show, command.layout);
  return write({ ...layout, name: command.name ?? layout.name }, command, show);
}

export function removeLayout(id: string, show: Show): Show {
  const layout = findLayout(show, id);
  return { ...show, layouts: show.layouts.filter((other) => other !== layout) };
}
