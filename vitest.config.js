import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Reading a certificate bundle would slow the start of each of some hundred processes.
    env: { NODE_EXTRA_CA_CERTS: '' },
    // Tests often wait for other processes, so every core gets a worker.
    maxWorkers: '100%',
    // Most tests start real processes, which is slow on a busy machine. No test asserts a speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
