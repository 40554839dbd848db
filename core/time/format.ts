import { parseClockFormat } from '../../schemas/plain/clock-format';
import { DAY, HOUR, MINUTE, SECOND, type Milliseconds } from '../../schemas/plain/duration';
import { parseTimeFormat, type TimeFormat, type Token, type Unit } from '../../schemas/plain/time-format';

const SIZES: Record<Unit, number> = { d: DAY, h: HOUR, m: MINUTE, s: SECOND };
const NEXT_UP: Record<Unit, number> = { d: Infinity, h: DAY, m: HOUR, s: MINUTE };

const pad = (value: number, digits: number): string => String(value).padStart(digits, '0');
const count = (ms: Milliseconds, unit: Unit, wrap = NEXT_UP[unit]): number =>
  Math.floor((ms % wrap) / SIZES[unit]);
const ticks = (ms: Milliseconds): string => `${pad(ms % SECOND, 3)}0000`;

const read = (pattern: string): TimeFormat => parseTimeFormat(pattern) ?? { style: 'standard', name: 'c' };

function standard(ms: Milliseconds, name: 'c' | 'g' | 'G'): string {
  const days = count(ms, 'd');
  const time = `${pad(count(ms, 'h'), name === 'g' ? 1 : 2)}:${pad(count(ms, 'm'), 2)}:${pad(count(ms, 's'), 2)}`;
  if (name === 'G') return `${days}:${time}.${ticks(ms)}`;
  const fraction = ms % SECOND ? `.${name === 'g' ? ticks(ms).replace(/0+$/, '') : ticks(ms)}` : '';
  return `${days ? days + (name === 'c' ? '.' : ':') : ''}${time}${fraction}`;
}

/** With `carry`, the largest unit shown holds all that is above it. */
export function printTokens(ms: Milliseconds, tokens: Token[], carry: boolean): string {
  const shown = tokens.flatMap((token) => (token.type === 'unit' ? [SIZES[token.unit]] : []));
  const wrapOf = (unit: Unit) =>
    carry ? Math.min(...shown.filter((size) => size > SIZES[unit])) : NEXT_UP[unit];
  const print = (token: Token): string => {
    if (token.type === 'text') return token.text;
    if (token.type === 'unit') return pad(count(ms, token.unit, wrapOf(token.unit)), token.digits);
    const digits = ticks(ms).slice(0, token.digits);
    return token.trimmed ? digits.replace(/0+$/, '') : digits;
  };
  return tokens.map(print).join('');
}

/** Prints whole milliseconds as .NET's TimeSpan does, or in broadcast style. It truncates, never rounds. */
export function formatTime(ms: Milliseconds, pattern: string): string {
  const format = read(pattern);
  const size = Math.abs(ms);
  if (format.style === 'standard') return (ms < 0 ? '-' : '') + standard(size, format.name);
  if (format.style === 'dotnet') return printTokens(size, format.tokens, false);
  const text = printTokens(size, format.tokens, true);
  return ms < 0 && text !== printTokens(0, format.tokens, true) ? `-${text}` : text;
}

/** The display's step in milliseconds: a second, or the finest fraction in the pattern. */
export function resolutionOf(pattern: string): number {
  const format = parseTimeFormat(pattern) ?? parseClockFormat(pattern);
  const tokens = format && format.style !== 'standard' ? format.tokens : [];
  const digits = Math.max(0, ...tokens.map((token) => (token.type === 'fraction' ? token.digits : 0)));
  return Math.max(1, SECOND / 10 ** digits);
}

/** Rounds to the display's step, then prints. A countdown rounds up, so that it shows zero only at zero. */
export function displayTime(ms: Milliseconds, pattern: string, rounding: 'up' | 'down'): string {
  const step = resolutionOf(pattern);
  return formatTime((rounding === 'up' ? Math.ceil(ms / step) : Math.floor(ms / step)) * step, pattern);
}
