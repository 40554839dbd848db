/** A table's first row as variables. */
import { kindReadBy } from '../../core/text/placeholders';
import { VARIABLE_NAME } from '../../schemas/plain/names';
import { matchColumns } from './columns';
import { asOneRow } from './pairs';
import { isSheetError, shortened } from './plain-text';
import { unreadable, type Table } from './table';

/** A file of plain text is one variable, named after its source. */
export function readVariables(
  whole: Table,
  chosen: Record<string, string>,
  source: string,
): { variables: Record<string, string>; unread?: string[] } {
  const table = asOneRow(whole);
  const [row] = table.rows;
  function sound(pairs: [string, string][]) {
    const unread = pairs.filter(([, text]) => isSheetError(text)).map(([name]) => name);
    const variables = Object.fromEntries(pairs.filter(([, text]) => !isSheetError(text)));
    return { variables, ...(unread.length > 0 && { unread }) };
  }
  const value = (text = '') => shortened(text, 2_000);
  if (!table.named && table.columns.length <= 1) {
    const [name = source] = Object.keys(chosen);
    if (!VARIABLE_NAME.test(name))
      throw unreadable(
        `The variable would be named "${name}" after its source, but a name begins with a letter; give the source an id that does`,
        'source',
      );
    return { variables: { [name]: value(table.rows.map(({ cells }) => cells[0]).join(' ')) } };
  }
  if (!row) throw unreadable('The table has a header and no values');
  if (Object.keys(chosen).length > 0) {
    const matches = matchColumns(
      table,
      Object.fromEntries(Object.keys(chosen).map((name) => [name, []])),
      chosen,
    );
    return sound([...matches].map(([name, column]) => [name, value(row.cells[column])]));
  }
  const named = table.columns.map((column, index): [string, string] => [
    column.replace(/\s+/g, '_'),
    value(row.cells[index]),
  ]);
  const usable = named.filter(([name]) => VARIABLE_NAME.test(name) && !kindReadBy(name));
  if (usable.length === 0)
    throw unreadable('No column has a name that a variable can have; name them with "columns"', 'columns');
  return sound(usable);
}
