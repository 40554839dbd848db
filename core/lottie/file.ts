/** The parts of a stored Lottie file that Strapline reads. The short names are Lottie's own. */

export interface TextDocument {
  /** The words, with a carriage return between lines. */
  t: string;
  /** The `fName` of its font. */
  f: string;
  /** Size, line height, baseline shift, and tracking in thousandths of an em. */
  s: number;
  lh?: number;
  ls?: number;
  tr?: number;
  /** 1 is to the right, and 2 is centred. */
  j?: number;
  /** 1 is in capitals. */
  ca?: number;
  /** The size and corner of a paragraph's box. */
  sz?: [number, number] | undefined;
  ps?: [number, number] | undefined;
}

export const LAYER_TYPES = { composition: 0, solid: 1, picture: 2, empty: 3, shapes: 4, text: 5 } as const;

export interface FileLayer {
  ty: number;
  nm?: string;
  /** Hidden. */
  hd?: boolean;
  /** Its first frame, the frame after its last, where a composition's own time starts, and how that is stretched. */
  ip?: number;
  op?: number;
  st?: number;
  sr?: number;
  /** A composition's own time, where that is keyed. */
  tm?: unknown;
  refId?: string;
  /** A text's documents through time, the path that it follows, and what moves its letters one by one. */
  t?: { d: { k: { s: TextDocument; t: number }[] }; p: { m?: number }; a: unknown[] };
  /** Strapline's own: the field that a text layer shows. */
  field?: string;
}

export interface FileFont {
  fName: string;
  fFamily: string;
  fStyle: string;
  /** In percent of the size. */
  ascent: number;
  fWeight?: number;
}

/** A letter that was exported as a shape. `w` is its width at a size of 100. */
export interface Glyph {
  ch: string;
  fFamily: string;
  style: string;
  w: number;
}

export interface LottieFile {
  w: number;
  h: number;
  fr: number;
  ip: number;
  op: number;
  layers: FileLayer[];
  assets: { id: string; layers?: FileLayer[]; p?: string }[];
  fonts: { list: FileFont[] };
  chars: Glyph[];
  markers: { cm: string; tm: number; dr: number }[];
}

export type TextLayer = FileLayer & Required<Pick<FileLayer, 't'>>;

export const isText = (layer: FileLayer): layer is TextLayer => layer.ty === LAYER_TYPES.text;

/** Those of its own composition, and then those of the compositions inside it. */
export const textLayersOf = ({ layers, assets }: LottieFile): TextLayer[] =>
  [...layers, ...assets.flatMap((asset) => asset.layers ?? [])].filter(isText);
