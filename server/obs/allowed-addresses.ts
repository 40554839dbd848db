/** Holds an OBS's address to the policy for every connection that the server makes. */
import type { LookupAddress } from 'node:dns';
import { isIP } from 'node:net';
import { objection, zoneOf } from '../outbound/policy';
import { failures } from './faults';

const MOST_TRIED = 4;

export const hostOf = (address: string): string => new URL(address).hostname.replace(/^\[|\]$/g, '');

/** Undefined for a name, which is judged by what it stands for at each try. */
export const objectionTo = (host: string): string | undefined =>
  isIP(host) ? objection(zoneOf(host), 'anywhere') : undefined;

/** Of those that a look-up found. IPv4 comes first, since OBS may listen on nothing else. */
export function allowedAmong(found: LookupAddress[]): string[] {
  const allowed = found.filter(({ address }) => !objectionTo(address)).sort((a, b) => a.family - b.family);
  if (allowed.length > 0) return allowed.slice(0, MOST_TRIED).map(({ address }) => address);
  throw found[0] ? failures.other(`${objectionTo(found[0].address)}.`) : failures.unknownHost();
}
