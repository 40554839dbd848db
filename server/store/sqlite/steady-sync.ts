import { Worker } from 'node:worker_threads';

const EVERY_MS = 5;

const SYNC_UNTIL_DONE = `
  const { closeSync, fdatasyncSync, openSync } = require('node:fs');
  const { path, done } = require('node:worker_threads').workerData;
  const file = openSync(path, 'r+');
  while (Atomics.wait(done, 0, 0, ${EVERY_MS}) === 'timed-out') fdatasyncSync(file);
  closeSync(file);`;

/**
 * Runs work that writes a large file without a pause, while another thread keeps sending what is written to the disk.
 * Synced all at once at the end, the file would hold up the live database's own syncs for as long as that takes.
 */
export function syncingSteadily(path: string, work: () => void): void {
  const done = new Int32Array(new SharedArrayBuffer(4));
  // The caller syncs the file itself afterwards, so it loses nothing if the thread fails or starts too late.
  new Worker(SYNC_UNTIL_DONE, { eval: true, execArgv: [], workerData: { path, done } })
    .on('error', () => undefined)
    .unref();
  try {
    work();
  } finally {
    Atomics.store(done, 0, 1);
  }
}
