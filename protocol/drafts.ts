import { randomUUID } from 'node:crypto';
import { toCredentialUri } from './credential-ids.js';
import type { JsonObject } from './json.js';
import { formatTimestamp } from './time.js';
import { CREDENTIALS_CONTEXT, inlineContext } from './vocabulary.js';

export interface Draft {
  type: string;
  subject: string;
  claims: JsonObject;
  id?: string;
  validUntil?: number;
  status?: StatusSlot;
}

/** A credential's place in a status list that this gateway serves. */
export interface StatusSlot {
  list: string;
  index: number;
}

export function newCredentialId(): string {
  return `urn:uuid:${randomUUID()}`;
}

/** A VC 2.0, ready to be signed. Members that are undefined fall away then. */
export function draftCredential(issuer: string, draft: Draft): JsonObject {
  const { type, subject, claims, id = newCredentialId(), validUntil, status } = draft;
  return {
    '@context': [CREDENTIALS_CONTEXT, inlineContext],
    id: toCredentialUri(id),
    type: ['VerifiableCredential', type],
    issuer,
    validFrom: formatTimestamp(Date.now()),
    validUntil: validUntil === undefined ? undefined : formatTimestamp(validUntil),
    credentialSubject: { id: subject, ...claims },
    credentialStatus: status && {
      type: 'BitstringStatusListEntry',
      statusPurpose: 'revocation',
      statusListCredential: status.list,
      statusListIndex: String(status.index),
    },
  };
}
