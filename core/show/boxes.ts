/** Where graphics go when nobody says: inside title-safe, and clear of each other. */
import type { Box } from '../../schemas/plain/box';
import { allLayers } from '../../schemas/plain/design';
import { limits } from '../../schemas/plain/limits';
import type { Canvas } from '../../schemas/show';
import type { Template } from '../../templates/declaration';
import { unitOf } from '../look/themes';
import { nearestClear } from './nearest-clear';

const DESIGN: Canvas = { width: 1920, height: 1080 };
export const CLEARANCE = 12;

/** The inner 90% of the picture, which every screen shows. */
export function titleSafe({ width, height }: Canvas): Box {
  const x = Math.ceil(width * 0.05);
  const y = Math.ceil(height * 0.05);
  return { x, y, width: width - 2 * x, height: height - 2 * y };
}

export const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** One axis of a box on a new canvas. It keeps its distance to the nearer safe edge, or its span if it spans the picture. */
function carry(start: number, size: number, from: [number, number], to: [number, number], scale: number) {
  if (size >= from[1]) {
    const ratio = to[1] / from[1];
    return [Math.round(to[0] + (start - from[0]) * ratio), Math.round(size * ratio)] as const;
  }
  const length = Math.max(8, Math.min(to[1], Math.round(size * scale)));
  const before = start - from[0];
  const after = from[1] - size - before;
  const room = to[1] - length;
  if (Math.abs(before - after) <= 2) return [Math.round(to[0] + room / 2), length] as const;
  const offset = before < after ? Math.min(room, before * scale) : Math.max(0, room - after * scale);
  return [Math.round(to[0] + offset), length] as const;
}

/** The nearest box that the API takes, so that a show can always be exported and imported again. */
export function withinLimits({ x, y, width, height }: Box): Box {
  const clamped = (pixels: number, least: number) => Math.min(limits.boxPixels, Math.max(least, pixels));
  return {
    x: clamped(x, -limits.boxPixels),
    y: clamped(y, -limits.boxPixels),
    width: clamped(width, 8),
    height: clamped(height, 8),
  };
}

export function carryBox(box: Box, from: Canvas, to: Canvas): Box {
  const scale = unitOf(to) / unitOf(from);
  const [old, safe] = [titleSafe(from), titleSafe(to)];
  const [x, width] = carry(box.x, box.width, [old.x, old.width], [safe.x, safe.width], scale);
  const [y, height] = carry(box.y, box.height, [old.y, old.height], [safe.y, safe.height], scale);
  return withinLimits({ x, y, width, height });
}

/** The nearest place that is clear of the others, or the wanted one when the picture is full. */
export function clearOf(wanted: Box, others: Box[], canvas: Canvas, safe = titleSafe(canvas)): Box {
  if (!others.some((other) => overlap(wanted, other))) return wanted;
  const gap = Math.round(CLEARANCE * unitOf(canvas));
  const stops = (start: 'x' | 'y', size: 'width' | 'height'): number[] => {
    const last = safe[start] + safe[size] - wanted[size];
    const places = new Set([wanted[start], safe[start], last]);
    for (const other of others)
      places.add(other[start] + other[size] + gap).add(other[start] - wanted[size] - gap);
    return [...places].filter((at) => at >= safe[start] && at <= last);
  };
  return nearestClear(wanted, stops('x', 'width'), stops('y', 'height'), others) ?? wanted;
}

/** It fills title-safe, as a title card does, and so is in nobody's way. */
export function isBackdrop({ width, height }: Box, canvas: Canvas): boolean {
  const safe = titleSafe(canvas);
  return width >= safe.width && height >= safe.height;
}

/** Whether more height would hold more rows. */
export const fillsWithRows = (template: Template | undefined): boolean =>
  template?.drawing === 'design' &&
  allLayers(template.design.layers).some((layer) => layer.type === 'repeat' && layer.table && !layer.perPage);

/** A box that takes half of the height that an upright canvas adds, on its side that faces the middle. */
function heightened(box: Box, canvas: Canvas): Box {
  const safe = titleSafe(canvas);
  const spare = safe.height - titleSafe(DESIGN).height * unitOf(canvas);
  if (canvas.height <= canvas.width || box.height >= safe.height) return box;
  const more = Math.round(spare / 2);
  const isLow = box.y - safe.y > (safe.height - box.height) / 2;
  return withinLimits({ ...box, y: isLow ? box.y - more : box.y, height: box.height + more });
}

/** How much of its usual size a new graphic may have, to fit a crowded picture. */
const SHARES = [1, 0.8, 0.65, 0.5];

/**
 * A free place for a new graphic, whose `home` is a box on a 1920 by 1080 canvas. A backdrop is in nobody's way. Where
 * even half its size finds no room, it keeps clear of as many of the newest graphics as it can. A box `ofRows`
 * is taller on an upright canvas.
 */
export function defaultBox(home: Box, canvas: Canvas, others: Box[], ofRows = false): Box {
  const carried = carryBox(home, DESIGN, canvas);
  const wanted = ofRows ? heightened(carried, canvas) : carried;
  const safe = titleSafe(canvas);
  const inTheWay = others.filter((other) => !isBackdrop(other, canvas));
  const freePlace = (box: Box, obstacles: Box[]) => {
    const place = clearOf(box, obstacles, canvas);
    return obstacles.some((other) => overlap(place, other)) ? undefined : place;
  };
  for (const share of wanted.width < safe.width ? SHARES : [1]) {
    const [width, height] = [Math.round(wanted.width * share), Math.round(wanted.height * share)];
    const place = freePlace(withinLimits({ ...wanted, width, height }), inTheWay);
    if (place) return place;
  }
  for (let count = inTheWay.length >> 1; count > 0; count >>= 1) {
    const place = freePlace(wanted, inTheWay.slice(-count));
    if (place) return place;
  }
  return wanted;
}
