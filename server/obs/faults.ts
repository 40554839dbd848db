/** Why OBS is out of reach, and where to click in it. No sentence holds the password. */
import type { ObsState } from '../../schemas/obs';

export type Fault = NonNullable<ObsState['fault']>;

export class ObsFailure extends Error {
  constructor(
    readonly fault: Fault,
    /** Set if only a person may try again. */
    readonly isFinal = false,
  ) {
    super(fault.detail);
  }
}

/** OBS understood a request, and turned it down. */
export class Declined extends Error {
  constructor(
    readonly code: number,
    comment: string,
  ) {
    super(comment.slice(0, 300));
  }
}

const SETTINGS = 'In OBS, open Tools, WebSocket Server Settings';
const COPY = `${SETTINGS}, click Show Connect Info, and copy the Server Password`;
const UPDATE = 'Update to OBS 28 or later, which has obs-websocket 5 built in';

const failure = (kind: Fault['kind'], detail: string) => new ObsFailure({ kind, detail });

export const failures = {
  wrongPassword: () => failure('password', `OBS refused the password. ${COPY}.`),
  noPassword: () => failure('password', `OBS wants a password. ${COPY}.`),
  refused: () =>
    failure(
      'unreachable',
      `OBS is not running there, or its WebSocket server is switched off. ${SETTINGS}, tick Enable WebSocket server, check the Server Port, and click OK. If Tools has no such entry: ${UPDATE}.`,
    ),
  silent: () =>
    failure(
      'unreachable',
      `OBS does not answer. Check that its computer is on, and that its firewall lets OBS in. ${SETTINGS}, and click Show Connect Info for its address and port.`,
    ),
  unknownHost: () =>
    failure(
      'unreachable',
      `No computer of that name was found. ${SETTINGS}, click Show Connect Info, and use the Server IP.`,
    ),
  lost: () => failure('unreachable', 'The connection to OBS was lost. Strapline keeps trying.'),
  // The protocol forbids a client to come back by itself.
  kicked: () =>
    new ObsFailure(
      {
        kind: 'other',
        detail: 'Someone disconnected Strapline with Kick in OBS. Connect again under Outputs.',
      },
      true,
    ),
  version4: () =>
    failure(
      'version',
      `This is obs-websocket 4, or another program, and Strapline needs obs-websocket 5. ${UPDATE}. ${SETTINGS}, and use its Server Port, which is usually 4455 and not 4444.`,
    ),
  notObs: () =>
    failure('other', `Another program answers on that port. ${SETTINGS}, and use its Server Port.`),
  other: (detail: string) => failure('other', detail),
};
