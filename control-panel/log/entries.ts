/** Log entries as the table shows them. */
import { subjectOf } from '../../core/as-run/words';
import { graphicName } from '../../core/show/graphics';
import { formatTime } from '../../core/time/format';
import type { Answer } from '../../schemas/answers';
import { eventDeclarations } from '../../schemas/event-types';
import { HOUR, MINUTE, SECOND, type Milliseconds } from '../../schemas/plain/duration';
import type { Show } from '../../schemas/state';
import { sentenceOf } from '../automation/rule-words';
import { dateText } from '../state/times';
import { capitalised } from '../state/words';

export type Entry = Answer<'Entry'>;

const clockFace = (ms: Milliseconds): string => formatTime(ms, Math.abs(ms) < HOUR ? 'm:ss' : 'h:mm:ss');

export const lengthText = (ms: Milliseconds): string =>
  ms < MINUTE ? `${Math.round(ms / 100) / 10} s` : clockFace(Math.round(ms / SECOND) * SECOND);

export function nameOfGraphic(id: string, show: Show): string {
  const graphic = show.graphics.find((candidate) => candidate.id === id);
  return graphic ? graphicName(graphic) : id;
}

/** An entry's What column: the name of its graphic, source, cue or rule, and the words or the figure that follow. */
export function topicOf(entry: Entry, show: Show): [name: string, words: string] {
  const { graphic, source, rule, cue, name, detail = '', valueMs, phase } = entry;
  if (graphic !== undefined) {
    const reading = valueMs === undefined ? subjectOf(entry) : `at ${clockFace(valueMs)}`;
    return [nameOfGraphic(graphic, show), phase ? capitalised(phase) : reading];
  }
  if (source !== undefined)
    return [show.sources.find(({ id }) => id === source)?.settings.name || source, detail];
  if (rule === undefined) return [name || cue || '', detail];
  const standing = show.rules.find(({ id }) => id === rule);
  // The rule may have been pointed at another cue since.
  const sentence = standing && standing.cue === cue ? sentenceOf(standing, show) : '';
  return [name || (sentence && !detail ? '' : rule), detail || sentence];
}

export function byDay(entries: Entry[]): [day: string, entries: Entry[]][] {
  const days = new Map<string, Entry[]>();
  for (const entry of entries) {
    const day = dateText(entry.at);
    const known = days.get(day);
    if (known) known.push(entry);
    else days.set(day, [entry]);
  }
  return [...days];
}

/** Gives a duration to each entry that was still on air, if one of the `later` entries has hidden or replaced it. */
export const ended = (entries: Entry[], later: Entry[]): Entry[] =>
  entries.map((entry) => {
    if (entry.durationMs !== null) return entry;
    const end = later.find(
      ({ type, graphic }) =>
        graphic === entry.graphic && (type === 'graphic.hidden' || eventDeclarations[type].replaces),
    );
    return end ? { ...entry, durationMs: Math.max(0, end.at - entry.at) } : entry;
  });
