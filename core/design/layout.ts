/** Where layers stand, as CSS. Every stack is a grid, whose tracks give way longest first when there is too little room. */
import type { Align, Layer, Size } from '../../schemas/plain/design';
import type { Css } from './css';
import type { Column } from './natural';

export type Stack = Extract<Layer, { layers: Layer[] }>;
export type Layout = 'free' | 'row' | 'column';

/** Assets know their proportions and not their size. */
const PICTURE_HEIGHT = 120;
const QR_SIDE = 240;
const BAR_THICKNESS = 24;

export const layoutOf = (stack: Stack): Layout =>
  stack.type === 'roll' ? 'column' : (stack.layout ?? (stack.type === 'group' ? 'free' : 'column'));

export const paddingOf = ({
  padding = 0,
}: Layer): [top: number, end: number, bottom: number, start: number] =>
  typeof padding === 'number' ? [padding, padding, padding, padding] : padding;

export interface Sizes {
  width: Size;
  height: Size;
  /** Where one side is `fit` and follows the other, which only the browser knows. */
  aspect?: number;
}

const isLength = (size: Size): size is number => typeof size === 'number';

const withinLimits = (width: number, { minWidth = 0, maxWidth = Infinity }: Layer): number =>
  Math.max(minWidth, Math.min(width, maxWidth));

function inProportion(layer: Layer, { width, height }: Sizes, aspect: number, usual: number): Sizes {
  const [top, end, bottom, start] = paddingOf(layer);
  const across = (down: number) => Math.max(0, down - top - bottom) * aspect + start + end;
  const down = (wide: number) => Math.max(0, wide - start - end) / aspect + top + bottom;
  if (width === 'fit' && height === 'fit') {
    const wide = withinLimits(across(usual + top + bottom), layer);
    return { width: wide, height: down(wide) };
  }
  if (width === 'fit' && isLength(height)) return { width: withinLimits(across(height), layer), height };
  if (height === 'fit' && isLength(width)) return { width, height: down(width) };
  return { width, height, ...((width === 'fit' || height === 'fit') && { aspect }) };
}

/** A layer's size, with as much as arithmetic can tell. `aspect` is its picture's. */
export function sizesOf(layer: Layer, aspect = 1): Sizes {
  const { width: given = 'fit', height = 'fit' } = layer;
  const width = isLength(given) ? withinLimits(given, layer) : given;
  const or = (size: Size, otherwise: Size) => (size === 'fit' ? otherwise : size);
  switch (layer.type) {
    case 'picture':
    case 'video':
    case 'lottie':
      return inProportion(layer, { width, height }, aspect, PICTURE_HEIGHT);
    case 'qr':
      return inProportion(layer, { width, height }, 1, QR_SIDE);
    case 'bar':
      return {
        width: or(width, layer.upright ? BAR_THICKNESS : 'fill'),
        height: or(height, layer.upright ? 'fill' : BAR_THICKNESS),
      };
    case 'roll':
      return { width, height: or(height, 'fill') };
    default:
      return { width, height };
  }
}

export interface Sized extends Sizes {
  layer: Layer;
  /** Of a table's cell, from 0, among the columns that take room. */
  column?: number;
  /** The least distance from both sides of a free parent. */
  clearance?: number;
}

/** CSS has no negative gap, so each layer reaches back by this much instead. */
const overlapOf = (stack: Stack): number => (layoutOf(stack) === 'free' ? 0 : Math.max(0, -(stack.gap ?? 0)));

function tracksOf(stack: Stack, layers: Sized[], side: 'width' | 'height'): string {
  const filling = layers.filter((one) => one[side] === 'fill').length;
  const track = ({ layer, [side]: size }: Sized): string => {
    const { minWidth = 0, maxWidth } = side === 'width' ? layer : {};
    if (isLength(size)) {
      const length = `${Math.max(0, size - overlapOf(stack))}px`;
      return stack.type === 'repeat' ? `minmax(0,${length})` : length;
    }
    if (size === 'fit') return `minmax(${minWidth}px,max-content)`;
    if (maxWidth !== undefined) return `minmax(${minWidth}px,${maxWidth}px)`;
    // Alone, it has a claim to its content's size as its neighbours have. Several share evenly.
    const claims = filling === 1 && layer.type !== 'repeat' && layer.type !== 'roll';
    return `minmax(${minWidth}px,${claims ? 'auto' : '1fr'})`;
  };
  return layers.map(track).join(' ') || 'none';
}

/** A column that fills gets its claim from a strut in each row, since no track can be told both to stretch and what it wants. */
const columnTrack = ({ width, sizing }: Column): string =>
  sizing === 'fixed' ? `${width}px` : `minmax(0,${sizing === 'fill' ? 'auto' : `${width}px`})`;

const WHOLE = 'minmax(0,1fr)';

