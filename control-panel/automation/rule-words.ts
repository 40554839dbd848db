import { nameOf } from '../../core/lists';
import { toMs } from '../../schemas/plain/duration';
import { weekdays } from '../../schemas/plain/names';
import { graphicOccasions, type Occasion, type RuleSettings } from '../../schemas/rules';
import type { Rule, Show } from '../../schemas/state';
import { browserZone, momentText } from '../state/times';
import { capitalised, durationWords } from '../state/words';
import { graphicsIn, sourcesIn } from './occasions';

const NAMED_DAYS: Partial<Record<string, string>> = {
  [weekdays.join()]: 'every day',
  'mon,tue,wed,thu,fri': 'on weekdays',
  'sat,sun': 'at weekends',
};

function daysText(given: string[]): string {
  const days = weekdays.filter((day) => given.includes(day));
  return NAMED_DAYS[days.join()] ?? `on ${new Intl.ListFormat('en-GB').format(days.map(capitalised))}`;
}

const nameIn = (all: [string, string][], id: string): string => all.find(([key]) => key === id)?.[1] ?? id;

function occasionText(when: Occasion, show: Show): string {
  if ('graphic' in when) {
    const own = graphicOccasions.get(when.event);
    return own ? own.sentence(when, nameIn(graphicsIn(show, own.kind), when.graphic)) : when.event;
  }
  switch (when.event) {
    case 'time': {
      const zone = when.timeZone && when.timeZone !== browserZone() ? ` (${when.timeZone})` : '';
      return `At ${when.at}${zone} ${daysText(when.days)}`;
    }
    case 'interval':
      return `Every ${durationWords(toMs(when.every)).replace(/^1 (?=\w+$)/, '')}`;
    case 'variable.changed':
      return `When {{${when.name}}} ${when.to === null ? 'changes' : `becomes “${when.to}”`}`;
    case 'source.item':
      return `When ${nameIn(sourcesIn(show), when.source)} has a new item`;
    case 'obs.active':
      return `When OBS puts ${when.output === null ? 'an overlay' : `“${when.output}”`} in its program`;
    case 'obs.scene':
      return `When OBS changes ${when.scene === null ? 'scene' : `to the scene “${when.scene}”`}`;
    case 'obs.streaming':
      return 'When OBS starts the stream';
  }
}

export function sentenceOf({ when, cue: id }: Pick<RuleSettings, 'when' | 'cue'>, show: Show): string {
  const cue = show.cues.find((candidate) => candidate.id === id);
  return `${occasionText(when, show)}, take ${cue ? nameOf(cue) : id}`;
}

export const factsOf = ({ name, enabled, dueAt, last, keepPlace }: Rule): string =>
  [
    name,
    !enabled && 'Off',
    dueAt !== null && `Next ${momentText(dueAt)}`,
    last ? `Last fired ${momentText(last.at)}` : 'Not fired yet',
    keepPlace && 'Keeps the place in the rundown',
  ]
    .filter(Boolean)
    .join(' · ');
