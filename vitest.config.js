import { defineConfig } from 'vitest/config';

/** The invariants, and the way from a call to a token. `npm test` runs these in a few minutes. */
const CORE = [
  'test/*.test.ts',
  'test/{audit,cli,credentials,dids,grants,http,identity,invariants,mcp,policy,protocol,tokens}/**/*.test.ts',
];

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'core', include: CORE } },
      { extends: true, test: { name: 'features', include: ['test/**/*.test.ts'], exclude: CORE } },
    ],
    // Reading a certificate bundle would slow the start of each of some hundred processes.
    env: { NODE_EXTRA_CA_CERTS: '' },
    // Tests often wait for other processes, so every core gets a worker.
    maxWorkers: '100%',
    // Most tests start real processes, which is slow on a busy machine. No test asserts a speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
