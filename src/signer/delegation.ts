import { randomUUID } from 'node:crypto';
import { toCredentialUri } from '../../protocol/credential-ids.js';
import { DELEGATION_TYPE, type DelegationTerms } from '../../protocol/delegation.js';
import { didKeyMethodId } from '../../protocol/did-key.js';
import type { JsonObject } from '../../protocol/json.js';
import { formatUsd } from '../../protocol/money.js';
import { formatTargetPattern } from '../../protocol/targets.js';
import { formatTimestamp } from '../../protocol/time.js';
import { inlineContext } from '../../protocol/vocabulary.js';
import { signCredential } from './credentials.js';
import type { SigningKey } from './key-files.js';

export interface DelegationDraft {
  id?: string;
  agent: string;
  terms: DelegationTerms;
  validUntil?: number;
}

/** Amounts are written as decimal strings, which no JSON library will round. */
export function issueDelegation(key: SigningKey, draft: DelegationDraft): Promise<JsonObject> {
  const { actions, targets, chains, maxUsd, budgets } = draft.terms;
  const credential = {
    '@context': ['https://www.w3.org/ns/credentials/v2', inlineContext],
    id: toCredentialUri(draft.id ?? `urn:uuid:${randomUUID()}`),
    type: ['VerifiableCredential', DELEGATION_TYPE],
    issuer: key.did,
    validFrom: formatTimestamp(Date.now()),
    validUntil: draft.validUntil === undefined ? undefined : formatTimestamp(draft.validUntil),
    credentialSubject: {
      id: draft.agent,
      actions,
      targets: targets?.map(formatTargetPattern),
      chains,
      maxUsd: maxUsd === undefined ? undefined : formatUsd(maxUsd),
      budgets: budgets?.map(({ window, maxUsd }) => ({
        window: window.name,
        maxUsd: formatUsd(maxUsd),
      })),
    },
  };
  return signCredential(credential, {
    id: didKeyMethodId(key.did),
    sign: async (data) => key.sign(data),
  });
}
