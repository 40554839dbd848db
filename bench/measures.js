/**
 * Each file in `measures/`, in the order of the report, with what must be installed for it.
 * @type {Record<string, (import('./peers.js').Peer | 'browser')[]>}
 */
export const measures = {
  'fan-out': ['nodecg'],
  throughput: ['nodecg'],
  edit: [],
  'take-under-load': [],
  'quiet-traffic': ['browser'],
  'main-thread': ['browser', 'dynamic-marquee'],
  'blocked-crawl': ['browser', 'dynamic-marquee'],
  'video-step': ['browser'],
  'script-size': ['browser', 'nodecg'],
  'cold-start': ['nodecg'],
  'idle-memory': ['nodecg'],
  'installed-size': ['nodecg'],
  scaling: [],
  'browser-cpu': ['browser'],
  'first-frame': ['browser', 'nodecg'],
  'cluster-load': [],
  failover: ['browser'],
};

/** @typedef {(quick: boolean) => Promise<import('./goals.js').Row[]>} Measure */
