/** What sources have last said of a match. */
import type { Match } from '../../../../schemas/graphics/match/state';
import type { Show, Source } from '../../../../schemas/state';
import { isRecord } from '../../../equal';

/** A clock that runs is null, so that its seconds are not stored. */
export type Said = Record<string, number | null>;

export const saidBy = ({ values }: Source): Said => (isRecord(values) ? (values as Said) : {});

export const isFed = ({ id }: Match, name: string, { sources }: Show): boolean =>
  sources.some((source) => source.settings.match === id && name in saidBy(source));

/** What all of a match's sources have said, since a program may write each value to a file of its own. */
export const saidOf = ({ id }: Match, { sources }: Show): Said =>
  Object.fromEntries(
    sources.flatMap((source) => (source.settings.match === id ? Object.entries(saidBy(source)) : [])),
  );
