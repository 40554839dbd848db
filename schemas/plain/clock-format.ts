/** A clock's format: a time format in which `d` is the day of the month, with weekdays, months and years besides. */
import { parseTimeFormat, type TimeFormat, type Token } from './time-format';

// prettier-ignore
const DATE_FIELDS = ['d', 'dd', 'ddd', 'dddd', 'M', 'MM', 'MMM', 'MMMM', 'yy', 'yyyy', 'tt'] as const;

export type DateField = (typeof DATE_FIELDS)[number];
export type ClockToken = Token | { type: 'date'; field: DateField };
export type ClockFormat =
  Extract<TimeFormat, { style: 'standard' }> | { style: 'dotnet' | 'broadcast'; tokens: ClockToken[] };

const PIECE =
  /([dMyt])\1*|%d|([hHmsfF])\2*|%[hHmsfF]|\\.|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|([^A-Za-z\\'"%])/suy;

/** Whoever writes HH:MM means minutes, and would be given the month. */
const MONTH_FOR_MINUTES = /[hH][:.]M|M:|:M/;

function tokenOf([piece, date, time, bare]: RegExpExecArray): ClockToken | undefined {
  if (bare) return { type: 'text', text: bare };
  if (date || piece === '%d') {
    const field = DATE_FIELDS.find((known) => known === piece.replace('%', ''));
    return field && { type: 'date', field };
  }
  // The colon makes it a broadcast pattern, which may be a single letter or hold H.
  const format = parseTimeFormat(time || piece.startsWith('%') ? `${piece}:` : piece);
  return format && 'tokens' in format ? format.tokens[0] : undefined;
}

function withDate(pattern: string): ClockFormat | undefined {
  const tokens: ClockToken[] = [];
  const piece = new RegExp(PIECE);
  while (piece.lastIndex < pattern.length) {
    const match = piece.exec(pattern);
    const token = match && tokenOf(match);
    if (!token) return undefined;
    tokens.push(token);
  }
  return tokens.some(({ type }) => type === 'date') ? { style: 'dotnet', tokens } : undefined;
}

export function parseClockFormat(pattern: string): ClockFormat | undefined {
  const readable =
    pattern.length >= 2 &&
    pattern.length <= 100 &&
    !MONTH_FOR_MINUTES.test(pattern.replace(/'.*?'|".*?"/gs, '_'));
  return (readable ? withDate(pattern) : undefined) ?? parseTimeFormat(pattern);
}
