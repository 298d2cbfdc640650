// Runs the tests of the policy in force, in a thread of their own, and keeps the results by revision.
import type { ConsoleViews } from '../../protocol/console-views.js';
import type { TestReport } from '../../protocol/standalone.js';
import { formatTimestamp, MINUTE, SECOND } from '../../protocol/time.js';
import { policySourcesIn } from '../bundles/contents.js';
import type { ConsoleCall } from '../calls.js';
import type { Gateway } from '../gateway.js';
import { folderFingerprint, listPolicyFolder } from '../policy/folder.js';
import { fingerprint } from '../settings/files.js';
import { testInThread } from './test-runs.js';

const SHOWN_REVISIONS = 20;

const runners = new WeakMap<Gateway, Runner>();

/** From the first call on, each revision that comes into force is tested. */
export function policyTestRunner(gateway: Gateway): Runner {
  const runner = runners.get(gateway) ?? new Runner(gateway);
  runners.set(gateway, runner);
  return runner;
}

export async function showPolicyTests({
  gateway,
  reader,
}: ConsoleCall): Promise<ConsoleViews['policy_tests']> {
  const isRunning = policyTestRunner(gateway).catchUp();
  const rows = await reader.all<{ revision: string; report: string; ran_at: number }>(
    'SELECT * FROM policy_tests ORDER BY ran_at DESC LIMIT ?',
    SHOWN_REVISIONS,
  );
  const revisions = rows.map(({ revision, report, ran_at: ranAt }) => ({
    ...(JSON.parse(report) as TestReport),
    revision,
    ran_at: formatTimestamp(ranAt),
  }));
  return { in_force: gateway.policy?.revision, is_running: isRunning, revisions };
}

class Runner {
  readonly #gateway: Gateway;
  #tested: string | undefined;
  #isRunning = false;

  constructor(gateway: Gateway) {
    this.#gateway = gateway;
    setInterval(() => this.catchUp(), SECOND).unref();
  }

  /** Starts a run if anything has changed since the last, and says whether one is under way. */
  catchUp(): boolean {
    const state = this.#state();
    if (this.#isRunning || state === this.#tested) return this.#isRunning;
    this.#isRunning = true;
    void this.#run(state)
      // The ledger is out of reach, which agents' calls report. The next round tries again.
      .catch(() => {})
      .finally(() => {
        this.#isRunning = false;
      });
    return true;
  }

  async #run(state: string | undefined): Promise<void> {
    const { ledger, policy, home, bundles } = this.#gateway;
    const bundle = bundles.pinned?.bundle;
    const run = await testInThread(bundle ? policySourcesIn(bundle) : home.policies, MINUTE);
    const { report, revision = run.wasCutOff && policy?.revision } = run;
    // Results are kept only for files that were in force, and at rest, throughout.
    if (revision !== undefined && revision === policy?.revision && state === this.#state()) {
      await ledger.transact(({ sql, now }) =>
        sql.run(
          `INSERT INTO policy_tests (revision, report, ran_at) VALUES (?, ?, ?) ON CONFLICT (revision)
           DO UPDATE SET report = excluded.report, ran_at = excluded.ran_at`,
          revision,
          JSON.stringify(report),
          now,
        ),
      );
    }
    this.#tested = state;
  }

  #state(): string | undefined {
    const { policy, home, bundles } = this.#gateway;
    if (bundles.pinned) return `bundle ${this.#gateway.bundle?.hash}`;
    try {
      const tests = listPolicyFolder(home.policies).tests.map(fingerprint);
      return [policy?.revision, folderFingerprint(home.policies), ...tests].join('\n');
    } catch {
      return undefined;
    }
  }
}
