import { defineConfig } from 'vitest/config';

const shared = {
  // Files keep their state in servers and browsers of their own, so a worker need load the libraries only once.
  isolate: false,
  testTimeout: 60_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 15_000, interval: 40 } },
};

const project = (name, folders, groupOrder, maxWorkers) => ({
  test: { name, include: [`tests/${folders}/**/*.test.js`], sequence: { groupOrder }, maxWorkers, ...shared },
});

// Server tests spend much of their time waiting. Browser tests count frames, and need a core each.
export default defineConfig({
  test: {
    projects: [
      project('unit', '{schemas,core,overlay,control-panel,scripts}', 0, 3),
      project('server', 'server', 0, 3),
      project('browser', 'e2e', 1, 2),
    ],
  },
});
