import type { Instant } from '../schemas/state';

export type Clock = () => Instant;

/** Unix time on a monotonic base, so that setting the computer's clock does not move a running countdown. */
export const serverClock: Clock = () => performance.timeOrigin + performance.now();
