import { folded } from '../text/folded';

export const OPPOSITE_OF_DISABLED = ['enabled', 'active', 'onair'];

/** Whether a column that fills `disabled` says the opposite. */
export const meansEnabled = (column: string): boolean =>
  OPPOSITE_OF_DISABLED.includes(folded(column.slice(0, 40)).replace(/[^\p{L}\p{N}]/gu, ''));
