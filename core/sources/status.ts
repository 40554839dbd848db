import type { SourceStatus } from '../../schemas/events';
import type { Source } from '../../schemas/state';

/** How its last poll went; before the first since the server started, what is on record. */
export const statusOf = ({ failure, goodAt }: Source, polled: SourceStatus | undefined): SourceStatus =>
  polled?.checkedAt ? polled : { error: failure, checkedAt: null, succeededAt: goodAt, nextAt: null };
