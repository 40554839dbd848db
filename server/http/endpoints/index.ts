import type { Endpoint } from '../endpoint';
import { accessEndpoints } from './access';
import { asRunEndpoints } from './as-run';
import { commandEndpoints } from './commands';
import { cueFileEndpoints } from './cue-files';
import { designFileEndpoints } from './design-files';
import { fileEndpoints } from './files';
import { importEndpoints } from './imports';
import { networkEndpoints } from './network';
import { obsEndpoints } from './obs';
import { packageEndpoints } from './packages';
import { readingEndpoints } from './readings';
import { serverEndpoints } from './server';
import { showEndpoints } from './shows';
import { statusEndpoints } from './status';
import { triggerEndpoints } from './triggers';
import { webhookEndpoints } from './webhooks';

/** By their heading in the API reference. */
export const endpoints: Record<string, Endpoint[]> = {
  Commands: commandEndpoints,
  'Reading a show': readingEndpoints,
  'Button boxes': [...triggerEndpoints, ...statusEndpoints],
  'Events and the as-run log': asRunEndpoints,
  OBS: obsEndpoints,
  Webhooks: webhookEndpoints,
  Files: [
    ...fileEndpoints,
    ...importEndpoints,
    ...cueFileEndpoints,
    ...designFileEndpoints,
    ...packageEndpoints,
  ],
  Shows: showEndpoints,
  Access: [...accessEndpoints, ...networkEndpoints],
  Server: serverEndpoints,
};
