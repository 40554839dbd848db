import type { Change, Patch } from '../../schemas/events';
import type { Show } from '../../schemas/state';

/** `copies` are the lists that this patch has copied already, and so may change in place. */
function changed(target: unknown, change: Change, depth: number, copies: Set<unknown>): unknown {
  const key = change.path[depth];
  if (key === undefined) {
    if (change.op !== 'list') return change.op === 'set' ? change.value : undefined;
    const list = target as unknown[];
    const runs = change.pieces.map((piece) =>
      Array.isArray(piece) ? list.slice(piece[0], piece[0] + piece[1]) : [piece.value],
    );
    return ([] as unknown[]).concat(...runs);
  }
  if (Array.isArray(target)) {
    const copy = copies.has(target) ? (target as unknown[]) : (target as unknown[]).slice();
    copies.add(copy);
    copy[Number(key)] = changed(copy[Number(key)], change, depth + 1, copies);
    return copy;
  }
  const record = target as Record<string, unknown>;
  const value = changed(record[key], change, depth + 1, copies);
  if (value !== undefined) return { ...record, [key]: value };
  return Object.fromEntries(Object.entries(record).filter(([name]) => name !== key));
}

/** Leaves its input alone, and shares with it every part that the changes do not touch. */
export function applyChanges<State>(state: State, changes: Change[]): State {
  const copies = new Set<unknown>();
  return changes.reduce<unknown>((current, change) => changed(current, change, 0, copies), state) as State;
}

export const applyPatch = (show: Show, patch: Patch): Show => ({
  ...applyChanges(show, patch.changes),
  revision: patch.revision,
});
