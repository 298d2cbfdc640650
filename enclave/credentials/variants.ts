// A variant says what a stored credential says, under a proof that lets its holder show a part.
// It has another issuer, since that proof takes another kind of key, and no standing of its own.
import { fromCredentialUri } from '../../protocol/credential-ids.js';
import type { Sql } from '../ledger/database.js';
import type { CredentialKey } from './store.js';

export interface Variant extends CredentialKey {
  digest: string;
  document: string;
}

export async function saveVariant(sql: Sql, variant: Variant): Promise<void> {
  await sql.run(
    `INSERT INTO variants (subject, id, issuer, digest, document) VALUES (?, ?, ?, ?, ?)
     ON CONFLICT DO NOTHING`,
    variant.subject,
    variant.id,
    variant.issuer,
    variant.digest,
    variant.document,
  );
}

export function findVariant(sql: Sql, { subject, id }: CredentialKey) {
  return sql.get<Variant>('SELECT * FROM variants WHERE subject = ? AND id = ?', subject, id);
}

/** The key under which a credential is listed and revoked: for a variant, its original's. */
export async function originalKey(sql: Sql, key: CredentialKey): Promise<CredentialKey> {
  const original = await sql.get<{ issuer: string }>(
    `SELECT credentials.issuer FROM variants JOIN credentials USING (subject, id)
     WHERE subject = ? AND id = ? AND variants.issuer = ?`,
    key.subject,
    fromCredentialUri(key.id),
    key.issuer,
  );
  return { ...key, ...original };
}
