/** Holds the scenes that cues and rules name to OBS's own list. */
import { folded } from '../../core/text/folded';
import type { ObsState } from '../../schemas/obs';
import type { Cue, Rule } from '../../schemas/state';

/** A step must spell its scene as OBS does. To a rule, case and accents do not matter. */
export type SceneUser = 'step' | 'rule';

/** Undefined unless OBS is connected. Nothing is marked as lacking then, since nobody knows. */
export const scenesOf = (obs: ObsState | undefined): string[] | undefined =>
  obs?.state === 'connected' ? obs.scenes : undefined;

/** The scene that a name stands for, as OBS spells it. */
export function sceneAmong(scenes: string[], name: string, user: SceneUser): string | undefined {
  if (scenes.includes(name)) return name;
  return user === 'rule' ? scenes.find((scene) => folded(scene) === folded(name)) : undefined;
}

export function lacksScene(obs: ObsState | undefined, name: string, user: SceneUser): boolean {
  const scenes = scenesOf(obs);
  return scenes !== undefined && name !== '' && sceneAmong(scenes, name, user) === undefined;
}

export const cueLacksScene = ({ commands }: Cue, obs: ObsState | undefined): boolean =>
  commands.some((step) => step.type === 'obs.switch' && lacksScene(obs, step.scene, 'step'));

export function sceneLackedBy({ when }: Rule, obs: ObsState | undefined): string | undefined {
  const name = when.event === 'obs.scene' ? when.scene : null;
  return name !== null && lacksScene(obs, name, 'rule') ? name : undefined;
}
