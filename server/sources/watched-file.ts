import { readFile, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND, type Milliseconds } from '../../schemas/plain/duration';
import { limits, megabytes } from '../../schemas/plain/limits';
import { hashOf } from '../encoding/bytes';
import { codeOf } from '../errors/error-code';
import { Outage } from '../outbound/request';
import type { Download } from './download';
import { KEPT_MS, settled, type Sight } from './settle';

export interface Disk {
  /** `stamp` changes with each write, as far as the file system's clock can tell. */
  look: () => Promise<{ stamp: string; size: number; ageMs: Milliseconds; read: () => Promise<Buffer> }>;
  wait: (ms: Milliseconds) => Promise<unknown>;
}

/** A file up to this size is read at every look, since a rewrite can leave its size and times as they were. */
const SMALL_BYTES = 64 * 1024;

/** FAT and some shares keep times to 2 s, so a younger file can change again under the same stamp. */
const COARSE_MS = 3 * SECOND;

const LOOK_MS = 5;
const BYTES_PER_MS = 50_000;
const PATIENCE_MS = 2 * SECOND;
const REMEMBERED_BYTES = 1_024;

/** Windows gives each of these while another program has the file open or is replacing it. */
const LOCKED = /^(?:EBUSY|EPERM|EACCES|EAGAIN)$/;

const leaves = (folder: string, path: string): boolean =>
  relative(folder, path).split(sep)[0] === '..' || isAbsolute(relative(folder, path));

/** A file inside the watched folder, by no link or `..` that leads out of it. */
const onDisk = (folder: string, name: string): Disk => ({
  wait: sleep,
  async look() {
    const path = leaves(folder, join(folder, name)) ? undefined : await realpath(join(folder, name));
    if (path === undefined || leaves(await realpath(folder), path))
      throw new Outage('That file is outside the watched folder');
    const stats = await stat(path);
    if (!stats.isFile()) throw new Outage('That is a folder, not a file');
    const { size, mtimeMs, ctimeMs, ino } = stats;
    if (size > limits.dataBytes)
      throw new Outage(`The file is over the limit of ${megabytes(limits.dataBytes)}`);
    const ageMs = Math.abs(Date.now() - ctimeMs);
    return { stamp: `${mtimeMs} ${ctimeMs} ${size} ${ino}`, size, ageMs, read: () => readFile(path) };
  },
});

/** The file's next whole value; no bytes if it is still the one that `validators` came with. */
export async function nextValue(
  disk: Disk,
  validators: Download['validators'],
): Promise<Pick<Download, 'bytes' | 'validators'>> {
  const last = Buffer.from(validators.start ?? '', 'latin1');
  let sights: Sight[] = [];
  let failure: unknown;
  for (let at = 0, pause = LOOK_MS; at < PATIENCE_MS; at += pause, await disk.wait(pause)) {
    try {
      const { stamp, size, ageMs, read } = await disk.look();
      if (stamp === validators.stamp) return { bytes: undefined, validators };
      const isLarge = size > SMALL_BYTES;
      const before = sights.at(-1);
      const bytes = isLarge && before?.stamp === stamp ? before.bytes : await read();
      const trusted = isLarge && ageMs > COARSE_MS ? stamp : '';
      if (!before && hashOf(bytes) === validators.hash)
        return { bytes: undefined, validators: { ...validators, stamp: trusted } };
      [failure, pause] = [undefined, LOOK_MS + Math.floor(size / BYTES_PER_MS)];
      sights = [...sights.filter((sight) => sight.at >= at - KEPT_MS), { at, stamp, bytes }];
      const { bytes: whole } = settled(sights, last) ?? {};
      if (!whole) continue;
      const start = whole.toString('latin1', 0, REMEMBERED_BYTES);
      return { bytes: whole, validators: { hash: hashOf(whole), start } };
    } catch (error) {
      // A file that is replaced may be gone for a moment.
      if (!LOCKED.test(codeOf(error)) && !(codeOf(error) === 'ENOENT' && validators.hash)) throw error;
      failure = error;
    }
  }
  throw failure ?? new Outage('The file never stands still for long enough to be read whole');
}

export async function readWatched(
  folder: string | undefined,
  name: string,
  validators: Download['validators'],
): Promise<Download> {
  if (folder === undefined) throw new Outage('No folder is watched; start Strapline with --watch FOLDER');
  try {
    return { ...(await nextValue(onDisk(folder, name), validators)), url: '', reach: 'anywhere' };
  } catch (error) {
    if (error instanceof Outage) throw error;
    const code = codeOf(error);
    if (code === 'ENOENT') throw new Outage(`There is no file "${name}" in the watched folder`);
    throw new Outage(
      `The file cannot be read (${code})${LOCKED.test(code) ? ': another program keeps it locked, or Strapline has no permission' : ''}`,
    );
  }
}
