/** A table's rows as a ticker's items. */
import { Refusal } from '../../core/refusal';
import { meansEnabled, OPPOSITE_OF_DISABLED } from '../../core/sources/column-names';
import type { DateReading } from '../../core/time/read-date';
import { check } from '../../schemas/explain';
import { itemSettings, type ItemInput } from '../../schemas/graphics/ticker/item';
import { HEADLINE_COLUMNS } from '../../schemas/plain/headline-columns';
import { limits } from '../../schemas/plain/limits';
import { ID } from '../../schemas/plain/names';
import type { ItemColumn, ReadOptions } from '../../schemas/sources';
import { columnOf, holdsWords, isLabel, sampleOf } from './cells';
import {
  byFieldName,
  guessedColumn,
  mappingOf,
  matchColumns,
  spareColumns,
  unclearColumn,
  wordiest,
  type Wanted,
} from './columns';
import { isDateField, type DateField, type FileDates } from './dates';
import { readFlag } from './flags';
import { reasonIn, type Outcome } from './outcomes';
import { namesPictures, type PictureFinder } from './pictures';
import { isSheetError, shortened, tidy } from './plain-text';
import { columnChoices, unusedColumns, type Use } from './report';
import { unreadable, type CellValue, type Row, type Table } from './table';

/** Besides the field's own name, most likely first. */
const OTHER_NAMES: Record<ItemColumn, readonly string[]> = {
  text: HEADLINE_COLUMNS,
  id: ['guid', 'key'],
  tag: ['category', 'topic', 'kategorie', 'rubrik', 'categorie', 'categoria'],
  image: ['thumbnail', 'picture', 'logo', 'imageurl'],
  imageHeight: [],
  breaking: ['urgent'],
  disabled: ['hidden', ...OPPOSITE_OF_DISABLED],
  showAge: [],
  startsAt: ['starts', 'start', 'starttime', 'from'],
  expiresAt: ['expires', 'expiry', 'end', 'endtime', 'until'],
  plays: [],
  dwell: ['duration'],
  updatedAt: ['updated', 'published', 'publishedat', 'pubdate', 'date', 'datum'],
};

const TEXT: Wanted = { name: 'text', columns: OTHER_NAMES.text, main: true };

export const ITEM_FIELDS: Wanted[] = Object.entries(OTHER_NAMES).map(([name, columns]) =>
  name === TEXT.name
    ? TEXT
    : {
        name,
        columns,
        withholds: ['disabled', 'startsAt', 'expiresAt'].includes(name),
        label: name === 'id' ? name : itemSettings.shape[name as 'tag'].unwrap().meta()?.title,
      },
);

export interface ReadItems extends Use {
  mapping: Partial<Record<ItemColumn, string>>;
  /** An item's `id` and `image` are as the file has them: any text, and a picture's name or address. */
  outcomes: Outcome<ItemInput>[];
}

export const isAddress = (image: unknown): image is string =>
  typeof image === 'string' && image.includes('/');

const NOTHING = /^(?:-|–|n\/a|na|null|none)$/i;

/** A spreadsheet takes 0:01:30 for a time of day, and may show it as 12:01:30 AM. */
const asDuration = (cell: string): string =>
  cell
    .replace(/^12(:\d\d:\d\d) ?AM$/i, '0$1')
    .replace(/ ?AM$/i, '')
    .replace(/^(\d+),(\d\d?)$/, '$1.$2');

/** A typed field's cell as the text that its reader takes, whatever format a workbook shows it in. */
function typedText(field: ItemColumn, shown: string, value: CellValue | undefined): string {
  if (!value || /^(?:text|tag|id|image)$/.test(field)) return shown;
  switch (value.type) {
    case 'flag':
      return String(value.flag);
    case 'date':
      return value.local;
    case 'duration':
      return field === 'dwell' ? String(value.ms / 1_000) : shown;
    case 'number':
      return shown.includes('%') ? shown : String(value.number);
  }
}

function cellReader(field: ItemColumn): (cell: string) => unknown {
  switch (field) {
    case 'breaking':
    case 'disabled':
    case 'showAge':
      return readFlag;
    case 'plays':
    case 'imageHeight':
      return (cell) => Number(cell.replace(/ ?%$/, '').replace(/,(?=\d\d?$)/, '.')) || cell;
    case 'dwell':
      return asDuration;
    default:
      return (cell) => cell;
  }
}

