/** What sources have last said of a match. */
import type { Match } from '../../../../schemas/graphics/match/state';
import type { Show, Source } from '../../../../schemas/state';
import { isRecord } from '../../../equal';

/** A clock that runs is null, so that its seconds are not stored. */
type Said = Record<string, number | null>;

export const saidBy = ({ values }: Source): Said => (isRecord(values) ? (values as Said) : {});

export const isFed = ({ id }: Match, name: string, { sources }: Show): boolean =>
  sources.some((source) => source.settings.match === id && name in saidBy(source));
