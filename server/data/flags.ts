const YES =
  /^(?:true|yes|y|1|x|on|✓|✔|☑|✅|wahr|ja|vrai|oui|verdadero|s[iíì]|vero|sim|verdadeiro|waar|sant|sand|tak|prawda|ano|pravda|igen|igaz|da|kyllä|tosi|ναι|evet|do[gğ]ru|да|так|истина|نعم|כן|हाँ|हां|是|はい|○|예|네|ya|benar|có|ใช่)$/iu;
const NO =
  /^(?:false|no|n|0|off|-|☐|❌|falsch|nein|faux|non|falso|não|nee|onwaar|nej|nei|falskt?|nie|fałsz|ne|nepravda|nem|hamis|nu|ei|epätosi|όχι|hay[ıi]r|yanl[ıi]ş|нет|ні|ложь|لا|לא|नहीं|否|いいえ|아니오|아니요|tidak|salah|không|ไม่)$/iu;

/** A cell that says neither yes nor no stays text, for the schema to refuse. */
export const readFlag = (cell: string): boolean | string =>
  YES.test(cell) ? true : NO.test(cell) ? false : cell;
