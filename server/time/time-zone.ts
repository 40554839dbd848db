/** The zone of a clock that is given none. */
export const serverTimeZone = Intl.DateTimeFormat().resolvedOptions().timeZone || 'UTC';
