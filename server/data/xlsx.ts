import readWorkbook from 'read-excel-file/universal';
import { Refusal } from '../../core/refusal';
import { limits } from '../../schemas/plain/limits';
import { DAY_ZERO } from './spreadsheet';
import { unreadable } from './table';
import { unzip } from './unzip';

function cellText(cell: unknown): string {
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  if (!(cell instanceof Date)) return String(cell ?? '');
  const at = Math.round(cell.getTime() / 1_000) * 1_000;
  const written = new Date(at).toISOString();
  if (at >= Date.UTC(1900, 2, 1)) return written.slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
  return `${Math.floor((at - DAY_ZERO) / 3_600_000)}${written.slice(13, 19)}`;
}

/** Unpacked here first, within bounds, since the workbook's reader would go on through an entry of any size. */
function requireWorkbook(bytes: Uint8Array): void {
  if (!unzip(bytes, limits.dataBytes).some(([name]) => name.startsWith('xl/')))
    throw unreadable('This is a zip file, but not an xlsx workbook. Save it as xlsx or CSV');
}

/** The named sheet, or else every sheet that holds something, as text. */
export async function readSheets(
  bytes: Uint8Array,
  wanted: string | null,
): Promise<{ name: string; grid: string[][] }[]> {
  try {
    requireWorkbook(bytes);
    const sheets = await readWorkbook(new Uint8Array(bytes).buffer);
    const chosen = sheets.filter(({ sheet, data }) =>
      wanted ? sheet.toLowerCase() === wanted.toLowerCase() : data.length > 0,
    );
    if (wanted && chosen.length === 0) {
      throw unreadable(
        `There is no sheet "${wanted}"; the workbook has ${sheets.map(({ sheet }) => sheet).join(', ')}`,
        'sheet',
      );
    }
    return chosen.map(({ sheet, data }) => ({ name: sheet, grid: data.map((row) => row.map(cellText)) }));
  } catch (error) {
    throw error instanceof Refusal ? error : unreadable('The xlsx file is cut off or damaged');
  }
}
