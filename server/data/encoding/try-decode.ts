import { decodeText, markedEncoding, nameOf } from '../../encoding/decode-text';

export interface Text {
  text: string;
  encoding: string;
}

export function tryDecode(bytes: Uint8Array, encoding: string | undefined): Text | undefined {
  if (!encoding) return undefined;
  try {
    const text = decodeText(bytes, encoding).replace(/^\uFEFF+/, '');
    const name = markedEncoding(bytes) ?? nameOf(encoding);
    // Windows-1258 writes most tones as marks of their own.
    return { text: name === 'windows-1258' ? text.normalize() : text, encoding: name };
  } catch {
    return undefined;
  }
}
