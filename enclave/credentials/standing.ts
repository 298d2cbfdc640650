// Whether a stored credential may be relied on now. This is asked on every use.
import { DELEGATION_TYPE } from '../../protocol/delegation.js';
import type { CredentialSummary } from '../../protocol/operations.js';
import type { Verdict } from '../../verification/verdict.js';
import type { Settings } from '../settings/settings.js';
import type { Step } from '../step.js';
import type { StoredCredential } from './store.js';

export type LocalStatus = CredentialSummary['status'];
export type Status = LocalStatus | 'invalid' | 'unverifiable';

export interface CredentialStanding {
  credential: StoredCredential;
  status: Status;
  /** The verifier's words, when it was the verifier that refused. */
  cause?: string;
}

/** What the database, the clock and the operator's list say. */
export function localStatus(
  credential: StoredCredential,
  settings: Settings,
  now: number,
): LocalStatus {
  const { revokedAt, validFrom, validUntil } = credential;
  if (revokedAt !== null) return 'revoked';
  if (validUntil !== null && validUntil <= now) return 'expired';
  // Skew excuses an issuer's fast clock. It never lengthens a credential's life.
  if (validFrom !== null && validFrom > now + settings.config.clock_skew) return 'not_yet_valid';
  return isTrusted(credential, settings) ? 'active' : 'untrusted';
}

export function isTrusted(
  credential: { issuer: string | null; types: readonly string[] },
  settings: Settings,
): boolean {
  // A delegation is used as nothing else, so its other types do not matter.
  return credential.issuer !== null && credential.types.includes(DELEGATION_TYPE)
    ? settings.trustsFor(credential.issuer, DELEGATION_TYPE)
    : settings.trusts(credential);
}

/** Also verifies again those whose issuer's keys or status list may have changed. */
export function standingsOf(
  step: Step,
  credentials: readonly StoredCredential[],
): CredentialStanding[] {
  const standings: CredentialStanding[] = credentials.map((credential) => ({
    credential,
    status: localStatus(credential, step.settings, step.now),
  }));
  const remote = standings.filter((it) => it.status === 'active' && !it.credential.selfContained);
  const verdicts = step.verdictsOn(remote.map(({ credential }) => credential));
  for (const [index, standing] of remote.entries()) {
    Object.assign(standing, statusOfVerdict(verdicts[index] as Verdict));
  }
  return standings;
}

export function statusOfVerdict({ report, inconclusive }: Verdict): {
  status: Status;
  cause?: string;
} {
  if (report.valid) return { status: 'active' };
  const cause = report.errors[0]?.message;
  if (inconclusive) return { status: 'unverifiable', cause };
  const code = report.errors[0]?.code;
  if (code === 'revoked' || code === 'suspended') return { status: 'revoked', cause };
  return { status: code === 'expired' || code === 'not_yet_valid' ? code : 'invalid', cause };
}
