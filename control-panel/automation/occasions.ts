/** What a rule can wait for, as the dialog offers it. */
import { graphicName } from '../../core/show/graphics';
import type { Kind } from '../../schemas/graphics/registry';
import { weekdays } from '../../schemas/plain/names';
import { graphicOccasions, occasions, type Occasion } from '../../schemas/rules';
import type { Show } from '../../schemas/state';
import { specsOf, type Spec, type Values } from '../forms/spec';
import { sourceName } from '../state/names';
import { browserZone } from '../state/times';

export type OccasionName = Occasion['event'];

/** An occasion that belongs to no kind of graphic. */
type GeneralOccasion = Exclude<Occasion, { graphic: string }>;

export const occasionChoices = occasions.map((schema): [OccasionName, string] => [
  schema.shape.event.value,
  schema.meta()?.title ?? '',
]);

export const graphicsIn = ({ graphics }: Show, kind: Kind): [id: string, name: string][] =>
  graphics.filter((graphic) => graphic.kind === kind).map((graphic) => [graphic.id, graphicName(graphic)]);

export const sourcesIn = ({ sources }: Show): [id: string, name: string][] =>
  sources.map((source) => [source.id, sourceName(source)]);

/** An occasion's fields for a form. `suggestions` are values to offer for them, by key, such as the variables' names. */
export function typedFields(event: unknown, suggestions: Partial<Record<string, string[]>>): Spec[] {
  const schema = occasions.find(({ shape }) => shape.event.value === event);
  return (schema ? specsOf(schema) : []).map((spec) => ({
    ...spec,
    options: [...new Set(suggestions[spec.key] ?? spec.options)],
  }));
}

function firstValues(event: GeneralOccasion['event'], show: Show): Values {
  const values: Record<typeof event, Values> = {
    time: { at: '19:00', timeZone: browserZone(), days: [...weekdays] },
    interval: { every: 300 },
    'variable.changed': { name: show.variables[0]?.name ?? '', to: null },
    'source.item': { source: show.sources[0]?.id ?? '' },
    'obs.active': { output: null },
    'obs.scene': { scene: null },
    'obs.streaming': {},
  };
  return values[event];
}

/** `before` is the occasion that it replaces in the form, whose graphic stays chosen if it is of the right kind. */
export function newOccasion(event: string, show: Show, before: Values = {}): Values {
  const ofGraphic = graphicOccasions.get(event);
  if (!ofGraphic) return { event, ...firstValues(event as GeneralOccasion['event'], show) };
  const { kind, values } = ofGraphic;
  const kept = graphicOccasions.get(String(before.event))?.kind === kind ? before.graphic : undefined;
  return { event, graphic: kept ?? graphicsIn(show, kind)[0]?.[0] ?? '', ...values };
}

/** What a new rule begins with: the first occasion that one of the show's graphics has, or else a time of day. */
export function firstOccasion(show: Show): Values {
  const [event = 'time'] =
    [...graphicOccasions].find(([, { kind }]) => graphicsIn(show, kind).length > 0) ?? [];
  return newOccasion(event, show);
}
