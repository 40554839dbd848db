import type { LeftOut, ReadReport } from '../../schemas/plain/read-report';
import { shortened } from './plain-text';
import type { Table } from './table';

/** Of each kind of part. A report goes to every desk, whatever the size of the file. */
const LISTED = 20;
const LONGEST_NAME = 80;

/** `unused` is what the target had no use for. */
export function reportOf({ sheet, encoding, leftOut = [] }: Table, unused: LeftOut[] = []): ReadReport {
  const all = [...leftOut, ...unused];
  const listed = (['tab', 'column', 'row'] as const)
    .flatMap((kind) => all.filter(({ part }) => part === kind).slice(0, LISTED))
    .map((entry) => ({ ...entry, name: shortened(entry.name, LONGEST_NAME) }));
  return {
    ...(sheet !== undefined && { sheet: shortened(sheet, LONGEST_NAME) }),
    ...(encoding !== undefined && { encoding }),
    leftOut: listed,
    ...(all.length > listed.length && { more: all.length - listed.length }),
  };
}
