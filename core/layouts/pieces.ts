/** Everything in a show that has a box, with the box that it would like on another canvas. */
import type { Graphic } from '../../schemas/graphics/registry';
import type { Box } from '../../schemas/plain/box';
import type { Canvas } from '../../schemas/show';
import type { Show } from '../../schemas/state';
import { templatesOf } from '../../templates/catalogue';
import type { Template } from '../../templates/declaration';
import { templateOf } from '../../templates/registry';
import { frameOf } from '../design/frame';
import { designFor, strapBox } from '../graphics/match/designs';
import { unitOf } from '../look/themes';
import { fillsWithRows, isBackdrop, titleSafe } from '../show/boxes';
import { freeArea } from './areas';

export interface Piece {
  graphic: string;
  /** The field of a layout's place that holds its box. */
  part: 'box' | 'strapBox';
  /** Its box in the main layout. */
  main: Box;
  /** A ticker: it keeps its height however narrow it gets. */
  isBand: boolean;
  template: Template | undefined;
}

export function piecesOf(graphic: Graphic, show: Show): Piece[] {
  const own: Piece = {
    graphic: graphic.id,
    part: 'box',
    main: graphic.settings.box,
    isBand: graphic.kind === 'ticker',
    template:
      graphic.kind === 'content' ? templateOf(graphic.settings.content, templatesOf(show)) : undefined,
  };
  if (graphic.kind !== 'match') return [own];
  const strap = designFor(graphic, 'strap', show);
  return [
    { ...own, template: designFor(graphic, 'board', show) },
    { ...own, part: 'strapBox', main: strapBox(graphic, strap, show.settings.canvas), template: strap },
  ];
}

export const holdsRows = ({ template }: Piece): boolean => template?.id === 'list' || fillsWithRows(template);

/** The components whose words wrap or condense in a narrower box, and so need its whole height. */
const REFLOWING = ['lower-third', 'text', 'custom'];

/** The share of its height that it needs at another width. */
function heightShare(piece: Piece, size: Canvas, width: number): number {
  const { template, isBand } = piece;
  if (isBand) return 1;
  if (width >= size.width) return size.width / width;
  if (holdsRows(piece) || REFLOWING.includes(template?.id ?? '')) return 1;
  if (template?.drawing !== 'design') return width / size.width;
  return frameOf(template.design, { ...size, width }).scale / frameOf(template.design, size).scale;
}

/** A package's page keeps its shape, so its own title-safe is fitted to the free area, and stands on its foot. */
function pageBox(main: Box, canvas: Canvas, area: Box): Box {
  const inner = titleSafe(main);
  const scale = Math.min(area.width / inner.width, area.height / inner.height);
  const [width, height] = [main.width * scale, main.height * scale];
  const y = Math.min(canvas.height, area.y + area.height + inner.y * scale) - height;
  return { x: (canvas.width - width) / 2, y, width, height };
}

function backdropBox({ main, template }: Piece, from: Canvas, to: Canvas): Box {
  const area = freeArea(to);
  if (template?.drawing === 'package') return pageBox(main, to, area);
  const hasGround =
    template?.drawing !== 'design' ||
    template.design.layers.some(({ width, height }) => width === 'fill' && height === 'fill');
  return hasGround && main.width >= from.width && main.height >= from.height ? { x: 0, y: 0, ...to } : area;
}

/** Of title-safe's height: what ends above this line is a bug or a clock, and stays at the top. */
const TOP_STRIP = 0.26;
/** Of title-safe's width. Anything wider is a card. */
const WIDEST_BUG = 0.3;

export function isCorner({ main }: Piece, from: Canvas): boolean {
  const safe = titleSafe(from);
  const strip = safe.height * TOP_STRIP;
  // A second bug stands under the first, and so ends below the strip.
  const isBug = main.width <= safe.width * WIDEST_BUG && main.height <= strip;
  return main.y + main.height <= (isBug ? from.height / 2 : safe.y + strip);
}

/** Pixels that a card leaves below it, which is where a ticker would be. */
const LOWEST_CARD = 80;

/** One axis. It keeps its distance to the nearer edge, or stays in the middle. */
function along(before: number, after: number, room: number): number {
  if (Math.abs(before - after) <= 4) return room / 2;
  return Math.max(0, Math.min(room, before < after ? before : room - after));
}

/** Where it would stand if it were alone. The numbers are not yet whole. */
export function wantedBox(piece: Piece, from: Canvas, to: Canvas): Box {
  const { main } = piece;
  if (isBackdrop(main, from)) return backdropBox(piece, from, to);
  const scale = unitOf(to) / unitOf(from);
  const [old, area] = [titleSafe(from), freeArea(to)];
  const size = { width: main.width * scale, height: main.height * scale };
  const [left, top] = [(main.x - old.x) * scale, (main.y - old.y) * scale];
  const [right, bottom] = [old.width * scale - left - size.width, old.height * scale - top - size.height];
  // A card that stood beside the presenter has no such room on a narrower canvas, and goes below their face.
  const sinks = area.width < old.width * scale && !isCorner(piece, from) && Math.abs(left - right) > 4;
  const isLarge = sinks && size.width > area.width * 0.6 && size.height > size.width / 3;

  const spans = piece.isBand ? main.width >= old.width : isLarge && piece.template?.id === 'text';
  const width = spans ? area.width : Math.min(size.width, area.width);
  const height = Math.min(area.height, size.height * heightShare(piece, size, width));
  const room = { x: area.width - width, y: area.height - height };
  const x = isLarge ? room.x / 2 : along(left, right, room.x);
  const y = sinks
    ? room.y - Math.max(0, Math.min(room.y, bottom, LOWEST_CARD * unitOf(to)))
    : along(top, bottom, room.y);
  return { x: area.x + x, y: area.y + y, width, height };
}
