/** When each row of a schedule starts, and how long it is. */
import { HOUR, type Milliseconds } from '../../../schemas/plain/duration';
import { lengthText } from '../../../schemas/plain/length-text';
import { readPlannedStart } from '../../../schemas/plain/planned-start';
import type { ReadFault } from '../../../schemas/plain/read-report';
import type { ReadOptions } from '../../../schemas/sources';
import { columnOf } from '../cells';
import { FileDates } from '../dates';
import type { File } from '../read-table';
import type { Row, Table } from '../table';
import { lengthReader } from './lengths';
import type { Fills } from './fills';
import { readSpan, timeOfDayText, timeUntil, withAfternoons, type Span } from './starts';

export type Warn = (row: Row, detail: string) => void;

/** A slot that seems longer has its end before its start. */
const LONGEST_SLOT = 16 * HOUR;

export const quoted = (cell: string): string => JSON.stringify(cell.slice(0, 40));

/** What people write in a cell that they mean to leave empty. */
export const isNothing = (cell: string): boolean => /^(?:|[-–—]+|n\/a)$/i.test(cell);

export class Plan {
  readonly doubts: ReadFault[] = [];
  /** In UTC, so that what it reads is what the sheet's clock says. */
  readonly #dates: FileDates;
  readonly #starts: (Span | undefined)[];
  readonly #ends: (Span | undefined)[];
  readonly #days: (string | undefined)[];
  readonly #lengths = new Map<number, (Milliseconds | undefined)[]>();

  constructor(
    private readonly table: Table,
    private readonly fills: Fills,
    private readonly how: { file: File; options: ReadOptions; warn: Warn },
  ) {
    this.#dates = new FileDates(table, how.file, { ...how.options, timeZone: 'UTC' });
    const written = this.#spans('start');
    this.#starts = withAfternoons(written);
    this.#ends = this.#spans('end');
    this.#days = this.#readDays();
    const moved = this.#starts.findIndex((span, index) => span !== written[index]);
    const [row, span] = [table.rows[moved], this.#starts[moved]];
    if (row && span)
      how.warn(row, `Its start is read as ${timeOfDayText(span.start)}, and those after it as afternoon too`);
  }

  #spans(field: string): (Span | undefined)[] {
    const column = this.fills.get(field)?.column ?? -1;
    const readDated = this.#dates.readerOf('startsAt', columnOf(this.table.rows, column));
    return this.table.rows.map((row) => {
      const cell = row.cells[column] ?? '';
      if (isNothing(cell)) return undefined;
      const span = readSpan(cell, row.values?.[column]);
      const dated = span || !/\d:\d\d|\d ?[ap]\.?m/i.test(cell) ? {} : readDated(cell);
      if (dated.at !== undefined) return readSpan(new Date(dated.at).toISOString().slice(0, 19));
      if (dated.doubt) this.#dates.noteUnread(row.place, cell, dated);
      if (!span) this.how.warn(row, `The ${field} takes a time such as 09:30 or 2 pm, not ${quoted(cell)}`);
      return span;
    });
  }

  /** A date is often written only beside its day's first row. */
  #readDays(): (string | undefined)[] {
    const column = this.fills.get('date')?.column ?? -1;
    const cells = columnOf(this.table.rows, column);
    const dates = this.#dates;
    const read = dates.readerOf('startsAt', cells);
    let day: string | undefined;
    const days = this.table.rows.map((row, index) => {
      const [cell = '', held] = [cells[index], row.values?.[column]];
      if (cell === '') return day;
      const reading = read(held?.type === 'date' ? held.local : cell);
      if (reading.at === undefined) dates.noteUnread(row.place, cell, reading);
      return (day = reading.at === undefined ? undefined : new Date(reading.at).toISOString().slice(0, 10));
    });
    this.doubts.push(...dates.doubts);
    return days;
  }

  start(index: number): string | undefined {
    const span = this.#starts[index];
    const day = span?.day ?? this.#days[index];
    return span && readPlannedStart(`${day ? `${day}T` : ''}${timeOfDayText(span.start)}`);
  }

  #until(index: number, end: Span | undefined): Milliseconds | undefined {
    const start = this.#starts[index]?.start;
    const slot = start === undefined || !end ? undefined : timeUntil(start, end.start, end.open);
    return slot !== undefined && slot <= LONGEST_SLOT ? slot : undefined;
  }

  #endOf(index: number): Span | undefined {
    const end = this.#starts[index]?.end;
    return this.#ends[index] ?? (end === undefined ? undefined : { start: end });
  }

  /** The time until the next row starts. */
  gap = (index: number): Milliseconds | undefined => this.#until(index, this.#starts[index + 1]);

  #readLengths(column: number): (Milliseconds | undefined)[] {
    const { table, how } = this;
    const read = lengthReader(table.columns[column] ?? '', columnOf(table.rows, column), how.options.lengths);
    return table.rows.map((row, index) => {
      const cell = row.cells[column] ?? '';
      if (isNothing(cell)) return undefined;
      const slot = this.#until(index, this.#endOf(index)) ?? this.gap(index);
      const { ms, guessed } = read(cell, row.values?.[column], slot);
      if (ms === undefined)
        how.warn(row, `The length takes 30, 30 min, 0:30 or 1:30:00, not ${quoted(cell)}`);
      else if (guessed) this.#doubtLength(row, cell, ms);
      else if (slot && /^[\d:]+$/.test(cell) && ms > 0 && (ms >= 5 * slot || 30 * ms <= slot))
        how.warn(row, `${quoted(cell)} is read as ${lengthText(ms)}, though its slot is ${lengthText(slot)}`);
      return ms;
    });
  }

  #doubtLength(row: Row, cell: string, ms: Milliseconds): void {
    if (this.doubts.some(({ field }) => field === 'lengths')) return;
    this.doubts.push({
      detail: `${row.place}: the length ${quoted(cell)} is read as ${lengthText(ms)}. Is that right?`,
      field: 'lengths',
      choices: [
        { value: 'hours-minutes', sample: '1:30 is 1 h 30 min' },
        { value: 'minutes-seconds', sample: '1:30 is 1 min 30 s' },
      ],
    });
  }

  /** The length that a column gives. That of the starts or the ends gives the time from one to the other. */
  lengthIn(column: number | undefined, index: number): Milliseconds | undefined {
    const isClock = ['start', 'end'].some((field) => this.fills.get(field)?.column === column);
    if (column === undefined || isClock) return this.#toEnd(index);
    const lengths = this.#lengths.get(column) ?? this.#readLengths(column);
    this.#lengths.set(column, lengths);
    const isPlanned = column === this.fills.get('length')?.column;
    return lengths[index] ?? (isPlanned ? this.#toEnd(index) : undefined);
  }

  #toEnd(index: number): Milliseconds | undefined {
    const [row, end] = [this.table.rows[index], this.#endOf(index)];
    const length = this.#until(index, end);
    if (row && end && length === undefined)
      this.how.warn(row, this.#starts[index] ? 'It ends before it starts' : 'It has an end, but no start');
    return length;
  }
}
