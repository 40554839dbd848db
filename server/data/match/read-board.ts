/** What a scoreboard program writes, as a match's values: one value in a file, or all of them in one. */
import { fedFields, type FedField } from '../../../core/graphics/match/feed/fields';
import { lastPeriod } from '../../../core/graphics/match/periods';
import { clockNames, type Board, type Face } from '../../../schemas/graphics/match/feed';
import type { Rules } from '../../../schemas/graphics/match/rules';
import { SECOND, toMs } from '../../../schemas/plain/duration';
import type { RowWarning } from '../../../schemas/plain/read-report';
import type { SourceSettings } from '../../../schemas/sources';
import { byFieldName, mappingOf, namedColumn, type Matches } from '../columns';
import { expecting } from '../header';
import type { ReadSource } from '../read-source';
import { isBlank, readTable, type File } from '../read-table';
import { afterFirst, reportOf, unusedColumns } from '../report';
import { unreadable, type Table } from '../table';
import { bestName, isLeftOrUsed } from './board-names';

interface BoardJob {
  file: File;
  source: string;
  settings: SourceSettings;
  rules: Rules;
}

/** 12:34, 1:02:03, :45, 0:09.8, 9.8 or 24. */
function faceIn(cell: string): Face | undefined {
  const [whole, hours = '0', minutes, seconds, fraction] =
    /^(?:(?:(0?[0-3]):)?(\d{0,3}):(?=[0-5]\d(?!\d)))?(\d{1,5})(?:[.,](\d{1,3}))?$/.exec(
      cell.replaceAll(' ', ''),
    ) ?? [];
  if (!whole) return undefined;
  const ms = ((Number(hours) * 60 + Number(minutes ?? 0)) * 60 + Number(seconds)) * SECOND;
  if (fraction !== undefined) return { ms: ms + Number(fraction[0]) * 100, stepMs: 100 };
  return { ms, stepMs: SECOND, ...(minutes === undefined && { bare: true }) };
}

/** 2, 2nd, Q2, 2H, Set 2, OT or 2OT. */
function periodIn(cell: string, rules: Rules): number | undefined {
  const digits = /^\D{0,12}(\d{1,2})(?:\.0)?\D{0,16}$/.exec(cell)?.[1];
  const isExtra = /(?<!\p{L})(?:OT|ET|overtime|extra)(?!\p{L})/iu.test(cell);
  const period = isExtra ? rules.periods + Number(digits ?? 1) : Number(digits);
  return period >= 1 && period <= lastPeriod(rules) ? period : undefined;
}

const countIn = (cell: string): number | undefined =>
  /^\d{1,3}(?:[.,]0{1,2})?$/.test(cell) ? parseInt(cell, 10) : undefined;

/** Lines such as "Home Score=3" or "Clock: 12:34", as one row. */
function withNamedLines(table: Table): Table {
  const pairs = table.rows.flatMap(({ cells }) => {
    const [, name, value = ''] = /^(\p{L}[^=:]*?)\s*[=:]\s*(.*)$/u.exec(cells.join(',')) ?? [];
    return name ? { name, value } : [];
  });
  if (table.named || pairs.length < 2) return table;
  const rows = [{ place: 'The file', cells: pairs.map(({ value }) => value) }];
  return { ...table, named: true, numbers: undefined, columns: pairs.map(({ name }) => name), rows };
}

