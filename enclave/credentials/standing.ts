// Whether a stored credential may be relied on now. This is asked on every use.
import type { CredentialSummary } from '../../protocol/credential-summary.js';
import type { Verdict } from '../../verification/verdict.js';
import type { Settings } from '../settings/settings.js';
import { type Step, verdictsOn } from '../step.js';
import type { Delegation } from './chain.js';
import type { StoredCredential } from './store.js';

/** Why it may not. */
export interface Fault {
  status: Exclude<CredentialSummary['status'], 'active' | 'damaged'> | 'unverifiable';
  cause?: string;
}

/** What the database, the clock and the operator's list say, of a credential or of each link. */
export function localFault(
  subject: StoredCredential | Delegation,
  settings: Settings,
  now: number,
): Fault | undefined {
  for (const credential of credentialsIn(subject)) {
    const { revokedAt, validFrom, validUntil } = credential;
    if (revokedAt !== null) return { status: 'revoked' };
    if (validUntil !== null && validUntil <= now) return { status: 'expired' };
    // Skew excuses an issuer's fast clock. It never lengthens a credential's life.
    if ((validFrom ?? now) > now + settings.config.clock_skew) return { status: 'not_yet_valid' };
    if (!isTrusted(credential, settings)) return { status: 'untrusted' };
  }
  return undefined;
}

/** A link that was passed on draws its trust from the link above it. */
export function isTrusted(credential: StoredCredential, settings: Settings): boolean {
  return credential.parentId !== null || settings.trusts(credential);
}

/** The fault of each, if any. Those whose keys or status may have changed are verified again. */
export function faultsOf(
  step: Step,
  subjects: readonly (StoredCredential | Delegation)[],
): (Fault | undefined)[] {
  const local = subjects.map((subject) => localFault(subject, step.settings, step.now));
  const remote = subjects.map((subject, index) => (local[index] ? [] : changeable(subject)));
  // All at once, so that the step starts over only once.
  verdictsOn(step, remote.flat());
  return local.map(
    (fault, index) =>
      fault ??
      verdictsOn(step, remote[index] ?? [])
        .map(faultOf)
        .find(Boolean),
  );
}

/** Those whose proof or status rests on something outside the gateway. */
export function changeable(subject: StoredCredential | Delegation): StoredCredential[] {
  return credentialsIn(subject).filter(({ selfContained }) => !selfContained);
}

export function faultOf({ report, inconclusive }: Verdict): Fault | undefined {
  if (report.valid) return undefined;
  const cause = report.errors.map(({ message }) => message).join(' ');
  if (inconclusive) return { status: 'unverifiable', cause };
  const code = report.errors[0]?.code;
  if (code === 'revoked' || code === 'suspended') return { status: 'revoked', cause };
  return { status: code === 'expired' || code === 'not_yet_valid' ? code : 'invalid', cause };
}

function credentialsIn(subject: StoredCredential | Delegation): StoredCredential[] {
  return 'chain' in subject ? subject.chain.map(({ credential }) => credential) : [subject];
}
