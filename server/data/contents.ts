/** A table's rows as the fields of a content. */
import { filledIn } from '../../core/graphics/content/subject';
import { isScoreboard } from '../../core/graphics/content/scores';
import { readAmount } from '../../core/text/written-number';
import { checkContent } from '../../schemas/content';
import { grouped, limits } from '../../schemas/plain/limits';
import type { Shape } from '../../schemas/state';
import type { Field, NumberField, RowsField } from '../../templates/declaration';
import { longestOf } from '../../templates/fields';
import { lookUnderCells, withoutSampleWords } from '../../templates/packages';
import { templateOf } from '../../templates/registry';
import { holdsPhrases } from './cells';
import { findColumn, mappingOf, meaningsOf, type Matches } from './columns';
import { fillableFields, mainField, matchContent, rowsFieldOf, type Matching } from './content-columns';
import { readFlag } from './flags';
import { withFullNames } from './full-names';
import { headingsOf, questionOf } from './headed-rows';
import { notationsOf } from './notation';
import { valuesIn, withOutcomes, type Outcome } from './outcomes';
import { isSheetError, literal, shortened, tidy, tidyLines } from './plain-text';
import { afterFirst, holds, unusedColumns, type Use } from './report';
import { unreadable, type CellValue, type Row, type Table } from './table';
import { asMatch } from './teams';

type Values = Record<string, unknown>;

/** What a program writes where its arithmetic has failed. */
const NO_NUMBER = /^(?:nan|-?inf(?:inity)?|undefined)$/i;

const SHOWS_ERROR = "shows a spreadsheet's error";
const IS_BARE = 'has nothing to air';

export const isCut = (cell: string, value: unknown, most: number): boolean =>
  cell.length > most && String(value).endsWith('…');

/** As it is shown, in the notation that agrees with what the workbook holds. */
function percentageOf(cell: string, held: number): number | undefined {
  const readings = ['en', 'de'].flatMap((language) => readAmount(cell, language) ?? []);
  return readings.sort((a, b) => Math.abs(a - held * 100) - Math.abs(b - held * 100))[0];
}

/** A program that holds a score as a float writes 2.0. What is no number stays text. */
function numberOf(field: NumberField, cell: string, held: CellValue | undefined, language: string): unknown {
  const typed = held?.type === 'number' && !cell.includes('%') ? held.number : undefined;
  if (field.orText) {
    if (typed !== undefined && Number.isInteger(typed) && typed >= field.min && typed <= field.max)
      return typed;
    const plain = cell.normalize('NFKC');
    const whole =
      /^(-?\d{1,4})(?:[.,]00?|\.0{4,})?$/.exec(plain)?.[1] ?? /^\d(?:\.\d+)?E\+00?[0-3]$/i.exec(plain)?.[0];
    return Number.isInteger(Number(whole)) ? Number(whole) : cell;
  }
  if (held?.type === 'number' && typed === undefined) return percentageOf(cell, held.number) ?? cell;
  return typed ?? (cell === '' ? field.default : (readAmount(cell, language) ?? cell));
}

