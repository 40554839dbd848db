/** What a page and the bridge in a package's frame say to each other, over a port of their own. */

/** With `skip`, the package is to get there with no animation. */
export type Call =
  | { type: 'prepare' }
  | { type: 'load'; data: unknown }
  | { type: 'update'; data: unknown; skip: boolean }
  /** `from` is -1 for a take. A graphic that plays `once` has no step to go to. */
  | { type: 'play'; step: number; from: number; once: boolean; skip: boolean }
  | { type: 'action'; id: string; payload: unknown }
  | { type: 'stop' }
  | { type: 'dispose' };

export type Request = { serial: number; call: Call } | 'ping';

/** A package can send any of these itself, so a page believes them only about that package. */
export type Reply =
  | { type: 'pong' }
  /** Its picture may now be seen. */
  | { type: 'drawing' }
  /** Its page is about to be replaced. */
  | { type: 'leaving' }
  | { type: 'done'; serial: number }
  | { type: 'fault'; reason: string; stopped: boolean };

/** How long a package may take over a call. */
export const ANSWER_SECONDS = 10;

/** Ends the address of a frame that must make no sound. */
export const SILENT = '#silent';
