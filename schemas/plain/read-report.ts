/** What a person is told about how their file was read. */

/** One way to settle a refusal: a value for the option that the refusal's `field` names. */
export interface Choice {
  value: string;
  /** What the file says if this is chosen. */
  sample?: string;
}

/** A part of a file that does not air. */
export interface LeftOut {
  part: 'tab' | 'column' | 'row';
  /** A tab's or a column's name, or a place such as "Row 4". */
  name: string;
  /** Such as "hidden". */
  reason: string;
  /** How it begins. */
  sample?: string;
}

/** What is amiss with a row that airs all the same. */
export interface RowWarning {
  /** Such as "Row 4". */
  place: string;
  detail: string;
}

export interface ReadReport {
  /** A workbook's tab. */
  sheet?: string;
  /** Of a file of text. */
  encoding?: string;
  /** In which starts and expiries that name no zone were read. */
  timeZone?: string;
  /** The name of the column that fills each field, or each variable that is named otherwise. */
  mapping?: Record<string, string>;
  leftOut: LeftOut[];
  /** How many more were left out than are listed. */
  more?: number;
  warnings?: RowWarning[];
  /** How many more warnings there are than are listed. */
  moreWarnings?: number;
  /** What was guessed, and how to settle it. */
  doubts?: ReadFault[];
}

/** Why a file cannot be read as it is, and how to settle that. */
export interface ReadFault {
  detail: string;
  field?: string;
  choices?: Choice[];
}