/** A cell that cannot be read stays text, for the schema to refuse. */
export function valueOf(
  field: Field,
  written: string,
  held: CellValue | undefined,
  language = 'en',
): unknown {
  if (field.type === 'lines') return shortened(literal(tidyLines(written)), longestOf(field));
  const cell = shortened(literal(tidy(written)), longestOf(field));
  switch (field.type) {
    case 'colour':
      return cell || null;
    case 'flag':
      return held?.type === 'flag' ? held.flag : cell === '' ? field.default : readFlag(cell);
    case 'number':
      return numberOf(field, cell, held, language);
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
function shapedFor(table: Table, { content, templates, playlist, chosen }: Matching): Table {
  if (playlist || rowsFieldOf(content, templates)) return table;
  if (isScoreboard(content) && Object.keys(chosen).length === 0) return asMatch(table) ?? table;
  return mainField(content, templates)?.type === 'lines' ? asOneText(table) : table;
}

export interface ReadContents extends Use {
  /** For each row, the fields to put into the content. */
  rows: Values[];
  /** For a table of any columns: the fields that its columns' names fill. */
  headings?: Record<string, string>;
  /** The first row's fields whose cells show an error. */
  unread?: string[];
  /** For each row of the table: its fields, or why it is left out. */
  outcomes: Outcome<Values>[];
  numbers?: Shape['numbers'];
}

interface Reading extends Matching {
  /** Whether a row that cannot be read is left out, where it would otherwise refuse the whole table. */
  skipsBadRows: boolean;
  /** How many rows to take, in place of what the list or the playlist holds. */
  mostRows?: number;
  /** With the rows that a filter has left out, which also show how the numbers are written. */
  allRows?: Row[];
  heldNumbers?: Shape['numbers'];
}

/** A source that has been filling the name from one column goes on doing so. */
function withNamesJoined(table: Table, how: Reading): [Table, Reading] {
  const { chosen, heldMain, synonyms } = how;
  const main = mainField(how.content, how.templates);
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

export function readContents(whole: Table, given: Reading): ReadContents & { table: Table } {
  const [table, how] = withNamesJoined(shapedFor(whole, given), given);
  const { content, templates, playlist, findPicture, skipsBadRows, mostRows } = how;
  const { matches, doubts } = matchContent(table, how);
  const fields = fillableFields(content, templates);
  const main = mainField(content, templates)?.name ?? '';
  const { notations, shown } = notationsOf(
    {
      ...table,
      rows: table === whole ? (how.allRows ?? table.rows) : table.rows,
      numbersIn: whole.numbersIn,
    },
    fields.flatMap(({ name, type }) => (type === 'number' ? (matches.get(name) ?? []) : [])),
    how.heldNumbers,
  );
  const isError = ({ cells }: Row, column: number) => isSheetError(tidy(cells[column] ?? ''), table.verbatim);

  const look = rowsFieldOf(content, templates) ? [] : lookUnderCells(templateOf(content, templates));
  const leavesLook = (row: Row | undefined, name: string) =>
    look.includes(name) && tidy(row?.cells[matches.get(name) ?? -1] ?? '') === '';

  /** Without the fields whose cells show an error. A row whose picture is not found has none, and never the last row's. */
  function outcomeOf(row: Row): { row: Row; value: Values; warnings?: string[] } {
    const warnings: string[] = [];
    const entries = fields.flatMap((field): [string, unknown][] => {
      const column = matches.get(field.name);
      if (column === undefined || isError(row, column) || leavesLook(row, field.name)) return [];
      const cell = row.cells[column] ?? '';
      if (field.type === 'number' && NO_NUMBER.test(cell)) return [];
      if (field.type === 'picture') {
        const { id, warning } = findPicture(tidy(cell));
        if (warning) warnings.push(warning);
        return [[field.name, id]];
      }
      const value = valueOf(field, cell, row.values?.[column], notations.get(column));
      if ((field.type === 'line' || field.type === 'lines') && isCut(cell, value, longestOf(field)))
        warnings.push(`${field.label} is cut to ${grouped(longestOf(field))} characters`);
      if (playlist && field.name === main && cell === '') warnings.push(`${field.label} is empty`);
      return [[field.name, value]];
    });
    return { row, value: Object.fromEntries(entries), ...(warnings.length > 0 && { warnings }) };
  }

  const faultIn = (values: Values) => checkContent(filledIn(content, values), templates).fault?.detail;

  /** `needed` are the columns in which a spreadsheet's error spoils the row. */
  function sifted(needed: Matches, [holder, most]: [string, number], read: (row: Row) => Outcome<Values>) {
    let taken = 0;
    const outcomes = table.rows.map((row): Outcome<Values> => {
      if ([...needed.values()].some((column) => isError(row, column))) return { row, fault: SHOWS_ERROR };
      if ([...matches.values()].every((column) => !row.cells[column])) return { row, fault: IS_BARE };
      if (taken >= (mostRows ?? most)) return { row, fault: holds(holder, most) };
      const outcome = read(row);
      if (outcome.fault && !skipsBadRows) throw unreadable(`${row.place}: ${outcome.fault}`);
      if (outcome.value) taken++;
      return outcome;
    });
    const spoilt = taken === 0 && outcomes.find(({ fault }) => fault !== IS_BARE);
    if (spoilt)
      throw unreadable(
        spoilt.fault === SHOWS_ERROR ? `Every row ${SHOWS_ERROR}` : `${spoilt.row.place}: ${spoilt.fault}`,
      );
    return outcomes;
  }

  /** Where a cell shows an error, its row keeps the value that is on air. */
  function asList(list: RowsField): ReadContents {
    const { name, most } = list;
    const defaults = {
      ...Object.fromEntries(fields.map((field) => [field.name, field.default])),
      ...withoutSampleWords(templateOf(content, templates), fields),
    };
    const outcomes = sifted(
      new Map([...matches].filter(([field]) => field === main)),
      ['a list', most],
      (row) => {
        const own = outcomeOf(row);
        const before =
          (content[name] as Values[] | undefined)?.find((old) => main && old[main] === own.value[main]) ?? {};
        const value = {
          ...defaults,
          ...Object.fromEntries(Object.entries(before).filter(([key]) => matches.has(key))),
          ...own.value,
        };
        const fault = faultIn({ [name]: [value] })?.replace(`"${name}[0].`, '"');
        return fault ? { row, fault } : { ...own, value };
      },
    );
    const headings =
      headingsOf(table, list, matches) ??
      questionOf(table, templateOf(content, templates), matches.get(main));
    return { rows: [{ ...headings, [name]: valuesIn(outcomes) }], outcomes, headings };
  }

  function asPlaylist(): ReadContents {
    const outcomes = sifted(matches, ['a playlist', limits.playlist], (row) => {
      const own = outcomeOf(row);
      const fault = faultIn(own.value);
      return fault ? { row, fault } : own;
    });
    return { rows: valuesIn(outcomes), outcomes };
  }

  function asOne(): ReadContents {
    const outcomes = table.rows.slice(0, 1).map(outcomeOf);
    for (const { row, value } of outcomes) {
      const fault = faultIn(value);
      if (fault) throw unreadable(`${row.place}: ${fault}`);
    }
    const rows = valuesIn(outcomes);
    const unread = [...matches.keys()].filter(
      (name) => rows[0] && !Object.hasOwn(rows[0], name) && !leavesLook(table.rows[0], name),
    );
    return {
      rows,
      outcomes,
      ...(unread.length > 0 && { unread }),
      leftOut: table.format === 'feed' ? [] : afterFirst(table.rows),
    };
  }

  const rowsField = rowsFieldOf(content, templates);
  const read = rowsField ? asList(rowsField) : playlist ? asPlaylist() : asOne();
  const unused = table.rows.length > 0 ? unusedColumns(table, matches.values()) : [];
  const use = { doubts, mapping: mappingOf(table, matches), leftOut: [...unused, ...(read.leftOut ?? [])] };
  return { ...read, ...withOutcomes(use, read.outcomes), table, numbers: shown };
}
