import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build, normalizePath } from 'vite';
import { writeFonts } from './fonts.js';
import { listedAs, writeLicences } from './licences.js';
import { root } from './stamp.js';
import { outputsOnly, webSocketOnly } from './trim-libraries.js';

const dist = join(root, 'dist');
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Optional add-ons of the socket, of pg and of the proxy agent, and the parts of Fastify that validate, serialise and inject. */
const NEVER_LOADED = [
  /^(?:bufferutil|utf-8-validate|pg-native|kerberos|light-my-request)$/,
  /^@fastify\/(?:ajv|fast-json-stringify)-compiler$/,
];

/** @type {import('vite').InlineConfig} */
const shared = { root, configFile: false, logLevel: 'warn', mode: 'production' };

const STAGE_HTML = normalizePath(join(root, 'overlay/stage-page/index.html'));

/**
 * The stage page has the overlay's HTML, in which `./main.ts` is then its own script.
 * @type {import('vite').Plugin}
 */
const stageHtml = {
  name: 'stage-html',
  enforce: 'pre',
  resolveId: (id) => (normalizePath(id) === STAGE_HTML ? STAGE_HTML : null),
  load: (id) =>
    id === STAGE_HTML
      ? readFileSync(join(root, 'overlay/index.html'), 'utf8').replace('Strapline overlay', 'Strapline stage')
      : null,
};

/**
 * Each page is built alone, so that the overlay shares no chunk with the others and carries none of them.
 * @param {string} page
 */
const buildPage = (page) =>
  build({
    ...shared,
    publicDir: 'control-panel/public',
    plugins: [
      webSocketOnly,
      svelte({ configFile: false }),
      stageHtml,
      page.startsWith('overlay') && outputsOnly,
    ],
    build: {
      // The engine of OBS 28 to 30, in sources and in docks.
      target: 'chrome103',
      outDir: join(dist, 'pages'),
      emptyOutDir: false,
      license: listedAs(basename(page)),
      modulePreload: !page.startsWith('overlay') && { polyfill: false },
      // What an overlay loads on demand is then one file, which can be asked for again if it fails.
      cssCodeSplit: !page.startsWith('overlay'),
      chunkSizeWarningLimit: 2_000,
      rolldownOptions: {
        input: { [basename(page)]: join(root, page, 'index.html') },
        checks: { pluginTimings: false },
      },
    },
  });

/** The script that the server puts into each package's page. It is a classic one, so that it runs before the page's own. */
const buildBridge = () =>
  build({
    ...shared,
    publicDir: false,
    build: {
      target: 'chrome103',
      outDir: join(dist, 'pages'),
      emptyOutDir: false,
      lib: {
        entry: 'overlay/package/bridge/main.ts',
        formats: ['iife'],
        name: 'bridge',
        fileName: () => 'bridge.js',
      },
    },
  });

/** One bundle starts in far less time than a thousand files. What `dependencies` lists brings native or WebAssembly files. */
const buildServer = () =>
  build({
    ...shared,
    publicDir: false,
    ssr: { noExternal: true, external: Object.keys(dependencies) },
    build: {
      ssr: true,
      target: 'node20.19',
      outDir: join(dist, 'server'),
      license: listedAs('server'),
      rolldownOptions: {
        input: ['server/main.ts', 'server/workers/worker.ts'],
        external: NEVER_LOADED,
        checks: { pluginTimings: false },
        // Names stay, so that a stack in the log can be read.
        output: { chunkFileNames: '[name]-[hash].js', comments: false },
      },
    },
  });

// Svelte compiles for development when a test runner or a shell says so.
process.env.NODE_ENV = 'production';
rmSync(dist, { recursive: true, force: true });
await writeFonts(join(dist, 'fonts'));
for (const page of ['overlay', 'overlay/stage-page', 'control-panel', 'control-panel/reference'])
  await buildPage(page);
await buildBridge();
await buildServer();
writeLicences(dist);
