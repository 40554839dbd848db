export type Unit = 'd' | 'h' | 'm' | 's';

export type Token =
  | { type: 'text'; text: string }
  | { type: 'unit'; unit: Unit; digits: number }
  | { type: 'fraction'; digits: number; trimmed: boolean };

export type TimeFormat =
  { style: 'standard'; name: 'c' | 'g' | 'G' } | { style: 'dotnet' | 'broadcast'; tokens: Token[] };

const MOST_DIGITS: Record<string, number> = { d: 8, h: 2, H: 2, m: 2, s: 2, f: 7, F: 7 };
const PIECE = /([dhHmsfF])\1*|%([dhHmsfF])|\\(.)|'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"|([:. ])/suy;

function field(letter: string, digits: number): Token | undefined {
  if (digits > (MOST_DIGITS[letter] ?? 0)) return undefined;
  if (letter === 'f' || letter === 'F') return { type: 'fraction', digits, trimmed: letter === 'F' };
  return { type: 'unit', unit: letter.toLowerCase() as Unit, digits };
}

/**
 * Reads a .NET TimeSpan format, or a broadcast pattern: one with a bare `:` or `.`, which may also
 * hold `H` and bare spaces. Undefined when the pattern is neither.
 */
export function parseTimeFormat(pattern: string): TimeFormat | undefined {
  if (pattern === 'c' || pattern === 't' || pattern === 'T') return { style: 'standard', name: 'c' };
  if (pattern === 'g' || pattern === 'G') return { style: 'standard', name: pattern };
  if (pattern.length < 2 || pattern.length > 100) return undefined;

  const tokens: Token[] = [];
  let broadcast = false;
  let broadcastOnly = false;
  PIECE.lastIndex = 0;
  while (PIECE.lastIndex < pattern.length) {
    const [piece, repeated, single, escaped, quoted, doubleQuoted, bare] = PIECE.exec(pattern) ?? [];
    if (piece === undefined) return undefined;
    const letter = repeated ?? single;
    const token: Token | undefined = letter
      ? field(letter, repeated ? piece.length : 1)
      : { type: 'text', text: escaped ?? bare ?? (quoted ?? doubleQuoted ?? '').replace(/\\(.)/gsu, '$1') };
    if (!token) return undefined;
    tokens.push(token);
    broadcast ||= bare === ':' || bare === '.';
    broadcastOnly ||= bare === ' ' || letter === 'H';
  }
  if (broadcastOnly && !broadcast) return undefined;
  return { style: broadcast ? 'broadcast' : 'dotnet', tokens };
}
