import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} path From the project's root.
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  // Editors keep swap and lock files beside the source, some of them links to nowhere.
  const names = readdirSync(join(root, path)).filter((name) => !name.startsWith('.'));
  return names.sort().flatMap((name) => filesUnder(join(path, name)));
}

/**
 * Goes by content, since git and copying set the times of files freely.
 * @param {string[]} paths
 */
export function hashOf(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder))
    hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/**
 * Does a step unless it was last finished with the same key.
 * @param {string} stamp A file inside the step's result, so that deleting the result repeats the step.
 * @param {string} key
 * @param {() => void | Promise<void>} step
 */
export async function unlessDone(stamp, key, step) {
  const path = join(root, stamp);
  if (existsSync(path) && readFileSync(path, 'utf8') === key) return;
  rmSync(path, { force: true });
  await step();
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, key);
}
