import { sha256Hex } from '../../protocol/json.js';
import type { Keyring } from '../keys/keyring.js';
import type { Transaction } from './ledger.js';
import { taggedTable } from './tables.js';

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

interface Place {
  agent: string;
  tool: string;
  key_hash: string;
}

interface Row extends Place {
  created_at: number;
  request_hash: string;
  credential_id: string;
  sealed_result: Buffer;
}

const releaseRows = taggedTable<Row>('idempotency');

export async function findRelease<Result>(
  { sql }: Transaction,
  keyring: Keyring,
  retryKey: RetryKey,
): Promise<Release<Result> | undefined> {
  const place = placeOf(retryKey);
  const row = await releaseRows.find(sql, place);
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
  await releaseRows.insert(sql, {
    ...place,
    request_hash: release.requestHash,
    credential_id: release.credentialId,
    sealed_result: keyring.seal(Buffer.from(JSON.stringify(release.result)), labelOf(place)),
    created_at: now,
  });
}

function placeOf({ agent, tool, key }: RetryKey): Place {
  return { agent, tool, key_hash: sha256Hex(key) };
}

function labelOf({ agent, tool, key_hash: keyHash }: Place): string {
  return `release ${agent} ${tool} ${keyHash}`;
}
