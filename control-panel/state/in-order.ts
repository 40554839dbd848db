const LAST = Number.MAX_SAFE_INTEGER;

/** A copy sorted by `order`. Entries without one come last, and equal ones stay as they were. */
export const inOrder = <Entry extends { order?: number }>(entries: Entry[]): Entry[] =>
  [...entries].sort((a, b) => (a.order ?? LAST) - (b.order ?? LAST));
