/** A file or a paste as a team's squad. */
import type { Player } from '../../../schemas/graphics/match/team';
import type { ImportPreview } from '../../../schemas/plain/import-preview';
import type { ReadOptions } from '../../../schemas/sources';
import { byFieldName, mappingOf, matchColumns, unclearColumn, type Matches } from '../columns';
import { readFlag } from '../flags';
import { withFullNames } from '../full-names';
import { expecting } from '../header';
import { means } from '../meanings';
import { faultOf, previewOf, valuesIn, withOutcomes, type Outcome } from '../outcomes';
import { isSheetError, tidy } from '../plain-text';
import { isBlank, readTable, type File, type Purpose } from '../read-table';
import { rowLeftOut, unusedColumns } from '../report';
import { unreadable, type Row, type Table } from '../table';
import {
  entriesIn,
  isDetail,
  isMessage,
  isNumbered,
  namesStaff,
  readPlayer,
  shirtIn,
  withoutEmoji,
  type Written,
} from './line-up';
import {
  isRemark,
  isTitle,
  mayBeName,
  positionUnder,
  saysBench,
  saysCaptain,
  saysNotice,
  saysPosition,
  saysStaff,
  saysStarting,
} from './line-up-words';

export type ReadPlayer = Omit<Player, 'id'>;

const words = (list: string) => list.split(' ');
const NAME = { name: 'name', label: 'Name', main: true, columns: words('player playername players spieler') };
const FIELDS = [
  {
    name: 'number',
    label: 'Number',
    columns: words(
      'no nr num n shirt shirtno shirtnumber squadno squadnumber jersey jerseyno jerseynumber nummer ruckennummer numero dorsal rugnummer номер 背番号 号码 rank',
    ),
  },
  NAME,
  { name: 'position', label: 'Position', columns: words('pos posicion posicao poste ruolo positie role') },
  {
    name: 'starts',
    label: 'Starts',
    columns: words('starter starting start xi status sub substitute bench'),
  },
  { name: 'captain', label: 'Captain', columns: words('capt c') },
];

const LONGEST = { number: 4, name: 60, position: 24 };
/** No sport here starts more. */
const MOST_STARTERS = 11;

/** What a line says of those below it, or after its colon. */
interface Section {
  starts?: boolean;
  position?: string;
  isStaff?: boolean;
}

function sectionAfter(heading: string, present: Section): Section | undefined {
  const bare = heading.replace(/\(.*\)/, '').trim();
  if (saysBench(bare) || saysStarting(bare)) return { starts: saysStarting(bare) };
  if (saysStaff(bare)) return { starts: present.starts, isStaff: true };
  const word = bare.replace(/:$/, '');
  const position = saysPosition(word, false) ? word : positionUnder(word);
  return position === undefined ? undefined : { starts: present.starts, position };
}

/** A line's label and what follows it. A dash sets off only a label that is known, since it also follows a name. */
function labelled(line: string): [label: string, after: string] {
  const [, dashed = '', rest = ''] = /^(\p{L}[^:]{0,40}?)(?: ?[–—-] +| (?=\d))(.*)$/u.exec(line) ?? [];
  if (saysBench(dashed) && !/^\d+$/.test(rest)) return [dashed, rest];
  const [, label = '', after = ''] =
    /^[*_]?(\p{L}[^:]{0,40})(?::(?!\d\d)|(?<!\d):)[*_]?\s*(.*)$/u.exec(line) ?? [];
  return [label, after];
}

const cellOf = (flag: boolean | undefined): string => (flag === undefined ? '' : flag ? 'yes' : 'no');

/** Whether the lines are lone surnames with no heading of a position, among which Sturm or Bank is one more. */
function areSurnames(lines: string[]): boolean {
  const others = lines.filter((line) => !mayBeName(line));
  const lone = others.filter((line) => /^[^\s\d]+$/.test(line) && !sectionAfter(line, {}));
  return lone.length * 2 > others.length && !others.some((line) => sectionAfter(line, {})?.position);
}

/** A line with a label that is no heading: "Ana Silva: 7", "Captain: Ana Silva". Undefined for a message. */
function labelledPlayer(label: string, after: string): Written | undefined {
  if (saysNotice(label) || isRemark(label) || after.startsWith('//') || namesStaff([label, after]))
    return undefined;
  const isCaptain = saysCaptain(label);
  if (!isCaptain && after.split(/[,;] */).every(isDetail)) return readPlayer([label, after]);
  const player = readPlayer([after]);
  if (isMessage([after], player)) return undefined;
  return isCaptain
    ? { ...player, captain: true }
    : { ...player, warnings: [...player.warnings, `Not used: ${label}`] };
}

