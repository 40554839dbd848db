/** How OBS's computer reaches this server. */
import { hostname } from 'node:os';
import type { Answer } from '../../schemas/answers';
import { isLoopback, listensEverywhere } from '../access/addresses';
import { hostOf } from './allowed-addresses';

export interface Listening {
  /** As --host gives it. */
  host: string;
  /** The origin that it prints when it starts. */
  origin: string;
  /** Those of --public-url, and of a cluster's nodes. */
  origins: string[];
  network: Answer<'Network'>;
  /** Whether this computer must sign in too. */
  guarded: boolean;
}

export interface WayBack {
  /** The origin for a new source; undefined if OBS's computer has no way in. */
  best: string | undefined;
  leadsHere: (url: URL) => boolean;
  needsToken: (url: URL) => boolean;
}

/** `ends` are the addresses of the two ends of the connection to OBS. */
export function wayBack(listening: Listening, ends: { obs: string; own: string }): WayBack {
  const { host, origin, origins, network, guarded } = listening;
  const at = (name: string) => Object.assign(new URL(origin), { hostname: name }).origin;
  const isHere = isLoopback(ends.obs) || ends.obs === ends.own;
  const loopback = listensEverywhere(host) ? at('127.0.0.1') : origin;
  const hasLoopback = isLoopback(hostOf(loopback)) || host === 'localhost';
  const local = isHere ? [loopback, ...(hasLoopback ? [at('localhost')] : [])] : [];
  const name = hostname().replace(/\.local$/, '');
  const outward = network.open ? [...network.addresses, at(name), at(`${name}.local`)] : [];
  const isOwn = (url: URL) => url.port === new URL(origin).port && hostOf(url.origin) === ends.own;
  const known = [...local, ...outward, ...origins].map((one) => new URL(one).origin);

  const nearest = network.addresses.find((one) => hostOf(one) === ends.own) ?? network.addresses[0];
  // The node that talks to OBS may change, and another one would not know this one's loopback address.
  const isShared = network.decidedBy === '--public-url' || network.decidedBy === '--database';
  return {
    best: (isShared ? nearest : undefined) ?? local[0] ?? nearest,
    leadsHere: (url) => known.includes(url.origin) || (listensEverywhere(host) && isOwn(url)),
    needsToken: (url) => guarded || (network.decidedBy === null && !local.includes(url.origin)),
  };
}
