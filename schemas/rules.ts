/** When this happens, take that cue. */
import { z } from 'zod';
import {
  choice,
  duration,
  flag,
  id,
  list,
  name,
  object,
  oneOf,
  text,
  timeOfDay,
  timeZone,
  titled,
  value,
} from './fields';
import { declarations, kinds, type Kind, type Kinds } from './graphics/registry';
import { eventOf, occasionSchema } from './occasion';
import { weekdays } from './plain/names';

/** What graphics of each kind give a rule to wait for, by its event. */
export const graphicOccasions = new Map(
  kinds.flatMap((kind) =>
    declarations[kind].occasions.map((own) => [eventOf(own.schema), { ...own, kind }] as const),
  ),
);

const general = [
  occasionSchema('time', 'It is a time of day', {
    at: titled(timeOfDay, 'Time', 'Such as 19:30 or 7:30 pm'),
    timeZone: titled(timeZone, 'Time zone').optional(),
    days: list(choice(weekdays), 7)
      .refine((days) => days.length > 0, 'at least one day')
      .default([...weekdays]),
  }),
  occasionSchema('interval', 'An interval has passed', { every: titled(duration(1), 'Every') }),
  occasionSchema('variable.changed', 'A variable changes', {
    name: titled(name, 'Variable'),
    to: titled(value.nullable(), 'To', 'Any value, if left empty').default(null),
  }),
  occasionSchema('source.item', 'A source has a new item', { source: id }),
  occasionSchema('obs.active', 'OBS puts an overlay in its program', {
    output: titled(text(80).nullable(), 'Output name', 'Any output, if left empty').default(null),
  }),
  occasionSchema('obs.scene', 'OBS changes scene', {
    scene: titled(
      text(200).nullable().meta({ control: 'obsScene' }),
      'Scene',
      'Any scene, if left empty',
    ).default(null),
  }),
  occasionSchema('obs.streaming', 'OBS starts the stream', {}),
] as const;

type OccasionSchema = Kinds[Kind]['occasions'][number]['schema'] | (typeof general)[number];

export const occasions = [
  ...[...graphicOccasions.values()].map(({ schema }) => schema),
  ...general,
] as unknown as [OccasionSchema, ...OccasionSchema[]];

const events = occasions.map(eventOf);

export const occasion = z.discriminatedUnion('event', occasions, {
  error: (issue) =>
    issue.code === 'invalid_union'
      ? oneOf(events)
      : 'an object such as {"event":"timer.completed","graphic":"break"}',
});

export const ruleSettings = object({
  name: titled(text(80), 'Name'),
  when: occasion,
  cue: id,
  keepPlace: titled(flag, 'Keep the place in the rundown', 'The next cue stays next, and nothing follows on'),
  enabled: titled(flag, 'Enabled'),
});

export type Occasion = z.output<typeof occasion>;
export type RuleSettings = z.output<typeof ruleSettings>;
