/** Which addresses Strapline may connect to. */
import ipaddr from 'ipaddr.js';

export type Zone = 'public' | 'private' | 'barred';

/**
 * Which zones a request may connect to. An address that an admin typed may be anywhere; one that a public host
 * supplied, as in a redirect, must be public.
 */
export type Reach = 'anywhere' | 'public';

/** Where clouds hand out a machine's credentials, other than at the link-local address that most use. */
const METADATA = ['fd00:ec2::254', 'fd20:ce::254', '100.100.100.200'];

const BARRED = ['linkLocal', 'multicast', 'broadcast'];

/** For each kind of IPv6 address that stands for an IPv4 one, the byte at which that begins. */
const WRAPPERS: Record<string, number> = { ipv4Mapped: 12, rfc6145: 12, rfc6052: 12, '6to4': 2 };

export function zoneOf(address: string): Zone {
  if (!ipaddr.isValid(address)) return 'barred';
  const parsed = ipaddr.parse(address);
  const range = parsed.range();
  const inner = WRAPPERS[range];
  if (inner !== undefined)
    return zoneOf(
      parsed
        .toByteArray()
        .slice(inner, inner + 4)
        .join('.'),
    );
  if (BARRED.includes(range) || METADATA.includes(parsed.toString())) return 'barred';
  return range === 'unicast' ? 'public' : 'private';
}

/** Why a zone is out of reach; undefined when it is not. */
export function objection(zone: Zone, reach: Reach): string | undefined {
  if (zone === 'barred')
    return 'Strapline never connects to a link-local, multicast or cloud metadata address';
  if (zone === 'private' && reach === 'public')
    return 'A public host may not lead to an address on this computer or its network';
  return undefined;
}

/** The reach of whatever a host in this zone points to. */
export const reachAfter = (zone: Zone, reach: Reach): Reach => (zone === 'public' ? 'public' : reach);
