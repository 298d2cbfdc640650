import { describeBundle, describeIgnored, describePin } from '../../protocol/bundles.js';
import type { Config } from '../../protocol/config.js';
import { formatProblem, toGatewayError } from '../../protocol/errors.js';
import type { HomeLayout } from '../../protocol/home.js';
import { pinFromEnvironment } from '../bundles/environment.js';
import { ignoredIn } from '../bundles/ignored.js';
import { readMark } from '../bundles/mark.js';
import type { Pinned } from '../bundles/pinned.js';
import { openState } from '../bundles/store.js';
import type { Keyring } from '../keys/keyring.js';
import type { Engine, Session } from '../ledger/database.js';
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

/** A seal cannot show that a row was deleted, or an earlier one put back. The log can. */
export async function compareBundleWithLog(exam: Examination, database: Engine, keyring: Keyring) {
  try {
    pinFromEnvironment();
    if (!(await database.snapshot((sql) => isBehindLog(sql, keyring)))) return;
    const message =
      'The log has a later install than the record of the pinned signers, which has been deleted or put back. Find out who could write to the database.';
    exam.note('bundle history', 'fail', message);
  } catch (error) {
    exam.note('bundle history', 'fail', toGatewayError(error).message);
  }
}

async function isBehindLog(sql: Session, keyring: Keyring): Promise<boolean> {
  const last = await sql.get<{ record: string }>(
    'SELECT record FROM audit WHERE agent IS NULL AND record LIKE ? ORDER BY position DESC LIMIT 1',
    '{"index":%,"type":"operator","operator":"%","operation":"bundle.install","details":{"serial":%',
  );
  if (last === undefined) return false;
  return openState(keyring, await readMark(sql)).serial < JSON.parse(last.record).details.serial;
}
