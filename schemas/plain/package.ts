/** What is known of a graphic that was made elsewhere. `Package` in templates/declaration.ts joins these with fields. */

/** How a field's value is turned into what the package expects. */
export type Sending =
  /** A choice whose options are written in JSON; lines as a list of texts; a percentage as a part of 1. */
  | { as: 'json' | 'list' | 'fraction' }
  /** A colour, joined with the percentage in the field that `opacity` names. */
  | { as: 'rrggbbaa' | 'rgba'; opacity: string }
  /** Rows, each of which is laid over `fixed`. */
  | { as: 'rows'; fixed: Record<string, unknown> };

/** Fields are found here by name, and a column of rows as `rows.column`. */
export interface DataShape {
  /** The path of a field in the package's own data, where the two differ. A column with an empty path is the whole row. */
  keys?: Record<string, string[]>;
  sends?: Record<string, Sending>;
  /** What is sent where no field has a value. */
  fixed?: Record<string, unknown>;
}

interface PackageBase extends DataShape {
  /** An upload of the show: of kind `lottie` for that format, and otherwise of kind `package`, which is a zip. */
  asset: string;
  /** For one of a zip's several graphics: the id that the zip was uploaded under, and can be uploaded under again. */
  under?: string;
  /** The name that its file gives it. A template that has another was renamed by its user. */
  givenName?: string;
  /** Its own size, which is scaled into the graphic's box. */
  width: number;
  height: number;
  /** What will not draw. */
  warnings: string[];
  keys: Record<string, string[]>;
  /** Set if its code may read a text as HTML: as it comes, or after decoding it once, as SPX's templates do. */
  markup?: 'html' | 'encoded';
}

/** For a package that does not say how many steps it has. */
export const UNKNOWN_STEPS = -1;

export interface OgrafPackage<Action> extends PackageBase {
  format: 'ograf';
  /** Its manifest's, by which a new edition is known. */
  id?: string;
  /** The path of its module in the zip. */
  main: string;
  /** With 0, it plays once and ends by itself. */
  steps: number;
  actions: Action[];
}

export interface CasparPackage extends PackageBase {
  format: 'caspar';
  /** The path of its page in the zip. */
  page: string;
  data: 'json' | 'xml';
  steps: number;
  /** How long it is given to leave, since it gives no sign of having left. */
  outSeconds: number;
}

/** In frames. It plays from `in` to `hold` and stands there, and leaves from `out` to `end`. A side with no frames fades. */
export interface LottieMarks {
  in: number;
  hold: number;
  /** With this, it does not stand, but plays from `hold` to here again and again. */
  loop?: number | undefined;
  out: number;
  end: number;
}

/** A text layer that can be changed, with the words that it was exported with. */
export interface LottieText {
  name: string;
  label: string;
  text: string;
  /** Whether it is made for several. */
  lines: boolean;
}

/** What an upload of kind `lottie` says of itself. */
export interface LottieFacts {
  width: number;
  height: number;
  frameRate: number;
  /** The first, and the one after the last. */
  frames: [first: number, end: number];
  marks: LottieMarks;
  texts: LottieText[];
}

export interface LottiePackage extends PackageBase {
  format: 'lottie';
  frameRate: number;
  marks: LottieMarks;
}
