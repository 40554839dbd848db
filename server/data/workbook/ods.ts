/** OpenDocument spreadsheets, which hold each cell's shown text. SheetJS's reader of them does not say what is hidden. */
import { Parser } from 'htmlparser2';
import { DAY, MINUTE, SECOND } from '../../../schemas/plain/duration';
import { limits } from '../../../schemas/plain/limits';
import { DAY_ZERO } from '../spreadsheet';
import type { CellValue } from '../table';
import type { Reader } from './reader-locale';
import { put, UNCALCULATED, type Budget, type Cell, type Tab } from './sheet';
import { cellsFor, type ShowCell } from './shown-cell';
import { richText, withoutStruck, type TextRun } from './struck';
import { struckStyles } from './struck-ods';

type Attributes = Record<string, string | undefined>;

const count = (given: string | undefined): number => Math.max(1, Math.floor(Number(given)) || 1);

function valueOf(cell: Attributes): CellValue | undefined {
  const type = cell['office:value-type'];
  if (type === 'boolean')
    return { type: 'flag', flag: /^(?:true|1)$/i.test(cell['office:boolean-value'] ?? '') };
  const [, truth] = /^of:=(TRUE|FALSE)\(\)$/.exec(cell['table:formula'] ?? '') ?? [];
  if (truth) return { type: 'flag', flag: truth === 'TRUE' };
  if (type === 'date') {
    const [day, time = '00:00'] = (cell['office:date-value'] ?? '')
      .replace(/Z$|[+-]\d\d:\d\d$/, '')
      .split('T');
    const at = new Date(`${day}T${time}Z`);
    return Number.isNaN(at.getTime()) ? undefined : { type, local: at.toISOString().slice(0, -1) };
  }
  if (type === 'time') {
    const [, minus, days = 0, hours = 0, minutes = 0, seconds = 0] =
      /^(-)?P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(cell['office:time-value'] ?? '') ?? [];
    const ms = Math.round(+days * DAY + (+hours * 60 + +minutes) * MINUTE + +seconds * SECOND);
    return { type: 'duration', ms: minus ? -ms : ms };
  }
  const number = type === 'string' ? NaN : parseFloat(cell['office:value'] ?? '');
  return Number.isFinite(number) ? { type: 'number', number } : undefined;
}

/** For a cell that a script wrote with a value and no text. */
function plainly(value: CellValue, attributes: Attributes, shown: ShowCell): string {
  switch (value.type) {
    case 'flag':
      return shown(value.flag, 0).text;
    case 'number':
      return shown(value.number, attributes['office:value-type'] === 'percentage' ? 10 : 0).text;
    case 'duration':
      return shown(value.ms / DAY, 46).text;
    case 'date': {
      const days = (Date.parse(`${value.local}Z`) - DAY_ZERO) / DAY;
      return shown(days, Number.isInteger(days) ? 14 : 22).text;
    }
  }
}

function cellOf(attributes: Attributes, lines: string[], shown: ShowCell): Cell | undefined {
  const text = lines.join('\n');
  if (attributes['calcext:value-type'] === 'error') return { text };
  const value = valueOf(attributes);
  if (lines.length > 0)
    return text.trim() || value
      ? { text: value ? text.trim().replace(/ {2,}/g, ' ') : text, value }
      : undefined;
  if (value) return { text: plainly(value, attributes, shown), value };
  const string = attributes['office:string-value'];
  if (string) return { text: string };
  return attributes['table:formula'] && !attributes['office:value-type'] ? UNCALCULATED : undefined;
}

/** Runs of rows or columns, in order, as a test of whether one is marked: as hidden, or as struck through. */
class Runs {
  length = 0;
  readonly #marked: [from: number, end: number][] = [];

  add(repeats: number, marked: boolean): void {
    if (marked) this.#marked.push([this.length, this.length + repeats]);
    this.length += repeats;
  }

