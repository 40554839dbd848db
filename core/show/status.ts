/** A show in plain values, for button faces and other titlers. */
import { kinds } from '../../schemas/graphics/registry';
import type { Instant } from '../../schemas/plain/duration';
import type { Show } from '../../schemas/state';
import { templatesOf } from '../../templates/catalogue';
import type { StatusValues } from '../graphics/behaviour';
import { behaviourOf, behaviours } from '../graphics/registry';
import { nameOf } from '../lists';
import { nextCue } from '../rundown/cues';
import { presentCue } from '../rundown/present';
import { readingOf } from '../graphics/readings';
import { joinParts, partsOf } from '../text/placeholders';
import { graphicName } from './graphics';

/** The keys that every show's graphics are listed with. A match adds its own, and so does a package with steps. */
export const GRAPHIC_KEYS = [
  ...new Set(['kind', 'name', 'onAir', ...kinds.flatMap((kind) => behaviours[kind].status.keys)]),
];

export interface Status {
  show: StatusValues;
  graphics: [id: string, values: StatusValues][];
  variables: Show['variables'];
}

export function statusOf(show: Show, now: Instant): Status {
  const fill = (text: string) =>
    joinParts(partsOf(text, show), (read) => readingOf(read).text(read.graphic, now));
  const [currentCue = '', next = ''] = [presentCue(show), nextCue(show)].map((cue) => cue && nameOf(cue));
  return {
    show: { revision: show.revision, currentCue, nextCue: next },
    graphics: show.graphics.map((graphic) => [
      graphic.id,
      {
        kind: graphic.kind,
        name: graphicName(graphic),
        onAir: graphic.onAir,
        ...behaviourOf(graphic).status.values(graphic, now, fill, templatesOf(show)),
      },
    ]),
    variables: show.variables,
  };
}

/** `break.text`, `variable:goals`. No id holds a dot or a colon, so no two keys clash. */
export const flatStatus = ({ show, graphics, variables }: Status): StatusValues =>
  Object.fromEntries([
    ...Object.entries(show),
    ...graphics.flatMap(([id, values]) =>
      Object.entries(values).map(([key, value]) => [`${id}.${key}`, value]),
    ),
    ...variables.map(({ name, value }) => [`variable:${name}`, value]),
  ]) as StatusValues;
