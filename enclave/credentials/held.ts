import { DELEGATION_TYPE } from '../../protocol/delegation.js';
import { kinds, kindsOf } from '../../protocol/kinds.js';
import type { Step } from '../step.js';
import type { Described } from './facts.js';
import { faultsOf } from './standing.js';
import { liveCredentials, type StoredCredential } from './store.js';

export interface HeldCredential extends Described {
  subject: string;
  validUntil: number | null;
}

export interface Holdings {
  /** Valid now and trusted. The agent's come before the principal's, and newer before older. */
  credentials: HeldCredential[];
  /** False when one could not be checked: its absence from the list then proves nothing. */
  isComplete: boolean;
}

/** The stored credentials about an agent and about its principal, delegations aside. */
export async function heldCredentials(
  step: Step,
  agent: string,
  principal: string,
): Promise<Holdings> {
  const { sql, now } = step;
  const stored = [
    ...(await liveCredentials(sql, agent, 'others', now)),
    ...(await liveCredentials(sql, principal, 'others', now)),
  ].filter((credential) => isAboutTheRightParties(step, credential, agent, principal));

  const faults = faultsOf(step, stored);
  return {
    credentials: stored
      .filter((_, index) => faults[index] === undefined)
      .map(({ id, types, issuer, subject, claims, validUntil }) => ({
        id,
        types,
        issuer,
        subject,
        about: subject === agent ? 'agent' : 'principal',
        claims: JSON.parse(claims),
        validUntil,
      })),
    isComplete: faults.every((fault) => fault?.status !== 'unverifiable'),
  };
}

/** Each kind is about the agent, and KYC counts only for the principal that it acts for now. */
export function isAboutTheRightParties(
  step: Step,
  credential: StoredCredential,
  agent: string,
  principal: string,
) {
  const [kind] = kindsOf(credential.types);
  if (kind === undefined) return true;
  if (credential.subject !== agent) return false;
  if (kind === 'intent' || kind === 'payment')
    return !isAnotherPrincipals(step, credential, principal);
  if (kind !== 'principal') return true;
  return kinds.principal.claims.parse(JSON.parse(credential.claims)).principal === principal;
}

/** What a principal intends or allows concerns only what is done for them. A third party's holds for all. */
export function isAnotherPrincipals(
  { settings }: Step,
  { issuer, isDamaged }: StoredCredential,
  principal: string,
): boolean {
  return (
    !isDamaged && issuer !== principal && settings.trusts({ issuer, types: [DELEGATION_TYPE] })
  );
}
