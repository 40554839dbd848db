/** Runs tests/obs against OBS itself. OBS listens on every interface and calls home, so it gets a network of its own. */
import { spawnSync } from 'node:child_process';
import { fail, prepare } from './prepare.js';
import { root } from './stamp.js';

const lacks = (/** @type {string} */ program) =>
  spawnSync('sh', ['-c', `command -v ${program}`]).status !== 0;
if (process.platform !== 'linux' || ['obs', 'Xvfb', 'unshare', 'ip'].some(lacks))
  fail(
    'This needs Linux and OBS. On Debian: apt install obs-studio obs-plugins xvfb libgl1-mesa-dri iproute2',
  );

await prepare();
const namespace = process.getuid?.() === 0 ? ['--net'] : ['--net', '--map-root-user'];
const tests = [
  process.execPath,
  'node_modules/vitest/vitest.mjs',
  'run',
  '--config',
  'tests/obs/vitest.config.js',
];
const inside = ['sh', '-c', 'ip link set lo up && exec "$@"', 'sh', ...tests, ...process.argv.slice(2)];
process.exit(spawnSync('unshare', [...namespace, ...inside], { cwd: root, stdio: 'inherit' }).status ?? 1);
