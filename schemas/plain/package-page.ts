/** What the server and the pages agree on about the frame in which a package runs. */

/** The global that a package's `import.meta.resolve` is made to go through. */
export const RESOLVE_SHIM = '__straplineMeta';

/** In one output's report. */
export const MOST_FAULTS = 20;
export const LONGEST_REASON = 300;

export interface PackageFault {
  /** Null for a package that was only loaded ahead of any take. */
  graphic: string | null;
  template: string;
  /** A sentence. It may quote the package. */
  reason: string;
  /** Whether it draws nothing for it. Otherwise it goes on. */
  stopped: boolean;
}
