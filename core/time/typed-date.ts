/** A date that someone has typed into a command's field. */
import type { Instant } from '../../schemas/plain/duration';
import type { Context } from '../context';
import { Refusal } from '../refusal';
import type { DateReading, DateSurroundings } from './read-date';

export const typedIn = (timeZone: string, { now, show }: Context): DateSurroundings => ({
  now,
  lean: 'next',
  timeZone,
  dateOrder: null,
  languages: [show.settings.language],
});

/** `takes` is what the field takes, for the refusal. */
export function requireDate(
  reading: DateReading,
  { field, takes, text }: { field: string; takes: string; text: string },
): Extract<DateReading, { at: Instant }> {
  if (reading.at !== undefined) return reading;
  const { doubt } = reading;
  // A command has no "dateOrder".
  const cause =
    doubt?.setting === 'dateOrder'
      ? "could have the day or the month first; write the month's name"
      : doubt?.detail;
  const refusal = `"${field}" takes ${takes}, not ${JSON.stringify(text)}`;
  throw new Refusal('invalid', cause ? `${refusal}, which ${cause}` : refusal, field);
}
