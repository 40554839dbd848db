import { HOUR, MINUTE, SECOND, type Milliseconds } from './duration';

/** As "1 h 30 min", which nobody can read in two ways. */
export function lengthText(ms: Milliseconds): string {
  const parts = {
    h: Math.floor(ms / HOUR),
    min: Math.floor((ms % HOUR) / MINUTE),
    s: (ms % MINUTE) / SECOND,
  };
  const said = Object.entries(parts).flatMap(([unit, count]) => (count > 0 ? `${count} ${unit}` : []));
  return said.join(' ') || '0 min';
}
