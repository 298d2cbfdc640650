import type { Scope } from '../../protocol/delegation.js';
import type { JsonObject } from '../../protocol/json.js';
import { type Kind, kinds, kindsOf } from '../../protocol/kinds.js';
import type { ActionRequest } from '../../protocol/requests.js';
import type { CredentialFact } from '../policy/facts.js';
import type { Step } from '../step.js';
import { faultsOf } from './standing.js';
import { liveCredentials, type StoredCredential } from './store.js';
import { beyondScope } from './terms.js';

export interface HeldCredential extends Omit<CredentialFact, 'covers_request'> {
  subject: string;
  validUntil: number | null;
  /** The bounds that it sets on a request. Most kinds set none. */
  scope: Scope;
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
  const stored = [
    ...(await liveCredentials(sql, caller.did, 'others', now)),
    ...(await liveCredentials(sql, principal, 'others', now)),
  ];
  const faults = faultsOf(step, stored);
  return {
    credentials: stored
      .filter((_, index) => faults[index] === undefined)
      .map((credential) => toHeld(credential, caller.did))
      .filter((credential) => isAboutTheRightParties(credential, principal)),
    isComplete: faults.every((fault) => fault?.status !== 'unverifiable'),
  };
}

export function toFact(credential: HeldCredential, request: ActionRequest): CredentialFact {
  const { id, kind, types, issuer, about, claims, scope } = credential;
  return { id, kind, types, issuer, about, claims, covers_request: !beyondScope(scope, request) };
}

function toHeld(credential: StoredCredential, agent: string): HeldCredential {
  const { id, types, issuer, subject, validUntil } = credential;
  const [kind] = kindsOf(types);
  const written: JsonObject = JSON.parse(credential.claims);
  const read = kind && kinds[kind].claims.parse(written);
  return {
    id,
    kind: kind ?? '',
    types,
    issuer,
    subject,
    about: subject === agent ? 'agent' : 'principal',
    claims: { ...written, ...(read && comparableClaims(kind, read)) },
    scope: kind === 'intent' || kind === 'payment' ? (read as Scope) : {},
    validUntil,
  };
}

/** These kinds read into plain values, in one spelling: "Enhanced" is "enhanced", "90" is 90. */
function comparableClaims(kind: Kind, read: object): object {
  return kind === 'intent' || kind === 'payment' ? {} : read;
}

/** Each kind is about the agent, and KYC counts only for the principal that it acts for now. */
function isAboutTheRightParties({ kind, about, claims }: HeldCredential, principal: string) {
  if (kind === '') return true;
  return about === 'agent' && (kind !== 'principal' || claims.principal === principal);
}
