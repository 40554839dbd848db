/** A table's first row as variables. */
import { kindReadBy } from '../../core/text/placeholders';
import { limits } from '../../schemas/plain/limits';
import { VARIABLE_NAME } from '../../schemas/plain/names';
import type { LeftOut } from '../../schemas/plain/read-report';
import { namedColumn } from './columns';
import { isSheetError, shortened } from './plain-text';
import { afterFirst, unusedColumns, type Use } from './report';
import { unreadable, type Table } from './table';

/** Names are made up only while a source has fewer variables than this, since a show holds twice as many in all. */
const ROOMY = 500;
const LONGEST_STEM = 60;

const isUsable = (name: string): boolean => VARIABLE_NAME.test(name) && !kindReadBy(name);

/** For each title, a name of its own that a text can use: "Tore Gäste" is Tore_Gaste. Empty where none can be made. */
async function namesFor(titles: string[]): Promise<string[]> {
  const plain = titles.map((title) => title.replace(/\s+/g, '_'));
  // Its tables are large, and most files have no need of them.
  const spell = /\P{ASCII}/u.test(plain.join('')) ? (await import('any-ascii')).default : String;
  const taken = new Set(plain.filter(isUsable));
  return plain.map((title, index) => {
    if (isUsable(title) && plain.indexOf(title) === index) return title;
    const spelt = spell(title.slice(0, 2 * LONGEST_STEM))
      .replace(/['`]/g, '')
      .replace(/[^\w.-]+/g, '_')
      .replace(/_+/g, '_')
      .replace(/^[_.-]+|[_.-]+$/g, '');
    if (spelt === '' || taken.size >= ROOMY) return '';
    const lettered = /^\d/.test(spelt) ? `n${spelt}` : spelt;
    const stem = (kindReadBy(lettered) ? lettered.replace('.', '_') : lettered).slice(0, LONGEST_STEM);
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem}_${count}`;
    taken.add(name);
    return name;
  });
}

export interface ReadVariables extends Use {
  variables: Record<string, string>;
  unread?: string[];
}

function withoutErrors(pairs: [string, string][], verbatim?: boolean): ReadVariables {
  const unread = pairs.filter(([, text]) => isSheetError(text, verbatim)).map(([name]) => name);
  const sound = pairs.filter(([, text]) => !isSheetError(text, verbatim));
  return {
    variables: Object.fromEntries(sound.map(([name, text]) => [name, shortened(text, 2_000)])),
    ...(unread.length > 0 && { unread }),
  };
}

/** A file of plain text is one variable, named after its source. */
export async function readVariables(
  table: Table,
  chosen: Record<string, string>,
  source: string,
): Promise<ReadVariables> {
  const [row] = table.rows;
  const given = await namesFor(Object.keys(chosen));
  if (!table.named && table.columns.length <= 1) {
    const [name = source] = given;
    if (!VARIABLE_NAME.test(name))
      throw unreadable(
        `The variable would be named "${name}" after its source, but a name begins with a letter; give the source an id that does`,
        'source',
      );
    return withoutErrors([[name, table.rows.map(({ cells }) => cells[0]).join(' ')]], true);
  }
  if (!row) throw unreadable('The table has a header and no values');

  // A column with no header has only its number.
  const titles = table.columns.map((column) => (/^\d{1,3}$/.test(column) && table.numbers ? '' : column));
  const names = given.length > 0 ? given : await namesFor(titles.slice(0, limits.variables));
  const columns = Object.entries(chosen).map(([key, column]) =>
    column === '' ? -1 : namedColumn(table, key, column),
  );
  const matches = names.flatMap((name, index): [string, number][] => {
    const column = columns[index] ?? index;
    return name === '' || column < 0 ? [] : [[name, column]];
  });
  if (given.length === 0 && matches.length === 0)
    throw unreadable('No column has a name that a variable can have; name them with "columns"', 'columns');
  const unused = unusedColumns(
    table,
    matches.map(([, column]) => column),
  );
  const reason = given.length > 0 ? 'not in "columns"' : 'no variable can be made of it';
  const renamed = matches.filter(([name, column]) => name !== table.columns[column]);
  return {
    ...withoutErrors(matches.map(([name, column]) => [name, row.cells[column] ?? ''])),
    mapping: Object.fromEntries(renamed.map(([name, column]) => [name, table.columns[column]])),
    leftOut: [...unused.map((column): LeftOut => ({ ...column, reason })), ...afterFirst(table.rows)],
  };
}
