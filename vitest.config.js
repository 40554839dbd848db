import { defineConfig } from 'vitest/config';

const slow = {
  testTimeout: 60_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 15_000, interval: 40 } },
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      { test: { name: 'unit', include: ['tests/{schemas,core}/**/*.test.js'], testTimeout: 60_000 } },
      { test: { name: 'server', include: ['tests/server/**/*.test.js'], ...slow } },
      { test: { name: 'browser', include: ['tests/e2e/**/*.test.js'], ...slow } },
    ],
  },
});
