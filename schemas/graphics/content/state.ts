import type { Instant } from '../../plain/duration';
import type { BaseGraphic } from '../common';
import type { ContentSettings } from './settings';

export interface ContentGraphic extends BaseGraphic<'content', ContentSettings> {
  /** When `settings.content`, or while rotating the playlist entry at `index`, came in. */
  changedAt: Instant;
  index: number;
}