const cellsFor = (field: ItemColumn, rows: Row[], column: number): string[] =>
  columnOf(rows, column).map((cell, index) => typedText(field, tidy(cell), rows[index]?.values?.[column]));

/** Whether a column holds what the field takes: any date at all, so that no embargo is passed over, and else nothing but. */
function suits(field: ItemColumn, table: Table, column: number, reading: ItemReading): boolean {
  const { dates, findPicture } = reading;
  const { rows, format, path } = table;
  if (field === 'text') {
    // A lone object may be an API's error, and short words beside a wordier column are its category.
    const isShort =
      sampleOf(rows, column).every(isLabel) && (wordiest(table, new Map()) ?? column) !== column;
    return !isShort && (format !== 'json' || path !== undefined);
  }
  const cells = cellsFor(field, rows, column).filter(
    (cell) => cell && !NOTHING.test(cell) && !isSheetError(cell),
  );
  if (field === 'image')
    return (
      namesPictures(sampleOf(rows, column), findPicture) ||
      sampleOf(rows, column).every((cell) => (ID.test(cell) && cell.length > 3) || isAddress(cell))
    );
  if (!isDateField(field))
    return cells.every((cell) => !check(itemSettings, { [field]: cellReader(field)(cell) }).fault);
  const read = dates.readerOf(field, cells);
  const isDate = (cell: string) => {
    const { at, doubt } = read(cell);
    return at !== undefined || doubt !== undefined;
  };
  return field === 'updatedAt' ? cells.every(isDate) : cells.length === 0 || cells.slice(0, 200).some(isDate);
}

/** A bare number could be read as a date too, but seldom is one. */
function holdsDates({ rows }: Table, column: number, dates: FileDates): boolean {
  const cells = cellsFor('updatedAt', rows.slice(0, 20), column).filter(
    (cell) => cell && !NOTHING.test(cell),
  );
  const read = dates.readerOf('updatedAt', cells);
  const isDate = (cell: string) =>
    /\d\D+\d/.test(cell) && !/^\d+[.,]\d+$/.test(cell) && Object.keys(read(cell)).length > 0;
  return cells.filter(isDate).length * 2 > cells.length;
}

export interface ItemReading {
  /** For a source: a text that is too long is cut, and a publication date that cannot be read left out. */
  forgiving: boolean;
  /** Whether synonyms may match other fields than the text. */
  synonyms: boolean;
  dates: FileDates;
  findPicture: PictureFinder;
  /** Whether a row that cannot be read is left out, where it would otherwise refuse the whole table. */
  skipsBadRows: boolean;
}

/** Which column fills which field, and what was guessed on the way. */
export function matchItems(table: Table, options: ReadOptions, reading: ItemReading) {
  const { synonyms } = reading;
  const matches = matchColumns(
    table,
    ITEM_FIELDS,
    byFieldName(options.columns, ITEM_FIELDS),
    (field, column) => (synonyms || field === 'text') && suits(field as ItemColumn, table, column, reading),
  );
  const doubts = [];
  const worded = spareColumns(table, matches).filter((column) => holdsWords(table.rows, column));
  // Pictures alone make items too, but not beside words that would be left out.
  const isTextless =
    matches.has('image') &&
    (!synonyms || options.columns.text === '' || table.format === 'json' || worded.length === 0);
  if (!matches.has('text') && !isTextless && table.rows.length > 0) {
    const column = wordiest(table, matches);
    if (column === undefined) throw unclearColumn(table, TEXT);
    matches.set('text', column);
    doubts.push(...guessedColumn(table, TEXT, column, worded.length));
  }
  // Passed over, an expiry would leave old news on air.
  const isOpen = !matches.has('expiresAt') && !('expiresAt' in options.columns) && table.format !== 'json';
  const dated = isOpen
    ? spareColumns(table, matches).find((column) => holdsDates(table, column, reading.dates))
    : undefined;
  if (dated !== undefined && table.format !== 'feed')
    doubts.push({
      detail: `Column "${table.columns[dated]?.slice(0, 60)}" holds dates, and is not used. Do the items expire then?`,
      field: 'columns.expiresAt',
      choices: [
        { value: table.columns[dated]?.slice(0, 200) ?? '', sample: 'They expire' },
        { value: '', sample: 'They stay' },
      ],
    });
  return { matches, doubts };
}

