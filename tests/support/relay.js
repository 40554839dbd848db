import { onTestFinished } from 'vitest';
import { openRelay } from '../../scripts/relay.js';

/** A relay that lasts for one test. */
export async function relayTo(server) {
  const relay = await openRelay(server.origin);
  onTestFinished(relay.close);
  return relay;
}
