/** Times as a scorer types them. To the API a bare number is seconds; on a scoreboard it seldom is. */
import { faceOf, limitOf } from '../../../core/graphics/match/clocks';
import type { Rules } from '../../../schemas/graphics/match/rules';
import { MINUTE, parseDuration, type Milliseconds } from '../../../schemas/plain/duration';
import type { Spec, TimeReader } from '../../forms/spec';

/** No clock that runs on into added time gets further. */
const LATEST = 200 * MINUTE;

/** What the text may mean, the likeliest first. */
function meanings(typed: string): Milliseconds[] {
  const text = typed.trim();
  const [, whole, part] = /^(\d+)(?:[.,'’ ;](\d+))?['’]?$/.exec(text) ?? [];
  const asClock = (minutes: string, seconds: string) => parseDuration(`${minutes}:${seconds}`) ?? [];
  if (whole === undefined) return [parseDuration(text) ?? []].flat().filter((ms) => ms >= 0);
  if (part !== undefined) return part.length === 2 ? [asClock(whole, part)].flat() : [];
  const run = whole.length > 2 ? asClock(whole.slice(0, -2), whole.slice(-2)) : [];
  return [run, whole.length > 3 ? [] : Number(whole) * MINUTE].flat();
}

const inSeconds = (text: string): Milliseconds | undefined =>
  /^\d/.test(text.trim()) ? parseDuration(text.replace(',', '.')) : undefined;

/** `120` could be minutes, seconds or 1:20, and any of them is some sport's length. */
const lengthReader: TimeReader = {
  read: (text) => (/^\d{3}$/.test(text.trim()) ? undefined : meanings(text)[0]),
  takes: 'Type minutes (30), or minutes and seconds (7:30)',
};

export const shotClockReader: TimeReader = { read: inSeconds, takes: 'Type seconds (14 or 4.5)' };

/** With a period, a meaning that its clock can show goes first. The server refuses one that it cannot. */
export function clockReader(rules: Rules, period?: number): TimeReader {
  const { from, way } = faceOf(rules, period ?? 1);
  const limit = limitOf(rules, period ?? 1);
  const fits = (ms: Milliseconds) =>
    way < 0 ? ms <= from : ms >= from && ms <= (limit === null ? LATEST : from + limit);
  return {
    read(text) {
      const isSeconds = way < 0 && /^[0-5]?\d(?:[.,]\d)?$/.test(text.trim());
      const all = [...meanings(text), (isSeconds ? inSeconds(text) : undefined) ?? []].flat();
      return all.find(fits) ?? all[0];
    },
    takes: `Type minutes and seconds (5:00)${way < 0 ? ', or seconds and tenths (42.5)' : ''}`,
  };
}

const LENGTHS = ['periodLength', 'extraLength', 'length'];

/** The spec of a rule, with its lengths read as a scorer means them. */
export function withScorersTimes(spec: Spec): Spec {
  if (spec.control !== 'duration') return { ...spec, fields: spec.fields.map(withScorersTimes) };
  if (spec.key.startsWith('shotClock')) return { ...spec, time: shotClockReader };
  return LENGTHS.includes(spec.key) ? { ...spec, time: lengthReader } : spec;
}
