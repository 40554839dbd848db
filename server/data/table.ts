import { Refusal } from '../../core/refusal';

export interface Row {
  /** How a message names it, such as "Row 4". */
  place: string;
  cells: string[];
}

/** What every format is read into. */
export interface Table {
  format: 'feed' | 'json' | 'xlsx' | 'text';
  columns: string[];
  /** False when the columns are only numbered. */
  named: boolean;
  rows: Row[];
  /** Where in JSON the rows were found; "$" for the whole. */
  path?: string;
}

export const unreadable = (detail: string, field?: string): Refusal => new Refusal('invalid', detail, field);

export const notAShow = (cause: string): Refusal =>
  unreadable(`This is not a show as Strapline exported it: ${cause}`);

/** A web page, which may name the feed that stands behind it. */
export class WebPage extends Refusal {
  constructor(readonly feed: string | undefined) {
    super('invalid', 'This is a web page, not a feed or a table. It may be a login or an error page');
  }
}
