import { Refusal } from '../../core/refusal';
import { SECOND, type Instant } from '../../schemas/plain/duration';
import { grouped, limits } from '../../schemas/plain/limits';
import type { Clock } from '../time/clock';
import { isLoopback } from './addresses';
import type { Grant } from './grant';

/**
 * The key that commands are counted under: the token for another computer, and the connection for this computer, so
 * that a runaway local script cannot lock out a local panel or button box.
 */
export const callerOf = ({ key }: Grant, address: string, connection: string | number = ''): string =>
  `${address} ${isLoopback(address) ? connection : key}`;

export type RateLimit = (caller: string, commands: number) => void;

/** Counts each caller's commands in a second that begins with its first, and throws past the limit. */
export function createRateLimit(clock: Clock): RateLimit {
  const windows = new Map<string, { until: Instant; count: number }>();
  return (caller, commands) => {
    const now = clock();
    // The map is in the order of the windows' ends.
    for (const [key, { until }] of windows) {
      if (until > now) break;
      windows.delete(key);
    }
    const window = windows.get(caller) ?? { until: now + SECOND, count: 0 };
    windows.set(caller, window);
    if (window.count + commands > limits.commandsPerSecond) {
      const most = grouped(limits.commandsPerSecond);
      throw new Refusal('too-fast', `One caller may send at most ${most} commands a second`);
    }
    window.count += commands;
  };
}
