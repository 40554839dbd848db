/** A table as a chat assistant or a wiki writes it. */
import type { Row } from './table';

const FENCE = /^[ \t]*```[\w-]*[ \t]*$/;
const isRule = (line: string): boolean =>
  line.includes('|') && line.includes('--') && /^[\s|:+-]+$/.test(line);

/** What stands between a pair of code fences. Other lines are emptied, so that rows keep their numbers. */
export function withoutFences(text: string): { text: string; outside: Row[] } {
  if (!text.includes('```')) return { text, outside: [] };
  const lines = text.split(/\r\n?|\n/);
  const fences = lines.flatMap((line, index) => (FENCE.test(line) ? index : []));
  if (fences.length === 0) return { text, outside: [] };
  const [from = -1, to = Infinity] = fences.length === 2 ? fences : [];
  const isInside = (index: number) => index > from && index < to;
  return {
    text: lines.map((line, index) => (isInside(index) && !FENCE.test(line) ? line : '')).join('\n'),
    outside: lines.flatMap((line, index) =>
      isInside(index) || FENCE.test(line) || line.trim() === ''
        ? []
        : { place: `Row ${index + 1}`, cells: [line] },
    ),
  };
}

const cellsOf = (line: string): string[] =>
  line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) =>
      cell
        .trim()
        .replaceAll('\\|', '|')
        .replace(/<br ?\/?>/gi, '\n')
        .replace(/^(\*\*|__|`)(.+)\1$/s, '$2'),
    );

/** The first table's header and rows, each with its line's number, and the lines around it. Undefined if there is none. */
export function markdownTable(text: string) {
  if (!text.includes('--') || !text.includes('|')) return undefined;
  const lines = text.split(/\r\n?|\n/).map((line, index) => ({ line, place: `Row ${index + 1}` }));
  const rule = lines.findIndex(({ line }, index) => isRule(line) && lines[index - 1]?.line.includes('|'));
  if (rule < 0) return undefined;
  const after = lines.findIndex(
    ({ line }, index) => index > rule && line.trim() !== '' && !line.includes('|'),
  );
  const end = after < 0 ? lines.length : after;
  return {
    rows: lines
      .slice(rule - 1, end)
      .map(({ line, place }) => ({ place, cells: isRule(line) ? [] : cellsOf(line) })),
    outside: [...lines.slice(0, rule - 1), ...lines.slice(end)]
      .filter(({ line }) => /[\p{L}\p{N}]/u.test(line))
      .map(({ line, place }) => ({ place, cells: [line] })),
  };
}
