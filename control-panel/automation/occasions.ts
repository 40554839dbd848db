/** What a rule can wait for, as the dialog offers it. */
import { graphicName } from '../../core/show/graphics';
import { weekdays } from '../../schemas/plain/names';
import { occasions, type Occasion } from '../../schemas/rules';
import type { Show } from '../../schemas/state';
import { specsOf, type Spec, type Values } from '../forms/spec';
import { sourceName } from '../state/names';
import { browserZone } from '../state/times';

export type OccasionName = Occasion['event'];

export const occasionChoices = occasions.map((schema): [OccasionName, string] => [
  schema.shape.event.value,
  schema.meta()?.title ?? '',
]);

export const timersIn = ({ graphics }: Show): [id: string, name: string][] =>
  graphics.filter(({ kind }) => kind === 'timer').map((timer) => [timer.id, graphicName(timer)]);

export const sourcesIn = ({ sources }: Show): [id: string, name: string][] =>
  sources.map((source) => [source.id, sourceName(source)]);

/** The fields that are typed, with the names that are known now as suggestions. */
export function typedFields(event: unknown, suggestions: Partial<Record<string, string[]>>): Spec[] {
  const schema = occasions.find(({ shape }) => shape.event.value === event);
  return (schema ? specsOf(schema) : []).map((spec) => ({
    ...spec,
    options: [...new Set(suggestions[spec.key] ?? spec.options)],
  }));
}

export function newOccasion(event: OccasionName, show: Show, before: Values = {}): Values {
  const graphic = before.graphic ?? timersIn(show)[0]?.[0] ?? '';
  const fields: Record<OccasionName, Values> = {
    'timer.completed': { graphic },
    'timer.phase': { graphic, phase: 'warning' },
    time: { at: '19:00', timeZone: browserZone(), days: [...weekdays] },
    interval: { every: 300 },
    'variable.changed': { name: show.variables[0]?.name ?? '', to: null },
    'source.item': { source: show.sources[0]?.id ?? '' },
    'obs.active': { output: null },
    'obs.scene': { scene: null },
    'obs.streaming': {},
  };
  return { event, ...fields[event] };
}
