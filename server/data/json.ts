import { isRecord } from '../../core/equal';
import { grouped, limits } from '../../schemas/plain/limits';
import type { LeftOut } from '../../schemas/plain/read-report';
import type { ReadOptions } from '../../schemas/sources';
import { readJsonFeed } from './feed';
import { unreadable, type Table } from './table';

const DEEPEST = 8;
/** Of a list inside a row, so many entries are always read. Later ones are while the row has room, or when they are named. */
const NESTED_ENTRIES = 20;
const ROOMY_COLUMNS = 500;

/** `a.b[0].c` and `$.a.b.0.c` are the same path. */
export const stepsOf = (path: string): string[] =>
  path
    .replace(/^\$/, '')
    .split(/[.[\]]+/)
    .filter((step) => step && step !== '*');

function follow(value: unknown, path: string): unknown {
  return stepsOf(path).reduce((current, step) => {
    if (typeof current === 'object' && current !== null && Object.hasOwn(current, step))
      return (current as Record<string, unknown>)[step];
    const there = isRecord(current) ? `; there it has ${Object.keys(current).slice(0, 12).join(', ')}` : '';
    throw unreadable(`The JSON has no "${step}" on the path "${path}"${there}`, 'path');
  }, value);
}

/** Values that have not been read, each under its path. */
type Passed = [path: string, value: unknown, depth: number][];

/** Nested values become columns named by their paths. */
function flatten(
  value: unknown,
  prefix: string,
  depth: number,
  cells: Map<string, string>,
  passed: Passed,
): void {
  if (typeof value !== 'object' || value === null)
    return void cells.set(prefix || 'text', value === null ? '' : String(value));
  if (depth >= DEEPEST) return void passed.push([prefix, value, depth]);
  const entries = Object.entries(Array.isArray(value) ? value.slice(0, limits.columns) : value);
  for (const [index, [key, inner]] of entries.entries()) {
    const path = prefix ? `${prefix}.${key}` : key;
    if (Array.isArray(value) && index >= NESTED_ENTRIES) passed.push([path, inner, depth + 1]);
    else flatten(inner, path, depth + 1, cells, passed);
  }
}

/** What a path that the user gave leads to, however far into a list or however deep. */
function valueAt(entry: unknown, steps: string[]): string | undefined {
  const found = steps.reduce<unknown>(
    (current, step) =>
      typeof current === 'object' && current !== null && Object.hasOwn(current, step)
        ? (current as Record<string, unknown>)[step]
        : undefined,
    entry,
  );
  return typeof found === 'object' || found === undefined ? undefined : String(found);
}

/** A row's cells. The paths of what is too far in to be read are added to `unread`. */
function cellsOf(entry: unknown, named: string[][], room: number, unread: Set<string>): Map<string, string> {
  const [cells, passed]: [Map<string, string>, Passed] = [new Map(), []];
  flatten(entry, '', 0, cells, passed);
  for (const [path, value, depth] of passed)
    if (depth < DEEPEST && cells.size < room) flatten(value, path, depth, cells, passed);
    else unread.add(path);
  for (const steps of named) {
    const value = valueAt(entry, steps);
    if (value !== undefined) cells.set(steps.join('.'), value);
  }
  return cells;
}

function listsIn(value: unknown, path: string[]): string[] {
  if (Array.isArray(value)) return [path.join('.')];
  return isRecord(value) && path.length < 3
    ? Object.entries(value).flatMap(([key, inner]) => listsIn(inner, [...path, key]))
    : [];
}

/** The path to the one list; an object without any is itself the one row. */
function pathToList(value: unknown): string | undefined {
  if (isRecord(value) && Array.isArray(value.items)) return 'items';
  const [only, ...others] = listsIn(value, []);
  if (others.length === 0) return only === '' ? '$' : only;
  const lists = [only ?? '', ...others].slice(0, 8).map((list) => list.slice(0, 200));
  throw unreadable(
    `The JSON holds several lists (${lists.join(', ')}); choose one with "path"`,
    'path',
    lists.map((list) => ({ value: list })),
  );
}

/** One JSON value, or one on each line. Undefined for text that only begins with a bracket, as "[Live] …" does. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      return text
        .trim()
        .split(/[\r\n]+/)
        .map((line) => JSON.parse(line) as unknown);
    } catch {
      if (!/^\s*(?:\{\s*(?:["']|\/[/*]|\w+\s*:|$)|\[\s*(?:[{["']|\/[/*]|$))/.test(text)) return undefined;
      throw unreadable(`The JSON is cut off or malformed: ${(error as Error).message.slice(0, 120)}`);
    }
  }
}

/** `wantsList` looks for the list when no path is given; otherwise an object is one row. */
export function readJson(
  text: string,
  { path, columns: chosen }: ReadOptions,
  wantsList: boolean,
): Table | undefined {
  const whole = parse(text);
  if (whole === undefined) return undefined;
  if (
    !path &&
    isRecord(whole) &&
    typeof whole.version === 'string' &&
    whole.version.includes('jsonfeed.org') &&
    Array.isArray(whole.items)
  ) {
    return readJsonFeed(whole.items.filter(isRecord));
  }
  const at = path ?? (wantsList ? pathToList(whole) : undefined);
  const found = at ? follow(whole, at) : whole;
  if (at === '$' && wantsList && !Array.isArray(found)) throw unreadable('The JSON is not a list');
  const named = Object.values(chosen)
    .map(stepsOf)
    .filter((steps) => steps.length > 1);
  const entries = Array.isArray(found) ? (found as unknown[]) : [found];
  const unread = new Set<string>();
  const records = entries.map((entry, index) =>
    cellsOf(entry, named, wantsList || index > 0 ? 0 : ROOMY_COLUMNS, unread),
  );
  const wanted = new Set(named.map((steps) => steps.join('.')));
  const [columns, beyond] = [new Set<string>(), new Set<string>()];
  for (const cells of records)
    for (const key of cells.keys())
      (columns.size < limits.columns || columns.has(key) || wanted.has(key) ? columns : beyond).add(key);
  const leftOut = [
    ...[...unread].map((name): LeftOut => ({
      part: 'column',
      name,
      reason: 'too far in, unless "columns" names it',
    })),
    ...[...beyond].map((name): LeftOut => ({
      part: 'column',
      name,
      reason: `a row holds ${grouped(limits.columns)}`,
    })),
  ];
  const rows = records.map((cells, index) => ({
    place: `Entry ${index + 1}`,
    cells: Array.from(columns, (key) => cells.get(key) ?? ''),
  }));
  return { format: 'json', columns: [...columns], named: true, rows, path: at, leftOut };
}
