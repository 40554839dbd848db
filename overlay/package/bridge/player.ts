import type { Call } from '../protocol';

/** How one format's packages are driven. Each method ends when the package has. */
export type Player = { [C in Call as C['type']]: (call: C) => unknown };

/** Its message is a whole sentence. */
export class Fault extends Error {}

/** The package has said no, and is still in order. */
export class Declined extends Fault {}

export function causeOf(error: unknown): string {
  if (error instanceof DOMException && error.name === 'SecurityError' && /cross-origin/.test(error.message))
    return 'it reaches into another frame, which the sandbox does not allow';
  const text = error instanceof Error ? error.message : String(error);
  return text.replace(/https?:\/\/[^/\s]+\/packages\/[\da-f]{64}\//g, '');
}

/** Runs a function of the package's, so that a failure names it. */
export async function calling<Result>(name: string, run: () => Result): Promise<Awaited<Result>> {
  try {
    return await run();
  } catch (error) {
    // A later call has cancelled the animation that this one waited for.
    if (error instanceof DOMException && error.name === 'AbortError') return undefined as Awaited<Result>;
    throw new Fault(`Its ${name} failed: ${causeOf(error)}`);
  }
}
