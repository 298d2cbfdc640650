// Keeps secrets sealed. What is done with one is the business of whoever asks for its purpose.

import { randomUUID } from 'node:crypto';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';
import { taggedTable } from '../ledger/tables.js';

/** The feature that may open a secret. */
export type Purpose = 'call_api' | 'source';

export interface SecretEntry {
  principal: string;
  name: string;
  purpose: Purpose;
  origin: string;
  /** How it is sent, as JSON. */
  delivery: string;
  created_at: number;
  rotated_at: number | null;
}

export interface SecretRow extends SecretEntry {
  /** Names this value of the secret. A rotation gives a new one. */
  version: string;
  sealed_value: Buffer;
}

export const secretRows = taggedTable<SecretRow>('secrets');

export function findSecret(sql: Sql, principal: string, name: string) {
  return secretRows.find(sql, { principal, name });
}

export function secretsFor(sql: Sql, purpose: Purpose, principal: string, origin: string) {
  return secretRows.all(sql, { principal, origin, purpose }, 'ORDER BY name');
}

export function storeSecret(sql: Sql, keyring: Keyring, entry: SecretEntry, value: string) {
  const row = { ...entry, version: randomUUID() };
  const sealed = keyring.seal(Buffer.from(value), labelOf(row));
  return secretRows.insert(sql, { ...row, sealed_value: sealed });
}

export function openSecret(keyring: Keyring, row: SecretRow): string {
  return keyring.unseal(row.sealed_value, labelOf(row)).toString();
}

/** Its version is remembered, so that a restore does not bring the value back. */
export async function retireSecret(sql: Sql, { principal, name, version }: SecretRow) {
  await sql.run('DELETE FROM secrets WHERE principal = ? AND name = ?', principal, name);
  await sql.run('INSERT INTO retired_secrets (version) VALUES (?) ON CONFLICT DO NOTHING', version);
}

/** After a restore. Gives the names of the secrets whose values had been retired since. */
export async function dropRetiredSecrets(sql: Sql): Promise<string[]> {
  const dropped = await sql.all<{ name: string }>(
    'DELETE FROM secrets WHERE version IN (SELECT version FROM retired_secrets) RETURNING name',
  );
  return dropped.map(({ name }) => name).sort();
}

/** It covers all that says where the value goes, so that an edited row sends it nowhere. */
function labelOf(row: Omit<SecretRow, 'sealed_value'>): string {
  const { version, purpose, principal, origin, delivery } = row;
  return `secret ${JSON.stringify([version, purpose, principal, origin, delivery])}`;
}
