/**
 * `npm run check:package`: installs the packed file, and the repository's last commit by a git URL, each into an
 * empty folder with no compiler in reach, and sees the demo on air from each.
 */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { engines, installBrowsers, launchBrowser } from './browsers.js';
import { npm } from './prepare.js';
import { ServerProcess } from './server-process.js';
import { root } from './stamp.js';

const scratch = mkdtempSync(join(tmpdir(), 'strapline-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

function hideCompilers() {
  const traps = join(scratch, 'no-compiler');
  mkdirSync(traps);
  for (const name of ['cc', 'c++', 'gcc', 'g++', 'clang', 'make', 'python', 'python3', 'cargo'])
    writeFileSync(join(traps, name), `#!/bin/sh\necho "Installing asked for ${name}" >&2\nexit 1\n`, {
      mode: 0o755,
    });
  process.env.PATH = traps + delimiter + process.env.PATH;
}

/**
 * @param {string} name
 * @param {string} spec
 */
async function tryInstall(name, spec) {
  const folder = mkdtempSync(join(scratch, 'empty-'));
  npm(['install', '--prefix', folder, '--no-audit', '--loglevel=error', spec]);
  const installed = join(folder, 'node_modules/strapline');
  assert.deepEqual(readdirSync(installed).sort(), ['LICENSE', 'README.md', 'dist', 'package.json']);
  for (const file of ['LICENSES.md', 'fonts/inter-LICENSE.txt'])
    assert.ok(existsSync(join(installed, 'dist', file)), `The package lacks ${file}`);

  const command = join(folder, 'node_modules/.bin/strapline');
  // On Windows the command is a batch file, which only a shell runs.
  const shell = process.platform === 'win32';
  const run = (/** @type {string[]} */ ...args) =>
    execFileSync(shell ? `"${command}"` : command, args, { encoding: 'utf8', shell }).trim();
  const { version, bin } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  assert.equal(run('--version'), version);

  const server = await new ServerProcess().start({ main: join(installed, bin.strapline) });
  const browser = await launchBrowser(engines[0] ?? '');
  try {
    const page = await browser.newPage();
    await page.goto(`${server.origin}/overlay/main`);
    for (const hook of ['[data-item]', '[data-timer-text]', '[data-slot]']) await page.waitForSelector(hook);
    run('send', 'main', 'card', 'hide', '--url', server.origin);
    await page.waitForSelector('[data-graphic="card"]', { state: 'detached' });
    // These load the parts that a start does not.
    await server.call('POST', '/shows/main/graphics/news/items/import', 'text\nFrom a file\n');
    await server.call('GET', '/openapi.json');
    console.log(`${name}: installed, and the demo is on air.`);
  } finally {
    await browser.close();
    await server.dispose();
  }
}

await installBrowsers();
npm(['pack', '--pack-destination', scratch, '--loglevel=error']);
const [packed = ''] = readdirSync(scratch);
const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: root, encoding: 'utf8' }).trim();
hideCompilers();
await tryInstall('The packed file', join(scratch, packed));
await tryInstall('The git URL', `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${commit}`);
