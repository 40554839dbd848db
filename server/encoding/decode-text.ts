import { isUtf8 } from 'node:buffer';
import { CODE_PAGES } from '../../schemas/plain/code-pages';
import { bufferOf } from './bytes';

export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe && third === 0 && fourth === 0) return 'utf-32le';
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return 'utf-32be';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** An encoding's usual name, for any of its labels. It throws for one that is not known. */
export function nameOf(label: string): string {
  const name = label.toLowerCase();
  return CODE_PAGES.has(name) || /^utf-32[lb]e$/.test(name) ? name : new TextDecoder(name).encoding;
}

function utf32(bytes: Buffer, bigEndian: boolean): string {
  const units = Buffer.alloc(bytes.length + 2);
  let length = 0;
  for (let at = 0; at < bytes.length; at += 4) {
    const code =
      at + 4 > bytes.length ? Infinity : bigEndian ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at);
    const isValid = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    length += units.write(isValid ? String.fromCodePoint(code) : '\ufffd', length, 'utf16le');
  }
  return units.toString('utf16le', 0, length);
}

/** For the encodings that TextDecoder lacks. What is invalid becomes U+FFFD. */
function decodeOwn(bytes: Uint8Array, encoding: string): string | undefined {
  const name = encoding.toLowerCase();
  if (/^utf-32[lb]e$/.test(name)) return utf32(bufferOf(bytes), name === 'utf-32be').replace(/^\uFEFF/, '');
  const upper = CODE_PAGES.get(name);
  return (
    upper &&
    bufferOf(bytes)
      .toString('latin1')
      .replace(/[\x80-\xff]/g, (byte) => upper.charAt(byte.charCodeAt(0) - 0x80))
  );
}

/** Pieces that may each be cut off inside a character, with spaces between. What is invalid becomes U+FFFD. */
export const decodeLoosely = (pieces: Uint8Array[], encoding: string): string =>
  pieces
    .map((piece) => decodeOwn(piece, encoding) ?? new TextDecoder(encoding).decode(piece, { stream: true }))
    .join(' ');

/** A byte-order mark wins over the declared encoding. Invalid bytes throw, so that no wrong letter goes on air. */
export function decodeText(bytes: Uint8Array, declared = 'utf-8'): string {
  const encoding = markedEncoding(bytes) ?? declared;
  // Making a decoder takes longer than reading a command.
  if (encoding === 'utf-8' && isUtf8(bytes))
    return bufferOf(bytes)
      .toString()
      .replace(/^\uFEFF/, '');
  const own = decodeOwn(bytes, encoding);
  if (own !== undefined && !own.includes('\ufffd')) return own;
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
