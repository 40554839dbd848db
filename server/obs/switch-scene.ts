import { Refusal } from '../../core/refusal';
import { SECOND } from '../../schemas/plain/duration';
import type { Clock } from '../time/clock';
import type { Switch } from './errand';
import { Declined } from './faults';
import type { Link, Live } from './link';
import type { LoopGuard } from './loop-guard';

/** A change of scene that cannot be made this soon after its cue is not made. */
export const SWITCH_WITHIN_MS = 2 * SECOND;

export function requireLive(link: Link | undefined): Live {
  if (link?.usable) return link.usable;
  throw new Refusal('conflict', link?.live ? 'OBS is loading a scene collection' : 'OBS is not connected');
}

export const noSuchScene = (scene: string): Refusal =>
  new Refusal('missing', `OBS has no scene "${scene}"`, 'scene');

const tooLate = () => new Refusal('conflict', 'It was held up, and would have come late');

export async function switchScene(link: Link, loops: LoopGuard, wanted: Switch, clock: Clock): Promise<void> {
  const { scene, origin, entry, until } = wanted;
  const { session } = requireLive(link);
  // In a cluster a later cue's change can arrive first, and then it stands.
  if (entry <= link.lastSwitch) return;
  link.lastSwitch = entry;
  const loop = loops.loopClosedBy(scene, origin, clock());
  if (loop) throw new Refusal('conflict', `A loop of rules and scenes was stopped: ${loop.join(' → ')}`);

  await link.switches.take(async () => {
    if (clock() > until) throw tooLate();
    // An OBS that hangs would carry the request out whenever it woke, so it must first show that it is listening.
    await session.ask('GetVersion', undefined, SWITCH_WITHIN_MS);
    if (clock() > until) throw tooLate();
    await session.ask('SetCurrentProgramScene', { sceneName: scene }).catch((error: unknown) => {
      throw error instanceof Declined && [600, 602].includes(error.code) ? noSuchScene(scene) : error;
    });
  });
}
