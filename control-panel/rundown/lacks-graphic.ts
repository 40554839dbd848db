import type { Cue, Show } from '../../schemas/state';

/** Whether a step acts on a graphic that is neither in the show nor made by an earlier step. */
export function lacksGraphic({ commands }: Cue, { graphics }: Show): boolean {
  const ids = new Set(graphics.map(({ id }) => id));
  for (const step of commands) {
    if (!('graphic' in step)) continue;
    if (step.type.endsWith('.put')) ids.add(step.graphic);
    if (!ids.has(step.graphic)) return true;
  }
  return false;
}
