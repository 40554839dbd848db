/** Gathers the licences of the bundled libraries into one file. Those of the fonts lie beside the fonts. */
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './stamp.js';

/** @typedef {{ name: string, version: string, identifier?: string, text?: string }} Library As Vite lists it. */

const SUFFIX = '.licences.json';

/** The option that makes Vite list what a bundle holds, for `writeLicences`. */
export const listedAs = (/** @type {string} */ bundle) => ({ fileName: bundle + SUFFIX });

const fileOf = (/** @type {string} */ name, /** @type {string} */ file) =>
  readFileSync(join(root, 'node_modules', name, file), 'utf8');

/**
 * Packages that come with other libraries built in, which Vite cannot see.
 * @type {Record<string, (read: (file: string) => string) => string[]>}
 */
const BUILT_IN = {
  'swagger-ui-dist': (read) => [
    read('NOTICE'),
    'Its bundle holds these libraries, with the notices that follow:',
    (read('log.es-bundle-sizes.swagger-ui.txt').match(/^[@\w][^:]*/gm) ?? []).sort().join(', '),
    read('swagger-ui-es-bundle.js.LICENSE.txt'),
    ...new Set(read('swagger-ui.css').match(/\/\*!.*?\*\//gs)),
  ],
  'woff2-encoder': () => [
    'Its WebAssembly holds woff2 (https://github.com/google/woff2), copyright the WOFF2 Authors, and Brotli ' +
      '(https://github.com/google/brotli), copyright the Brotli Authors, both under the MIT licence above.',
  ],
};

/**
 * What a package that was published without a licence file says in its README and its manifest.
 * @param {Library} library
 */
function statementOf({ name, identifier }) {
  const readme = readdirSync(join(root, 'node_modules', name)).find((file) => /^readme/i.test(file));
  const section = readme && /^#+ licen[cs]e\s*$([^#]*)/im.exec(fileOf(name, readme))?.[1];
  const { author } = JSON.parse(fileOf(name, 'package.json'));
  return `By ${author?.name ?? author}, under https://spdx.org/licenses/${identifier}.html${section ?? ''}`;
}

/** @param {Library} library */
function sectionOf(library) {
  const { name, version, identifier, text = statementOf(library) } = library;
  const builtIn = BUILT_IN[name]?.((file) => fileOf(name, file)) ?? [];
  const paragraphs = [`## ${name} ${version} (${identifier ?? 'see below'})`, text, ...builtIn];
  return paragraphs.map((paragraph) => `${paragraph.trim()}\n`).join('\n');
}

/** @param {string} dist */
export function writeLicences(dist) {
  const lists = readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => join(dist, file));
  const sections = new Set(lists.flatMap((list) => JSON.parse(readFileSync(list, 'utf8'))).map(sectionOf));
  const heading = '# Licences of the libraries in the server and the pages\n';
  writeFileSync(join(dist, 'LICENSES.md'), [heading, ...[...sections].sort()].join('\n'));
  for (const list of lists) rmSync(list);
}
