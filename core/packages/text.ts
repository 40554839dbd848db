/** Keeps a user's text text, in a package whose code we did not write. */
import type { Package } from '../../templates/declaration';

/** Has no width and allows no break. After `<` or `&`, it stops a tag or an entity from beginning. */
const JOINER = '\u2060';

const TAG = /<(?=[a-z/!?])/gi;

/** Browsers read the names of Latin-1 even without a semicolon, as in "cut&copy". */
const ENTITY =
  /&(?=#|[a-z\d]{2,32};|[a-z](?:acute|grave|circ|tilde|uml|ring|cedil|slash)|aelig|amp|[lg]t|quot|nbsp|iexcl|cent|pound|curren|yen|brvbar|sect|uml|copy|ord[fm]|[lr]aquo|not|shy|reg|macr|deg|plusmn|sup\d|acute|micro|para|middot|cedil|frac\d|iquest|eth|times|thorn|szlig|divide)/gi;

/**
 * Escaping would show as `&amp;` wherever the package writes plain text, and would be undone where it decodes twice,
 * as SPX's templates do. A joiner looks the same and stays text however often it is read as HTML.
 */
export function textFor(text: string, markup: Package['markup']): string {
  if (!markup) return text;
  const untagged = text.replace(TAG, `<${JOINER}`);
  const inert = /^https?:\/\/\S+$/.test(text) ? untagged : untagged.replace(ENTITY, `&${JOINER}`);
  // This is SPX's own line break.
  return markup === 'encoded' ? inert.replace(/\r?\n/g, '&lt;br&gt;') : inert;
}

/** What XML cannot hold in any spelling is left out. */
export const xmlAttribute = (text: string): string =>
  text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '')
    .replace(/[&<>"'\t\n\r]/g, (mark) => NAMED[mark] ?? `&#${mark.charCodeAt(0)};`);

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
