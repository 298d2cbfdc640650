import type { CredentialFact } from '../policy/facts.js';
import type { Step } from '../step.js';
import { standingsOf } from './standing.js';
import { liveCredentials } from './store.js';

export interface HeldCredential extends CredentialFact {
  subject: string;
  validUntil: number | null;
}

export interface Holdings {
  /** Valid now and trusted. The agent's come before the principal's, and newer before older. */
  credentials: HeldCredential[];
  /** False when one could not be checked: its absence from the list then proves nothing. */
  isComplete: boolean;
}

/** The stored credentials about the calling agent and about a principal, delegations aside. */
export async function heldCredentials(step: Step, principal: string): Promise<Holdings> {
  const { sql, caller, now } = step;
  const standings = standingsOf(step, [
    ...(await liveCredentials(sql, caller.did, 'others', now)),
    ...(await liveCredentials(sql, principal, 'others', now)),
  ]);
  return {
    credentials: standings
      .filter(({ status }) => status === 'active')
      .map(({ credential: { id, types, issuer, subject, claims, validUntil } }) => ({
        id,
        types,
        issuer,
        subject,
        about: subject === caller.did ? 'agent' : 'principal',
        claims: JSON.parse(claims),
        validUntil,
      })),
    isComplete: standings.every(({ status }) => status !== 'unverifiable'),
  };
}
