import { sha256Hex } from '../../protocol/json.js';
import type { Keyring } from '../keys/keyring.js';
import type { Transaction } from './ledger.js';

/** An idempotency key belongs to one agent and one tool. */
export interface RetryKey {
  agent: string;
  tool: string;
  key: string;
}

export interface Release<Result> {
  requestHash: string;
  credentialId: string;
  result: Result;
}

interface Row {
  request_hash: string;
  credential_id: string;
  sealed_result: Buffer;
}

export async function findRelease<Result>(
  { sql }: Transaction,
  keyring: Keyring,
  retryKey: RetryKey,
): Promise<Release<Result> | undefined> {
  const place = placeOf(retryKey);
  const row = await sql.get<Row>(
    `SELECT request_hash, credential_id, sealed_result FROM idempotency
     WHERE agent = ? AND tool = ? AND key_hash = ?`,
    ...place,
  );
  if (row === undefined) return undefined;
  const result = JSON.parse(keyring.unseal(row.sealed_result, labelOf(place)).toString());
  return { requestHash: row.request_hash, credentialId: row.credential_id, result };
}

/** The result holds a live token, so it is stored sealed. */
export async function saveRelease<Result>(
  { sql, now }: Transaction,
  keyring: Keyring,
  retryKey: RetryKey,
  release: Release<Result>,
): Promise<void> {
  const place = placeOf(retryKey);
  await sql.write(
    `INSERT INTO idempotency
     (agent, tool, key_hash, request_hash, credential_id, sealed_result, created_at)
     VALUES (?, ?, ?, ?, ?, ?, ?)`,
    ...place,
    release.requestHash,
    release.credentialId,
    keyring.seal(Buffer.from(JSON.stringify(release.result)), labelOf(place)),
    now,
  );
}

function placeOf({ agent, tool, key }: RetryKey): string[] {
  return [agent, tool, sha256Hex(key)];
}

function labelOf(place: string[]): string {
  return `release ${place.join(' ')}`;
}
