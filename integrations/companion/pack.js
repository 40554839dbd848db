/** Makes the package that Companion imports: a gzipped tar of one folder, with the module as a single script. */
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { validateManifest } from '@companion-module/base/manifest';
import { create } from 'tar';
import { build } from 'vite';
import { root } from '../../scripts/stamp.js';

const here = join(root, 'integrations/companion');
const read = (/** @type {string} */ path) => JSON.parse(readFileSync(path, 'utf8'));

const bundle = (/** @type {string} */ outDir) =>
  build({
    root,
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node22',
      outDir,
      emptyOutDir: false,
      license: { fileName: 'LICENSES.md' },
      rolldownOptions: {
        input: join(here, 'src/main.ts'),
        // Optional add-ons of the socket.
        external: ['bufferutil', 'utf-8-validate'],
        checks: { pluginTimings: false },
        output: { codeSplitting: false, comments: false },
      },
    },
  });

/**
 * @param {string} folder Where the package goes.
 * @returns {Promise<string>} Its path.
 */
export async function pack(folder) {
  const { version, license } = read(join(root, 'package.json'));
  const manifest = { ...read(join(here, 'companion/manifest.json')), version };
  manifest.runtime.apiVersion = read(join(here, 'package.json')).dependencies['@companion-module/base'];
  validateManifest(manifest, false);

  const { id: name } = manifest;
  const cwd = mkdtempSync(join(tmpdir(), 'strapline-companion-'));
  const inside = (path = '') => join(cwd, name, path);
  const file = join(folder, `strapline-companion-${version}.tgz`);
  try {
    await bundle(inside());
    cpSync(join(here, 'companion'), inside('companion'), { recursive: true });
    cpSync(join(root, 'LICENSE'), inside('LICENSE'));
    writeFileSync(inside('companion/manifest.json'), JSON.stringify(manifest));
    writeFileSync(inside('package.json'), JSON.stringify({ name, version, license, type: 'module' }));
    mkdirSync(folder, { recursive: true });
    await create({ file, cwd, gzip: true, portable: true }, [name]);
    return file;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
