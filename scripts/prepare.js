/** Installs and builds what is missing or out of date. It imports only Node's own modules, as it runs first. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { hashOf, root, unlessDone } from './stamp.js';

export const sources = ['schemas', 'templates', 'core', 'server', 'overlay', 'control-panel', 'scripts'];

/**
 * @param {string} sentence
 * @returns {never}
 */
export function fail(sentence) {
  console.error(sentence);
  process.exit(1);
}

/** On Windows `npm` is a batch file, whose shell would split a path at its spaces, so there too Node runs npm's script. */
function npmScript() {
  const { npm_execpath: running } = process.env;
  if (running?.endsWith('npm-cli.js')) return running;
  if (process.platform === 'win32') return join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js');
  return undefined;
}

/**
 * Progress goes to standard error, which leaves standard output to the addresses.
 * @param {string[]} args
 */
export function npm(args) {
  const script = npmScript();
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const options = { cwd: root, stdio: ['ignore', 2, 2] };
  const { status } = script
    ? spawnSync(process.execPath, [script, ...args], options)
    : spawnSync('npm', args, options);
  if (status !== 0)
    fail('Installing packages failed; check the connection to the npm registry and try again.');
}

/** Whether the packages are there already, as after an `npm ci` by hand. npm lists what it installed in a file of its own. */
function matchesLockfile() {
  /** @returns {Record<string, { version?: string, optional?: boolean, devOptional?: boolean }>} */
  const packagesIn = (/** @type {string} */ file) =>
    JSON.parse(readFileSync(join(root, file), 'utf8')).packages;
  try {
    const installed = packagesIn('node_modules/.package-lock.json');
    return Object.entries(packagesIn('package-lock.json')).every(
      ([path, { version, optional, devOptional }]) =>
        path === '' || (installed[path] ? installed[path].version === version : optional || devOptional),
    );
  } catch {
    return false;
  }
}

export async function install() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    fail(`Strapline needs Node 20.19 or later, and this is ${process.version}.`);
  const key = `${hashOf(['package-lock.json'])} ${process.platform} ${process.arch}`;
  const stamp = 'node_modules/.strapline-stamp';
  const byHand = !existsSync(join(root, stamp)) && matchesLockfile();
  await unlessDone(stamp, key, () => {
    if (byHand) return;
    console.error('Installing packages…');
    // A global install from a git URL hands its own settings down.
    const here = ['--global=false', `--prefix=${root}`];
    npm([
      'ci',
      ...here,
      '--include=dev',
      '--include=optional',
      '--ignore-scripts',
      '--no-audit',
      '--loglevel=error',
    ]);
  });
}

/** In a process of its own, so that the server does not carry the bundler's memory. */
export function build() {
  return unlessDone('dist/.stamp', hashOf([...sources, 'package.json', 'package-lock.json']), () => {
    console.error('Building…');
    const { status } = spawnSync(process.execPath, ['scripts/build.js'], {
      cwd: root,
      stdio: ['ignore', 2, 2],
    });
    if (status !== 0) throw new Error('The build failed; the cause is above.');
  });
}

export async function prepare() {
  await install();
  await build().catch((/** @type {Error} */ error) => fail(error.message));
}
