/** From what a wall clock reads to an instant, and back. */
import { Temporal } from 'temporal-polyfill';
import type { Instant } from '../../schemas/plain/duration';
import { formatterIn } from '../../schemas/plain/former-zones';

const MOST_KEPT = 1_000;
const names = new Map<string, string | undefined>();

/** The one name that all of a zone's names share, which Temporal takes where it refuses "PST". */
export function canonicalZone(timeZone: string): string | undefined {
  if (names.has(timeZone)) return names.get(timeZone);
  if (names.size > MOST_KEPT) names.clear();
  try {
    names.set(timeZone, formatterIn(timeZone).resolvedOptions().timeZone);
  } catch {
    names.set(timeZone, undefined);
  }
  return names.get(timeZone);
}

export const wallClock = (at: Instant, timeZone: string): Temporal.ZonedDateTime =>
  Temporal.Instant.fromEpochMilliseconds(Math.floor(at)).toZonedDateTimeISO(
    canonicalZone(timeZone) ?? timeZone,
  );

export const instantIn = (local: Temporal.PlainDateTime, timeZone: string): Instant =>
  local.toZonedDateTime(canonicalZone(timeZone) ?? timeZone).epochMilliseconds;
