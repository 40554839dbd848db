/**
 * A design: a template's drawing as a tree of layers. It is stored and exported as it stands, so what a missing property
 * means must never change. Lengths are in the design's own pixels, and times in seconds.
 */
import type { LottieMarks } from './package';

/** `paper` is a light plate that suits the theme. Each `on-` colour reads well over the one that it names. */
export const themeColours = ['accent', 'on-accent', 'surface', 'on-surface', 'paper', 'on-paper'] as const;

export const moveEasings = [
  'smooth',
  'linear',
  'ease',
  'ease-in',
  'ease-out',
  'ease-in-out',
  'back',
] as const;

/** One of `themeColours`, "transparent", #rgb, #rrggbb, #rrggbbaa, or a colour field as `{{name}}`, which is the accent while empty. */
export type Colour = string;

/** A number of pixels, all the room that the parent leaves, or as much as the layer's content takes. */
export type Size = number | 'fill' | 'fit';

/** `start` is the left, and the right in a design that right-to-left text has mirrored. */
export type Align = 'start' | 'center' | 'end';

/** One length for every side, or top, end, bottom and start. */
export type Padding = number | [top: number, end: number, bottom: number, start: number];

/** Where a layer comes from or goes to. What is left out is at rest. */
export interface LayerPose {
  /** In percent of the layer's own size. */
  x?: number;
  y?: number;
  scale?: number;
  scaleX?: number;
  scaleY?: number;
  /** Degrees. */
  rotate?: number;
  rotateX?: number;
  rotateY?: number;
  opacity?: number;
  /** In percent of the layer's place at rest. */
  cropTop?: number;
  cropRight?: number;
  cropBottom?: number;
  cropLeft?: number;
}

/** A layer's way in or out. A layer with none moves only with its parents, and fades if they have none either. */
export interface LayerMove {
  pose: LayerPose;
  /** From the start of the whole entrance or exit; 0 if left out. */
  delay?: number;
  /** 0.4 if left out. */
  duration?: number;
  /** `smooth`, if left out, starts fast and settles on the way in, and gathers speed on the way out. */
  easing?: (typeof moveEasings)[number] | [x1: number, y1: number, x2: number, y2: number];
  /** Shows only what is inside the layer's place at rest, so that text rises from behind an edge. */
  masked?: boolean;
}

/** What is painted behind a layer's content. Text over it takes a colour that reads well, unless it names one. */
export interface Plate {
  fill?: Colour;
  /** From `fill` to this colour. At an angle of 90, the default, it runs toward the end; at 180, down. */
  gradient?: { to: Colour; angle?: number };
  /** Of the plate alone, from 0 to 1. */
  fillOpacity?: number;
  /** Whether the plate is near black while the first picture in the layer is a light one with clear parts, such as a white logo. */
  darkens?: boolean;
  radius?: number | 'theme';
  /** Degrees by which the plate leans; what it holds stays upright. Only the sport theme leans. */
  slant?: number | 'theme';
  border?: { width: number; colour: Colour };
  /** Of the plate, or of the letters or picture where there is no `fill`. */
  shadow?: { x?: number; y?: number; blur: number; colour: Colour };
}

interface Base<Type extends string> extends Plate {
  /** Unique in the design, and the layer's `data-layer` in the page. */
  id: string;
  type: Type;
  /** In a free parent: the distance inward from the edge that the anchor names, or from the middle. With a size of `fill`, from both edges. */
  x?: number;
  y?: number;
  /** `start` if left out, which for `anchorY` is the top. */
  anchorX?: Align;
  anchorY?: Align;
  /** `fit` if left out. No layer grows past the room that its parent has. */
  width?: Size;
  height?: Size;
  minWidth?: number;
  maxWidth?: number;
  padding?: Padding;
  opacity?: number;
  rotate?: number;
  /** A field's name. While it is empty or off, the layer takes no room; `unless` is the reverse. `pages` is on while there are several. */
  when?: string;
  unless?: string;
  in?: LayerMove;
  /** If left out, the layer goes the way that it came, and layers leave in the reverse of their order. */
  out?: LayerMove;
}

interface Stack {
  gap?: number;
  /** Across the direction, and along it. Both are `start` if left out. */
  align?: Align | 'stretch';
  justify?: Align | 'between';
  /** Later ones cover earlier ones. */
  layers: Layer[];
}

/** Takes no room while it holds layers that show fields and all of those are empty. */
export interface GroupLayer extends Base<'group'>, Stack {
  /** `free` if left out. */
  layout?: 'free' | 'row' | 'column';
  /** Hides what reaches outside it. */
  clip?: boolean;
}

/** Takes no room while all the fields that it names are empty. */
export interface TextLayer extends Base<'text'> {
  /**
   * `{{name}}` is a field, a variable or a timer. A design also has `{{page}}`, `{{pages}}`, `{{row}}` in a repeat, and
   * `{{ID.percent}}` for the bar with that id, as in 64%. The first two are empty while there is
   * only one page. A number field is written as the show's language writes it.
   */
  text: string;
  /** 40 if left out. */
  size?: number;
  /** A bundled font's name or an uploaded font's id; the theme's if left out. */
  font?: string;
  /** From 100 to 900; 500 if left out. */
  weight?: number;
  italic?: boolean;
  colour?: Colour;
  align?: Align;
  /** `center` if left out. */
  alignY?: Align;
  /** Capitals always, or in the sport theme alone. */
  capitals?: boolean | 'theme';
  /** In ems. */
  spacing?: number;
  lineHeight?: number;
  outline?: { width: number; colour: Colour };
  /** It wraps to at most this many lines, and past that, or past its room, it shrinks. 1 if left out; 0 is any number. */
  lines?: number;
}

