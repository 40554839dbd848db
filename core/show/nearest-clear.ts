import type { Box } from '../../schemas/plain/box';

/** A move to the side counts as this many times as far as one up or down. */
const SIDEWAYS = 2;

/** `rank` is its place in the caller's list. Of two places that are equally near, the lower rank wins. */
interface Stop {
  at: number;
  distance: number;
  rank: number;
}

const stopsOf = (places: number[], wanted: number, weight: number): Stop[] =>
  places.map((at, rank) => ({ at, rank, distance: weight * Math.abs(at - wanted) }));

const beats = (distance: number, rank: number, best: Omit<Stop, 'at'> | undefined): boolean =>
  !best || distance < best.distance || (distance === best.distance && rank < best.rank);

/** The nearest clear row in one column, by one sweep down it. `rows` and `others` are sorted from the top. */
function nearestRow(x: number, { width, height }: Box, rows: Stop[], others: Box[]): Stop | undefined {
  let best: Stop | undefined;
  let blockedTo = -Infinity;
  let next = 0;
  for (const row of rows) {
    for (let other = others[next]; other && other.y < row.at + height; other = others[++next])
      if (x < other.x + other.width && other.x < x + width)
        blockedTo = Math.max(blockedTo, other.y + other.height);
    if (row.at >= blockedTo && beats(row.distance, row.rank, best)) best = row;
  }
  return best;
}

/** The box at the nearest of the given lefts and tops where it overlaps no other. */
export function nearestClear(wanted: Box, lefts: number[], tops: number[], others: Box[]): Box | undefined {
  const columns = stopsOf(lefts, wanted.x, SIDEWAYS).sort((a, b) => a.distance - b.distance);
  const rows = stopsOf(tops, wanted.y, 1).sort((a, b) => a.at - b.at);
  const fromTop = [...others].sort((a, b) => a.y - b.y);
  let best: { box: Box; distance: number; rank: number } | undefined;
  for (const { at: x, distance, rank } of columns) {
    if (best && distance > best.distance) break;
    const row = nearestRow(x, wanted, rows, fromTop);
    if (row && beats(distance + row.distance, rank, best))
      best = { box: { ...wanted, x, y: row.at }, distance: distance + row.distance, rank };
  }
  return best?.box;
}
