import type { ReadOptions } from '../../schemas/sources';
import { readDelimited } from './delimited';
import { readText } from './encoding';
import { readMarkup } from './feed';
import type { Expected } from './grid';
import { readJson } from './json';
import { unreadable, type Table } from './table';
import { tableOfSheets } from './tabs';

export interface File {
  bytes: Uint8Array;
  /** From a Content-Type. */
  charset?: string;
  /** The show's, which is taken for that of whoever wrote the file. */
  language?: string;
  /** Whether it comes from a source, where nobody is watching it arrive. */
  polled: boolean;
}

/** Nothing but space and a byte-order mark. */
export const isBlank = ({ bytes }: File): boolean =>
  bytes.every((byte) => byte <= 32 || byte === 0xef || byte === 0xbb || byte === 0xbf || byte >= 0xfe);

const OTHER_FORMATS: [RegExp, string][] = [
  [/^%PDF/, 'a PDF, not a feed or a table'],
  [/^\{\\rtf/, 'rich text. Save it as plain text'],
  [/^(?:.PNG|ÿØÿ|GIF8|RIFF)/s, 'a picture or a sound, not a feed or a table'],
];

async function readTabs(file: File, options: ReadOptions, expected: Expected): Promise<Table> {
  const { readWorkbook } = await import('./workbook/read-workbook');
  const reader = { language: file.language ?? 'en', dateOrder: options.dateOrder };
  return tableOfSheets(await readWorkbook(file.bytes, reader), options, expected);
}

/** Goes by what a file holds, never by its name or its type. */
export async function readTable(
  file: File,
  options: ReadOptions,
  expected: Expected,
  wantsList: boolean,
): Promise<Table> {
  const head = Buffer.from(file.bytes.subarray(0, 8)).toString('latin1');
  if (head.startsWith('PK\x03\x04') || head.startsWith('ÐÏ\x11à')) return readTabs(file, options, expected);
  const other = OTHER_FORMATS.find(([magic]) => magic.test(head));
  if (other) throw unreadable(`This is ${other[1]}`);

  const text = readText(file.bytes, options.encoding, file.charset);
  if (text.includes('\0')) throw unreadable('This is not a text file: it holds zero bytes');
  // A broken server may print a warning before its feed.
  const markup =
    text.trimStart().startsWith('<') || /<\?xml /.test(text.slice(0, 1_024)) ? readMarkup(text) : undefined;
  // JSON that was saved with a comment above it, or copied with its code fence.
  const bare = text
    .replace(/^(?:[ \t]*(?:\/\/|```).*\r?\n)+\s*(?=[[{])/, '')
    .replace(/\n```\s*$/, '')
    .trimStart();
  const json = /^[[{]/.test(bare) ? readJson(bare, options.path, wantsList) : undefined;
  return markup ?? json ?? readDelimited(text, options, expected, file.polled);
}
