// Runs the tests of one folder of policies, and answers once.
import { basename } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { toGatewayError } from '../../protocol/errors.js';
import { listPolicyFolder } from '../policy/folder.js';
import { loadPolicy } from '../policy/load.js';
import { testPolicyFiles } from '../policy/workbench.js';
import { failedRun, type TestRun } from './test-runs.js';

/** The counts are of all tests. Of these, failures are kept first. */
const KEPT_TESTS = 200;

parentPort?.postMessage(run(workerData));

function run(path: string): TestRun {
  let revision: string | undefined;
  try {
    const folder = listPolicyFolder(path);
    revision = loadPolicy(folder.policies).revision;
    if (folder.tests.length === 0) return { revision, report: { passed: 0, failed: 0, tests: [] } };
    const report = testPolicyFiles({ path });
    const tests = report.tests
      .sort((a, b) => Number(a.passed) - Number(b.passed))
      .slice(0, KEPT_TESTS)
      .map((test) => ({ ...test, file: basename(test.file) }));
    return { revision, report: { ...report, tests } };
  } catch (error) {
    return { revision, report: failedRun(basename(path), toGatewayError(error).message) };
  }
}
