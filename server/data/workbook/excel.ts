/** xlsx, xlsm, xlsb and xls, through SheetJS. */
import { read, set_cptable, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { limits } from '../../../schemas/plain/limits';
import { bufferOf } from '../../encoding/bytes';
import type { Files } from '../unzip';
import type { Reader } from './reader-locale';
import { put, UNCALCULATED, type Cell, type Tab } from './sheet';
import { cellsFor, type NumberFormat, type ShowCell } from './shown-cell';
import { withoutStruck, type Strikes } from './struck';
import { strikesOfXls } from './struck-xls';
import { strikesOfXlsx, type Part } from './struck-xlsx';

const ERRORS: Record<number, string> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
  0x2a: '#N/A',
};

/** SheetJS gives a built-in format as its American pattern. These are the ones that differ from place to place. */
const BUILT_IN = new Map<string, number>([
  ['m/d/yy', 14],
  ['d-mmm-yy', 15],
  ['d-mmm', 16],
  ['mmm-yy', 17],
  ['m/d/yy h:mm', 22],
  ['mmss.0', 47],
  ['"上午/下午 "hh"時"mm"分"ss"秒 "', 56],
]);

/** The built-in formats for which SheetJS gives nothing. They are declared to it by a pattern that is their number. */
const UNLISTED = [
  5, 6, 7, 8, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 41, 42, 43, 44, 50, 51, 52, 53, 54, 55, 57, 58,
];
for (const id of UNLISTED) BUILT_IN.set(`built-in ${id}`, id);

function formatOf({ z, v }: CellObject, isXls: boolean): NumberFormat {
  // An xls spells out its currency formats, so what is missing there is an East Asian date or time.
  if (z === undefined) return isXls && typeof v === 'number' ? (v < 1 ? 21 : 14) : 0;
  return BUILT_IN.get(String(z)) ?? z;
}

/** In place of a formula's missing result. No cell can hold it, since XML cannot. */
const NO_RESULT = '\u0001';

function cellOf(cell: CellObject, shown: ShowCell, isXls: boolean): Cell | undefined {
  const { t: type, v: value } = cell;
  if (type === 'e') return { text: ERRORS[value as number] ?? '#VALUE!' };
  if (type === 'z' || value === undefined || value instanceof Date) return undefined;
  return value === NO_RESULT ? UNCALCULATED : shown(value, formatOf(cell, isXls));
}

function tabsOf(bytes: Uint8Array, reader: Reader, strikes: Strikes): Tab[] {
  // Hidden rows and columns come only with the styles.
  const options = { dense: true, cellStyles: true, cellText: false, cellHTML: false, cellFormula: false };
  const book: WorkBook = read(bufferOf(bytes), { type: 'buffer', ...options });
  const shown = cellsFor(reader, !!book.Workbook?.WBProps?.date1904);
  if (book.SheetNames.length === 0) throw new Error('It has no tab');
  return book.SheetNames.map((name, index) => {
    // SheetJS passes over a tab that it cannot read.
    const sheet: WorkSheet | undefined = book.Sheets[name];
    if (!sheet) throw new Error('A tab is missing');
    const { '!rows': rows = [], '!cols': columns = [], '!merges': merges = [] } = sheet;
    const tab: Tab = {
      name,
      hidden: !!book.Workbook?.Sheets?.[index]?.Hidden,
      cells: new Map(),
      hidesRow: (row) => !!rows[row]?.hidden || rows[row]?.hpt === 0,
      hidesColumn: (column) => !!columns[column]?.hidden || columns[column]?.width === 0,
      merges: merges.map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c })),
    };
    const grid = sheet['!type'] === 'chart' ? [] : ((sheet['!data'] ?? []) as CellObject[][]);
    // By their keys, since the arrays are sparse and may claim any length.
    for (const [row, cells] of Object.entries(grid))
      for (const [column, given] of Object.entries(cells)) {
        const cell = cellOf(given, shown, bytes[0] === 0xd0);
        // A format may show nothing of a value that a typed field still needs.
        const [y, x] = [Number(row), Number(column)];
        if (cell && (cell.text.trim() || cell.value))
          put(tab, y, x, withoutStruck(cell, strikes.at(index, y, x)));
      }
    return tab;
  });
}

export async function readXls(bytes: Uint8Array, reader: Reader): Promise<Tab[]> {
  // Before Excel 97 a workbook's text was in a code page.
  set_cptable(await import('@e965/xlsx/dist/cpexcel'));
  return tabsOf(bytes, reader, strikesOfXls(bytes));
}