/** For the element that holds a stack's layers. Only those that take room are given. */
export function stackCss(stack: Stack, layers: Sized[], columns?: Column[]): Css {
  const layout = layoutOf(stack);
  if (layout === 'free') return { 'grid-template': `${WHOLE}/${WHOLE}` };
  const side = layout === 'row' ? 'width' : 'height';
  const fills =
    columns?.some(({ sizing }) => sizing === 'fill') ??
    layers.some((one) => one[side] === 'fill' && (side === 'height' || one.layer.maxWidth === undefined));
  const { justify = 'start' } = stack;
  const gap = Math.max(0, stack.gap ?? 0);
  const overlap = overlapOf(stack) > 0 && `${overlapOf(stack)}px solid transparent`;
  const spread = fills ? 'stretch' : justify === 'between' ? 'space-between' : justify;
  const tracks = columns?.map(columnTrack).join(' ') ?? tracksOf(stack, layers, side);
  return layout === 'row'
    ? {
        'grid-template': `${WHOLE}/${tracks}`,
        'grid-auto-flow': 'column',
        'justify-content': spread,
        gap,
        'border-inline-start': overlap,
      }
    : { 'grid-template': `${tracks}/${WHOLE}`, 'align-content': spread, gap, 'border-top': overlap };
}

/** How a parent lays out its layers. */
export interface Among {
  layout: Layout;
  align?: Align | 'stretch' | undefined;
  overlap?: number;
}

export const amongOf = (stack: Stack): Among => ({
  layout: layoutOf(stack),
  align: stack.align,
  overlap: overlapOf(stack),
});

const AXES = {
  width: { self: 'justify-self', axis: 'inline', along: 'row', offset: 'x', anchor: 'anchorX' },
  height: { self: 'align-self', axis: 'block', along: 'column', offset: 'y', anchor: 'anchorY' },
} as const;

const less = (length: number): string => (length ? `calc(100% - ${length}px)` : '100%');

function axisCss(sized: Sized, among: Among, side: 'width' | 'height'): Css {
  const { layer, [side]: size } = sized;
  const { self, axis, along, ...names } = AXES[side];
  const most = side === 'width' ? layer.maxWidth : undefined;
  if (among.layout === along)
    return {
      [self]: 'stretch',
      [`max-${side}`]: most,
      [`margin-${axis}-start`]: !!among.overlap && -among.overlap,
    };

  const free = among.layout === 'free';
  const align = (free ? layer[names.anchor] : among.align) ?? 'start';
  const anchor = align === 'stretch' ? 'start' : align;
  const given = free ? (layer[names.offset] ?? 0) : 0;
  const clearance = side === 'width' ? (sized.clearance ?? 0) : 0;
  const offset =
    clearance > 0 && (size === 'fill' || anchor !== 'center') ? Math.max(given, clearance) : given;
  if (size === 'fill' || (size === 'fit' && align === 'stretch')) {
    // A stretched item that meets a limit, or has proportions, would lose its anchor or its other side.
    const stated = most !== undefined || (sized.aspect !== undefined && side === 'width');
    return {
      [self]: stated ? anchor : 'stretch',
      [side]: stated && less(2 * offset),
      [`max-${side}`]: most,
      [`margin-${axis}`]: offset !== 0 && offset,
    };
  }
  // A shape of a given size may run off its parent's edge, as decoration does.
  const bleeds = free && layer.type === 'shape' && isLength(size);
  const taken = anchor === 'center' ? 2 * (Math.abs(offset) + clearance) : offset + clearance;
  return {
    [self]: anchor,
    [side]: isLength(size) && size,
    [`max-${side}`]: !bleeds && less(anchor === 'center' && isLength(size) ? 0 : taken),
    [anchor === 'center' ? `inset-${axis}-start` : `margin-${axis}-${anchor}`]: offset !== 0 && offset,
  };
}

/** For a layer's box at rest. */
export function placeCss(sized: Sized, among: Among, mirrored: boolean): Css {
  const { layer, aspect } = sized;
  const turn = (layer.rotate ?? 0) * (mirrored ? -1 : 1);
  return {
    'grid-area': among.layout === 'free' ? '1/1' : sized.column !== undefined && `1/${sized.column + 1}`,
    'min-width': layer.minWidth,
    ...axisCss(sized, among, 'width'),
    ...axisCss(sized, among, 'height'),
    'aspect-ratio': aspect !== undefined && sized.height === 'fit' && String(aspect),
    opacity: layer.opacity !== undefined && String(layer.opacity),
    transform: turn !== 0 && `rotate(${turn}deg)`,
  };
}

export function paddingCss(layer: Layer): Css {
  const [top, end, bottom, start] = paddingOf(layer);
  return layer.padding
    ? { 'padding-block': `${top}px ${bottom}px`, 'padding-inline': `${start}px ${end}px` }
    : {};
}
