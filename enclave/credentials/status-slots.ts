// The places of credentials issued here in the Bitstring Status Lists that this gateway serves.
import { randomInt } from 'node:crypto';
import { fromCredentialUri } from '../../protocol/credential-ids.js';
import type { StatusSlot } from '../../protocol/drafts.js';
import { STATUS_PATH } from '../../protocol/paths.js';
import type { Sql } from '../ledger/database.js';
import type { CredentialKey } from './store.js';

/** The least that the specification allows, so that a fetch does not give a credential away. */
export const LIST_BITS = 131_072;

/** A random place, which tells nothing of how many were issued. A list is left half empty. */
export async function allocateSlot(
  sql: Sql,
  publicUrl: string,
  { issuer, subject, id }: CredentialKey,
): Promise<StatusSlot> {
  const taken = await sql.get<{ count: number }>('SELECT COUNT(*) AS count FROM status_slots');
  const number = Math.floor((taken?.count ?? 0) / (LIST_BITS / 2)) + 1;
  const list = `${publicUrl}${STATUS_PATH}${number}`;

  for (;;) {
    const index = randomInt(LIST_BITS);
    const isFree = await sql.run(
      `INSERT INTO status_slots (list, position, url, issuer, subject, id)
       VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING`,
      number,
      index,
      list,
      issuer,
      subject,
      id,
    );
    if (isFree) return { list, index };
  }
}

/** The list that we keep for a credential. Its status is then read here, and never fetched. */
export async function statusListOf(sql: Sql, key: CredentialKey): Promise<string | undefined> {
  const slot = await sql.get<{ url: string }>(
    'SELECT url FROM status_slots WHERE subject = ? AND id = ? AND issuer = ?',
    key.subject,
    fromCredentialUri(key.id),
    key.issuer,
  );
  return slot?.url;
}

export async function hasList(sql: Sql, list: number): Promise<boolean> {
  return (
    (await sql.get('SELECT list FROM status_slots WHERE list = ? LIMIT 1', list)) !== undefined
  );
}

/** Revoked themselves, or through their agent. */
export async function revokedPositions(sql: Sql, list: number): Promise<number[]> {
  const rows = await sql.all<{ position: number }>(
    `SELECT position FROM revocations JOIN status_slots USING (issuer, subject, id) WHERE list = ?
     UNION
     SELECT position FROM agents JOIN status_slots ON subject = did
     WHERE revoked_at IS NOT NULL AND list = ?
     ORDER BY position`,
    list,
    list,
  );
  return rows.map(({ position }) => position);
}
