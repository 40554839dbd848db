import { readTimeOfDay } from './written-time';

/** As a cue holds it: 09:30, or 2027-03-14T09:30, with seconds where it has any. Undefined for any other text. */
export function readPlannedStart(text: string): string | undefined {
  const [, day, rest = ''] = /^(?:(\d{4}-\d\d-\d\d)[T ])?(.*)$/s.exec(text.trim()) ?? [];
  const time = readTimeOfDay(rest)
    ?.replace(/^\d:/, '0$&')
    .replace(/^(.{5}):00$/, '$1');
  if (day === undefined || time === undefined) return time;
  const at = Date.parse(day);
  return at >= 0 && new Date(at).toISOString().startsWith(day) ? `${day}T${time}` : undefined;
}
