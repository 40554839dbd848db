import { setImmediate } from 'node:timers/promises';
import { subjectOf } from '../../core/as-run/words';
import { folded } from '../../core/text/folded';
import { eventDeclarations } from '../../schemas/event-types';
import type { Instant } from '../../schemas/plain/duration';
import { limits } from '../../schemas/plain/limits';
import { oneLine } from '../../schemas/plain/one-line';
import type { LogEntry, Logged } from '../../schemas/state';
import { insertAll, parameters, type Database, type Transaction } from './database';

export interface LogFilter {
  /** Only entries with a lower, or a higher, `id`. */
  before?: number;
  after?: number;
  from?: Instant;
  to?: Instant;
  type?: string[];
  graphic?: string;
  /** Words that an entry must all contain. */
  q?: string;
}

/** A search goes through this many entries at a time, so that a take never waits behind it for long. */
const WINDOW = 2_000;

/** Of those, it reads at most this many, since reading an entry costs far more than passing over it. */
const PAGE = 100;

/** Stored as the duration of an entry whose graphic is still on air. */
const ON_AIR = -1;

const searchable = (text: string): string => folded(oneLine(text)).replace(/\p{Cs}/gu, '');

export const wordsOf = (entry: LogEntry): string =>
  searchable(
    [entry.type, entry.graphic, entry.item, entry.tag, entry.source, entry.by, subjectOf(entry)].join(' '),
  );

/** What goes on air gets its duration when the next thing replaces it. */
export async function saveEntries(sql: Transaction, show: string, entries: Logged[]): Promise<void> {
  const durations = new Map<Logged, number>();
  const onAir = new Map<string, Logged | undefined>();
  for (const entry of entries) {
    const { type, graphic = '', at } = entry;
    if (type !== 'graphic.shown' && type !== 'graphic.hidden' && !eventDeclarations[type].replaces) continue;
    const last = onAir.get(graphic);
    if (last) durations.set(last, at - last.at);
    else if (type !== 'graphic.shown' && !onAir.has(graphic)) {
      await sql.run(
        `UPDATE log SET duration_ms = CASE WHEN at < $1 THEN $1 - at ELSE 0 END
         WHERE show = $2 AND graphic = $3 AND duration_ms = ${ON_AIR}`,
        at,
        show,
        graphic,
      );
    }
    onAir.set(graphic, type === 'graphic.hidden' ? undefined : entry);
    if (type !== 'graphic.hidden') durations.set(entry, ON_AIR);
  }
  const rows = entries.map((logged) => {
    const { id, ...entry } = logged;
    const { at, type, graphic = null } = entry;
    return [
      show,
      id,
      at,
      type,
      graphic,
      durations.get(logged) ?? null,
      wordsOf(logged),
      JSON.stringify(entry),
    ];
  });
  await insertAll(sql, 'log', rows);
}

function conditions({ from, to, type = [], graphic, q = '' }: LogFilter, taken: number) {
  const values: unknown[] = [];
  const clauses: string[] = [];
  const add = (clause: (parameter: string) => string, ...given: unknown[]) => {
    clauses.push(` AND ${clause(parameters(given.length, taken + values.length))}`);
    values.push(...given);
  };
  if (from !== undefined) add((parameter) => `at >= ${parameter}`, from);
  if (to !== undefined) add((parameter) => `at < ${parameter}`, to);
  if (graphic !== undefined) add((parameter) => `graphic = ${parameter}`, graphic);
  if (type.length > 0) add((parameter) => `type IN (${parameter})`, ...new Set(type));
  for (const word of searchable(q).split(' ').filter(Boolean).slice(0, 8))
    add((parameter) => `words LIKE ${parameter} ESCAPE '!'`, `%${word.replace(/[!%_]/g, '!$&')}%`);
  return { where: clauses.join(''), values };
}

export function logTable({ rows, write }: Database) {
  async function span(show: string): Promise<{ first: number; last: number }> {
    const [found] = await rows<{ first: number | null; last: number | null }>(
      `SELECT (SELECT min(id) FROM log WHERE show = $1) AS first, (SELECT max(id) FROM log WHERE show = $1) AS last`,
      show,
    );
    return { first: found?.first ?? 1, last: found?.last ?? 0 };
  }

  /** The entries that match, a few at a time. */
  async function* scan(show: string, filter: LogFilter, order: 'ASC' | 'DESC' = 'ASC', most = Infinity) {
    const { first, last } = await span(show);
    let low = Math.max(first, (filter.after ?? 0) + 1);
    let high = Math.min(last, (filter.before ?? Infinity) - 1);
    const { where, values } = conditions(filter, 4);
    for (let left = most; low <= high && left > 0; await setImmediate()) {
      const window =
        order === 'ASC' ? [low, Math.min(high, low + WINDOW - 1)] : [Math.max(low, high - WINDOW + 1), high];
      const found = await rows<{ id: number; duration: number | null; entry: string }>(
        `SELECT id, duration_ms AS duration, entry FROM log
         WHERE show = $1 AND id BETWEEN $2 AND $3${where} ORDER BY id ${order} LIMIT $4`,
        ...[show, ...window, Math.min(left, PAGE), ...values],
      );
      left -= found.length;
      const reached = found[PAGE - 1]?.id;
      if (order === 'ASC') low = reached === undefined ? low + WINDOW : reached + 1;
      else high = reached === undefined ? high - WINDOW : reached - 1;
      yield found.map(({ id, duration, entry }): Logged => ({
        id,
        ...(JSON.parse(entry) as LogEntry),
        ...(duration !== null && { durationMs: duration === ON_AIR ? null : duration }),
      }));
    }
  }

  return {
    scan,

    /** Oldest first: those that follow `after` where it is given, and otherwise the newest. */
    async page(show: string, filter: LogFilter, limit: number): Promise<Logged[]> {
      const order = filter.after === undefined ? 'DESC' : 'ASC';
      const entries: Logged[] = [];
      for await (const some of scan(show, filter, order, limit)) entries.push(...some);
      return order === 'ASC' ? entries : entries.reverse();
    },

    /** Drops the entries that are older than an instant, and the oldest of too many. */
    async prune(show: string, before: Instant): Promise<void> {
      for (let dropped = WINDOW; dropped > 0;) {
        const { first, last } = await span(show);
        const old = 'FROM log WHERE show = $1 AND id < $2 AND (at < $3 OR id <= $4)';
        const values = [show, first + WINDOW, before, last - limits.logEntries];
        if ((await rows(`SELECT 1 ${old} LIMIT 1`, ...values)).length === 0) return;
        dropped = await write((sql) => sql.run(`DELETE ${old}`, ...values));
      }
    },
  };
}