export function readItems(
  table: Table,
  { matches, doubts }: ReturnType<typeof matchItems>,
  { forgiving, dates, skipsBadRows }: ItemReading,
): ReadItems {
  const readers = [...(matches as Map<ItemColumn, number>)].map(([field, column]) => {
    const cells = cellsFor(field, table.rows, column);
    const inverted = field === 'disabled' && meansEnabled(table.columns[column] ?? '');
    const readDate = isDateField(field) ? dates.readerOf(field, cells) : undefined;
    return { field, column, cells, inverted, read: cellReader(field), readDate };
  });
  // The year of a start may follow from the expiry.
  readers.sort((a, b) => Number(a.field === 'startsAt') - Number(b.field === 'startsAt'));

  function instantOf(field: DateField, place: string, cell: string, reading: DateReading) {
    if (field === 'expiresAt') dates.noteExpiry(place, cell, reading);
    if (reading.at !== undefined) return reading.at;
    if (forgiving && field === 'updatedAt') return void dates.noteUnread(place, cell, reading);
    const fault = dates.faultOf(place, cell, reading);
    throw unreadable(fault.detail, fault.field, fault.choices);
  }

  function itemOf({ place }: Row, index: number): ItemInput | undefined {
    const where = (column = 0) => `${place}, column "${table.columns[column]}"`;
    const fields: Partial<Record<ItemColumn, unknown>> = {};
    let end: DateReading | undefined;
    for (const { field, column, cells, inverted, read, readDate } of readers) {
      const cell = cells[index] ?? '';
      if (
        cell === '' ||
        isSheetError(cell, table.verbatim) ||
        (!/^(?:text|tag|id)$/.test(field) && NOTHING.test(cell))
      )
        continue;
      if (readDate) {
        const reading = readDate(cell, field === 'startsAt' ? end : undefined);
        if (field === 'expiresAt') end = reading;
        const at = instantOf(field as DateField, where(column), cell, reading);
        if (at !== undefined) fields[field] = at;
        continue;
      }
      const value =
        forgiving && /^(?:text|tag)$/.test(field)
          ? shortened(cell, field === 'tag' ? 40 : limits.itemCharacters)
          : read(cell);
      fields[field] = inverted && typeof value === 'boolean' ? !value : value;
    }
    if (fields.text === undefined && fields.image === undefined) return undefined;
    const { id, image, ...settings } = fields;
    const checked = check(itemSettings, settings);
    if (checked.fault)
      throw unreadable(
        checked.fault.detail.replace(/^"\w+"/, () => where(matches.get(checked.fault.field ?? ''))),
      );
    return {
      ...checked.value,
      ...(id !== undefined && { id: String(id) }),
      ...(image !== undefined && { image: String(image) }),
    };
  }

  let refusal: Refusal | undefined;

  /** A refusal that has choices is about the whole file, such as the order of its dates. */
  function outcomeOf(row: Row, index: number): Outcome<ItemInput> {
    try {
      const value = itemOf(row, index);
      if (value && skipsBadRows && !forgiving && (value.expiresAt ?? Infinity) <= (value.startsAt ?? 0))
        return { row, fault: 'expires before it starts' };
      if (value) return { row, value };
      return {
        row,
        fault: row.cells[matches.get('text') ?? -1] ? "shows a spreadsheet's error" : 'has no text',
      };
    } catch (error) {
      if (!skipsBadRows || !(error instanceof Refusal) || error.choices) throw error;
      refusal ??= error;
      return { row, fault: reasonIn(error.message, row) };
    }
  }

  const mapping = mappingOf(table, matches);
  const outcomes = table.rows.map(outcomeOf);
  if (table.rows.length > 0 && !outcomes.some(({ value }) => value))
    throw (
      refusal ??
      unreadable(
        `No row has any text in the column "${mapping.text ?? mapping.image}"`,
        'columns.text',
        table.columns.length > 1 ? columnChoices(table) : undefined,
      )
    );
  return {
    mapping,
    outcomes,
    leftOut: table.rows.length > 0 ? unusedColumns(table, matches.values()) : [],
    doubts: [...doubts, ...dates.doubts],
    ...((matches.has('startsAt') || matches.has('expiresAt')) && { timeZone: dates.timeZone }),
  };
}
