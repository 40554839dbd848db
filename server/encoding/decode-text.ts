import { isUtf8 } from 'node:buffer';
import { bufferOf } from './bytes';

function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** A byte-order mark wins over the declared encoding. Invalid bytes throw, so that no wrong letter goes on air. */
export function decodeText(bytes: Uint8Array, declared = 'utf-8'): string {
  const encoding = markedEncoding(bytes) ?? declared;
  // Making a decoder takes longer than reading a command.
  if (encoding === 'utf-8' && isUtf8(bytes))
    return bufferOf(bytes)
      .toString()
      .replace(/^\uFEFF/, '');
  try {
    // As a stream, since Node's shortcut for a whole buffer reads Windows-1252 as Latin-1 in some versions.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new Error(`it is not text in ${encoding.toUpperCase()}`);
  }
}

export const charsetOf = (contentType: string | null | undefined): string | undefined =>
  /charset="?([\w-]+)/i.exec(contentType ?? '')?.[1];

/** The encoding that an XML file's declaration names. */
export const declaredEncoding = (bytes: Uint8Array): string | undefined =>
  /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(bufferOf(bytes).toString('latin1', 0, 200))?.[1];
