/** How long a call waits for the one before it, counted from when it came, so that a burst never leaves the picture far behind. */
const PATIENCE_MS = 1_000;

export const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Begins calls in the order in which they come, each when the one before has ended or has had its time. */
export class Turns<Call> {
  #begun: Promise<unknown> = Promise.resolve();
  #ended: Promise<unknown> = Promise.resolve();
  /** The end of the last call that has to be waited for. */
  #firm: Promise<unknown> = Promise.resolve();

  constructor(private readonly send: (call: Call) => Promise<unknown>) {}

  /** Holds up all that follows for as long as this takes. */
  waitFor(until: Promise<unknown>): void {
    this.#begun = this.#firm = Promise.all([this.#begun, until]);
  }

  /** A call that is still being made keeps its place. Ends when the call has. */
  take(call: Call | Promise<Call>): Promise<unknown> {
    const impatient = this.#firm.then(() => pause(PATIENCE_MS));
    const begun = Promise.all([call, this.#begun, Promise.race([this.#ended, impatient])]).then(([made]) => ({
      ended: this.send(made),
    }));
    this.#begun = begun;
    return (this.#ended = begun.then(({ ended }) => ended));
  }
}
