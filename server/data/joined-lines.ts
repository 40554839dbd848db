/** `curl -d @file` strips a file's line breaks, so that all its rows arrive as one. */
import type { ReadFault } from '../../schemas/plain/read-report';
import type { ReadOptions } from '../../schemas/sources';
import type { File } from './read-table';
import type { Table } from './table';

/** A word that begins in lower case, or a full stop, with a capitalised word right behind it. "iPhone" is too short. */
const SURE_JOINT =
  /(?<![\p{L}\p{N}#@._/-])\p{Ll}{3,30}[.!?]?\p{Lu}\p{Ll}|^(?:[Hh]eadlines?|HEADLINE|[Tt]ext|[Tt]itle)["\p{Lu}]\p{L}/u;
const POSSIBLE_JOINT = /\p{L}\p{Ll}\p{Lu}|\p{Ll}[.!?]\p{Lu}|""|\P{ASCII}{40}/u;

const ADVICE = 'curl keeps line breaks with --data-binary, not -d';

const choices = [{ value: 'none', sample: 'It is one item' }];

/** What to say of a file without a line break: `fault` if it has surely lost them, and `doubt` if it may have. */
export function joinedLines(
  { format, columns, rows, named }: Table,
  { bytes }: File,
  { delimiter }: ReadOptions,
): { fault?: ReadFault; doubt?: ReadFault } {
  if (format !== 'text' || delimiter || bytes.includes(10) || bytes.includes(13)) return {};
  if (rows.length === 0 && columns.length > 1)
    return { fault: { detail: `The file is one line with no item in it; ${ADVICE}` } };
  const cells = [...(named ? columns : []), ...(rows[0]?.cells ?? [])];
  const advice = { field: 'delimiter', choices };
  if (cells.some((cell) => SURE_JOINT.test(cell)))
    return { fault: { detail: `The file is one line, made of several run together; ${ADVICE}`, ...advice } };
  const mayBe = cells.length > 2 || cells.some((cell) => POSSIBLE_JOINT.test(cell));
  return mayBe ? { doubt: { detail: `The file is one line. If it had more: ${ADVICE}`, ...advice } } : {};
}
