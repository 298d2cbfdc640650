import { describeBundle, describeIgnored, describePin } from '../../protocol/bundles.js';
import type { Config } from '../../protocol/config.js';
import { formatProblem, toGatewayError } from '../../protocol/errors.js';
import type { HomeLayout } from '../../protocol/home.js';
import { pinFromEnvironment } from '../bundles/environment.js';
import { ignoredIn } from '../bundles/ignored.js';
import type { Pinned } from '../bundles/pinned.js';
import { policyWarnings } from '../policy/lint/warnings.js';
import type { Examination } from './examination.js';

/** Gives the configuration in force. */
export function examineBundle(exam: Examination, home: HomeLayout, pinned: Pinned, local: Config) {
  const { settings, fault = pinned.compiled.fault } = pinned.under(local);
  const { bundle, pin, compiled } = pinned;
  if (fault || !bundle || !pin || !compiled.policy) {
    exam.note('bundle', 'fail', `Every request is denied. ${fault?.message}`);
    return settings.config;
  }
  const standing = `${describeBundle(bundle)} is in force, signed by ${describePin(pin)}.`;
  exam.note('bundle', 'pass', standing);
  const ignored = ignoredIn(home, bundle);
  if (ignored.length > 0) exam.note('bundle', 'warn', describeIgnored(ignored));

  exam.note('policy', 'pass', `Revision ${compiled.policy.revision.slice(0, 12)} loads.`);
  for (const problem of policyWarnings(compiled.policy)) {
    exam.note('policy', 'warn', formatProblem(problem));
  }
  return settings.config;
}

/** Variables that make no pin keep an enclave from starting. */
export function examineEnvironmentPin(exam: Examination): void {
  try {
    pinFromEnvironment();
  } catch (error) {
    exam.note('bundle', 'fail', toGatewayError(error).message);
  }
}
