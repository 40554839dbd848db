import { folded } from '../text/folded';

/** As long as a name in `columns` can be. Folding a long run of accents takes quadratic time. */
const LONGEST_NAME = 400;

/** A column's name, without what people vary: case, accents, spaces and punctuation. */
export const keyOf = (name: string): string =>
  folded(name.slice(0, LONGEST_NAME)).replace(/[^\p{L}\p{N}]/gu, '');

export const OPPOSITE_OF_DISABLED = ['enabled', 'active', 'onair'];

/** Whether a column that fills `disabled` says the opposite. */
export const meansEnabled = (column: string): boolean => OPPOSITE_OF_DISABLED.includes(keyOf(column));
