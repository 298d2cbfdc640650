import { GatewayError, quote } from '../../protocol/errors.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';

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

/** By name or by DID. */
export function findAgent(sql: Sql, reference: string): Promise<AgentRow | undefined> {
  return sql.get('SELECT * FROM agents WHERE name = ? OR did = ?', reference, reference);
}

export async function requireAgent(sql: Sql, reference: string): Promise<AgentRow> {
  const agent = await findAgent(sql, reference);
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
