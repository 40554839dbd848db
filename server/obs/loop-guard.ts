/**
 * A rule's cue can change the scene, and that can fire a rule. Such a loop goes through OBS and over several commits,
 * so the rules' own check cannot see it.
 */
import { SECOND, type Instant } from '../../schemas/plain/duration';
import type { Logged } from '../../schemas/state';

/** `reaction` is a rule that OBS's scenes set off, and `automatic` any other rule or a follow-on. */
export type Origin = 'person' | 'reaction' | 'automatic';

/** How soon after the last step a change of scene counts as its consequence. A transition may take 20 s. */
const CONSEQUENCE_MS = { reaction: 30 * SECOND, automatic: SECOND / 2 };

/** `entries` are those of the commit that holds `asked`. */
export function originOf(asked: Logged, entries: Logged[]): Origin {
  const rule = entries
    .filter(({ id, type, by }) => id < asked.id && type === 'rule.fired' && by === asked.by)
    .at(-1);
  if (rule) return rule.event === 'obs.scene' || rule.event === 'obs.active' ? 'reaction' : 'automatic';
  return asked.by === undefined ? 'automatic' : 'person';
}

export class LoopGuard {
  /** The scenes that have been asked for, each as a consequence of the one before. */
  #chain: string[] = [];
  /** How many of those OBS has told of. */
  #made = 0;
  #at = -Infinity;

  /** OBS has changed its scene. If nothing here asked for that, a person did. */
  heard(scene: string, now: Instant): void {
    const index = this.#chain.indexOf(scene, this.#made);
    if (index < 0) this.#chain = [];
    [this.#made, this.#at] = [index + 1, now];
  }

  /** Gives the loop that this change would close, and otherwise notes the change. */
  loopClosedBy(scene: string, origin: Origin, now: Instant): string[] | undefined {
    if (origin === 'person' || now - this.#at > CONSEQUENCE_MS[origin]) this.#chain = [];
    this.#made = Math.min(this.#made, this.#chain.length);
    const lap = this.#chain.indexOf(scene);
    // Asking again for the newest changes nothing in OBS, so nothing follows from it.
    if (lap >= 0 && lap < this.#chain.length - 1) return [...this.#chain.splice(0).slice(lap), scene];
    if (lap < 0 && origin !== 'person') this.#chain.push(scene);
    this.#at = now;
    return undefined;
  }
}
