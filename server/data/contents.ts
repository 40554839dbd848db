/** A table's rows as the fields of a content. */
import { filledIn } from '../../core/graphics/content/feed';
import { isScoreboard } from '../../core/graphics/content/scores';
import { content as contentSchema, LONGEST } from '../../schemas/content';
import { check } from '../../schemas/explain';
import { limits } from '../../schemas/plain/limits';
import type { Field, NumberField, RowsField } from '../../templates/declaration';
import { holdsPhrases } from './cells';
import { findColumn, mappingOf, meaningsOf, type Matches } from './columns';
import { fillableFields, mainField, matchContent, rowsFieldOf, type Matching } from './content-columns';
import { readFlag } from './flags';
import { withFullNames } from './full-names';
import { isSheetError, literal, shortened, tidy, tidyLines } from './plain-text';
import { afterFirst, overLimit, rowLeftOut, unusedColumns, type Use } from './report';
import { unreadable, type CellValue, type Row, type Table } from './table';
import { asMatch } from './teams';

type Values = Record<string, unknown>;

/** What a program writes where its arithmetic has failed. */
const NO_NUMBER = /^(?:nan|-?inf(?:inity)?|undefined)$/i;

/** A program that holds a score as a float writes 2.0. What is no number stays text. */
function numberOf(field: NumberField, cell: string, held: CellValue | undefined): unknown {
  const typed = held?.type === 'number' && !cell.includes('%') ? held.number : undefined;
  if (field.orText) {
    if (typed !== undefined && Number.isInteger(typed) && typed >= field.min && typed <= field.max)
      return typed;
    const plain = cell.normalize('NFKC');
    const whole =
      /^(-?\d{1,4})(?:[.,]00?|\.0{4,})?$/.exec(plain)?.[1] ?? /^\d(?:\.\d+)?E\+00?[0-3]$/i.exec(plain)?.[0];
    return Number.isInteger(Number(whole)) ? Number(whole) : cell;
  }
  return typed ?? (cell === '' ? field.default : /^-?\d+(?:\.\d+)?$/.test(cell) ? Number(cell) : cell);
}

/** A cell that cannot be read stays text, for the schema to refuse. */
function valueOf(field: Field, written: string, held: CellValue | undefined): unknown {
  if (field.type === 'lines') return shortened(literal(tidyLines(written)), LONGEST.lines);
  const cell = shortened(literal(tidy(written)), LONGEST.line);
  switch (field.type) {
    case 'picture':
      // A picture must be an upload. With an address the row has none, and must not keep the last row's.
      return cell.includes('/') ? null : cell || null;
    case 'colour':
      return cell || null;
    case 'flag':
      return held?.type === 'flag' ? held.flag : cell === '' ? field.default : readFlag(cell);
    case 'number':
      return numberOf(field, cell, held);
    default:
      return cell;
  }
}

/** Plain lines for a field that takes several are one value, with the empty lines between them. */
function asOneText(table: Table): Table {
  const [first] = table.rows;
  if (!first || table.named || table.columns.length > 1) return table;
  const text = table.rows.map(({ cells, afterGap }) => `${afterGap ? '\n' : ''}${cells[0]}`).join('\n');
  return {
    ...table,
    rows: [{ ...first, cells: [text] }],
    doubts: table.doubts?.filter(({ field }) => field !== 'header'),
  };
}

/** The table as the content's template takes it. Columns that the user has chosen are read as they stand. */
function shapedFor(table: Table, { content, playlist, chosen }: Matching): Table {
  if (playlist || rowsFieldOf(content)) return table;
  if (isScoreboard(content) && Object.keys(chosen).length === 0) return asMatch(table) ?? table;
  return mainField(content)?.type === 'lines' ? asOneText(table) : table;
}

export interface ReadContents extends Use {
  /** For each row, the fields to put into the content. */
  rows: Values[];
  /** The first row's fields whose cells show an error. */
  unread?: string[];
}

