/** What a show puts into the lists of actions and feedbacks. */
import type { CompanionInputFieldDropdown } from '@companion-module/base';
import { nameOf } from '../../../core/lists';
import { graphicName } from '../../../core/show/graphics';
import type { Kind } from '../../../schemas/graphics/registry';
import type { Show } from '../../../schemas/state';
import { actionsOf } from '../../../templates/packages';

export interface Choice {
  id: string;
  label: string;
}

const distinct = (choices: Choice[]): Choice[] => [
  ...new Map(choices.map(({ id, label }) => [id, { id, label }])).values(),
];

export function listsOf(show: Show) {
  const rules = show.graphics.flatMap((graphic) => (graphic.kind === 'match' ? graphic.settings.rules : []));
  return {
    graphics: show.graphics.map((graphic) => ({
      id: graphic.id,
      label: graphicName(graphic),
      kind: graphic.kind,
    })),
    cues: show.cues.map((cue) => ({ id: cue.id, label: nameOf(cue) })),
    sources: show.sources.map(({ id, settings }) => ({ id, label: nameOf({ id, name: settings.name }) })),
    variables: show.variables.map(({ name }) => ({ id: name, label: name })),
    pictures: show.assets.flatMap(({ id, kind, name }) =>
      kind === 'image' ? { id, label: name ?? id } : [],
    ),
    counters: distinct(rules.flatMap(({ counters }) => counters)),
    penalties: distinct(rules.flatMap(({ penalties }) => penalties)),
    packageActions: distinct(show.templates.flatMap(actionsOf).map(({ id, name }) => ({ id, label: name }))),
    templates: show.templates,
  };
}

export type Lists = ReturnType<typeof listsOf>;

export const graphicsOf = ({ graphics }: Lists, kinds?: Kind[]): Choice[] =>
  distinct(graphics.filter(({ kind }) => kinds?.includes(kind) ?? true));

/** It takes any id, so that a key outlives a graphic that is away for a while, and the server says what is wrong. */
export const picker = (id: string, label: string, choices: Choice[]): CompanionInputFieldDropdown => ({
  type: 'dropdown',
  id,
  label,
  choices,
  default: choices[0]?.id ?? '',
  allowCustom: true,
});
