/** What a source says of variables or of a content's fields. */
import { limits } from '../../schemas/plain/limits';
import type { Show, Source } from '../../schemas/state';
import { equal } from '../equal';

type Values = Record<string, unknown>;

/** What it says now. A value whose cell shows an error stays as it was. */
export const withUnread = <Given extends Values>(
  given: Given,
  before: Values,
  unread: string[] = [],
): Given => ({
  ...Object.fromEntries(Object.entries(before).filter(([key]) => unread.includes(key))),
  ...given,
});

/** The names whose values the source itself has changed or dropped. A person's correction of any other stands. */
export const changedNames = (before: Values, after: Values): string[] => [
  ...Object.keys(after).filter((key) => !Object.hasOwn(before, key) || !equal(before[key], after[key])),
  ...Object.keys(before).filter((key) => !Object.hasOwn(after, key)),
];

/** The source's `written`, once it has written these names in the coming revision. */
export function withWritten(
  { written }: Source,
  names: string[],
  { revision, history }: Show,
): Source['written'] {
  if (names.length === 0) return written;
  // No undo step is older than this, so a feed whose names keep changing does not pile them up.
  const oldest = Math.min(revision, ...[...history.undo, ...history.redo].map(({ id }) => id));
  const needed = Object.entries(written)
    .filter(([, at]) => at > oldest)
    .slice(-2 * limits.variables);
  return { ...Object.fromEntries(needed), ...Object.fromEntries(names.map((name) => [name, revision + 1])) };
}
