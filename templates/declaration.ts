/**
 * What a template says about itself. It is plain JSON, so forms, validation, column matching, preloading and the log's
 * words are all read from it and never from a field's spelling.
 */
import type { Box } from '../schemas/plain/box';
import type { Design } from '../schemas/plain/design';
import type { PresetGroup } from '../schemas/plain/names';
import type { CasparPackage, DataShape, LottiePackage, OgrafPackage } from '../schemas/plain/package';

interface Typed<Type extends string> {
  name: string;
  label: string;
  type: Type;
  help?: string;
  /** Other names of a spreadsheet's column that mean this field, most likely first, in lower case with no spaces. */
  columns?: readonly string[];
  /** Takes a file's wordiest column when no column is named after any field. */
  main?: boolean;
  /** Changes where it stands, without the graphic's transition. A design's numbers do, unless this is false. */
  inPlace?: boolean;
}

interface LineField extends Typed<'line'> {
  default: string;
  /** Holds a match's id, and lets the design draw that match's values. */
  match?: boolean;
}

interface LinesField extends Typed<'lines'> {
  default: string;
  /** Holds a designer's source, which is checked and may name uploads. */
  code?: 'html' | 'css';
  /** The most characters, where that is not the usual 2,000. */
  longest?: number;
}

export type NumberField = Typed<'number'> & {
  min: number;
  max: number;
  whole?: boolean;
  /** Takes a short text too, of which this is the example that a refusal gives. */
  orText?: string;
} & (
    | { default: number | null; live?: undefined }
    /** For the scoreboard's scores alone, which a content may leave out: core keeps them by match. */
    | { live: true; default?: undefined }
  );

interface FlagField extends Typed<'flag'> {
  default: boolean;
}

interface ChoiceField extends Typed<'choice'> {
  options: readonly [string, ...string[]];
  /** What a form shows for an option, where that is not the option itself. */
  labels?: Record<string, string>;
  default: string;
}

interface OptionalField extends Typed<'colour' | 'picture'> {
  default: string | null;
}

export interface RowsField extends Typed<'rows'> {
  fields: readonly Field[];
  most: number;
  /** For a table of any columns: a file's columns fill `fields` in order, and their names fill these line fields. */
  headings?: readonly string[];
  default: readonly [];
}

/** Values under names of the user's own, which are the placeholders in the content's code. */
interface PairsField extends Typed<'pairs'> {
  /** Names that are common there, for their `columns` and `main`. */
  usual: readonly LineField[];
  /** Those that say who a content is about, where it has them. */
  naming: readonly string[];
  default: Record<string, never>;
}

export type Field =
  LineField | LinesField | NumberField | FlagField | ChoiceField | OptionalField | RowsField | PairsField;

/** A template's entry under Add in the panel. */
interface Preset {
  hint: string;
  name?: string;
  /** What a new graphic begins with, and so may air as it stands. */
  values?: Record<string, unknown>;
  /** What its thumbnail shows over those. No graphic is ever given it. */
  sample?: Record<string, unknown>;
  /** Of a built-in template. A show's own are listed together. */
  group?: PresetGroup;
  /** Within its group. Without one it comes last. */
  order?: number;
}

interface Declared {
  id: string;
  name: string;
  fields: readonly Field[];
  /** The words by which a producer knows a content, with `{{field}}` for a value. The first that is not empty counts. */
  titles: readonly string[];
  /** Where a new graphic stands on a 1920 by 1080 canvas. */
  box: Box;
  /** Columns for several fields, which hold only where a file has all of them. */
  columnsTogether?: Record<string, string>;
  preset: Preset;
}

export interface DesignTemplate extends Declared {
  drawing: 'design';
  design: Design;
}

export interface PackageAction extends DataShape {
  id: string;
  name: string;
  fields: Field[];
}

export type Package = OgrafPackage<PackageAction> | CasparPackage | LottiePackage;

export interface PackageTemplate extends Declared {
  drawing: 'package';
  package: Package;
}

/** What a show can hold itself. */
export type OwnTemplate = DesignTemplate | PackageTemplate;

export type Template = (Declared & { drawing: 'component' }) | OwnTemplate;

/**
 * Says that the `Drawing.svelte` beside a declaration draws it. The file is named only in a type, so that the compiler
 * asks for it while the server, which reads declarations too, loads no Svelte.
 */
export const component = <Exported extends 'default'>(_exported?: Exported) => 'component' as const;

/** A template's id, and a value for each of its fields. */
export interface Content {
  template: string;
  [field: string]: unknown;
}

interface ValueTypes<F> {
  line: string;
  lines: string;
  number:
    number | (F extends { orText: string } ? string : never) | (F extends { default: null } ? null : never);
  flag: boolean;
  choice: F extends ChoiceField ? F['options'][number] : never;
  colour: string | null;
  picture: string | null;
  rows: F extends RowsField ? ValuesOf<F['fields']>[] : never;
  pairs: Record<string, string | number>;
}

export type ValuesOf<Fields extends readonly Field[]> = {
  [F in Exclude<Fields[number], { live: true }> as F['name']]: ValueTypes<F>[F['type']];
} & { [F in Extract<Fields[number], { live: true }> as F['name']]?: ValueTypes<F>[F['type']] };
