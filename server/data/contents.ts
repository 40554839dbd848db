/** A table's rows as the fields of a content. */
import { filledIn } from '../../core/graphics/content/feed';
import { keyOf } from '../../core/sources/column-names';
import { content as contentSchema, LONGEST } from '../../schemas/content';
import { check } from '../../schemas/explain';
import { limits } from '../../schemas/plain/limits';
import { namesIn } from '../../schemas/plain/placeholders';
import type { Content, Field, RowsField } from '../../templates/declaration';
import { codeIn, fieldsOfType } from '../../templates/fields';
import { templateOf } from '../../templates/registry';
import { matchColumns, textColumn, type ColumnNames } from './columns';
import { readFlag } from './flags';
import { asOneRow } from './pairs';
import { isSheetError, literal, shortened, tidy } from './plain-text';
import { unreadable, type Row, type Table } from './table';

type Values = Record<string, unknown>;

/** A template that has rows takes a whole table as those. */
export const rowsFieldOf = (content: Content): RowsField | undefined =>
  fieldsOfType(templateOf(content), 'rows')[0];

function fillableFields(content: Content): readonly Field[] {
  const template = templateOf(content);
  const [own] = fieldsOfType(template, 'pairs');
  if (!own) return rowsFieldOf(content)?.fields ?? template.fields;
  return [...new Set(namesIn(codeIn(content)))].map(
    (name) =>
      own.usual.find((field) => field.name === name) ?? { name, label: name, type: 'line', default: '' },
  );
}

/** The field that takes a table in which no column is named after any field. */
function mainField(content: Content, fillable: readonly Field[]): Field | undefined {
  const [own] = fieldsOfType(templateOf(content), 'pairs');
  return (own?.usual ?? fillable).find((field) => field.main && fillable.includes(field));
}

export const columnNamesOf = (content: Content): ColumnNames =>
  Object.fromEntries(fillableFields(content).map(({ name, columns = [] }) => [name, columns]));

/** Undefined for a cell that shows a spreadsheet's error. One that cannot be read stays text, for the schema to refuse. */
function valueOf(field: Field, written: string): unknown {
  const cell = shortened(literal(tidy(written)), LONGEST[field.type === 'lines' ? 'lines' : 'line']);
  if (isSheetError(cell)) return undefined;
  switch (field.type) {
    case 'picture':
      // A picture must be an upload. With an address the row has none, and must not keep the last row's.
      return cell.includes('/') ? null : cell || null;
    case 'colour':
      return cell || null;
    case 'flag':
      return cell === '' ? field.default : readFlag(cell);
    case 'number':
      if (field.orText) return /^-?\d{1,4}$/.test(cell) ? Number(cell) : cell;
      return cell === '' ? field.default : /^-?\d+(?:\.\d+)?$/.test(cell) ? Number(cell) : cell;
    default:
      return cell;
  }
}

/** For each row, the fields to put into `content`; and the first row's fields whose cells show an error. */
export function readContents(
  whole: Table,
  chosen: Record<string, string>,
  content: Content,
  playlist: boolean,
): { rows: Values[]; unread?: string[] } {
  const rowsField = rowsFieldOf(content);
  const table = playlist || rowsField ? whole : asOneRow(whole);
  const fields = fillableFields(content);
  const { columnsTogether = {} } = templateOf(content);
  const together = Object.values(columnsTogether).every((key) => table.columns.map(keyOf).includes(key));
  const matches = matchColumns(table, columnNamesOf(content), {
    ...(together && columnsTogether),
    ...chosen,
  });
  if (matches.size === 0 && table.rows.length > 0) {
    const main = mainField(content, fields);
    if (!main)
      throw unreadable(
        `No column is named after a field of the template: ${fields.map(({ name }) => name).join(', ')}`,
        'columns',
      );
    matches.set(main.name, textColumn(table));
  }
  const rows = table.rows.filter(
    ({ cells }) => !playlist || ![...matches.values()].some((column) => isSheetError(cells[column] ?? '')),
  );
  if (rows.length === 0 && table.rows.length > 0) throw unreadable("Every row shows a spreadsheet's error");

  function valuesOf({ cells }: Row): Values {
    const entries = [...matches].flatMap(([name, column]): [string, unknown][] => {
      const field = fields.find((candidate) => candidate.name === name);
      const value = field && valueOf(field, cells[column] ?? '');
      return value === undefined ? [] : [[name, value]];
    });
    return Object.fromEntries(entries);
  }

  function checked(values: Values, place: string): Values {
    const { fault } = check(contentSchema, filledIn(content, values));
    if (fault) throw unreadable(`${place}: ${fault.detail}`);
    return values;
  }

  if (!rowsField) {
    const read = rows
      .slice(0, playlist ? limits.playlist : 1)
      .map((row) => checked(valuesOf(row), row.place));
    const unread = [...matches.keys()].filter((name) => read[0] && !Object.hasOwn(read[0], name));
    return { rows: read, ...(unread.length > 0 && { unread }) };
  }
  const defaults = Object.fromEntries(fields.map((field) => [field.name, field.default]));
  const own = table.rows.slice(0, rowsField.most).map((row) => ({ ...defaults, ...valuesOf(row) }));
  return { rows: [checked({ [rowsField.name]: own }, 'The table')] };
}
