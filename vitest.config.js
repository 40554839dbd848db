import { defineConfig } from 'vitest/config';

const slow = {
  testTimeout: 60_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 15_000, interval: 40 } },
};

const project = (name, folders, groupOrder, more) => ({
  test: { name, include: [`tests/${folders}/**/*.test.js`], sequence: { groupOrder }, ...slow, ...more },
});

// Server tests spend much of their time waiting. Browser tests count frames, and need a core each.
export default defineConfig({
  test: {
    projects: [
      project('unit', '{schemas,core,overlay,control-panel,scripts}', 0, { maxWorkers: 3, isolate: false }),
      project('server', 'server', 0, { maxWorkers: 3 }),
      project('browser', 'e2e', 1, { maxWorkers: 2 }),
    ],
  },
});
