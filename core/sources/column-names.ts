import { folded } from '../text/folded';

/** As long as a name in `columns` can be. Folding a long run of accents takes quadratic time. */
const LONGEST_NAME = 400;

/** A column's name, without what people vary: case, accents, spaces and punctuation. */
export const keyOf = (name: string): string =>
  folded(name.slice(0, LONGEST_NAME))
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replaceAll('ı', 'i')
    .replaceAll('ß', 'ss');

export const OPPOSITE_OF_DISABLED = ['enabled', 'active', 'onair'];

/** The same in other words and languages. */
export const ENABLED_KEYS =
  `visible approved aktiv sichtbar freigegeben actif activé activo activado ativo attivo actief aktywny
  aktif etkin активно включено فعال مفعل सक्रिय 启用 啟用 有効 활성`
    .split(/\s+/)
    .map(keyOf);

/** Whether a column that fills `disabled` says the opposite. */
export const meansEnabled = (column: string): boolean =>
  [column, column.replace(/[([（].*/s, '')].some((name) =>
    [...OPPOSITE_OF_DISABLED, ...ENABLED_KEYS].includes(keyOf(name)),
  );
