/** Which column fills a field of a cue or of one of its graphics. */
import type { Table } from '../table';

export interface Fill {
  column: number;
  /** Set if it reads the following row. */
  next?: true;
}

/** By the fields' names. */
export type Fills = Map<string, Fill>;

export const mappingOfFills = ({ columns }: Table, fills: Fills): Record<string, string> =>
  Object.fromEntries(
    [...fills].map(([field, { column, next }]) => [field, `${next ? 'next:' : ''}${columns[column]}`]),
  );