/** Lines with no header, as the table that they stand for. */
function asTable(raw: Table): { table: Table; warnings: Map<Row, string[]> } {
  const leftOut = [...(raw.leftOut ?? [])];
  const found: { row: Row; player: Written }[] = [];
  const cellsOf = (row: Row) => row.cells.map((cell) => withoutEmoji(tidy(cell))).filter(Boolean);
  const hasSurnames = areSurnames(raw.rows.map((row) => cellsOf(row).join(' ')));
  let section: Section = {};
  for (const row of raw.rows) {
    const cells = cellsOf(row);
    const text = cells.join(' ');
    const [label, after] = labelled(cells.join('\t'));
    const isSurname = hasSurnames && !label && mayBeName(text);
    const own = isSurname ? undefined : sectionAfter(label || text, section);
    if (own && !after) {
      section = own;
      continue;
    }
    if (section.isStaff && (row.afterGap || isNumbered(text))) section = { starts: section.starts };
    if ((own ?? section).isStaff) {
      leftOut.push(rowLeftOut(row, 'not a player'));
      continue;
    }
    if (own && own.position === undefined) section = own;
    const [line = ''] = cells;
    // Before a list, any other label is the team's name.
    const isList = own !== undefined || entriesIn(after, false).length > 1;
    const entries =
      cells.length > 1 && !own ? [cells] : entriesIn(isList ? after : line, isList).map((entry) => [entry]);
    const hasLabel = after !== '' && !isList && cells.length === 1 && entries.length === 1;
    for (const entry of entries) {
      const player = hasLabel ? labelledPlayer(label, after) : readPlayer(entry);
      if (!player || (!hasLabel && (namesStaff(entry) || isMessage(entry, player)))) {
        leftOut.push(rowLeftOut({ ...row, cells: entry }, 'not a player'));
        continue;
      }
      if (isSurname)
        player.warnings.push(`"${text}" is read as a name. Put a colon after it if it is a heading`);
      const { starts, position = '' } = own ?? section;
      found.push({
        row,
        player: { ...player, starts: player.starts ?? starts, position: player.position || position },
      });
    }
  }
  // A line that names the captain may name a player of the list once more.
  const named = found.find(({ row }) => saysCaptain(labelled(cellsOf(row).join('\t'))[0]));
  const key = named?.player.name ? 'name' : 'number';
  const listed = named && found.find((each) => each !== named && each.player[key] === named.player[key]);
  if (listed) {
    listed.player.captain = true;
    found.splice(found.indexOf(named), 1);
  }
  const isPlayer = ({ player }: (typeof found)[number]) => player.number !== '';
  const areNumbered = found.filter(isPlayer).length * 2 > found.length;
  const first = areNumbered ? found.findIndex(isPlayer) : 0;
  const warnings = new Map<Row, string[]>();
  const rows = found.flatMap(({ row, player }, index) => {
    const { number, name, position, starts, captain } = player;
    if ((index < first && !position && !captain && isTitle(name)) || /^\d(?:-\d){2,4}$/.test(name)) {
      leftOut.push(rowLeftOut(row, 'a title, since it has no shirt number'));
      return [];
    }
    const made = { place: row.place, cells: [number, name, position, cellOf(starts), captain ? 'yes' : ''] };
    const doubt = `"${name.slice(0, 80)}" has no shirt number, and may not be a player`;
    warnings.set(made, [...player.warnings, ...(areNumbered && !number ? [doubt] : [])]);
    return [made];
  });
  const columns = FIELDS.map(({ label }) => label);
  return { table: { ...raw, named: true, numbers: undefined, columns, rows, leftOut }, warnings };
}

/** Undefined for a cell that says nothing. A column such as "Sub" says the opposite. */
function startsIn(cell: string, column: string): boolean | undefined {
  if (saysBench(cell) || saysStarting(cell)) return saysStarting(cell);
  const flag = readFlag(cell);
  return typeof flag === 'boolean' ? flag !== saysBench(column) : undefined;
}

function readRows(table: Table, matches: Matches, told: Map<Row, string[]> | undefined, starting: boolean) {
  const cellIn = (row: Row, field: string) => tidy(row.cells[matches.get(field) ?? -1] ?? '');
  const startsColumn = table.columns[matches.get('starts') ?? -1] ?? '';
  const said = table.rows.map((row) => startsIn(cellIn(row, 'starts'), startsColumn));
  // Where only the starters are ticked, the others are on the bench.
  const unsaid =
    said.includes(true) && !(told && said.includes(false)) ? false : starting || said.includes(false);
  const seen = new Map<string, string>();
  let section: Section = {};
  let isMarked = said.some((starts) => starts !== undefined);
  const outcomes = table.rows.flatMap((row, index): Outcome<ReadPlayer>[] => {
    const filled = new Set(row.cells.filter(Boolean));
    const next = !told && filled.size === 1 ? sectionAfter([...filled].join(), section) : undefined;
    if (next) {
      section = next;
      isMarked ||= next.starts !== undefined;
      return [];
    }
    const [numberCell, nameCell] = [cellIn(row, 'number'), cellIn(row, 'name')];
    if (section.isStaff || [numberCell, cellIn(row, 'position')].some(saysStaff))
      return [{ row, fault: 'is not a player' }];
    if ([numberCell, nameCell].some((cell) => isSheetError(cell)))
      return [{ row, fault: "shows a spreadsheet's error" }];
    const written = readPlayer([nameCell, '']);
    const captain = cellIn(row, 'captain');
    const value: ReadPlayer = {
      number: shirtIn(numberCell) ?? (/[\p{L}\d]/u.test(numberCell) ? numberCell : written.number),
      name: written.name,
      position: cellIn(row, 'position') || written.position || (section.position ?? ''),
      starts: said[index] ?? written.starts ?? section.starts ?? unsaid,
      ...((written.captain || readFlag(captain) === true || saysCaptain(captain)) && { captain: true }),
    };
    if (value.number === '' && value.name === '') return [{ row, fault: 'has no name and no number' }];
    const long = (['number', 'name', 'position'] as const).find((key) => value[key].length > LONGEST[key]);
    if (long) return [{ row, fault: `has a ${long} of more than ${LONGEST[long]} characters` }];
    const warnings = [...(told?.get(row) ?? written.warnings)];
    const twin = value.number === '' ? undefined : seen.get(value.number);
    if (twin !== undefined) warnings.push(`${twin} has the number ${value.number} too`);
    if (said[index] === undefined && cellIn(row, 'starts'))
      warnings.push(`"${cellIn(row, 'starts').slice(0, 40)}" does not say whether the player starts`);
    seen.set(value.number, value.name || row.place);
    return [{ row, value, ...(warnings.length > 0 && { warnings }) }];
  });
  return { outcomes, isMarked };
}

