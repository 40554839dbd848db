/** The rundown as a CSV that imports back the same. */
import { toMs } from '../../../schemas/plain/duration';
import { lengthText } from '../../../schemas/plain/length-text';
import type { Cue } from '../../../schemas/state';
import { table } from '../export';
import { isSheetError, tidy } from '../plain-text';
import { markAsText } from '../spreadsheet';

const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Reading a cell tidies its spaces and drops what draws nothing, so those are written as escapes. */
const exactJson = (value: unknown): string =>
  JSON.stringify(value).replace(/(?<= ) |[^\S ]|[\p{Cc}\p{Cf}]/gu, (found) =>
    found.split('').map(escaped).join(''),
  );

function cellsOf({ id, name, start = '', timeZone = '', length, followAfter, commands }: Cue): string[] {
  const planned = length === undefined ? '' : lengthText(toMs(length));
  const follows = followAfter === null ? '' : lengthText(toMs(followAfter));
  const shown = isSheetError(tidy(name)) ? '' : tidy(name);
  // A name that would not come through a cell whole goes with the steps.
  const steps = exactJson(shown === name ? commands : { name, commands });
  return [id, shown, start, timeZone, planned, follows, steps].map(markAsText);
}

export const cuesCsv = (cues: Cue[]): Promise<Buffer> =>
  table(['id', 'name', 'start', 'timeZone', 'length', 'followAfter', 'commands'], cues, cellsOf);
