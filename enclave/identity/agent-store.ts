import { GatewayError, quote } from '../../protocol/errors.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';
import { taggedTable } from '../ledger/tables.js';

export interface AgentRow {
  did: string;
  name: string;
  key_hash: string;
  /** The session that stands for the access key, where the transport has none. */
  key_sid: string;
  /** Absent when the agent keeps its own key. */
  sealed_key: Buffer | null;
  created_at: number;
  revoked_at: number | null;
}

export const agentRows = taggedTable<AgentRow>('agents');

/** By name or by DID. */
export function findAgent(sql: Sql, reference: string): Promise<AgentRow | undefined> {
  return agentRows.find(sql, byNameOrDid(reference));
}

export async function requireAgent(sql: Sql, reference: string): Promise<AgentRow> {
  return agentRows.verify(sql, await inspectAgent(sql, reference), byNameOrDid(reference));
}

/** Its row may be damaged, so this is for showing it and for narrowing what it may do. */
export async function inspectAgent(sql: Sql, reference: string): Promise<AgentRow> {
  const [agent] = await agentRows.inspect(sql, byNameOrDid(reference));
  if (agent !== undefined) return agent;
  throw new GatewayError(
    'not_found',
    `There is no agent ${quote(reference)}. To see them, run: trust-gateway agent list`,
  );
}

export function sealAgentKey(keyring: Keyring, did: string, key: Buffer): Buffer {
  return keyring.seal(key, `agent key ${did}`);
}

/** Absent when the agent keeps its own. */
export function agentKey(keyring: Keyring, { did, sealed_key: sealed }: AgentRow) {
  return sealed === null ? undefined : keyring.unseal(sealed, `agent key ${did}`);
}

export function byNameOrDid(reference: string) {
  return reference.startsWith('did:') ? { did: reference } : { name: reference };
}
