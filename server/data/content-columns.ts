/** Which of a table's columns fill which of a content's fields. */
import { keyOf } from '../../core/sources/column-names';
import { ID } from '../../schemas/plain/names';
import { namesIn } from '../../schemas/plain/placeholders';
import type { ReadFault } from '../../schemas/plain/read-report';
import type { Content, Field, RowsField } from '../../templates/declaration';
import { codeIn, fieldsOfType, isLive, namingFields, pairsFieldOf, valueIn } from '../../templates/fields';
import { templateOf, type Templates } from '../../templates/registry';
import { holdsFigures, holdsWords, sampleOf } from './cells';
import {
  findColumn,
  guessedColumn,
  matchColumns,
  spareColumns,
  unclearColumn,
  wordiest,
  type Matches,
} from './columns';
import { matchByPlace } from './headed-rows';
import { means } from './meanings';
import { withUsualColumns } from './package-columns';
import { namesPictures, type PictureFinder } from './pictures';
import { columnChoices } from './report';
import { unreadable, type Table } from './table';

/** A template that has rows takes a whole table as those. */
export const rowsFieldOf = (content: Content, templates: Templates): RowsField | undefined =>
  fieldsOfType(templateOf(content, templates), 'rows')[0];

export function fillableFields(content: Content, templates: Templates): readonly Field[] {
  const template = templateOf(content, templates);
  const [own] = fieldsOfType(template, 'pairs');
  if (!own) return rowsFieldOf(content, templates)?.fields ?? template.fields;
  return [...new Set(namesIn(codeIn(content)))].map(
    (name) =>
      own.usual.find((field) => field.name === name) ?? { name, label: name, type: 'line', default: '' },
  );
}

/** With all the names by which their columns are known. */
export function fieldsToMatch(content: Content, templates: Templates): readonly Field[] {
  const fields = fillableFields(content, templates);
  return templateOf(content, templates).drawing === 'package' ? withUsualColumns(fields) : fields;
}

/** The field that takes a table in which no column is named after any field. */
export function mainField(content: Content, templates: Templates): Field | undefined {
  const own = pairsFieldOf(content);
  const fillable = fillableFields(content, templates);
  return (own?.usual ?? fillable).find((field) => field.main && fillable.includes(field));
}

/** Whether a column gives way to one that names a person, as a Title does. */
export const isSecondColumn = (content: Content, column: string, templates: Templates): boolean =>
  Object.entries(templateOf(content, templates).columnsTogether ?? {}).some(
    ([name, key]) => name !== mainField(content, templates)?.name && key === keyOf(column),
  );

export interface Matching {
  content: Content;
  templates: Templates;
  playlist: boolean;
  /** By the fields' own names. */
  chosen: Record<string, string>;
  /** Whether the source has been read before, and so is known to fill what it should. */
  proven: boolean;
  /** Whether synonyms may match a field that the content can do without. */
  synonyms: boolean;
  /** The column that the main field was last read from. */
  heldMain?: string;
  findPicture: PictureFinder;
}

