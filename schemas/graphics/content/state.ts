import type { Instant } from '../../plain/duration';
import type { BaseGraphic } from '../common';
import type { ContentSettings } from './settings';

/** How far a playlist has come. */
export interface Place {
  index: number;
  /**
   * `on`: the entry at `index` is up, as one always is while it rotates. `after`: another content is, and the entry that
   * follows `index` is next. `start`: the first entry is next.
   */
  standing: 'start' | 'on' | 'after';
}

export interface PackageStep {
  /** From 0. */
  index: number;
  at: Instant;
}

/** One running of a package's own action. */
export interface ActionRun {
  /** One more than the run before it. */
  serial: number;
  action: string;
  /** One for each of the action's fields. */
  values: Record<string, unknown>;
  at: Instant;
}

export interface ContentGraphic extends BaseGraphic<'content', ContentSettings>, Place {
  /** When `settings.content`, or while rotating the playlist entry at `index`, came in. */
  changedAt: Instant;
  /** While `at` is `changedAt`: that change only corrected a content that came in at `cameAt`, so its pages or roll go on. */
  corrected?: { at: Instant; cameAt: Instant };
  /** One for each entry of `settings.playlist`, which the API gives as plain contents. */
  entryIds: string[];
  /** The number in the newest entry's id. No id is given twice, so a cue or an undo never meets another entry under it. */
  entrySerial: number;
  /** Under a source: the ids of a list that something else has sent whole since that source last wrote. */
  wholeIds?: string[];
  /** The step to which its package was last sent. Read it through `stepOf`. */
  step?: PackageStep;
  /** The newest few, oldest first. */
  actions?: ActionRun[];
}
