import type { Bundle } from '../../protocol/bundles.js';
import { formatProblem, GatewayError } from '../../protocol/errors.js';
import { SECOND } from '../../protocol/time.js';
import { testInThread } from '../console/test-runs.js';
import { policySourcesIn } from './contents.js';

/** Well within the time for which a command waits for its enclave. */
const DEADLINE = 40 * SECOND;
const SHOWN_FAILURES = 10;

/** Gives the number of tests. A policy that does not load fails too. */
export async function assertTestsPass(bundle: Bundle): Promise<number> {
  const { report } = await testInThread(policySourcesIn(bundle), DEADLINE);
  if (report.failed === 0) return report.passed;
  const problems = report.tests
    .filter(({ passed }) => !passed)
    .slice(0, SHOWN_FAILURES)
    .map(({ file, line, name, message }) => ({ file, line, message: `${name}: ${message}` }));
  const lines = ["The bundle's policy fails its tests.", ...problems.map(formatProblem)];
  throw new GatewayError('bundle_tests_failed', lines.join('\n'), problems);
}
