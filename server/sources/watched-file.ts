import { readFile, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { limits, megabytes } from '../../schemas/plain/limits';
import { codeOf } from '../errors/error-code';
import { Outage } from '../outbound/request';
import type { Download } from './download';

/** A program that rewrites a file empties it first, so a file is taken only once it has stood still this long. */
const SETTLE_MS = 60;
const ATTEMPTS = 20;

const leaves = (folder: string, path: string): boolean =>
  relative(folder, path).split(sep)[0] === '..' || isAbsolute(relative(folder, path));

async function stampOf(path: string): Promise<string> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new Outage('That is a folder, not a file');
  if (stats.size > limits.dataBytes)
    throw new Outage(`The file is over the limit of ${megabytes(limits.dataBytes)}`);
  return `${stats.mtimeMs} ${stats.size} ${stats.ino}`;
}

/** Reads a file inside the watched folder, by no link or `..` that leads out of it. */
export async function readWatched(
  folder: string | undefined,
  name: string,
  validators: Download['validators'],
): Promise<Download> {
  if (folder === undefined) throw new Outage('No folder is watched; start Strapline with --watch FOLDER');
  try {
    const outside = new Outage('That file is outside the watched folder');
    if (leaves(folder, join(folder, name))) throw outside;
    const path = await realpath(join(folder, name));
    if (leaves(await realpath(folder), path)) throw outside;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const stamp = await stampOf(path);
      if (stamp === validators.stamp) return { bytes: undefined, url: '', reach: 'anywhere', validators };
      const bytes = await readFile(path);
      await sleep(SETTLE_MS);
      if (stamp === (await stampOf(path)))
        return { bytes, url: '', reach: 'anywhere', validators: { stamp } };
    }
    throw new Outage('The file never stands still for long enough to be read whole');
  } catch (error) {
    if (error instanceof Outage) throw error;
    throw new Outage(
      codeOf(error) === 'ENOENT'
        ? `There is no file "${name}" in the watched folder`
        : `The file cannot be read (${codeOf(error)})`,
    );
  }
}
