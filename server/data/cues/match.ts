/** Which of a schedule's columns fill which fields of its cues and their graphics. */
import { keyOf } from '../../../core/sources/column-names';
import type { ReadFault } from '../../../schemas/plain/read-report';
import type { CueTarget } from '../../../schemas/state';
import { holdsWords, sampleOf } from '../cells';
import {
  findColumn,
  guessedColumn,
  matchColumns,
  namedColumn,
  spareColumns,
  unclearColumn,
  wordiest,
  type Matches,
  type Wanted,
} from '../columns';
import { means } from '../meanings';
import { isPictureFile } from '../pictures';
import { unreadable, type Table } from '../table';
import { readSpan } from './starts';
import { cueFields, NAME, PLAN } from './targets';

/** The columns of an export, which go by these names alone. */
const EXPORTED = ['id', 'timeZone', 'followAfter', 'commands'];

/** What a usual sheet says of a session, before it is known which graphics will show it. */
const SESSION: Wanted[] = [
  { name: 'speaker', columns: ['speakers', 'speakername', 'presenters', 'who', 'leader', 'host', 'name'] },
  { name: 'role', columns: ['jobtitle', 'speakertitle', 'speakerrole', 'subtitle'] },
  { name: 'picture', columns: ['photo', 'photofile', 'photofilename', 'imagefile', 'speakerphoto', 'file'] },
];

/** For finding the header. */
export const SCHEDULE_FIELDS: Wanted[] = [NAME, ...PLAN, ...SESSION];

export interface Fill {
  column: number;
  /** Set if it reads the following row. */
  next?: true;
}

/** By the fields' names. */
export type Fills = Map<string, Fill>;

export const mappingOfFills = ({ columns }: Table, fills: Fills): Record<string, string> =>
  Object.fromEntries(
    [...fills].map(([field, { column, next }]) => [field, `${next ? 'next:' : ''}${columns[column]}`]),
  );

/** A key may have a graphic's name for its id, and a field's label for its name. */
function fieldNamed(key: string, targets: CueTarget[]): string | undefined {
  const own = [NAME, ...PLAN, ...EXPORTED.map((name) => ({ name, label: name }))];
  const all = targets.flatMap((target) => target.fields.map((field) => ({ target, field })));
  const found =
    all.find(({ target, field }) => key === `${target.id}.${field.name}`) ??
    all.find(({ target, field }) =>
      [target.id, target.name].some((graphic) =>
        [field.name, field.label].some((name) => /[.:]/.test(key) && keyOf(key) === keyOf(graphic + name)),
      ),
    );
  if (found) return `${found.target.id}.${found.field.name}`;
  return own.find(({ name, label = name }) => [name, label].map(keyOf).includes(keyOf(key)))?.name;
}

function unknownField(key: string, targets: CueTarget[]) {
  const [graphic = ''] = key.split('.');
  const target = targets.find(({ id }) => id === graphic);
  const names = cueFields(target ? [target] : targets.slice(0, 5)).map(({ name }) => name);
  const cause = key.includes('.') && !target ? `The show has no content or timer "${graphic}"` : undefined;
  return unreadable(
    `${cause ?? `"${key}" is not a field to fill`}; the fields are ${names.join(', ')}`,
    `columns.${key}`,
  );
}

function chosenFill(table: Table, field: string, given: string): Fill {
  const next = /^next:/i.test(given) && !table.columns.includes(given);
  if (next && !field.includes('.'))
    throw unreadable(
      `Only a graphic's field can read the next row, and "${field}" is none`,
      `columns.${field}`,
    );
  const column = namedColumn(table, field, next ? given.slice(5).trim() : given);
  return next ? { column, next } : { column };
}

function isMostly(table: Table, column: number, fits: (cell: string) => unknown): boolean {
  const cells = sampleOf(table.rows, column);
  return cells.filter(fits).length * 2 > cells.length;
}