const FORMULA_CELL =
  /<((?:\w+:)?)c(\s[^<>]*)?>\s*<\1f\b[^<>]*>(?:[^<]*<\/\1f>)?\s*(<\1v\b[^<>]*>(?:([^<]*)<\/\1v>)?\s*)?<\/\1c>/g;

/** Programs that write workbooks do not calculate. They save no result, or 0 for every formula and a plea to recalculate. */
function markUncalculated(xml: string, allZero: boolean): string {
  return xml.replace(
    FORMULA_CELL,
    (cell, prefix: string, attributes: string = '', tag?: string, result?: string) => {
      const isEmptyText = tag !== undefined && /\bt=["']str/.test(attributes);
      if (!allZero && (result || isEmptyText)) return cell;
      const place = /\sr=["']\w+["']/.exec(attributes)?.[0] ?? '';
      return `<${prefix}c${place} t="str"><${prefix}v>${NO_RESULT}</${prefix}v></${prefix}c>`;
    },
  );
}

/** SheetJS makes an object for each column and each linked cell of a range, however large that claims to be. */
const withoutRanges = (xml: string): string =>
  xml
    .replace(/<(?:\w+:)?hyperlink\s[^<>]*>/g, '')
    .replace(/<(?:\w+:)?col\s[^<>]*>/g, (tag) =>
      tag.replace(/\bmax=["']\d{4,}["']/, `max="${limits.columns}"`),
    );

function withBuiltIns(styles: string): string {
  const formats = UNLISTED.map((id) => `<numFmt numFmtId="${id}" formatCode="built-in ${id}"/>`).join('');
  // The file's own come later, and win.
  const list = /<(?:\w+:)?numFmts(?:\s[^<>]*)?(?<!\/)>/;
  return list.test(styles)
    ? styles.replace(list, `$&${formats}`)
    : styles
        .replace(/<(?:\w+:)?numFmts\b[^<>]*>/, '')
        .replace(/<(?:\w+:)?styleSheet\b[^<>]*>/, `$&<numFmts>${formats}</numFmts>`);
}

/** SheetJS looks up every cell's fill, and throws and catches for each that is missing or has a theme's colour. */
const withOneFill = (styles: string): string =>
  styles
    .replace(/\sfillId=["']\d+["']/g, '')
    .replace(
      /<(?:\w+:)?styleSheet\b[^<>]*>/,
      '$&<fills><fill><patternFill patternType="none"/></fill></fills>',
    );

const OFFICE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const TYPES = { workbook: 'sheet.main', styleSheet: 'styles', sst: 'sharedStrings' };

/** SheetJS finds the formats and the texts only through this list, which some programs leave incomplete. */
function contentTypes(withRoot: (root: string) => Part[]): Part {
  const types = Object.entries(TYPES).flatMap(([root, type]) =>
    withRoot(root).map(({ name }) => `<Override PartName="/${name}" ContentType="${OFFICE}.${type}+xml"/>`),
  );
  const text = `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join('')}</Types>`;
  return { name: '[Content_Types].xml', text };
}

/** Packed anew from the entries that were checked, so that SheetJS cannot find others in the same bytes. */
export function readXlsx(files: Files, reader: Reader): Tab[] {
  const parts = files
    .filter(([name]) => !/\/$|^xl\/(?:media|theme|worksheets\/_rels)\//.test(name))
    .map(([name, bytes]): Part => ({ name, text: bufferOf(bytes).toString('latin1') }));
  const withRoot = (root: string) =>
    parts.filter(({ text }) => /<(?:\w+:)?(\w+)[\s>/]/.exec(text.slice(0, 1_000))?.[1] === root);
  const [[workbook], tabs] = [withRoot('workbook'), withRoot('worksheet')];
  const allZero =
    /fullCalcOnLoad=["'](?:1|true)/.test(workbook?.text ?? '') &&
    tabs.every(({ text }) => [...text.matchAll(FORMULA_CELL)].every((cell) => (cell[4] || '0') === '0'));
  const strikes = strikesOfXlsx(parts, withRoot);
  for (const tab of tabs) {
    if (!/worksheet(?:\s*|[^<>]*\/)>\s*$/.test(tab.text.slice(-1_000))) throw new Error('A tab is cut off');
    tab.text = markUncalculated(withoutRanges(tab.text), allZero);
  }
  for (const styles of withRoot('styleSheet')) styles.text = withOneFill(withBuiltIns(styles.text));
  // An xlsb has no XML here, and keeps its own list.
  if (workbook) parts.push(contentTypes(withRoot));
  const entries = parts.map(({ name, text }) => [name, Buffer.from(text, 'latin1')] as const);
  return tabsOf(zipSync(Object.fromEntries(entries), { level: 0 }), reader, strikes);
}
