/** Chromium 103 is older than a few of the zone names that a server accepts. These tell the same time. */
const FORMER_NAMES = new Map([
  ['Europe/Kyiv', 'Europe/Kiev'],
  ['America/Ciudad_Juarez', 'America/Denver'],
  ['America/Coyhaique', 'America/Punta_Arenas'],
]);

/** A formatter for a zone. It throws for one that has neither its own name nor a former one here. */
export function formatterIn(timeZone: string, options: Intl.DateTimeFormatOptions = {}): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-GB', { ...options, timeZone });
  } catch {
    return new Intl.DateTimeFormat('en-GB', { ...options, timeZone: FORMER_NAMES.get(timeZone) ?? timeZone });
  }
}
