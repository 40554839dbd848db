import type { Change, Path, Piece } from '../../schemas/events';
import { isRecord, sharedEnds } from '../equal';

/** Describes a list as runs of the old one and new entries, so a move or an insert costs one entry at most. */
function piecesOf(before: unknown[], after: unknown[], head: number, tail: number): Piece[] {
  const places = new Map<unknown, number>();
  for (let index = head; index < before.length - tail; index++) places.set(before[index], index);

  const pieces: Piece[] = [];
  const keep = (start: number, count: number): void => {
    const last = pieces.at(-1);
    if (Array.isArray(last) && last[0] + last[1] === start) last[1] += count;
    else if (count > 0) pieces.push([start, count]);
  };
  keep(0, head);
  for (const value of after.slice(head, after.length - tail)) {
    const place = places.get(value);
    if (place === undefined) pieces.push({ value });
    else keep(place, 1);
  }
  keep(before.length - tail, tail);
  return pieces;
}

/** Whether an item has only a new width. A new typeface gives every item one, and must not send every text again. */
function isRemeasured(before: unknown, after: Record<string, unknown>): boolean {
  if (!isRecord(before) || typeof after.em !== 'number' || before.id !== after.id) return false;
  const keys = Object.keys(after);
  return (
    keys.length === Object.keys(before).length &&
    typeof before.em === 'number' &&
    keys.every((key) => key === 'em' || (Object.hasOwn(before, key) && before[key] === after[key]))
  );
}

function diffLists(before: unknown[], after: unknown[], path: Path, changes: Change[]): void {
  const { head, tail } = sharedEnds(before, after);
  if (head === before.length && head === after.length) return;

  const pieces = piecesOf(before, after, head, tail);
  const edits: Change[] = [];
  // An edited entry with a `kind` is a graphic, which may hold 10,000 items, so it is changed in place.
  let byId: Map<unknown, number> | undefined;
  let index = 0;
  const compact = pieces.map((piece): Piece => {
    const at = index;
    index += Array.isArray(piece) ? piece[1] : 1;
    if (Array.isArray(piece) || !isRecord(piece.value)) return piece;
    const old = before[at];
    if (isRemeasured(old, piece.value)) {
      diffInto((old as typeof piece.value).em, piece.value.em, [...path, at, 'em'], edits);
      return [at, 1];
    }
    if (!('kind' in piece.value)) return piece;
    byId ??= new Map(before.map((entry, place) => [isRecord(entry) ? entry.id : undefined, place]));
    const place = byId.get(piece.value.id);
    if (place === undefined) return piece;
    diffInto(before[place], piece.value, [...path, at], edits);
    return [place, 1];
  });

  let next = 0;
  const inPlace = compact.every(
    (piece) => Array.isArray(piece) && piece[0] === next && (next += piece[1]) > 0,
  );
  if (!inPlace || next !== before.length) changes.push({ op: 'list', path, pieces: compact });
  for (const edit of edits) changes.push(edit);
}

function diffInto(before: unknown, after: unknown, path: Path, changes: Change[]): void {
  if (before === after) return;
  if (Array.isArray(before) && Array.isArray(after)) return diffLists(before, after, path, changes);
  if (!isRecord(before) || !isRecord(after)) return void changes.push({ op: 'set', path, value: after });

  for (const key of Object.keys(before)) {
    if (!Object.hasOwn(after, key)) changes.push({ op: 'delete', path: [...path, key] });
  }
  for (const [key, value] of Object.entries(after)) {
    diffInto(Object.hasOwn(before, key) ? before[key] : undefined, value, [...path, key], changes);
  }
}

/** The changes that turn one state into the next. Parts that are the same object are not looked into. */
export function diff(before: unknown, after: unknown): Change[] {
  const changes: Change[] = [];
  diffInto(before, after, [], changes);
  return changes;
}
