import type { Ticker } from '../../../schemas/graphics/ticker/state';
import type { Appearance } from '../appearance';
import { emptiesAt } from './cells';

export const tickerAppearance: Appearance<Ticker> = {
  leavesAt: emptiesAt,
  // An emptied ticker returns when its tape is laid with a new item.
  returnedAt: ({ tape }) => tape?.laidAt ?? null,
};