/** The cue's own columns, and a session's. `chosen` has the numbers of those that are settled. */
function sessionColumns(table: Table, chosen: Fills, blank: Set<string>) {
  const settled = Object.fromEntries([
    ...[...blank].map((field) => [field, '']),
    ...[...chosen].flatMap(([field, { column }]) =>
      field.includes('.') ? [] : [[field, table.columns[column]]],
    ),
  ]) as Record<string, string>;
  const named = (...words: string[]) =>
    words.map((word) => table.columns.find((column) => means(column, word))).find(Boolean);
  // Beside a Title, a Name is a person's; beside a Session, a Title may be a job's.
  const title = named('cue', 'sessiontitle', 'talktitle', 'sessionname') ?? named('title', 'story', 'topic');
  const session = table.columns.find((column) => means(column, 'story') && keyOf(column) !== 'description');
  const isJobTitle =
    session && title !== session && !named('role') && holdsWords(table.rows, table.columns.indexOf(session));
  const follows = isJobTitle && means(table.columns[table.columns.indexOf(title ?? '') - 1] ?? '', 'name');
  const presets = follows ? { name: session, role: title } : title ? { name: title } : {};
  const suits = (field: string, column: number) =>
    field !== 'name' || !means(table.columns[column] ?? '', 'name');
  const matches = matchColumns(table, SCHEDULE_FIELDS, { ...(presets as typeof settled), ...settled }, suits);
  for (const [field, { column }] of chosen) if (!field.includes('.')) matches.set(field, column);
  const byLooks = (field: string, fits: (cell: string) => unknown) => {
    const column = spareColumns(table, matches).find((spare) => isMostly(table, spare, fits));
    if (!matches.has(field) && !blank.has(field) && column !== undefined) matches.set(field, column);
  };
  byLooks('picture', isPictureFile);
  if (!table.named) byLooks('start', (cell) => cell.includes(':') && readSpan(cell));
  return matches;
}

function nameColumn(table: Table, matches: Matches): { column: number; doubts: ReadFault[] } {
  const known = matches.get('name') ?? matches.get('speaker');
  if (known !== undefined) return { column: known, doubts: [] };
  const worded = spareColumns(table, matches).filter((column) => holdsWords(table.rows, column));
  const column = worded.length === 1 ? worded[0] : wordiest(table, matches);
  if (column === undefined) throw unclearColumn(table, NAME);
  return { column, doubts: guessedColumn(table, NAME, column, worded.length) };
}

const NEXT = /\b(?:next|later|coming up|danach|suivant|siguiente)\b/i;
const NOW = /\b(?:now|current|session|title|topic|jetzt|maintenant|ahora)\b/i;
const PHOTO = /\b(?:photo|picture|portrait|headshot|speaker|image|foto|bild)\b/i;
const TALK = /\b(?:talk|speaker|session|slot|stage)\b/i;
const NO_TALK = /\b(?:break|start|starting|doors|interval)\b/i;

/** A graphic is given a part by its template and its name. One that is pinned, or has a playlist or a source, has its own. */
function usualFills(table: Table, matches: Matches, targets: CueTarget[]): Fills {
  const fills: Fills = new Map();
  const words = ({ id, name }: CueTarget) => `${id} ${name}`.replace(/[_-]/g, ' ');
  const spare = (template?: string) =>
    targets.filter((target) => target.spare && target.template === template);
  const called = (pattern: RegExp, among: CueTarget[]) => among.find((target) => pattern.test(words(target)));
  const fill = (target: CueTarget | undefined, field: string, from: string, next?: true) => {
    const column = matches.get(from);
    if (target && column !== undefined) fills.set(`${target.id}.${field}`, { column, ...(next && { next }) });
  };
  const straps = spare('lower-third').filter((target) => !NEXT.test(words(target)));
  const strap = matches.has('speaker') ? (called(TALK, straps) ?? straps[0]) : undefined;
  const photo = called(
    PHOTO,
    spare('image').filter((target) => !/logo|sponsor/i.test(words(target))),
  );
  fill(strap, 'title', 'speaker');
  fill(
    strap,
    'subtitle',
    matches.has('role') || matches.get('name') === matches.get('speaker') ? 'role' : 'name',
  );
  fill(photo ?? strap, 'image', 'picture');
  for (const card of [...spare('text'), ...spare('lower-third').filter((other) => other !== strap)]) {
    const [isNow, isNext] = [NOW.test(words(card)), NEXT.test(words(card))];
    const [first = '', second = ''] = card.template === 'text' ? ['heading', 'text'] : ['title', 'subtitle'];
    const main = card.template === 'text' ? 'text' : 'title';
    if (/\bnow\b/i.test(words(card)) && isNext) {
      fill(card, first, 'name');
      fill(card, second, 'name', true);
    } else if (isNow || isNext) fill(card, main, 'name', isNext || undefined);
  }
  const timers = spare(undefined);
  const timer = called(TALK, timers) ?? timers.find((target) => !NO_TALK.test(words(target)));
  fill(timer, 'duration', matches.has('length') ? 'length' : 'end');
  const start = matches.get('start');
  const hasSpans = start !== undefined && isMostly(table, start, (cell) => readSpan(cell)?.end !== undefined);
  if (hasSpans && !matches.has('length') && !matches.has('end')) fill(timer, 'duration', 'start');
  return fills;
}

