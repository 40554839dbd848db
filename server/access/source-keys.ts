/** A source's address may hold a key, which only an admin may read. */
import { isRecord } from '../../core/equal';
import type { Change, Path } from '../../schemas/events';
import { addressWithoutKeys, holdsKey, maskedAddress } from '../../schemas/plain/address-keys';
import { covers, type Role } from '../../schemas/plain/roles';
import type { Show, Source } from '../../schemas/state';

const ANY_INDEX = Symbol('any index');

/** Where a show holds addresses. */
const PLACE = ['sources', ANY_INDEX, 'settings', 'url'] as const;

/** `value` is what a show holds `depth` steps along `PLACE`. */
function masked(value: unknown, depth: number): unknown {
  const key = PLACE[depth];
  if (key === undefined) return typeof value === 'string' ? maskedAddress(value) : value;
  if (key === ANY_INDEX) return Array.isArray(value) ? value.map((entry) => masked(entry, depth + 1)) : value;
  return isRecord(value) ? { ...value, [key]: masked(value[key], depth + 1) } : value;
}

const leadsToAddress = (path: Path): boolean =>
  path.every((key, depth) => PLACE[depth] === ANY_INDEX || PLACE[depth] === key);

export const readsKeys = (role: Role): boolean => covers(role, 'admin');

export const sourceFor = (role: Role, source: Source): Source =>
  readsKeys(role) ? source : (masked(source, 2) as Source);

export const maskedShow = (show: Show): Show => masked(show, 0) as Show;

export function maskedChange(change: Change): Change {
  if (change.op === 'delete' || !leadsToAddress(change.path)) return change;
  const depth = change.path.length;
  if (change.op === 'set') return { ...change, value: masked(change.value, depth) };
  const pieces = change.pieces.map((piece) =>
    Array.isArray(piece) ? piece : { value: masked(piece.value, depth + 1) },
  );
  return { ...change, pieces };
}

/** For an export. A source that loses a key is paused, since it could only fail. */
export const withoutKeys = (show: Show): Show => ({
  ...show,
  sources: show.sources.map((source) => {
    const { settings } = source;
    if (!holdsKey(settings.url)) return source;
    return { ...source, settings: { ...settings, url: addressWithoutKeys(settings.url), paused: true } };
  }),
});
