/** Keys in the form that Companion takes. */
import type { CompanionPresetDefinition, CompanionPresetSection } from '@companion-module/base';
import type { Action } from './actions';
import { looks } from './feedbacks';
import { needsSmall, SMALL, WORDS } from './key-text';
import { VARIABLE, type Key, type Light, type Section } from './keys';

function presetOf({ name, text, size, press, lights = [] }: Key, actions: Action[]) {
  const [actionId, options] = press ?? [];
  const inputs = actions.find(({ id }) => id === actionId)?.inputs ?? [];
  const defaults = Object.fromEntries(inputs.map(({ field }) => [field.id, field.default]));
  const failures = press ? (['refused', 'lost'] as const) : (['lost'] as const);
  // A name can change after its key is dragged, so a feedback chooses the size.
  const sizing = [...text.matchAll(VARIABLE)].flatMap(([, variable = '']): Light[] =>
    variable.startsWith('key.') ? [['small', 'small', { variable }]] : [],
  );
  size ??= needsSmall(text.replace(VARIABLE, '')) ? SMALL : WORDS;
  return {
    type: 'simple',
    name,
    // Companion's bar along the top would take a line.
    style: { text, size, ...(press ? looks.rest : looks.display), show_topbar: false },
    steps: [{ down: actionId ? [{ actionId, options: { ...defaults, ...options } }] : [], up: [] }],
    feedbacks: [
      ...[...sizing, ...lights].map(([feedbackId, look, options]) => ({
        feedbackId,
        options,
        style: looks[look],
      })),
      ...failures.map((feedbackId) => ({ feedbackId, options: {}, style: looks[feedbackId] })),
    ],
  } satisfies CompanionPresetDefinition;
}

export function presetsOf(
  sections: Section[],
  actions: Action[],
): [CompanionPresetSection[], Record<string, CompanionPresetDefinition>] {
  const idOf = (section: string, key: Key) => `${section}:${key.id}`;
  const filled = sections.filter(({ keys }) => keys.length > 0);
  return [
    filled.map(({ id, name, keys }) => ({ id, name, definitions: keys.map((key) => idOf(id, key)) })),
    Object.fromEntries(
      filled.flatMap(({ id, keys }) => keys.map((key) => [idOf(id, key), presetOf(key, actions)])),
    ),
  ];
}
