// A credential as policy sees it.
import type { Scope } from '../../protocol/delegation.js';
import type { JsonObject } from '../../protocol/json.js';
import { kinds, kindsOf } from '../../protocol/kinds.js';
import type { ActionRequest } from '../../protocol/requests.js';
import type { CredentialFact } from '../policy/facts.js';
import { beyondScope } from './terms.js';

export type Described = Omit<CredentialFact, 'kind' | 'covers_request'>;

export function credentialFact(credential: Described, request: ActionRequest): CredentialFact {
  const { id, types, issuer, about, claims } = credential;
  const [kind] = kindsOf(types);
  const fact: CredentialFact = {
    id,
    kind: kind ?? '',
    types,
    issuer,
    about,
    claims,
    covers_request: true,
  };
  if (kind === undefined) return fact;

  // A stored credential always has its kind's shape. A policy test may give only part of it.
  const read = kinds[kind].claims.safeParse(claims).data;
  if (kind === 'intent' || kind === 'payment') {
    return { ...fact, covers_request: read !== undefined && !beyondScope(read as Scope, request) };
  }
  // One spelling for each value: "Enhanced" is "enhanced", and "90" is 90.
  return { ...fact, claims: (read as JsonObject | undefined) ?? claims };
}