function matchFields(table: Table, fields: FedField[], { settings, source }: BoardJob) {
  const chosen = byFieldName(settings.columns, fields);
  const matches: Matches = new Map();
  for (const [field, name] of Object.entries(chosen))
    if (name !== '') matches.set(field, namedColumn(table, field, name));
  const isOneValue = !table.named && table.columns.length === 1;
  const fileName = /([^/\\:]*?)(?:\.\w{1,4})?$/.exec(settings.url.replace(/[?#].*/, ''))?.[1] ?? '';
  const namings = isOneValue ? [[fileName.replaceAll('%20', ' ')], [source]] : [table.columns];
  const cells = table.rows[0]?.cells ?? [];
  for (const names of namings)
    for (const field of fields.filter(({ name }) => !Object.hasOwn(chosen, name))) {
      // "Home" may hold the team's name as well as its score.
      const fits = (column: number) =>
        ![...matches.values()].includes(column) &&
        (isOneValue || !field.side || !/\p{L}{2}/u.test(cells[column] ?? ''));
      const column = matches.has(field.name) ? undefined : bestName(names, field, fits);
      if (column !== undefined) matches.set(field.name, column);
    }
  const doubts = (namings[0] ?? []).flatMap((name, column) => {
    const field = fields.find((own) => isLeftOrUsed(name, own));
    if (!field || [...matches.values()].includes(column)) return [];
    const detail = `"${name}" may be those left or those used, so it is not read. Give it as "${field.name}" or "${field.name.replace(/\.left$/, '')}" in "columns"`;
    const choices = [{ value: table.columns[column] ?? '', sample: 'It is how many are left' }];
    return [{ detail, field: `columns.${field.name}`, choices }];
  });
  const [doubt] = doubts;
  if (matches.size > 0) return { matches, doubts };
  if (doubt) throw unreadable(doubt.detail, doubt.field, doubt.choices);
  const names = fields.map(({ name }) => name).join(', ');
  throw unreadable(
    isOneValue
      ? `The name "${fileName}" does not say which value this is. Give "columns" such as {"home.score":"1"}; the values are ${names}`
      : `Nothing in it is named as a value of the match. Name its columns or paths in "columns"; the values are ${names}`,
    'columns',
  );
}

/** A value that is empty or cannot be read is left out, so that it stays as it is on air. */
export async function readBoard(job: BoardJob): Promise<ReadSource> {
  const { file, settings, rules } = job;
  const board: Board = { numbers: {}, faces: {} };
  const shape = { kind: 'lines', blank: true } as const;
  if (isBlank(file)) return { delivery: { board }, shape, report: { leftOut: [] }, empty: true };
  const fields = fedFields(rules);
  const labels = fields.map((field) => ({ ...field, columns: [field.label] }));
  const expected = { ...expecting(labels, settings), tabular: true, guesses: 'words' } as const;
  const isSplit =
    !!settings.delimiter || Object.values(settings.columns).some((name) => /^[2-9]$/.test(name));
  const table = withNamedLines(
    await readTable(file, settings, { expected, takes: 'names', oneValue: !isSplit, xml: true }),
  );
  const [row] = table.rows;
  if (!row) throw unreadable('The table has a header and no values');
  const { matches, doubts } = matchFields(table, fields, job);
  const warnings: RowWarning[] = [];
  const longest = Math.max(...[rules.periodLength, rules.extraLength].map((own) => (own ? toMs(own) : 0)));
  for (const [name, column] of matches) {
    const cell = row.cells[column]?.trim() ?? '';
    const clock = clockNames.find((own) => own === name);
    const face = clock && faceIn(cell);
    const number = clock ? undefined : name === 'period' ? periodIn(cell, rules) : countIn(cell);
    const warn = (why: string) =>
      warnings.push({ place: row.place, detail: `"${cell.slice(0, 40)}" ${why}, so ${name} stays as it is` });
    if (face && clock === 'clock' && rules.clock === 'down' && face.ms > longest)
      warnings.push({
        place: row.place,
        detail: "The clock shows more than a period's length in the match's rules",
      });
    if (face) board.faces[clock] = face;
    else if (number !== undefined) board.numbers[name] = number;
    else if (cell !== '')
      warn(`is not ${clock ? 'a time' : name === 'period' ? 'a period of this match' : 'a number'}`);
  }
  const leftOut = [...unusedColumns(table, matches.values()), ...afterFirst(table.rows)];
  return {
    delivery: { board },
    shape,
    report: reportOf(table, { mapping: mappingOf(table, matches), leftOut, warnings, doubts }),
  };
}