export type ShapeLayer = Base<'shape'>;

/** Takes no room while it has no picture. With one side given, the other follows the picture's own proportions. */
export interface PictureLayer extends Base<'picture'> {
  /** An upload's id, or a picture field as `{{name}}`. */
  picture: string;
  /** `contain` if left out. */
  fit?: 'contain' | 'cover';
}

/** Plays from when its content came on air, by the server's clock. With one side given, the other follows its proportions. */
export interface VideoLayer extends Base<'video'> {
  /** An upload's id. */
  video: string;
  /** If left out, it plays once and holds its last frame. */
  loop?: boolean;
  /** `contain` if left out. */
  fit?: 'contain' | 'cover';
  /** Leaves its sound out in every output. */
  muted?: boolean;
}

/** Comes, stays and goes by its file's own marks. With one side given, the other follows its proportions. */
export interface LottieLayer extends Base<'lottie'> {
  /** An upload's id. */
  lottie: string;
  /** True loops the whole file, unless it has a loop of its own. False plays all of it once, and holds its last frame. */
  loop?: boolean;
  /** In place of the file's, and of `loop`. */
  marks?: LottieMarks;
  /** `contain` if left out. */
  fit?: 'contain' | 'cover';
  /** Words for the file's text layers by their names, written as a text layer's are. The others keep their own. */
  texts?: Record<string, string>;
}

/** Its plate is the track. */
export interface BarLayer extends Base<'bar'> {
  /** Each is a text that reads as a number, such as `{{value}}`. In a repeat, `of` may be the `sum` or the `most` of all rows' values. */
  value: string;
  of: string;
  /** `accent` if left out. */
  colour?: Colour;
  /** Grows upward instead of toward the end. */
  upright?: boolean;
}

/** Always square, with its quiet zone. Black on white, but for a `colour` and a `fill` that scan. */
export interface QrLayer extends Base<'qr'> {
  text: string;
  colour?: Colour;
}

/** What a row of a lines field has: the line, and its two sides if it has words after a tab. */
export const LINE_FIELDS = ['line', 'beforeTab', 'afterTab'] as const;

/** Draws its layers once for each row, where a row's fields hide the template's own of the same name. */
export interface RepeatLayer extends Base<'repeat'>, Stack {
  /** The name of a rows field, or of a lines field, whose every line is a row with the `LINE_FIELDS`. */
  rows: string;
  /** `column` if left out. */
  layout?: 'row' | 'column';
  /** Rows on a page. If left out, as many as fit, and in a roll all of them. */
  perPage?: number;
  /** How long a page stands; 8 if left out. */
  dwell?: number;
  /** How much later each row's moves begin than those of the row before; 0.05 if left out. */
  stagger?: number;
  /**
   * Makes a table of a repeat whose one layer is a row group: that group's layers line up from row to row, and one that is
   * empty in every row takes no room. `head` is a row group of as many layers, which stands above every page.
   */
  table?: { head?: GroupLayer };
}

/** A column that enters at the bottom and leaves at the top. */
export interface RollLayer extends Base<'roll'>, Stack {
  /** Pixels a second; 90 if left out. */
  speed?: number;
  loop?: boolean;
}

export type Layer =
  | GroupLayer
  | TextLayer
  | ShapeLayer
  | PictureLayer
  | VideoLayer
  | LottieLayer
  | BarLayer
  | QrLayer
  | RepeatLayer
  | RollLayer;

/**
 * It is scaled to fit its graphic's box, and then made wider or taller to fill it, so that anchored layers keep to the
 * box's edges. Its own layers are free.
 */
export interface Design {
  width: number;
  height: number;
  /** In a narrower box it gives up width down to this before it is scaled down, which keeps text readable in 9:16. */
  minWidth?: number;
  /** Whether right-to-left text mirrors the layout; true if left out. */
  mirror?: boolean;
  layers: Layer[];
}

/** The layers directly inside one. */
export function childrenOf(layer: Layer): Layer[] {
  if (!('layers' in layer)) return [];
  const head = layer.type === 'repeat' ? layer.table?.head : undefined;
  return head ? [head, ...layer.layers] : layer.layers;
}

/** Every layer of a tree, each before those inside it. */
export const allLayers = (layers: Layer[]): Layer[] =>
  layers.flatMap((layer) => [layer, ...allLayers(childrenOf(layer))]);

export interface PlacedLayer {
  layer: Layer;
  /** Such as `layers[0].layers[2]`. */
  path: string;
  /** The outermost first. */
  parents: Layer[];
}

/** As `allLayers`, with where each lies. `path` leads to the list. */
export function placedLayers(layers: Layer[], path: string): PlacedLayer[] {
  const from = (layer: Layer, at: string, parents: Layer[]): PlacedLayer[] => {
    const head = layer.type === 'repeat' ? layer.table?.head : undefined;
    const inside = childrenOf(layer).flatMap((child, index) => {
      const step = child === head ? 'table.head' : `layers[${head ? index - 1 : index}]`;
      return from(child, `${at}.${step}`, [...parents, layer]);
    });
    return [{ layer, path: at, parents }, ...inside];
  };
  return layers.flatMap((layer, index) => from(layer, `${path}[${index}]`, []));
}
