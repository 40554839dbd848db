/** Which of a schedule's columns say when a session is, what it is called and who gives it. */
import { keyOf } from '../../../core/sources/column-names';
import type { ReadFault } from '../../../schemas/plain/read-report';
import { hasDigit, holdsFigures, holdsWords, sampleOf } from '../cells';
import {
  guessedColumn,
  matchColumns,
  spareColumns,
  unclearColumn,
  wordiest,
  type Matches,
  type Wanted,
} from '../columns';
import { means } from '../meanings';
import { isPictureFile } from '../pictures';
import type { Table } from '../table';
import type { Fills } from './fills';
import { readSpan } from './starts';
import { NAME, PLAN } from './targets';

/** What a usual sheet says of a session, before it is known which graphics will show it. */
export const SESSION: Wanted[] = [
  { name: 'speaker', columns: ['speakers', 'speakername', 'presenters', 'who', 'leader', 'host', 'name'] },
  { name: 'role', columns: ['jobtitle', 'speakertitle', 'speakerrole', 'subtitle'] },
  { name: 'picture', columns: ['photo', 'photofile', 'photofilename', 'imagefile', 'speakerphoto', 'file'] },
];

export const SCHEDULE_FIELDS: Wanted[] = [NAME, ...PLAN, ...SESSION];

const LENGTH_WORD = /\b(?:length|duration|mins?|minutes)\b/i;

/** As the reader heads a first and a last name that it has joined. */
const isFullName = (header: string): boolean =>
  header.includes(' + ') && header.split(' + ').every((part) => means(part, 'forename', 'surname', 'name'));

export function isMostly(table: Table, column: number, fits: (cell: string) => unknown): boolean {
  const cells = sampleOf(table.rows, column);
  return cells.filter(fits).length * 2 > cells.length;
}

/** The column of the sessions' names, and that of the roles where a Title follows a speaker's Name beside a Session. */
function titleColumns({ columns }: Table): Record<string, string> {
  const named = (...words: string[]) =>
    words
      .map((word) => columns.find((column) => means(column, word) && keyOf(column) !== 'description'))
      .find(Boolean);
  const title = named('cue', 'sessiontitle', 'talktitle', 'sessionname', 'title', 'topic', 'story');
  if (title === undefined) return {};
  const session = named('story');
  const followsName = means(columns[columns.indexOf(title) - 1] ?? '', 'name');
  return session && session !== title && followsName && !named('role') && means(title, 'title')
    ? { name: session, role: title }
    : { name: title };
}

function byNames(table: Table, chosen: Fills, blank: Set<string>): Matches {
  const own = [...chosen].filter(([field]) => !field.includes('.'));
  const settled = Object.fromEntries([...blank, ...own.map(([field]) => field)].map((field) => [field, '']));
  const titles = titleColumns(table);
  const suits = (field: string, column: number) => {
    if (field === 'date')
      return isMostly(table, column, (cell) => hasDigit(cell) && !/^\p{L}+ ?\d$/u.test(cell));
    return (
      !SESSION.some(({ name }) => name === field) || !holdsFigures(table.rows, column) || field === 'picture'
    );
  };
  // The one Name beside a role or a photo is a person's.
  const isPersonal =
    table.columns.filter((column) => means(column, 'name')).length === 1 &&
    table.columns.some((column) => means(column, 'role', 'picture'));
  const unnamed = titles.name === undefined && isPersonal && { name: '' };
  const given = Object.fromEntries(own.map(([field, { column }]) => [field, table.columns[column] ?? '']));
  const matches = matchColumns(
    table,
    SCHEDULE_FIELDS,
    { ...unnamed, ...titles, ...settled, ...given },
    suits,
  );
  for (const [field, { column }] of own) matches.set(field, column);
  // A column that has a field's very name is matched whatever it holds.
  return new Map([...matches].filter(([field, column]) => chosen.has(field) || suits(field, column)));
}

/** The cue's own columns and a session's. Those in `chosen` are settled, and the fields in `blank` have none. */
export function sessionColumns(table: Table, chosen: Fills, blank: Set<string>) {
  const matches = byNames(table, chosen, blank);
  const doubts: ReadFault[] = [];
  const isOpen = (field: string) => !matches.has(field) && !blank.has(field) && table.rows.length > 0;
  const byLooks = (field: string, fits: (column: number) => boolean) => {
    const column = isOpen(field) ? spareColumns(table, matches).find(fits) : undefined;
    if (column !== undefined) matches.set(field, column);
    return column;
  };
  byLooks('speaker', (column) => isFullName(table.columns[column] ?? ''));
  byLooks('picture', (column) => isMostly(table, column, isPictureFile));
  if (!table.named)
    byLooks('start', (column) => isMostly(table, column, (cell) => cell.includes(':') && readSpan(cell)));
  byLooks(
    'length',
    (column) => LENGTH_WORD.test(table.columns[column] ?? '') && holdsFigures(table.rows, column),
  );
  const besideStart = byLooks(
    'length',
    (column) =>
      column - 1 === matches.get('start') &&
      (!table.named || means(table.columns[column] ?? '', 'time')) &&
      isMostly(table, column, (cell) => /^(?:\d{1,3}(?: ?m\w*)?|0:\d\d(?::00)?)$/.test(cell)),
  );
  if (besideStart !== undefined)
    doubts.push(...guessedColumn(table, { name: 'length', label: 'Planned length' }, besideStart, 2));
  if (!isOpen('name')) return { matches, doubts };

  const worded = spareColumns(table, matches).filter((column) => holdsWords(table.rows, column));
  const speaker = matches.get('speaker');
  const name = speaker ?? (worded.length === 1 ? worded[0] : wordiest(table, matches));
  const column = name ?? (table.named ? undefined : worded[0]);
  if (column === undefined) throw unclearColumn(table, NAME);
  matches.set('name', column);
  if (speaker === undefined) doubts.push(...guessedColumn(table, NAME, column, worded.length));
  return { matches, doubts };
}