function suitsType(field: Field, cells: string[], findPicture: PictureFinder): boolean {
  switch (field.type) {
    case 'picture':
      return (
        namesPictures(cells, findPicture) ||
        cells.every((cell) => cell.includes('/') || (ID.test(cell) && !/^(?:yes|no|x|tbc)$/i.test(cell)))
      );
    case 'colour':
      return cells.every((cell) => /^#(?:[\da-f]{3}){1,2}$/i.test(cell));
    case 'choice':
      return cells.every((cell) => field.options.includes(cell));
    default:
      return true;
  }
}

function byNames(
  table: Table,
  { content, templates, chosen, synonyms, heldMain, findPicture }: Matching,
): Matches {
  const fields = fillableFields(content, templates);
  const main = mainField(content, templates);
  const needed = [
    main?.name,
    ...namingFields(content, templates),
    ...fields.filter(isLive).map(({ name }) => name),
  ];
  const suits = (name: string, column: number) =>
    (synonyms || needed.includes(name) || rowsFieldOf(content, templates) !== undefined) &&
    fields.some(
      (field) => field.name === name && suitsType(field, sampleOf(table.rows, column), findPicture),
    );

  const together = Object.entries(templateOf(content, templates).columnsTogether ?? {});
  const keys = table.columns.map(keyOf);
  const exact = together.every(([, key]) => keys.includes(key));
  const loose = together.map(
    ([name, word]) => [name, table.columns.find((column) => means(column, word))] as const,
  );
  // Columns that are named after both fields, as Title and Subtitle, mean just those.
  const isOpen = synonyms && !together.every(([name]) => keys.includes(keyOf(name)));
  const named = !exact && isOpen && loose.every(([, column]) => column) ? loose : [];
  const taken = Object.values(chosen).map((name) => findColumn(table, name));
  const isFree = ([, column]: readonly [string, string | undefined]) =>
    column !== undefined &&
    findColumn(table, column) !== undefined &&
    !taken.includes(findColumn(table, column));
  const settled = [
    ...(exact ? together : named.filter(([name]) => name === main?.name)),
    ...(main ? [[main.name, heldMain] as const] : []),
  ].filter(isFree);
  const matches = matchColumns(
    table,
    fieldsToMatch(content, templates),
    { ...(Object.fromEntries(settled) as typeof chosen), ...chosen },
    suits,
  );
  // In a list of drivers or players, the team behind the name is not what is ranked.
  const team =
    main && synonyms && !Object.hasOwn(chosen, main.name) && !heldMain ? matches.get(main.name) : undefined;
  const person = spareColumns(table, matches).find((column) => means(table.columns[column] ?? '', 'name'));
  if (
    main &&
    team !== undefined &&
    person !== undefined &&
    person < team &&
    means(table.columns[team] ?? '', 'team')
  )
    matches.set(main.name, person);
  // Beside a Speaker, a Title is a job title only where no other column is.
  for (const [name, column = ''] of named) {
    const index = table.columns.indexOf(column);
    if (!matches.has(name) && !Object.hasOwn(chosen, name) && ![...matches.values()].includes(index))
      matches.set(name, index);
  }
  return matches;
}

/** A row's fields stand in their columns' order, so a spare column beside the main one fills the field beside it. */
function byPlaces(
  table: Table,
  matches: Matches,
  { content, templates, chosen, synonyms }: Matching,
): ReadFault[] {
  const fields = fillableFields(content, templates);
  const at = fields.findIndex(({ main }) => main);
  const middle = matches.get(fields[at]?.name ?? '');
  const [before, after] = [fields[at - 1], fields[at + 1]];
  if (middle === undefined || !after || table.format === 'json' || table.format === 'feed') return [];
  const isOpen = ({ name }: Field) => !matches.has(name) && !Object.hasOwn(chosen, name);
  if (!before) {
    // Answers and their votes, with no header or one that is not known.
    const figures = spareColumns(table, matches).filter((column) => holdsFigures(table.rows, column));
    const column = figures.find((other) => other > middle);
    if (after.type !== 'number' || !isOpen(after) || column === undefined || !synonyms) return [];
    matches.set(after.name, column);
    return guessedColumn(table, after, column, figures.length);
  }
  const spare = () =>
    spareColumns(table, matches).filter(
      (column) => !/^(?:id|guid|key)$/.test(keyOf(table.columns[column] ?? '')),
    );
  // In a race's results the time is behind the name, and is the value.
  const time = matches.get(before.name) ?? -1;
  const position = spare().find(
    (column) => column < middle && means(table.columns[column] ?? '', 'position'),
  );
  if (time > middle && position !== undefined && !Object.hasOwn(chosen, before.name)) {
    if (isOpen(after)) matches.set(after.name, time);
    matches.set(before.name, position);
  }
  if (table.named && !synonyms) return [];
  // Under a header that is not known, only short figures are taken: no telephone number may air by a guess.
  const isSafe = (column: number) =>
    holdsFigures(table.rows, column) &&
    sampleOf(table.rows, column).every((cell) => cell.replace(/\D/g, '').length < 7);
  const usable = spare().filter((column) => !table.named || isSafe(column));
  const sides = [
    [before, usable.filter((column) => column < middle)],
    [after, usable.filter((column) => column > middle).reverse()],
  ] as const;
  return sides.flatMap(([field, [column, ...others]]) => {
    if (column === undefined || !isOpen(field)) return [];
    matches.set(field.name, column);
    return guessedColumn(table, field, column, table.named ? 2 : 1 + others.length);
  });
}

/** The line under a main field that comes first, as a role is under a name. */
function secondLine({ content, templates, synonyms }: Matching): Field | undefined {
  const [first, second] = fillableFields(content, templates);
  return synonyms && first?.main && first.type === 'line' && second?.type === 'line' ? second : undefined;
}

/** Where no name says which column is the main field's, its looks or its place may. */
function mainByLooks(table: Table, matches: Matches, main: Field, how: Matching): ReadFault[] {
  const worded = spareColumns(table, matches).filter((column) => holdsWords(table.rows, column));
  const [first, second] = worded;
  const isList = rowsFieldOf(how.content, how.templates) !== undefined;
  const isStrap = secondLine(how) !== undefined;
  const isGrid = table.format === 'text' || table.format === 'xlsx';
  let column = wordiest(table, matches);
  if (isList && isGrid && worded.length === 1) column = first;
  else if (matches.size > 0) column = undefined;
  else if (isList && isGrid && (!table.named || column === undefined))
    column = worded.length === 3 && table.columns.length === 3 ? second : first;
  else if (isStrap && second !== undefined)
    column = table.named || worded.length > 2 || (!how.playlist && table.rows.length > 1) ? undefined : first;
  if (column === undefined) throw unclearColumn(table, main);
  matches.set(main.name, column);
  return guessedColumn(table, main, column, worded.length);
}

/** Refuses a match that leaves out the field which says who or what the rest is about. */
export function matchContent(table: Table, how: Matching): { matches: Matches; doubts: ReadFault[] } {
  const { content, templates, playlist, chosen, proven, heldMain } = how;
  const rows = rowsFieldOf(content, templates);
  if (rows?.headings) return { matches: matchByPlace(table, rows, chosen), doubts: [] };
  const matches = byNames(table, how);
  if (table.rows.length === 0) return { matches, doubts: [] };
  const [fields, main, isList] = [
    fillableFields(content, templates),
    mainField(content, templates),
    rows !== undefined,
  ];
  const lacks = ({ name }: Field) => !matches.has(name) && !Object.hasOwn(chosen, name);
  // The Title that stood beside a Speaker does not become the name when the Speaker goes.
  const heir =
    main && !Object.hasOwn(chosen, main.name) ? table.columns[matches.get(main.name) ?? -1] : undefined;
  if (main && heir && heldMain && keyOf(heir) !== keyOf(heldMain) && isSecondColumn(content, heir, templates))
    throw unclearColumn(table, main);
  if (!main && matches.size === 0)
    throw unreadable(
      `No column is named after a field of the template: ${fields.map(({ label }) => label).join(', ')}`,
      'columns',
    );
  const hasSpareWords =
    table.format !== 'json' && spareColumns(table, matches).some((column) => holdsWords(table.rows, column));
  // A source may give a part of a content, such as a role or the scores, and leave the names to the desk.
  const isPartial = !playlist && !isList && (proven || Object.keys(chosen).length > 0);
  const doubts: ReadFault[] = [];
  if (main && lacks(main)) {
    if (heldMain !== undefined) throw unclearColumn(table, main);
    const isNeeded =
      playlist || isList ? how.synonyms || hasSpareWords : hasSpareWords || !valueIn(content, main.name);
    const isAlone = fields.filter((field) => field.main).every((field) => !matches.has(field.name));
    const isOptional = fields.some(
      (field) => field.type === 'picture' && field === fields[0] && !lacks(field),
    );
    if (matches.size === 0 || (isNeeded && isAlone && !isPartial && !isOptional))
      doubts.push(...mainByLooks(table, matches, main, how));
  }
  const unnamed = fields.find(
    (field) => !main && namingFields(content, templates).includes(field.name) && lacks(field),
  );
  if (unnamed && fields.some(isLive) && hasSpareWords && !isPartial) throw unclearColumn(table, unnamed);
  const column = matches.get(main?.name ?? '');
  const isBare =
    column !== undefined &&
    (playlist || isList) &&
    how.synonyms &&
    table.rows.every(({ cells }) => !cells[column]);
  if (main && isBare)
    throw unreadable(
      `No row has any text in the column "${table.columns[column]}"`,
      `columns.${main.name}`,
      columnChoices(table),
    );
  // Words before the team or the country, under a header that is not known, are likely whom the row is about.
  const isTeam =
    column !== undefined &&
    main &&
    !Object.hasOwn(chosen, main.name) &&
    means(table.columns[column] ?? '', 'team');
  if (isTeam && spareColumns(table, matches).some((spare) => spare < column && holdsWords(table.rows, spare)))
    doubts.push(...guessedColumn(table, main, column, 2));
  if (isList) doubts.push(...byPlaces(table, matches, how));
  const second = table.named || Object.keys(chosen).length > 0 ? undefined : secondLine(how);
  const [only, ...more] = spareColumns(table, matches).filter((column) => holdsWords(table.rows, column));
  if (second && only !== undefined && more.length === 0) matches.set(second.name, only);
  return { matches, doubts };
}
