/** The things that happen which rules listen for. */
import type { Instant } from '../../schemas/plain/duration';
import { graphicOccasions, type Occasion } from '../../schemas/rules';
import type { LogEntry, Show } from '../../schemas/state';
import type { Outcome } from '../show/apply';
import { hasNews } from '../sources/targets';
import { folded } from '../text/folded';

export interface Signal {
  event: Occasion['event'];
  at: Instant;
  /** The graphic, variable, source, output or scene that it is about; for a time or an interval, the rule. */
  subject: string;
  /** The variable's value. */
  detail?: string;
  /** For what happened to a graphic, the log's entry. */
  entry?: LogEntry;
  /** Nobody else reports this event of OBS's. */
  isSole?: boolean;
  /** When the page that reports a scene heard of the different one before it. */
  since?: Instant;
}

const anyOr = (wanted: string | null, given: string): boolean =>
  wanted === null || folded(wanted) === folded(given);

export function isOccasion({ id, when }: { id: string; when: Occasion }, signal: Signal): boolean {
  const { event, subject, detail = '' } = signal;
  if (when.event !== event) return false;
  if ('graphic' in when)
    return Object.entries(when).every(([key, wanted]) => key === 'event' || signal.entry?.[key] === wanted);
  switch (when.event) {
    case 'time':
    case 'interval':
      return id === subject;
    case 'variable.changed':
      return when.name === subject && (when.to === null || String(when.to) === detail);
    case 'source.item':
      return when.source === subject;
    case 'obs.active':
      return anyOr(when.output, subject);
    case 'obs.scene':
      return anyOr(when.scene, subject);
    case 'obs.streaming':
      return true;
  }
}

function changedVariables({ variables: before }: Show, { variables: after }: Show): [string, string][] {
  if (before === after) return [];
  const [was, is] = [before, after].map(
    (all) => new Map(all.map(({ name, value }) => [name, String(value)])),
  );
  const names = new Set([...before, ...after].map(({ name }) => name));
  return [...names].flatMap((name) =>
    was?.get(name) === is?.get(name) ? [] : [[name, is?.get(name) ?? '']],
  );
}

export function signalsOf({ found, show, entries }: Outcome, now: Instant): Signal[] {
  const graphics = entries
    .filter(({ type }) => graphicOccasions.has(type))
    .map((entry): Signal => ({
      event: entry.type as Signal['event'],
      at: entry.at,
      subject: entry.graphic ?? '',
      entry,
    }));
  const variables = changedVariables(found, show).map(([subject, detail]): Signal => ({
    event: 'variable.changed',
    at: now,
    subject,
    detail,
  }));
  const sources = show.sources
    .filter((source) =>
      hasNews(
        found.sources.find(({ id }) => id === source.id),
        source,
        show,
      ),
    )
    .map(({ id }): Signal => ({ event: 'source.item', at: now, subject: id }));
  return [...graphics, ...variables, ...sources];
}
