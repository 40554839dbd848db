/**
 * Companion's variables: the show's status under the same names, and texts that are fitted to a key. A graphic's own
 * have exactly one dot, so no id can clash with the others.
 */
import type { StatusValues } from '../../../core/graphics/behaviour';
import { isScoreboard, scoresOf } from '../../../core/graphics/content/scores';
import { scoredContent } from '../../../core/graphics/content/view';
import { nextCue } from '../../../core/rundown/cues';
import { presentCue } from '../../../core/rundown/present';
import { statusOf } from '../../../core/show/status';
import type { Graphic } from '../../../schemas/graphics/registry';
import type { Instant } from '../../../schemas/plain/duration';
import type { Show } from '../../../schemas/state';
import { fitted } from './key-text';
import type { Lists } from './lists';

export type Values = StatusValues;

export interface Variable {
  id: string;
  /** What Companion lists it as. */
  name: string;
  value: Values[string];
}

const variable = (id: string, name: string, value: Variable['value']): Variable => ({ id, name, value });

/** Keys show names through these, so that they follow a renaming. */
export const nameVariables = ({ graphics, cues }: Lists): Variable[] => [
  ...graphics.flatMap(({ id, label }) => [
    variable(`key.graphic.${id}.name`, `${label}: name, fitted to a key`, fitted(label, 4)),
    variable(`key.graphic.${id}.short`, `${label}: name, fitted to two lines`, fitted(label, 2)),
  ]),
  ...cues.map(({ id, label }) =>
    variable(`key.cue.${id}`, `Cue ${label}: name, fitted to a key`, fitted(label, 4)),
  ),
];

function scoresIn(graphic: Graphic | undefined, now: Instant): Values {
  const content = graphic?.kind === 'content' && scoredContent(graphic, now);
  if (!content || !isScoreboard(content)) return {};
  const { home, away, homeScore, awayScore } = scoresOf(content);
  return { homeName: home, awayName: away, homeScore, awayScore };
}

const inWords = (key: string): string => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** The values that are also given fitted to a key, each with its number of lines. */
const FITTED: Record<string, number> = { next: 3, homeName: 2, awayName: 2 };

/** These are worked out again as time passes. */
export function liveVariables(show: Show, now: Instant): Variable[] {
  const status = statusOf(show, now);
  const { currentCue = '', nextCue: next = '' } = status.show;
  const ofGraphics = status.graphics.flatMap(([id, own], index) => {
    const values = { ...own, ...scoresIn(show.graphics[index], now) };
    return Object.entries(values).flatMap(([key, value]) => {
      const name = `${own.name}: ${inWords(key)}`;
      const [whole, lines] = [variable(`${id}.${key}`, name, value), FITTED[key]];
      if (!lines) return whole;
      return [
        whole,
        variable(`key.graphic.${id}.${key}`, `${name}, fitted to a key`, fitted(String(value), lines)),
      ];
    });
  });
  return [
    variable('currentCue', 'Current cue', currentCue),
    variable('currentCueId', "Current cue's id", presentCue(show)?.id ?? ''),
    variable('key.rundown.current', 'Current cue, fitted to a key', fitted(String(currentCue), 3)),
    variable('nextCue', 'Next cue', next),
    variable('nextCueId', "Next cue's id", nextCue(show)?.id ?? ''),
    variable('key.rundown.next', 'Next cue, fitted to a key', fitted(String(next), 3)),
    ...ofGraphics,
    ...status.variables.map(({ name, value }) =>
      variable(`show.variable.${name}`, `Variable ${name}`, value),
    ),
  ];
}
