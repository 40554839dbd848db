import { grouped, limits, megabytes } from '../../schemas/plain/limits';
import type { LogEntry } from '../../schemas/state';
import { Refusal } from '../refusal';

/** What one request has caused so far, with the cues that it takes and the rules that it fires. */
export class Budget {
  #commands = 0;
  #loggedBytes = 0;

  /** Called before each command, so that a request's first command is never refused. */
  spendCommand(): void {
    if (++this.#commands > limits.steps)
      throw new Refusal(
        'invalid',
        `One request may carry out at most ${grouped(limits.steps)} commands, with the steps of its cues and its rules' cues`,
      );
    if (this.#loggedBytes > limits.loggedBytes)
      throw new Refusal(
        'invalid',
        `One request may put at most ${megabytes(limits.loggedBytes)} of contents on air`,
      );
  }

  /** A content is the only part of an entry that can be large. */
  spendEntry({ content }: LogEntry): void {
    if (content) this.#loggedBytes += sizeOfContent(content);
  }
}

const sizes = new WeakMap<object, number>();

function sizeOfContent(content: object): number {
  const size = sizes.get(content) ?? JSON.stringify(content).length;
  sizes.set(content, size);
  return size;
}
