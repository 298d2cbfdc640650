import { ed25519Did } from '../../protocol/did-key.js';
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import type { AgentSummary, OperationArguments } from '../../protocol/operations.js';
import { generateKey } from '../../protocol/paserk.js';
import { ed25519PublicHalf } from '../../protocol/sodium.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { OperatorCall } from '../calls.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';
import {
  type AgentRow,
  agentRows,
  findAgent,
  inspectAgent,
  requireAgent,
  sealAgentKey,
} from './agent-store.js';
import { newAccessKey } from './authenticate.js';
import { listFreezes } from './freezes.js';
import { endSessionsOf, renewKeySession } from './session-store.js';

export function addAgent(
  call: OperatorCall,
  { name, did: ownDid }: OperationArguments<'agent.add'>,
) {
  const { did, sealedKey } =
    ownDid === undefined ? newIdentity(call.gateway.keyring) : { did: ownDid, sealedKey: null };
  const { accessKey, keyHash } = newAccessKey();

  return call.act(async (transaction) => {
    const { sql, now } = transaction;
    // A revoked agent keeps its name, so that rules and records about it stay about it.
    const taken = (await findAgent(sql, name)) ?? (await findAgent(sql, did));
    if (taken !== undefined) {
      const what = taken.name === name ? 'name' : 'DID';
      throw new GatewayError(
        'already_exists',
        `The agent ${quote(taken.name)} has that ${what} already. Choose another, or for a new access key run: trust-gateway agent rotate ${taken.name}`,
      );
    }
    const keys = { key_hash: keyHash, key_sid: '', sealed_key: sealedKey };
    await agentRows.insert(sql, { did, name, ...keys, created_at: now });
    await renewKeySession(transaction, did);
    return { result: { name, did, access_key: accessKey }, agent: did, details: { name } };
  });
}

export async function listAgents(
  { reader }: OperatorCall,
  { agent }: OperationArguments<'agent.list'>,
): Promise<AgentSummary[]> {
  if (agent !== undefined) return [summarize(reader, await inspectAgent(reader, agent))];
  const agents = await agentRows.inspect(reader, {}, 'ORDER BY name');
  const freezes = (await listFreezes(reader)).filter(({ principal }) => principal === undefined);
  return agents.map((row) => {
    const isFrozen = freezes.some((freeze) => (freeze.agent ?? row).did === row.did);
    return { ...summarize(reader, row), frozen: isFrozen || undefined };
  });
}

export function revokeAgent(call: OperatorCall, args: OperationArguments<'agent.revoke'>) {
  return call.act(async (transaction) => {
    const { sql, now } = transaction;
    const agent = await inspectAgent(sql, args.agent);
    await agentRows.change(sql, agent, { revoked_at: agent.revoked_at ?? now });
    await endSessionsOf(transaction, agent.did);
    const result = summarize(sql, await inspectAgent(sql, args.agent));
    return { result, agent: agent.did, details: { name: agent.name } };
  });
}

export function rotateAccessKey(call: OperatorCall, args: OperationArguments<'agent.rotate'>) {
  return call.act(async (transaction) => {
    const { did, name, revoked_at: revokedAt } = await requireAgent(transaction.sql, args.agent);
    if (revokedAt !== null) throw invalid(`The agent ${quote(name)} is revoked. Add a new one.`);
    const { accessKey, keyHash } = newAccessKey();
    await agentRows.update(transaction.sql, { did }, { key_hash: keyHash });
    await endSessionsOf(transaction, did);
    await renewKeySession(transaction, did);
    return { result: { name, did, access_key: accessKey }, agent: did, details: { name } };
  });
}

function newIdentity(keyring: Keyring): { did: string; sealedKey: Buffer } {
  const key = generateKey('secret');
  const did = ed25519Did(ed25519PublicHalf(key));
  return { did, sealedKey: sealAgentKey(keyring, did, key) };
}

function summarize(sql: Sql, agent: AgentRow): AgentSummary {
  const soundness = agentRows.soundness(sql, agent);
  const isActive = soundness === 'sound' && agent.revoked_at === null;
  return {
    name: agent.name,
    did: agent.did,
    status: soundness === 'damaged' ? soundness : isActive ? 'active' : 'revoked',
    key_held_by: agent.sealed_key === null ? 'agent' : 'enclave',
    created_at: soundness === 'sound' ? formatTimestamp(agent.created_at) : null,
  };
}