/** A source that has been filling the name from one column goes on doing so. */
function withNamesJoined(table: Table, how: Matching): [Table, Matching] {
  const { chosen, heldMain, synonyms } = how;
  const main = mainField(how.content);
  // A column called Title is the strap's own, unless it holds such as "Dr".
  const own = main && findColumn(table, main.name);
  const full =
    main &&
    synonyms &&
    (own === undefined || !holdsPhrases(table.rows, own)) &&
    meaningsOf(main).includes('name')
      ? withFullNames(table, [...Object.values(chosen), heldMain ?? ''].filter(Boolean))
      : undefined;
  if (!main || !full) return [table, how];
  const isOpen = (heldMain ?? full.column) === full.column;
  return [full.table, isOpen ? { ...how, chosen: { [main.name]: full.column, ...chosen } } : how];
}

export function readContents(whole: Table, given: Matching): ReadContents & { table: Table } {
  const [table, how] = withNamesJoined(shapedFor(whole, given), given);
  const { content, playlist } = how;
  const { matches, doubts } = matchContent(table, how);
  const fields = fillableFields(content);
  const main = mainField(content)?.name ?? '';
  const isError = ({ cells }: Row, column: number) => isSheetError(tidy(cells[column] ?? ''), table.verbatim);

  /** Without the fields whose cells show an error. */
  function valuesOf(row: Row): Values {
    const entries = fields.flatMap((field): [string, unknown][] => {
      const column = matches.get(field.name);
      if (column === undefined || isError(row, column)) return [];
      if (field.type === 'number' && NO_NUMBER.test(row.cells[column] ?? '')) return [];
      return [[field.name, valueOf(field, row.cells[column] ?? '', row.values?.[column])]];
    });
    return Object.fromEntries(entries);
  }

  function checked(values: Values, place: string): Values {
    const { fault } = check(contentSchema, filledIn(content, values));
    if (fault) throw unreadable(`${place}: ${fault.detail}`);
    return values;
  }

  /** The rows that are fit to air, and why each of the others is not. */
  function sifted(needed: Matches) {
    const reasonOf = (row: Row) =>
      [...needed.values()].some((column) => isError(row, column))
        ? "shows a spreadsheet's error"
        : [...matches.values()].every((column) => !row.cells[column]) && 'has nothing to air';
    const rows = table.rows.filter((row) => !reasonOf(row));
    if (rows.length === 0 && table.rows.some((row) => reasonOf(row) !== 'has nothing to air'))
      throw unreadable("Every row shows a spreadsheet's error");
    return {
      rows,
      leftOut: table.rows.flatMap((row) => (reasonOf(row) ? rowLeftOut(row, reasonOf(row) || '') : [])),
    };
  }

  /** Where a cell shows an error, its row keeps the value that is on air. */
  function asList({ name, most }: RowsField): ReadContents {
    const { rows, leftOut } = sifted(new Map([...matches].filter(([field]) => field === main)));
    const defaults = Object.fromEntries(fields.map((field) => [field.name, field.default]));
    const own = rows.slice(0, most).map((row) => {
      const values = valuesOf(row);
      const before = (content[name] as Values[] | undefined)?.find((old) => old[main] === values[main]) ?? {};
      return {
        ...defaults,
        ...Object.fromEntries(Object.entries(before).filter(([key]) => matches.has(key))),
        ...values,
      };
    });
    return {
      rows: [checked({ [name]: own }, 'The table')],
      leftOut: [...leftOut, ...overLimit(rows, 'a list', most)],
    };
  }

  function asPlaylist(): ReadContents {
    const { rows, leftOut } = sifted(matches);
    return {
      rows: rows.slice(0, limits.playlist).map((row) => checked(valuesOf(row), row.place)),
      leftOut: [...leftOut, ...overLimit(rows, 'a playlist', limits.playlist)],
    };
  }

  function asOne(): ReadContents {
    const rows = table.rows.slice(0, 1).map((row) => checked(valuesOf(row), row.place));
    const unread = [...matches.keys()].filter((name) => rows[0] && !Object.hasOwn(rows[0], name));
    return {
      rows,
      ...(unread.length > 0 && { unread }),
      leftOut: table.format === 'feed' ? [] : afterFirst(table.rows),
    };
  }

  const rowsField = rowsFieldOf(content);
  const read = rowsField ? asList(rowsField) : playlist ? asPlaylist() : asOne();
  const unused = table.rows.length > 0 ? unusedColumns(table, matches.values()) : [];
  return {
    ...read,
    table,
    doubts,
    mapping: mappingOf(table, matches),
    leftOut: [...unused, ...(read.leftOut ?? [])],
  };
}
