/** Which parts of a show each kind of page is sent. No page gets a secret, and an output gets only what it draws. */
import { emptyShow } from '../../core/show/defaults';
import type { Change, Patch } from '../../schemas/events';
import type { Show } from '../../schemas/state';
import { maskedChange, maskedShow } from '../access/source-keys';
import { changeWithoutMessages, withoutMessages } from '../access/stage-messages';

/** Only an admin's desk is sent sources' addresses whole. A stage is an output that is also sent the speakers' messages. */
export const audiences = ['output', 'stage', 'desk', 'admin-desk'] as const;

export type Audience = (typeof audiences)[number];

export const isDesk = (audience: Audience): boolean => audience === 'desk' || audience === 'admin-desk';

const NOT_DRAWN: (keyof Show)[] = ['secrets', 'sources', 'cues', 'rundown', 'rules', 'history'];

const WITHHELD: Record<Audience, (keyof Show)[]> = {
  'admin-desk': ['secrets'],
  desk: ['secrets'],
  stage: NOT_DRAWN,
  output: NOT_DRAWN,
};

const BLANK = emptyShow('');

export const showFor = (audience: Audience, show: Show | null): Show | null =>
  show && {
    ...(audience === 'desk' ? maskedShow(show) : show),
    ...(audience === 'output' && { graphics: show.graphics.map(withoutMessages) }),
    ...Object.fromEntries(WITHHELD[audience].map((key) => [key, BLANK[key]])),
  };

function changeFor(audience: Audience, change: Change): Change[] {
  if (WITHHELD[audience].some((key) => key === change.path[0])) return [];
  if (audience === 'output') return changeWithoutMessages(change);
  return [audience === 'desk' ? maskedChange(change) : change];
}

/** A patch is sent even when all its changes are withheld, so that the page sees no gap in the revisions. */
export const patchFor = (audience: Audience, { revision, changes, at }: Patch): Patch => ({
  revision,
  at,
  changes: changes.flatMap((change) => changeFor(audience, change)),
});