  has = (index: number): boolean => {
    let [low, high] = [0, this.#marked.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#marked[middle]?.[1] ?? 0) <= index) low = middle + 1;
      else high = middle;
    }
    return (this.#marked[low]?.[0] ?? Infinity) <= index;
  };
}

/** Comments, shapes and cached copies of linked data have paragraphs and tables too. */
const ASIDES = /^(?:office:annotation|draw:|table:(?:shapes|dde-links|tracked-changes)$|text:ruby-text$)/;
/** A row costs as much memory as this many cells, and repeating it costs the file nothing. */
const REPEATED_ROW_CELLS = 50;

const GROUP = /^table:table-(?:row|column)-group$/;
const CELL = /^table:(?:covered-)?table-cell$/;
const SPACING = new Map([
  ['text:s', ' '],
  ['text:tab', ' '],
  ['text:line-break', '\n'],
]);

interface OpenCell {
  attributes: Attributes;
  lines: string[];
  runs: TextRun[];
}

export function readOds(xml: string, stylesXml: string, reader: Reader, spend: Budget): Tab[] {
  if (!/<\/office:document-content>\s*$/.test(xml.slice(-200))) throw new Error('It is cut off');
  const shown = cellsFor(reader, false);
  const tabs: Tab[] = [];
  const hidingStyles = new Set<string | undefined>();
  /** For each group that is open, whether it or one around it is collapsed. */
  const groups: boolean[] = [];
  const isStruck = struckStyles(stylesXml, xml);
  /** For each span that is open, whether it or the nearest around it that says so is struck. */
  const spans: (boolean | undefined)[] = [];
  let [rows, columns, struckColumns] = [new Runs(), new Runs(), new Runs()];
  let rowStyle: string | undefined;
  let [style, asides, inLine] = ['', 0, false];
  let [row, column] = [0, 0];
  let cell: OpenCell | undefined;

  const isHidden = (attributes: Attributes) =>
    (attributes['table:visibility'] ?? 'visible') !== 'visible' ||
    hidingStyles.has(attributes['table:style-name']) ||
    !!groups.at(-1);
  const write = (text: string) => {
    if (!cell || !inLine || asides > 0) return;
    cell.lines.push(`${cell.lines.pop()}${text}`);
    cell.runs.push({ text, struck: spans.at(-1) });
  };

  function open(name: string, attributes: Attributes): void {
    if (asides > 0 || ASIDES.test(name)) asides++;
    else if (name === 'style:style') style = attributes['style:name'] ?? '';
    else if (/^style:table-(?:row-|column-)?properties$/.test(name)) {
      const size = attributes['style:column-width'] ?? attributes['style:row-height'] ?? '';
      const isFlat = parseFloat(size) === 0 && attributes['style:use-optimal-row-height'] !== 'true';
      if (attributes['table:display'] === 'false' || isFlat) hidingStyles.add(style);
    } else if (name === 'table:table') {
      [rows, columns, struckColumns] = [new Runs(), new Runs(), new Runs()];
      tabs.push({
        name: attributes['table:name'] ?? `Sheet${tabs.length + 1}`,
        hidden: isHidden(attributes),
        cells: new Map(),
        hidesRow: rows.has,
        hidesColumn: columns.has,
        merges: [],
      });
    } else if (GROUP.test(name)) groups.push(attributes['table:display'] === 'false' || !!groups.at(-1));
    else if (name === 'table:table-column') {
      const repeats = count(attributes['table:number-columns-repeated']);
      columns.add(repeats, isHidden(attributes));
      struckColumns.add(repeats, !!isStruck('table-cell', attributes['table:default-cell-style-name']));
    } else if (name === 'table:table-row') {
      [row, column, rowStyle] = [rows.length, 0, attributes['table:default-cell-style-name']];
      rows.add(count(attributes['table:number-rows-repeated']), isHidden(attributes));
    } else if (CELL.test(name)) cell = { attributes, lines: [], runs: [] };
    else if (name === 'text:p' || name === 'text:h') {
      inLine = !!cell?.lines.push('');
      cell?.runs.push({ text: '\n' });
    } else if (name === 'text:span')
      spans.push(isStruck('text', attributes['text:style-name']) ?? spans.at(-1));
    else write(SPACING.get(name) ?? '');
  }

  function place(tab: Tab, { attributes, lines, runs }: OpenCell): void {
    const found = cellOf(attributes, lines, shown);
    const [text, ownStyle] = [richText(runs), attributes['table:style-name'] ?? rowStyle];
    const isStruckAt = (x: number) =>
      ownStyle === undefined ? struckColumns.has(x) : !!isStruck('table-cell', ownStyle);
    const [height, width] = [
      attributes['table:number-rows-spanned'],
      attributes['table:number-columns-spanned'],
    ];
    const end = column + count(attributes['table:number-columns-repeated']);
    // One column past the limit is kept, so that the cut is reported.
    const last = Math.min(end - 1, Math.max(column, limits.columns));
    if (found)
      spend((rows.length - row) * (last - column + 1) + (rows.length - row - 1) * REPEATED_ROW_CELLS);
    for (let x = column; found && x <= last; x++) {
      const read = withoutStruck(found, text(isStruckAt(x)));
      for (let y = row; y < rows.length; y++) put(tab, y, x, read);
    }
    if (count(height) * count(width) > 1)
      tab.merges.push({
        top: row,
        left: column,
        bottom: row + count(height) - 1,
        right: column + count(width) - 1,
      });
    column = end;
  }

  function close(name: string): void {
    const tab = tabs.at(-1);
    if (asides > 0) asides--;
    else if (GROUP.test(name)) groups.pop();
    else if (name === 'text:p' || name === 'text:h') inLine = false;
    else if (name === 'text:span') spans.pop();
    else if (CELL.test(name) && cell && tab) {
      place(tab, cell);
      cell = undefined;
    }
  }

  new Parser({ onopentag: open, onclosetag: close, ontext: write }, { xmlMode: true }).end(xml);
  return tabs;
}
