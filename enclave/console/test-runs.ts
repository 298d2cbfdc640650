import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { TestReport } from '../../protocol/standalone.js';
import { SECOND } from '../../protocol/time.js';
import type { PolicySources } from '../policy/load.js';

/** Named in package.json, since the build moves this code away from its neighbours. */
const WORKER_MAIN = createRequire(import.meta.url).resolve('#policy-test-worker');

/** A folder of policy files, or their texts. */
export type TestSubject = string | PolicySources;

export interface TestRun {
  /** Of the files that were tested. Absent when they do not load. */
  revision?: string;
  report: TestReport;
  wasCutOff?: true;
}

export async function testInThread(subject: TestSubject, deadline: number): Promise<TestRun> {
  const worker = new Worker(WORKER_MAIN, {
    workerData: subject,
    resourceLimits: { maxOldGenerationSizeMb: 512 },
    // The environment may hold a passphrase, and stdout may be a protocol stream.
    env: {},
    execArgv: [],
    stdout: true,
  });
  try {
    return (await once(worker, 'message', { signal: AbortSignal.timeout(deadline) }))[0];
  } catch {
    const message = `The tests took more than ${deadline / SECOND} seconds, or too much memory.`;
    return { report: failedRun(message), wasCutOff: true };
  } finally {
    await worker.terminate();
  }
}

export function failedRun(message: string): TestReport {
  const test = { name: 'the tests run', file: 'policies', passed: false, message };
  return { passed: 0, failed: 1, tests: [test] };
}
