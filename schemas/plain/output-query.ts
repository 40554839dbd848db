/** What `?delay=` and `?channel=` in an overlay's address ask for. */
import { parseDuration, SECOND, type Milliseconds } from './duration';

export const LONGEST_DELAY: Milliseconds = 60 * SECOND;

export const channels = ['fill', 'key'] as const;

export type Channel = (typeof channels)[number];

export interface OutputQuery {
  delayMs?: Milliseconds | undefined;
  channel?: Channel | undefined;
  /** What could not be done as written, and what is done in its place. */
  addressFaults?: string[] | undefined;
}

const quoted = (text: string): string => `"${[...text].slice(0, 20).join('')}"`;

export function readDelay(text: string): { delayMs?: Milliseconds; fault?: string } {
  const delayMs = text.trim() === '' ? 0 : parseDuration(text);
  if (delayMs === undefined || delayMs < 0)
    return { fault: `A delay is a length such as 2s, 1.5s or 500ms, not ${quoted(text)}` };
  if (delayMs > LONGEST_DELAY)
    return {
      delayMs: LONGEST_DELAY,
      fault: `A delay is at most ${LONGEST_DELAY / SECOND} s, and ${quoted(text)} is ${delayMs / SECOND} s`,
    };
  return delayMs > 0 ? { delayMs } : {};
}

export function readOutputQuery(query: { get(name: string): string | null }): OutputQuery {
  const { delayMs, fault } = readDelay(query.get('delay') ?? '');
  const named = query.get('channel')?.trim() ?? '';
  const channel = channels.find((one) => one === named.toLowerCase());
  const faults: string[] = [];
  if (fault) faults.push(`${fault}. This output ${delayMs ? 'has the longest delay' : 'is not delayed'}.`);
  if (named && !channel)
    faults.push(`A channel is fill or key, not ${quoted(named)}. This output draws the ordinary picture.`);
  return { delayMs, channel, addressFaults: faults.length > 0 ? faults : undefined };
}