/** Columns that are headed with a graphic's field, as "names.title", or with its name alone, as "Reading". */
function namedFills(table: Table, matches: Matches, targets: CueTarget[]): Fills {
  const fills: Fills = new Map();
  for (const column of table.named ? spareColumns(table, matches) : []) {
    const header = table.columns[column] ?? '';
    const target = targets.find(
      ({ id, name }) => keyOf(header) && [id, name].map(keyOf).includes(keyOf(header)),
    );
    const field = target ? `${target.id}.${target.fields[0]?.name}` : fieldNamed(header, targets);
    if (field?.includes('.') && target?.fields.length !== 0) fills.set(field, { column });
  }
  return fills;
}

/**
 * A cue's own fields are matched wherever `columns` is silent. The graphics' are matched only if it gives none of them a
 * column, so that a mapping which was written out airs nothing that it does not name.
 */
export function matchCues(
  table: Table,
  targets: CueTarget[],
  columns: Record<string, string>,
  polled: boolean,
): { fills: Fills; doubts: ReadFault[] } {
  const chosen: Fills = new Map();
  const blank = new Set<string>();
  for (const [key, given] of Object.entries(columns)) {
    const field = fieldNamed(key, targets);
    if (field === undefined) throw unknownField(key, targets);
    if (given === '') blank.add(field);
    else chosen.set(field, chosenFill(table, field, given));
  }
  const isExport = ['id', 'commands'].every((name) => findColumn(table, name) !== undefined);
  for (const field of EXPORTED.filter((name) => !chosen.has(name) && !blank.has(name))) {
    const column = findColumn(table, field);
    // Numbers in an ID column are often the rows' own, which change when one is inserted.
    const isCount = field === 'id' && isMostly(table, column ?? 0, (cell) => /^\d+$/.test(cell));
    if (column !== undefined && (isExport || (field !== 'commands' && !isCount)))
      chosen.set(field, { column });
  }
  if (polled && chosen.has('commands'))
    throw unreadable('A source gives texts and times, never commands. Import this file instead');
  const matches = sessionColumns(table, chosen, blank);
  const { column, doubts } =
    blank.has('name') || table.rows.length === 0
      ? { column: undefined, doubts: [] }
      : nameColumn(table, matches);
  if (column !== undefined) matches.set('name', column);

  const own = [...matches].filter(([field]) => !SESSION.some(({ name }) => name === field));
  const isWrittenOut = isExport || [...chosen.keys()].some((field) => field.includes('.'));
  const guessed = isWrittenOut
    ? []
    : [...usualFills(table, matches, targets), ...namedFills(table, matches, targets)];
  const fills = [...own.map(([field, at]): [string, Fill] => [field, { column: at }]), ...guessed, ...chosen];
  return { fills: new Map(fills.filter(([field]) => !blank.has(field))), doubts };
}
