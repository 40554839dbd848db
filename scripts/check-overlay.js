/**
 * Fails if the overlay reaches a library that is too large for it, or imports in a circle. The bundler follows the
 * imports here, since knip does not take `import.meta.glob` for one. Nothing is written.
 */
import { relative } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build, normalizePath } from 'vite';
import { fail } from './prepare.js';
import { root } from './stamp.js';

const ENTRY = 'overlay/main.ts';
const TOO_LARGE = /(?:^|\/)node_modules\/(zod|temporal-polyfill)\//;

/** @type {string[]} */
const faults = [];
const nameOf = (/** @type {string} */ id) => normalizePath(relative(root, id));

/** @type {import('vite').Plugin} */
const findTooLarge = {
  name: 'find-too-large',
  buildEnd() {
    // The map grows as it is read, so that each module is found by its shortest chain of imports.
    const chains = new Map(
      [...this.getModuleIds()].filter((id) => this.getModuleInfo(id)?.isEntry).map((id) => [id, [ENTRY]]),
    );
    for (const [id, chain] of chains) {
      const { importedIds = [], dynamicallyImportedIds = [] } = this.getModuleInfo(id) ?? {};
      for (const next of [...importedIds, ...dynamicallyImportedIds]) {
        const library = TOO_LARGE.exec(nameOf(next))?.[1];
        if (library)
          faults.push(`${library} must stay out of the overlay: ${[...chain, library].join(' → ')}`);
        else if (!chains.has(next)) chains.set(next, [...chain, nameOf(next)]);
      }
    }
  },
};

await build({
  root,
  configFile: false,
  logLevel: 'error',
  plugins: [svelte({ configFile: false }), findTooLarge],
  build: {
    write: false,
    minify: false,
    rolldownOptions: {
      input: ENTRY,
      checks: { circularDependency: true },
      onLog(_level, { code, ids = [] }) {
        if (code === 'CIRCULAR_DEPENDENCY' && !ids.some((id) => id.includes('node_modules')))
          faults.push(`The overlay imports in a circle: ${ids.map(nameOf).join(' → ')}`);
      },
    },
  },
});
if (faults.length > 0) fail(faults.join('\n'));
