import type { LeftOut, ReadReport } from '../../schemas/plain/read-report';
import { capitalised, counted } from '../state/words';

/** As "2 columns, 1 row". */
export function leftOutSummary({ leftOut, more }: ReadReport): string {
  const counts = (['tab', 'column', 'row'] as const).flatMap((kind) => {
    const { length } = leftOut.filter(({ part }) => part === kind);
    return length > 0 ? counted(length, kind) : [];
  });
  return counts.join(', ') + (more ? ' and more' : '');
}

/** A row's name is its place, which says what it is already. */
export const leftOutLine = ({ part, name, reason }: LeftOut): string =>
  `${part === 'row' ? name : `${capitalised(part)} ${name}`} (${reason})`;
