import type { Instant } from '../../schemas/plain/duration';
import type { Errand, ErrandResult } from '../obs/errand';

/** What a server must settle with the other nodes of a cluster. */
export interface Peers {
  /** This node's id, which the store checks a poll's commit against. */
  readonly node: string | undefined;
  /** Whether this node was last found to be the one that polls a show's sources and sends its webhooks. */
  isAssigned(show: string): boolean;
  /** Whether this node's lease on the show is valid at this instant, so that it may poll or send a webhook. */
  hasLease(show: string): boolean;
  /** Has the show's lease holder poll a source. False if that is this node, which must then do it. */
  refresh(show: string, source: string): Promise<boolean>;
  /** Has the show's lease holder begin an errand in OBS by `until`. Undefined if that is this node, which must then do it. */
  askObs(show: string, errand: Errand, until: Instant): Promise<{ result: ErrandResult } | undefined>;
  /** Learns which pages other nodes have for a show, and how their polls went. */
  loadPresence(show: string): Promise<void>;
}

export const alone: Peers = {
  node: undefined,
  isAssigned: () => true,
  hasLease: () => true,
  refresh: async () => false,
  askObs: async () => undefined,
  loadPresence: async () => undefined,
};
