import { defineConfig } from 'vitest/config';
import usual from '../../vitest.config.js';

export default defineConfig({
  test: {
    ...usual.test,
    projects: undefined,
    include: ['test/**/*.test.ts'],
    // These are about the tree, the manual and old homes, and would only fail on the copy or slow it.
    exclude: ['test/*.test.ts', 'test/{manual,release}/**'],
    setupFiles: ['scripts/mutate/attempts.js'],
    retry: 60,
    maxConcurrency: 1,
    testTimeout: 30_000,
  },
});
