/** @type {import('knip').KnipConfig} */
export default {
  workspaces: {
    '.': {
      // What nothing imports, because it is run or loaded by its path. knip finds npm's scripts and the tests by itself.
      entry: [
        'server/main.ts',
        'server/workers/worker.ts',
        'overlay/main.ts',
        'overlay/stage-page/main.ts',
        'overlay/package/bridge/main.ts',
        'control-panel/main.ts',
        'control-panel/reference/main.ts',
        'scripts/{api-snapshot,format-fixture}.js',
        'scripts/gallery/film-page.js',
        'bench/measures/*.js',
        'bench/load/takers-thread.js',
        'bench/servers/{floor-server,nodecg-bundle/extension}.js',
        'tests/support/generated-client.ts',
        'tests/obs/{vitest.config,real.test}.js',
      ],
    },
    'integrations/companion': { entry: ['src/main.ts', 'test/host.js'] },
  },
  // Circles are not among knip's default checks, and naming one check turns the others off.
  include: [
    'cycles',
    'files',
    'exports',
    'types',
    'enumMembers',
    'namespaceMembers',
    'duplicates',
    'dependencies',
    'unlisted',
    'binaries',
    'unresolved',
  ],
  cycles: { dynamicImports: true },
  rules: { cycles: 'error' },
  // scripts/fonts.js reaches these by names that it puts together.
  ignoreDependencies: [/^@fontsource(-variable)?\//],
  // The test of the API's reference generates the file that this one imports.
  ignoreIssues: { 'tests/support/generated-client.ts': ['unresolved'] },
  // These come with Linux, or with its packages.
  ignoreBinaries: ['script', 'ldd', 'prlimit', 'unshare', 'Xvfb', 'obs'],
};
