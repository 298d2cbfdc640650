// A variant says what a stored credential says, under a proof that lets its holder show a part.
// It has another issuer, since that proof takes another kind of key, and no standing of its own.

import { fromCredentialUri } from '../../protocol/credential-ids.js';
import type { Sql } from '../ledger/database.js';
import { taggedTable } from '../ledger/tables.js';
import { type CredentialKey, findCredential } from './store.js';

export interface Variant extends CredentialKey {
  digest: string;
  document: string;
}

export const variantRows = taggedTable<Variant>('variants');

export async function saveVariant(sql: Sql, variant: Variant): Promise<void> {
  await variantRows.insertIfNew(sql, variant);
}

export function findVariant(sql: Sql, { subject, id }: CredentialKey) {
  return variantRows.find(sql, { subject, id });
}

/** The key under which a credential is listed and revoked: for a variant, its original's. */
export async function originalKey(sql: Sql, key: CredentialKey): Promise<CredentialKey> {
  const variant = await findVariant(sql, { ...key, id: fromCredentialUri(key.id) });
  if (variant?.issuer !== key.issuer) return key;
  const original = await findCredential(sql, variant.subject, variant.id);
  return { ...key, issuer: original?.issuer ?? key.issuer };
}
