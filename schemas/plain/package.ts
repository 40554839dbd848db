/** What is known of a graphic that was made elsewhere. `Package` in templates/declaration.ts joins these with fields. */

interface PackageBase {
  /** An upload of the show: of kind `lottie` for that format, and otherwise of kind `package`, which is a zip. */
  asset: string;
  /** Its own size, which is scaled into the graphic's box. */
  width: number;
  height: number;
  /** What will not draw. */
  warnings: string[];
  /** The path of a field in the package's own data, by the field's name, where the two differ. */
  keys: Record<string, string[]>;
}

/** For a package that does not say how many steps it has. */
export const UNKNOWN_STEPS = -1;

export interface OgrafPackage<Action> extends PackageBase {
  format: 'ograf';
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

/** In frames. */
export interface LottieMarks {
  in: number;
  hold: number;
  out: number;
  end: number;
}

export interface LottiePackage extends PackageBase {
  format: 'lottie';
  frameRate: number;
  marks: LottieMarks;
}
