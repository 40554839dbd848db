import { parentPort } from 'node:worker_threads';
import { Refusal } from '../../core/refusal';
import { WebPage } from '../data/table';
import { largeBuffersIn } from './hand-over';
import type { Reply } from './job-runner';
import * as jobs from './jobs';

export type Jobs = typeof jobs;

async function replyTo(name: keyof Jobs, input: never): Promise<Reply> {
  try {
    return { result: await jobs[name](input) };
  } catch (error) {
    if (error instanceof WebPage) return { page: { feed: error.feed } };
    if (error instanceof Refusal)
      return {
        refusal: { reason: error.reason, detail: error.message, field: error.field, choices: error.choices },
      };
    // Any other error is put down to the file, such as a stack overflow on markup that nests without end.
    return { refusal: { reason: 'invalid', detail: `The file cannot be read: ${(error as Error).message}` } };
  }
}

parentPort?.on('message', ({ name, input }: { name: keyof Jobs; input: never }) => {
  void replyTo(name, input).then((reply) => parentPort?.postMessage(reply, largeBuffersIn(reply)));
});
parentPort?.postMessage('ready');