interface SquadJob {
  file: File;
  options: ReadOptions;
  /** Whether players start where the file does not say. */
  starting: boolean;
}

export async function readSquad({
  file,
  options,
  starting,
}: SquadJob): Promise<{ preview: ImportPreview; players: ReadPlayer[] }> {
  if (isBlank(file)) throw unreadable('The file is empty');
  const expected = expecting(FIELDS, options, ['forename', 'surname']);
  // "Starting" heads a part of a line-up more often than a column.
  for (const word of words('starting start starts starter xi sub substitute bench c n'))
    expected.names.delete(word);
  const purpose: Purpose = { expected: { ...expected, guesses: 'never' }, takes: 'rows' };
  const raw = await readTable(file, options, purpose);
  const chosen = byFieldName(options.columns, FIELDS);
  const isByNumber = Object.values(chosen).some((column) => /^\d+$/.test(column));
  const hasColumns = isByNumber || (raw.named && raw.columns.length > 1);
  const whole =
    hasColumns || raw.format !== 'text' || options.delimiter || raw.columns.length === 1
      ? raw
      : await withNamesWhole(raw);
  const lines = hasColumns ? undefined : asTable(whole);
  const joined = lines ? undefined : withFullNames(raw, Object.values(chosen));
  const table = lines?.table ?? joined?.table ?? raw;
  let mapping = {};
  try {
    const given = { ...(joined && { name: joined.column }), ...chosen };
    const isShirts = (column: number) =>
      table.rows.filter(({ cells }) => shirtIn(cells[column] ?? '')).length * 2 >= table.rows.length;
    const matches = matchColumns(table, FIELDS, given, (field, column) =>
      field === 'number' ? isShirts(column) : field === 'name' || (field === 'position' && !isShirts(column)),
    );
    // "#" and its translations mean a place in a table too.
    const shirts = table.columns.findIndex(
      (name, column) =>
        means(name, 'position') && isShirts(column) && ![...matches.values()].includes(column),
    );
    if (!matches.has('number') && !('number' in chosen) && shirts >= 0) matches.set('number', shirts);
    mapping = mappingOf(table, matches);
    if (table.rows.length > 0 && !matches.has('name') && !('name' in chosen))
      throw unclearColumn(table, NAME);
    const { outcomes, isMarked } = readRows(table, matches, lines?.warnings, starting);
    const players = valuesIn(outcomes);
    const bad = (options.badRows === 'refuse' || players.length === 0) && outcomes.find(({ fault }) => fault);
    if (bad) throw unreadable(`${bad.row.place} ${bad.fault}`);
    if (players.length === 0) throw unreadable('There is no player in it');
    const detail = `All ${players.length} players are read as starting. Put a line that says "Subs" above those who do not`;
    const doubts = !isMarked && starting && players.length > MOST_STARTERS ? [{ detail }] : [];
    const leftOut = unusedColumns(table, matches.values());
    return {
      preview: previewOf(table, FIELDS, withOutcomes({ mapping, leftOut, doubts }, outcomes)),
      players,
    };
  } catch (error) {
    return { preview: previewOf(table, FIELDS, { mapping, fault: faultOf(error) }), players: [] };
  }

  /** Lines such as "7 Silva, Ana" are even enough to pass for CSV, whose comma is then part of the name. */
  async function withNamesWhole(split: Table): Promise<Table> {
    const plain = await readTable(file, { ...options, delimiter: 'none', header: 'no' }, purpose);
    const isTyped = plain.rows.every(({ cells: [line = ''] }) => !line.includes('"'));
    const hasCommas = plain.rows.some(({ cells: [line = ''] }) => line.includes(', '));
    const hasTabs = file.bytes.includes(9);
    return isTyped && hasCommas && !hasTabs ? plain : split;
  }
}
