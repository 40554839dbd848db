/** Which parts of a show each kind of page is sent. No page gets a secret, and an output gets only what it draws. */
import { emptyShow } from '../../core/show/defaults';
import type { Patch } from '../../schemas/events';
import type { Show } from '../../schemas/state';
import { maskedChange, maskedShow } from '../access/source-keys';

/** Only an admin's desk is sent sources' addresses whole. */
export const audiences = ['output', 'desk', 'admin-desk'] as const;

export type Audience = (typeof audiences)[number];

const WITHHELD: Record<Audience, (keyof Show)[]> = {
  'admin-desk': ['secrets'],
  desk: ['secrets'],
  output: ['secrets', 'sources', 'cues', 'rundown', 'rules', 'history'],
};

const BLANK = emptyShow('');

export const showFor = (audience: Audience, show: Show | null): Show | null =>
  show && {
    ...(audience === 'desk' ? maskedShow(show) : show),
    ...Object.fromEntries(WITHHELD[audience].map((key) => [key, BLANK[key]])),
  };

/** A patch is sent even when all its changes are withheld, so that the page sees no gap in the revisions. */
export const patchFor = (audience: Audience, { revision, changes }: Patch): Patch => ({
  revision,
  changes: changes
    .filter(({ path }) => !WITHHELD[audience].some((key) => key === path[0]))
    .map((change) => (audience === 'desk' ? maskedChange(change) : change)),
});
