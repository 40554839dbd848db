/** Which graphics an overlay draws, by `?only=` and `?except=` in its address. */

/** A request or a report must fit one notification between a cluster's nodes. */
export const MOST_SELECTED = 50;

/** An empty list counts as none. */
export interface Selection {
  only?: string[] | undefined;
  except?: string[] | undefined;
}

export const idsIn = (query: { getAll(name: string): string[] }, key: keyof Selection): string[] =>
  query.getAll(key).flatMap((ids) => ids.split(/[,\s]+/).filter(Boolean));

export const selects = ({ only, except }: Selection, graphic: string): boolean =>
  (!only?.length || only.includes(graphic)) && !except?.includes(graphic);
