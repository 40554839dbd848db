const YES = /^(?:true|yes|y|1|x|on|✓|✔|wahr|ja|vrai|oui|verdadero|s[ií]|vero)$/i;
const NO = /^(?:false|no|n|0|off|-|falsch|nein|faux|non|falso)$/i;

/** A cell that says neither yes nor no stays text, for the schema to refuse. */
export const readFlag = (cell: string): boolean | string =>
  YES.test(cell) ? true : NO.test(cell) ? false : cell;
