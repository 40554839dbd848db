/** The dates in a file's cells. */
import {
  orderOf,
  readDate,
  readStart,
  type DateReading,
  type DateSurroundings,
} from '../../core/time/read-date';
import { DAY, SECOND, type Instant } from '../../schemas/plain/duration';
import type { ReadFault } from '../../schemas/plain/read-report';
import type { ReadOptions } from '../../schemas/sources';
import type { File } from './read-table';
import { DAY_ZERO } from './spreadsheet';
import type { Table } from './table';

export type DateField = 'startsAt' | 'expiresAt' | 'updatedAt';

export const isDateField = (field: string): field is DateField => Object.hasOwn(LEANS, field);

/** `end` is the row's expiry, for its start. */
type DateReader = (cell: string, end?: DateReading) => DateReading;

const LEANS = { startsAt: 'nearest', expiresAt: 'next', updatedAt: 'recent' } as const;

/** Sheets keep their old rows, so in a source an expiry of the last three months is past, and not next year's. */
const LATELY = 90 * DAY;
const FAR_AHEAD = 183 * DAY;

/** A number is a date without its marks, Unix time, or a spreadsheet's count of days that lost its format. */
function withoutNumber(cell: string): string {
  if (!/^\d+(?:[.,]\d+)?$/.test(cell) || /^20\d\d[01]\d[0-3]\d(?:\d{4}|\d{6})?$/.test(cell)) return cell;
  const value = Number(cell.replace(',', '.'));
  if (value >= 1e9 && value < 1e14)
    return new Date(Math.round(value < 1e11 ? value * SECOND : value)).toISOString();
  if (value < 30_000 || value > 80_000) return '';
  return new Date(DAY_ZERO + Math.round((value * DAY) / SECOND) * SECOND).toISOString().slice(0, 19);
}

const written = (at: Instant, timeZone: string): string =>
  new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone }).format(at);

export class FileDates {
  /** When each date without a year was first read. A source keeps this, so that its dates stay in their year. */
  readonly firstSeen: Record<string, Instant> = {};
  readonly #around: Omit<DateSurroundings, 'lean'>;
  readonly #polled: boolean;
  readonly #earlier: Record<string, Instant>;
  /** The first of each kind, and how many there were. */
  readonly #doubts = new Map<string, { fault: ReadFault; count: number }>();

  constructor(table: Table, file: File, options: ReadOptions, earlier: Record<string, Instant> = {}) {
    this.#around = {
      now: file.arrivedAt ?? Date.now(),
      timeZone: options.timeZone ?? 'UTC',
      dateOrder: options.dateOrder,
      languages: [table.language, file.language].filter((language) => language !== undefined),
    };
    this.#polled = file.polled;
    this.#earlier = earlier;
  }

  /** `cells` is the whole column, in which one date may show the order of all. */
  readerOf(field: DateField, cells: string[]): DateReader {
    const dateOrder = this.#around.dateOrder ?? orderOf(cells);
    const back = field === 'expiresAt' && this.#polled ? LATELY : 0;
    return (cell, end) => {
      const key = `${field} ${cell}`;
      const seenAt = this.#earlier[key] ?? this.#around.now;
      const around = { ...this.#around, dateOrder, lean: LEANS[field], now: seenAt - back };
      const reading = readStart(withoutNumber(cell), end, around);
      if (reading.at === undefined || !reading.lacks) return reading;
      // A time alone does not say on which day the file was meant.
      if (reading.lacks === 'day') return {};
      this.firstSeen[key] = seenAt;
      return reading;
    };
  }

  /** Why a cell is no date, with the choices that would make it one. */
  faultOf(place: string, cell: string, { doubt }: DateReading): ReadFault {
    if (!doubt)
      return {
        detail: `${place} takes a date such as 2027-01-31 19:30, not ${JSON.stringify(cell.slice(0, 40))}`,
      };
    const { detail, setting } = doubt;
    if (setting === 'language') return { detail: `${place}: ${cell} ${detail}` };
    const choices = doubt.choices.map((value) => {
      const around = { ...this.#around, lean: 'nearest', timeZone: 'UTC', [setting]: value } as const;
      const at = setting === 'dateOrder' ? readDate(cell, around).at : undefined;
      return { value, ...(at !== undefined && { sample: written(at, 'UTC') }) };
    });
    return { detail: `${place}: ${cell} ${detail}`, field: setting, choices };
  }

  #doubt(kind: string, faultOf: () => ReadFault): void {
    const known = this.#doubts.get(kind) ?? { fault: faultOf(), count: 0 };
    this.#doubts.set(kind, { ...known, count: known.count + 1 });
  }

  /** For a publication date, whose story airs without it. */
  noteUnread(place: string, cell: string, reading: DateReading): void {
    this.#doubt(reading.doubt?.setting ?? 'unread', () => {
      const fault = this.faultOf(place, cell, reading);
      return { ...fault, detail: `${fault.detail}. It is read without a date` };
    });
  }

  get timeZone(): string {
    return this.#around.timeZone;
  }

  /** Points out an expiry that its writer may have meant for the end of today, or, without a year, for another year. */
  noteExpiry(place: string, cell: string, reading: DateReading): void {
    const { now, timeZone } = this.#around;
    const ends = reading.at ?? Infinity;
    if (ends <= now && now - ends < DAY && written(ends, timeZone) !== written(ends - 1, timeZone))
      this.#doubt('today', () => ({
        detail: `${place} expired as today began; give it a time, or tomorrow's date, to have it air today`,
      }));
    if (reading.at === undefined || !reading.lacks) return;
    const { at } = reading;
    const ahead = at - (this.firstSeen[`expiresAt ${cell}`] ?? at);
    if (ahead >= 0 && ahead < FAR_AHEAD) return;
    this.#doubt(ahead < 0 ? 'past' : 'far', () => ({
      detail: `${place}: ${cell} is taken for ${written(at, this.#around.timeZone)}; write the year if that is wrong`,
    }));
  }

  get doubts(): ReadFault[] {
    return [...this.#doubts.values()].map(({ fault, count }) =>
      count > 1 ? { ...fault, detail: `${fault.detail} (and ${count - 1} more like it)` } : fault,
    );
  }
}

/** A feed with its dates in ISO 8601, whichever field they fill. One that cannot be read is left out, and pointed out. */
export function withFeedDates(table: Table, dates: FileDates): Table {
  if (table.format !== 'feed') return table;
  const column = table.columns.indexOf('published');
  const read = dates.readerOf(
    'updatedAt',
    table.rows.map(({ cells }) => cells[column] ?? ''),
  );
  const rows = table.rows.map((row) => {
    const cell = row.cells[column];
    if (!cell) return row;
    const reading = read(cell);
    if (reading.at === undefined) dates.noteUnread(row.place, cell, reading);
    const date = reading.at === undefined ? '' : new Date(reading.at).toISOString();
    return { ...row, cells: row.cells.map((other, index) => (index === column ? date : other)) };
  });
  return { ...table, rows };
}
