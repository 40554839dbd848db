/** A file's bytes as text, or a question: never the wrong letters. */
import { isAscii, isUtf8 } from 'node:buffer';
import { bufferOf } from '../../encoding/bytes';
import { declaredEncoding, markedEncoding } from '../../encoding/decode-text';
import { unreadable } from '../table';
import { WESTERN } from './languages';
import { tryDecode, type Text } from './try-decode';
import { unmarkedWide } from './wide';

export interface Clues {
  /** The user's word. */
  chosen: string | null;
  /** A Content-Type's. */
  served?: string;
  language?: string;
}

/** Read as a code page, UTF-8 with one damaged byte would have every accent wrong. */
function damagedUtf8(bytes: Uint8Array): Text | undefined {
  const lenient = new TextDecoder().decode(bytes);
  const damaged = lenient.match(/\ufffd/g)?.length ?? 0;
  if ((lenient.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0) < 3 * damaged) return undefined;
  if (lenient.trimStart().startsWith('<'))
    return { text: lenient.replaceAll('\ufffd', ''), encoding: 'utf-8' };
  throw unreadable(
    `Line ${lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length} has a byte that is not UTF-8, as the rest of the file is`,
  );
}

/** One or two characters can be valid UTF-8 by chance, but no more. */
const isSurelyUtf8 = (bytes: Uint8Array): boolean =>
  isUtf8(bytes) && /(?:\p{ASCII}*\P{ASCII}){3}/uy.test(bufferOf(bytes).toString('utf8', 0, 200_000));

/** Valid UTF-8 beats what is declared or was once chosen, since that is so often stale. */
export async function readText(file: Uint8Array, { chosen, served, language = 'en' }: Clues): Promise<Text> {
  const bytes = bufferOf(file);
  if (chosen) {
    const text = tryDecode(bytes, !/^utf/i.test(chosen) && isSurelyUtf8(bytes) ? 'utf-8' : chosen);
    if (!text) throw unreadable(`The text is not in the encoding "${chosen}"`, 'encoding');
    return text;
  }
  const mark = markedEncoding(bytes);
  const shifted = isAscii(bytes) && bytes.includes('\x1b$B') ? 'iso-2022-jp' : undefined;
  const unicode = tryDecode(bytes, mark ?? unmarkedWide(bytes) ?? shifted) ?? tryDecode(bytes, 'utf-8');
  if (unicode) return unicode;
  if (mark && mark !== 'utf-8')
    throw unreadable(`The text is ${mark.toUpperCase()}, and is cut off or damaged`);
  // A declaration that can be read in single bytes is wrong if it says UTF-16.
  const own = declaredEncoding(bytes)?.replace(/^utf-16.*/i, '');
  const declared = tryDecode(bytes, own) ?? tryDecode(bytes, served);
  if (declared && declared.encoding !== WESTERN) return declared;
  return (
    (declared ? undefined : damagedUtf8(bytes)) ??
    (await import('./guess')).guess(bytes, language, !!declared)
  );
}
