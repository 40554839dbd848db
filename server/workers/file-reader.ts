/** Reads users' files in two workers, so that a score of a few bytes never waits behind an import of megabytes. */
import { SECOND } from '../../schemas/plain/duration';
import { createJobRunner, Overrun, type JobRunner } from './job-runner';

const SMALL_BYTES = 256 * 1024;

/** A workbook is a zip, and unpacks to about this many times its size. */
const ZIP_RATIO = 8;

/** Far more than a small file needs. One that is built to be slow holds the others up for no longer. */
const SMALL_BOUNDS = { timeoutMs: 2 * SECOND, heapMb: 96 };

function isSmall(input: unknown): boolean {
  const bytes = (input as { file?: { bytes: Uint8Array } }).file?.bytes;
  if (!bytes) return false;
  const zipped = bytes[0] === 0x50 && bytes[1] === 0x4b;
  return bytes.length * (zipped ? ZIP_RATIO : 1) <= SMALL_BYTES;
}

/** A small file that turns out to be heavy is read again among the large ones. */
export function createFileReader(script: string): JobRunner {
  const large = createJobRunner(script, 30 * SECOND);
  const small = createJobRunner(script, SMALL_BOUNDS.timeoutMs, SMALL_BOUNDS.heapMb);
  const read = async (...job: Parameters<JobRunner>): Promise<unknown> => {
    try {
      if (isSmall(job[1])) return await small(...job);
    } catch (error) {
      if (!(error instanceof Overrun)) throw error;
    }
    return large(...job);
  };
  return read as JobRunner;
}
