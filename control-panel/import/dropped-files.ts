/** What a drop holds, with the files inside its folders, and what each is for. */
import { limits } from '../../schemas/plain/limits';
import { FILE_ENDINGS } from '../state/upload';

const SHEET_ENDINGS = '.csv,.tsv,.txt,.md,.xlsx,.xls,.ods,.json,.xml,.rss,.atom';

export const IMPORT_ENDINGS = `${SHEET_ENDINGS},${FILE_ENDINGS.image}`;

const SYSTEM_FILE = /^(?:\.|~\$|thumbs\.db$|desktop\.ini$)/i;

const endsIn = (endings: string) => (file: File) =>
  endings.split(',').some((ending) => file.name.toLowerCase().endsWith(ending));

export const isPicture = endsIn(FILE_ENDINGS.image);
export const isFont = endsIn(FILE_ENDINGS.font);
export const isSheet = endsIn(SHEET_ENDINGS);

/** A file of an unknown ending may still be a table, since the server goes by what it holds. */
export const sheetAmong = (files: File[]): File | undefined =>
  files.find(isSheet) ??
  files.find(
    (file) =>
      !/^(?:image|audio|video|font)\//.test(file.type) &&
      !endsIn(`${FILE_ENDINGS.image},${FILE_ENDINGS.font},${FILE_ENDINGS.sound},.zip`)(file),
  );

export const holdsFiles = ({ dataTransfer }: DragEvent): boolean => !!dataTransfer?.types.includes('Files');

async function gather(entry: FileSystemEntry, files: File[]): Promise<void> {
  if (SYSTEM_FILE.test(entry.name)) return;
  // A whole disk that is dropped by mistake must not be walked to its end.
  if (files.length > limits.assets) throw new Error('Too many files');
  if (entry.isFile)
    return void files.push(await new Promise((...settle) => (entry as FileSystemFileEntry).file(...settle)));
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder is read a part at a time, until a part is empty.
  for (;;) {
    const part = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (part.length === 0) return;
    for (const inner of part) await gather(inner, files);
  }
}

/** Undefined if a folder cannot be read, or holds more than a show does. Call it during the event, after which the drop is empty. */
export async function filesIn({ dataTransfer }: DragEvent): Promise<File[] | undefined> {
  const dropped = Array.from(
    dataTransfer?.items ?? [],
    (item) => [item.getAsFile(), item.webkitGetAsEntry()] as const,
  );
  const files = dropped.flatMap(([file, entry]) => (file && !entry?.isDirectory ? [file] : []));
  try {
    for (const [, entry] of dropped) if (entry?.isDirectory) await gather(entry, files);
    return files;
  } catch {
    return undefined;
  }
}
