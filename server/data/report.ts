/** What a person is told of how their file was read. It goes to every desk, so it is small whatever the file's size. */
import { grouped } from '../../schemas/plain/limits';
import type { Choice, LeftOut, ReadFault, ReadReport, RowWarning } from '../../schemas/plain/read-report';
import { isSheetError, shortened, tidy } from './plain-text';
import type { Row, Table } from './table';

/** Of each kind of part. */
const LISTED = 20;
const LONGEST = 60;

const brief = (text: string): string => shortened(tidy(text.slice(0, 4 * LONGEST)), LONGEST);

const startOf = ({ cells }: Row): string => cells.filter(Boolean).slice(0, 4).join(', ');

/** What a hidden row says is not passed on, since it may be hidden from the desk too. */
export const rowLeftOut = (row: Row, reason: string): LeftOut => ({
  part: 'row',
  name: row.place,
  reason,
  ...(!row.hidden && { sample: startOf(row) }),
});

export const holds = (holder: string, most: number): string => `${holder} holds ${grouped(most)}`;

export const afterFirst = (rows: Row[]): LeftOut[] =>
  rows.slice(1).map((row) => rowLeftOut(row, 'only the first row is read'));

/** A feed's columns are Strapline's own, and nobody misses them. */
export function unusedColumns({ columns, format }: Table, used: Iterable<number>): LeftOut[] {
  const taken = new Set(used);
  return columns.flatMap((name, column): LeftOut[] =>
    format === 'feed' || taken.has(column) ? [] : [{ part: 'column', name, reason: 'fills no field' }],
  );
}

export const columnChoices = ({ columns, rows }: Table): Choice[] =>
  columns.slice(0, LISTED).map((value, column) => ({
    value: value.slice(0, 200),
    sample: brief(rows.find(({ cells }) => cells[column])?.cells[column] ?? ''),
  }));

export const tabChoices = (tabs: { name: string; rows: Row[] }[]): Choice[] =>
  tabs.slice(0, LISTED).map(({ name, rows }) => ({
    value: name.slice(0, 80),
    sample: brief(rows.slice(0, 2).map(startOf).join(' / ')),
  }));

/** What a target made of a table. */
export interface Use {
  /** The name of the column that fills each field. */
  mapping?: Partial<Record<string, string>>;
  leftOut?: LeftOut[];
  warnings?: RowWarning[];
  doubts?: ReadFault[];
  /** Where a start or an expiry was read. */
  timeZone?: string;
}

/** A cell that shows an error leaves what is on air as it was, which looks as if nothing had changed. */
function errorCells({ columns, rows, verbatim }: Table, leftOut: LeftOut[]): ReadFault[] {
  const unread = new Set(leftOut.map(({ part, name }) => `${part} ${name}`));
  const found = rows.flatMap(({ place, cells }) =>
    cells.flatMap((cell, index) =>
      cell.startsWith('#') &&
      isSheetError(cell, verbatim) &&
      !unread.has(`column ${columns[index]}`) &&
      !unread.has(`row ${place}`)
        ? `${place}, column "${brief(columns[index] ?? '')}" shows ${cell}`
        : [],
    ),
  );
  const more = found.length > 1 ? ` (and ${grouped(found.length - 1)} more like it)` : '';
  return found.slice(0, 1).map((first) => ({ detail: `${first}, and is passed over${more}` }));
}

export function reportOf(table: Table, use: Use = {}): ReadReport {
  const { sheet, encoding, format, named, columns } = table;
  const spilt = (table.spilt ?? []).map(({ row, fault }) => rowLeftOut(row, fault));
  const all = [...(table.leftOut ?? []), ...spilt, ...(use.leftOut ?? [])];
  const doubts = [...(table.doubts ?? []), ...(use.doubts ?? []), ...errorCells(table, all)];
  const { warnings = [] } = use;
  const listed = (['tab', 'column', 'row'] as const)
    .flatMap((kind) => all.filter(({ part }) => part === kind).slice(0, LISTED))
    .map(({ name, sample, ...entry }) => ({
      ...entry,
      name: brief(name),
      reason: shortened(entry.reason, 4 * LONGEST),
      ...(sample && { sample: brief(sample) }),
    }));
  const mapping = Object.entries(
    format === 'feed' || (!named && columns.length < 2) ? {} : (use.mapping ?? {}),
  )
    .slice(0, LISTED)
    .map(([field, column = '']) => [field, brief(column)] as const);
  return {
    ...(sheet !== undefined && { sheet: brief(sheet) }),
    ...(encoding !== undefined && { encoding }),
    ...(use.timeZone !== undefined && { timeZone: use.timeZone }),
    ...(mapping.length > 0 && { mapping: Object.fromEntries(mapping) }),
    leftOut: listed,
    ...(all.length > listed.length && { more: all.length - listed.length }),
    ...(warnings.length > 0 && { warnings: warnings.slice(0, LISTED) }),
    ...(warnings.length > LISTED && { moreWarnings: warnings.length - LISTED }),
    ...(doubts.length > 0 && { doubts }),
  };
}
