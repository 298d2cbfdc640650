// Runs the tests of one set of policies, and answers once.
import { basename } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { toGatewayError } from '../../protocol/errors.js';
import { listPolicyFolder, type PolicyFolder } from '../policy/folder.js';
import { compilePolicy, readSources } from '../policy/load.js';
import { runSuites } from '../policy/workbench.js';
import { failedRun, type TestRun, type TestSubject } from './test-runs.js';

/** The counts are of all tests. Of these, failures are kept first. */
const KEPT_TESTS = 200;

parentPort?.postMessage(run(workerData));

function run(subject: TestSubject): TestRun {
  let revision: string | undefined;
  try {
    const sources = typeof subject === 'string' ? readFolder(listPolicyFolder(subject)) : subject;
    const policy = compilePolicy(sources.policies);
    revision = policy.revision;
    const report = runSuites(policy, sources.tests);
    const tests = report.tests
      .sort((a, b) => Number(a.passed) - Number(b.passed))
      .slice(0, KEPT_TESTS)
      .map((test) => ({ ...test, file: basename(test.file) }));
    return { revision, report: { ...report, tests } };
  } catch (error) {
    return { revision, report: failedRun(toGatewayError(error).message) };
  }
}

/** The tests are read last, so that a fault in one is reported under the policy's revision. */
function readFolder({ policies, tests }: PolicyFolder) {
  return {
    policies: readSources(policies),
    get tests() {
      return tests.flatMap((file) => readSources([file]));
    },
  };
}
