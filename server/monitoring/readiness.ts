import { randomBytes } from 'node:crypto';
import { SECOND, type Milliseconds } from '../../schemas/plain/duration';
import { SERVER } from '../store/records';
import type { Store } from '../store/store';
import type { Clock } from '../time/clock';

/** A disk that is too full for a change may still have room for a few bytes. */
const ROOM_FOR_A_CHANGE = 64 * 1024;

/**
 * Tests the store with a write, since nothing else shows that writing works. The check needs no credential, so its
 * result is reused for a second, or until a write fails.
 */
export function createReadiness({ keys, database }: Store, clock: Clock): () => Promise<unknown> {
  let probe: { at: Milliseconds; failedBefore: boolean; result: Promise<unknown> } | undefined;
  let failuresOvercome = 0;

  return () => {
    const at = performance.now();
    const failures = database.failures?.() ?? 0;
    const failedBefore = failures > failuresOvercome;
    if (!probe || at - probe.at > SECOND || (failedBefore && !probe.failedBefore)) {
      const secret = failedBefore ? randomBytes(ROOM_FOR_A_CHANGE / 2).toString('hex') : '';
      const saving = keys.put(SERVER, { id: 'probe', createdAt: Math.floor(clock()), secret });
      probe = { at, failedBefore, result: saving.then(() => (failuresOvercome = failures)) };
    }
    return probe.result;
  };
}
