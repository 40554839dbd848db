import { Refusal } from '../../../core/refusal';
import { limits } from '../../../schemas/plain/limits';
import { bufferOf } from '../../encoding/bytes';
import { unreadable, type Sheet } from '../table';
import { BadZip, unzip } from '../unzip';
import type { Reader } from './reader-locale';
import { cellBudget, sheetOf, type Budget, type Tab } from './sheet';

const locked = (): Refusal => unreadable('The workbook has a password. Save a copy without one');

async function readZipped(bytes: Uint8Array, reader: Reader, spend: Budget): Promise<Tab[]> {
  const files = await unzip(bytes, limits.dataBytes);
  const textOf = (wanted: string) =>
    bufferOf(files.find(([name]) => name === wanted)?.[1] ?? new Uint8Array()).toString();
  if (files.some(([name]) => name.startsWith('xl/')))
    return (await import('./excel')).readXlsx(files, reader);
  if (textOf('META-INF/manifest.xml').includes(':encryption-data')) throw locked();
  const content = textOf('content.xml');
  if (content.includes('<office:spreadsheet'))
    return (await import('./ods')).readOds(content, textOf('styles.xml'), reader, spend);
  if (files.some(([name]) => name.endsWith('.iwa')))
    throw unreadable('This is a Numbers, Pages or Keynote file. Export it as xlsx or CSV');
  throw unreadable('This is a zip file, but not a workbook. Save it as xlsx, ods or CSV');
}

/** The container of an xls also holds a Word file, or an xlsx that has a password. */
async function readCompound(bytes: Uint8Array, reader: Reader): Promise<Tab[]> {
  const hasStream = (name: string) => bufferOf(bytes).includes(`${name}\0`, 0, 'utf16le');
  if (hasStream('EncryptedPackage')) throw locked();
  if (!hasStream('Workbook') && (hasStream('WordDocument') || hasStream('PowerPoint Document')))
    throw unreadable('This is a Word or PowerPoint file, not a workbook');
  return (await import('./excel')).readXls(bytes, reader);
}

function kindOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xd0) return 'xls';
  return bufferOf(bytes).includes('opendocument.spreadsheet') ? 'ods' : 'xlsx';
}

/** Every tab of an xlsx, xls or ods file, as its cells are shown to that reader. */
export async function readWorkbook(bytes: Uint8Array, reader: Reader): Promise<Sheet[]> {
  const [kind, spend] = [kindOf(bytes), cellBudget()];
  try {
    const tabs = await (kind === 'xls' ? readCompound(bytes, reader) : readZipped(bytes, reader, spend));
    return tabs.map((tab) => sheetOf(tab, spend));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (error instanceof BadZip && error.message.includes('; '))
      throw unreadable(`This cannot be read: ${error.message}`);
    if (error instanceof Error && error.message.includes('password')) throw locked();
    throw unreadable(`The ${kind} file is cut off or damaged`);
  }
}
